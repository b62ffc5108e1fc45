package clustertakt.engine.internal.freeorder;

import clustertakt.engine.result.WaitTable;

/** The table of waits of a run of lots, which has no cycles. */
enum NoCycles implements WaitTable {
    TABLE;

    @Override
    public int cycleCount() {
        return 0;
    }

    @Override
    public double cycleStart(int cycle) {
        throw noCycle(cycle);
    }

    @Override
    public double waitBefore(int cycle, int cluster, int step) {
        throw noCycle(cycle);
    }

    @Override
    public double hold(int cycle, int cluster, int step) {
        throw noCycle(cycle);
    }

    @Override
    public boolean idle(int cycle, int cluster, int step) {
        throw noCycle(cycle);
    }

    private static RuntimeException noCycle(int cycle) {
        return new IndexOutOfBoundsException("A run of lots has no cycles, so none numbered " + cycle);
    }
}
