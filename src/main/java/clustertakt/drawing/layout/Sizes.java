package clustertakt.drawing.layout;

/** The measures of the top view, in units that are pixels at a zoom of 100 %. */
final class Sizes {
    static final double HUB = 52;
    /** From a robot's rail to the middle of its chambers. */
    static final double RING = 80;

    static final double CHAMBER = 21;
    /** Of the ring that shows how far a process is. */
    static final double DIAL = 17;
    /** Half the width of the band that joins the chambers of a step. */
    static final double BAND = 25;

    static final double CHAMBER_PITCH = 48;
    /** From the last chamber of a step to the first of the next, which leaves room for an arrow. */
    static final double STEP_PITCH = 76;

    /** Half the side of a buffer's slot. */
    static final double SLOT = 19;

    static final double WAFER = 13;
    static final double ROBOT_BASE = 13;
    /** How far from its base a robot holds a wafer while it turns. */
    static final double FOLDED_REACH = 33;

    /** From the ends of a front end's row of modules to its side walls. */
    static final double FRONT_END = 48;

    private Sizes() {}
}
