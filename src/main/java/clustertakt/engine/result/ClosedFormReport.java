package clustertakt.engine.result;

import clustertakt.model.Seconds;
import java.util.List;

/**
 * The working of the method of Zhu et al. 2023.
 *
 * @param lowerBound Π, which the method takes as the cycle time
 * @param buffers empty where some cluster is unschedulable
 * @param cleanings one for each of {@code Tool.cleanings()}; empty where some cluster is unschedulable
 */
public record ClosedFormReport(
        double lowerBound, List<Balance> clusters, List<BufferCheck> buffers, List<CleaningAnalysis> cleanings) {

    public ClosedFormReport {
        clusters = List.copyOf(clusters);
        buffers = List.copyOf(buffers);
        cleanings = List.copyOf(cleanings);
    }

    /**
     * The steady state of one cluster.
     *
     * @param totalWait what the robot has left of a cycle, Θ − 2(n+1)(λ+μ)
     * @param forcedWait the waits that residency limits force on it
     */
    public record Balance(int cluster, double totalWait, double forcedWait) {
        /** Case 1 (balanced, no forced wait) or Case 2. */
        public int paperCase() {
            return Seconds.less(0, forcedWait) ? 2 : 1;
        }

        public boolean schedulable() {
            return Seconds.atLeast(totalWait, forcedWait);
        }
    }

    /**
     * The inequality Θ ≥ c_i + ω_{i,b−1} + c_{i+1} + ω_{i+1,n} at the buffer after {@code cluster}, the paper's (13)
     * and (14).
     */
    public record BufferCheck(int cluster, double left, double right) {
        public boolean holds() {
            return Seconds.atLeast(left, right);
        }
    }
}
