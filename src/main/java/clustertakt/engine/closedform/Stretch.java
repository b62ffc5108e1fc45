package clustertakt.engine.closedform;

import clustertakt.engine.result.Rhythm;
import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Cluster;
import clustertakt.model.Limits;
import clustertakt.model.ProcessStep;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;

/**
 * Algorithm 4 and the recovery after it (Algorithms 5–7), as the lateness of every operation in cycles y = 1, 2, …
 * against the old rhythm. Every cluster needs n ≥ 2 and 2 ≤ b ≤ n − 1. Linear in cycles times steps.
 */
final class Stretch {
    private final Tool tool;
    private final Rhythm rhythm;
    private final Chamber chamber;
    private final int secondChambers;
    private final double increment;

    /** [y − 1][cluster − 1][step]: how late the unload is. Only γ makes a load later than its unload. */
    private final List<double[][]> lateness = new ArrayList<>();

    private final int lastChangedCycle;

    /** @param missing ρ − η, more than 0 */
    Stretch(Tool tool, Rhythm rhythm, Chamber chamber, double missing) {
        this.tool = tool;
        this.rhythm = rhythm;
        this.chamber = chamber;
        int chambers = tool.step(chamber.ofStep()).chambersUp().size();
        secondChambers = tool.cluster(chamber.cluster()).step(2) instanceof ProcessStep second
                ? second.chambersUp().size()
                : chambers;
        increment = missing / (chamber.step() == 1 && secondChambers >= chambers ? (chambers + 1) / 2 : multiple());
        int settled = 0;
        int changed = stretchedCycles();
        // A target looks back at most one turn of a step's chambers, so that many settled cycles stay settled.
        for (int y = 1; settled < Limits.CHAMBERS; y++) {
            double[][] cycle = new double[tool.clusterCount()][];
            lateness.add(cycle);
            boolean allLate = y > stretchedCycles();
            for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
                int last = tool.cluster(cluster).stepCount();
                cycle[cluster - 1] = new double[last + 1];
                for (int step = last; step >= 0; step--) {
                    double before = loadBefore(y, cluster, step);
                    double late = y <= stretchedCycles()
                            ? before + stretchedChange(y, cluster, step)
                            : Math.max(target(y, cluster, step), before - rhythm.waitBefore(cluster, step));
                    cycle[cluster - 1][step] = late;
                    allLate &= Seconds.same(late, delay());
                    changed = Seconds.same(late, before) ? changed : Math.max(changed, y);
                }
            }
            settled = allLate ? settled + 1 : 0;
        }
        lastChangedCycle = changed;
    }

    private double stretchedChange(int y, int cluster, int step) {
        if (step == tool.cluster(cluster).stepCount()) {
            return -Math.floorDiv(y, 2) * increment;
        }
        return step == 1 && !holdsIn(y, cluster) ? Math.floorDiv(y + 1, 2) * increment : 0;
    }

    private boolean holdsIn(int y, int cluster) {
        return chamber.step() >= 3 && y == stretchedCycles() && cluster == chamber.cluster();
    }

    /** The lateness that gives the wafer about to be unloaded its steady sojourn. */
    private double target(int y, int number, int step) {
        Cluster cluster = tool.cluster(number);
        if (step <= 1) {
            return delay();
        }
        int processStep = cluster.step(step) instanceof BufferStep ? step - 1 : step;
        int chambers = ((ProcessStep) cluster.step(processStep)).chambersUp().size();
        if (cluster.stepCount() == 2) {
            return y <= stretchedCycles() + chambers ? delay() - increment : delay();
        }
        return load(y - chambers, number, Math.max(1, processStep - 1));
    }

    private double loadBefore(int y, int cluster, int step) {
        return step == tool.cluster(cluster).stepCount() ? load(y - 1, cluster, 0) : load(y, cluster, step + 1);
    }

    /** u(j, y). */
    double unload(int y, int cluster, int step) {
        return y < 1 ? 0 : lateness.get(y - 1)[cluster - 1][step];
    }

    /** l(j, y). */
    double load(int y, int cluster, int step) {
        return unload(y, cluster, step) + (holdsIn(y, cluster) && step == chamber.step() - 1 ? delay() : 0);
    }

    /** σ: the change of the wait before this step. */
    double waitChange(int y, int cluster, int step) {
        return unload(y, cluster, step) - loadBefore(y, cluster, step);
    }

    /** M. */
    int secondChambers() {
        return secondChambers;
    }

    /** M + 1. */
    int stretchedCycles() {
        return secondChambers + 1;
    }

    /** H. */
    int multiple() {
        return secondChambers / 2 + 1;
    }

    /** Δ. */
    double increment() {
        return increment;
    }

    /** D. */
    double delay() {
        return multiple() * increment;
    }

    /** γ. */
    double hold() {
        return chamber.step() >= 3 ? delay() : 0;
    }

    /** The last y in which any wait is changed. */
    int lastChangedCycle() {
        return lastChangedCycle;
    }

    List<List<List<Double>>> waits() {
        List<List<List<Double>>> table = new ArrayList<>();
        for (int y = 1; y <= lastChangedCycle; y++) {
            List<List<Double>> cycle = new ArrayList<>();
            for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
                List<Double> row = new ArrayList<>();
                for (int step = 0; step <= tool.cluster(cluster).stepCount(); step++) {
                    double wait = rhythm.waitBefore(cluster, step) + waitChange(y, cluster, step);
                    row.add(Math.abs(wait) < 1e-9 ? 0 : wait);
                }
                cycle.add(row);
            }
            table.add(cycle);
        }
        return table;
    }
}
