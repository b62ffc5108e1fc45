package clustertakt.engine.internal.freeorder;

/** Is told the ways to take one decision of a weave. */
interface Options {
    /**
     * One way. What its two numbers mean is up to the decision.
     *
     * @param delay a guess, on the low side, at what it adds to the score
     */
    void offer(int first, int second, double delay);
}
