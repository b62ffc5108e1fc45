package clustertakt.engine.internal.wholerun;

/** A quick guess at how the wafers in the tool go on from a state, by which a {@link Forecast} sees a broken limit coming. */
interface Outlook {
    /**
     * Starts afresh, and runs the wafers that are in the tool to the end of their routes.
     *
     * @param at the state's times, or later ones
     */
    void runTool(State state, double[] at);

    /** Whether one of them passes its limit, unless its last operation is delayed. */
    boolean overstays();

    /** By slot or arm, the earliest start of its wafer's next operation. */
    double[] leaves();
}
