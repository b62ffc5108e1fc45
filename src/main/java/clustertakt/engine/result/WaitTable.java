package clustertakt.engine.result;

/**
 * The robots' waits in each cycle of a run. Cycles count from 0, the one in which the first wafer leaves the load port.
 * In one cycle a robot does the operations of {@link Rhythm#order} once.
 */
public interface WaitTable {
    int cycleCount();

    /** When robot 1 begins the cycle; it never falls from one cycle to the next, and is 0 for cycle 0. */
    double cycleStart(int cycle);

    /** The wait before unloading the step. It is negative where an infeasible plan asks the impossible. */
    double waitBefore(int cycle, int cluster, int step);

    /** γ: how long the wafer from that step is held on the arm before it is loaded. */
    double hold(int cycle, int cluster, int step);

    /** Whether there is no real wafer to carry from that step in this cycle. */
    boolean idle(int cycle, int cluster, int step);
}
