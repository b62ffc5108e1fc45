package clustertakt.model;

/** Which planner decides the verdict. */
public enum Method {
    CLOSED_FORM("closed-form", "Closed form"),
    /** Fixed order: the robots' order repeats in every cycle, and virtual wafers make room for cleanings. */
    OPTIMAL("optimal", "Fixed order"),
    FREE_ORDER("free-order", "Free order");

    private final String id;
    private final String title;

    Method(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** The name in files and on the command line. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** The method that this one is first compared with. */
    public Method other() {
        return this == OPTIMAL ? CLOSED_FORM : OPTIMAL;
    }
}
