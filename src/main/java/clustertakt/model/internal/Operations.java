package clustertakt.model.internal;

/**
 * How the loads and unloads of one wafer are numbered. <em>Leg</em> r carries the wafer from visit r to visit r + 1;
 * operation 2r is the unload that begins it, and 2r + 1 the load that ends it.
 */
public final class Operations {
    /** The unload from the load port. */
    public static final int RELEASE = 0;

    private Operations() {}

    public static int unloadOf(int leg) {
        return 2 * leg;
    }

    public static int loadOf(int leg) {
        return 2 * leg + 1;
    }

    public static int loadInto(int visit) {
        return 2 * visit - 1;
    }

    public static int unloadFrom(int visit) {
        return 2 * visit;
    }

    public static boolean isLoad(int operation) {
        return (operation & 1) == 1;
    }

    public static int legOf(int operation) {
        return operation >> 1;
    }

    public static int visitOf(int operation) {
        return (operation + 1) >> 1;
    }
}
