package clustertakt.engine.optimal;

/** What an arc means. With the leg that it is about, it makes the arc's label. */
enum Rule {
    /** The leg's robot does one thing at a time. */
    ROBOT,
    /** The wafer that the leg loads is processed in full. */
    PROCESS,
    /** The wafer that the leg loads leaves within the residency limit. */
    RESIDENCY,
    /** The buffer that the leg loads holds a wafer before it gives one, and never two. */
    BUFFER,
    /** The chamber that the leg loads is cleaned first. */
    CLEANING,
    /** A bound on a single time, such as the signal. */
    BOUND,
    /** The leg's wafer is not held on the arm: a wish, not a rule of the physics. */
    NO_HOLD;

    private static final Rule[] ALL = values();

    @SuppressWarnings("EnumOrdinal") // Labels live only as long as one system.
    int at(int leg) {
        return leg * ALL.length + ordinal();
    }

    static Rule of(int label) {
        return ALL[label % ALL.length];
    }

    static int leg(int label) {
        return label / ALL.length;
    }
}
