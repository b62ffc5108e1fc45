package clustertakt.model;

/** Which planner decides the verdict. */
public enum Method {
    CLOSED_FORM("closed-form", "Closed form"),
    OPTIMAL("optimal", "Optimal");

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

    public Method other() {
        return this == OPTIMAL ? CLOSED_FORM : OPTIMAL;
    }
}
