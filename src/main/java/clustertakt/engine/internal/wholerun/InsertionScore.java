package clustertakt.engine.internal.wholerun;

import clustertakt.engine.internal.kernel.EarliestTimes;
import java.util.SplittableRandom;

/** Ranks the ways to insert a wafer by a weighted sum of all start times: its own, those of the next few, and the earlier ones'. */
final class InsertionScore {
    /** The wafers that are only looked ahead to count less, as their times are guesses. */
    private static final double LOOKED_AHEAD = 0.5;

    /** For the last wafer only its return matters, so that outweighs all its other operations so many times. */
    private static final double LAST_RETURN = 100;

    /** An earlier wafer's delay always counts a little, so that of two equal ways the harmless one comes first. */
    private static final double TIE_BREAK = 1e-3;

    private final EarliestTimes times;
    private final int first;
    private final double olderWeight;

    /** By operation of the wafer, and then of those looked ahead to. */
    private final double[] weights;

    /** The sum of all start times, less how far the graph's nodes have been raised. */
    private final double unraised;

    InsertionScore(Merger merger, double settledTimes, Settings.OfWeave settings, int index, boolean isLast) {
        times = merger.times;
        first = merger.wafer.first;
        olderWeight = settings.olderWeight();
        int operations = merger.places.length;
        weights = new double[times.nodeCount() - first];
        SplittableRandom random = new SplittableRandom(settings.seed() + index);
        double sum = settledTimes;
        for (int node = 0; node < weights.length; node++) {
            // The cube of a uniform number is mostly small, and times 4 its mean is 1.
            double uniform = random.nextDouble();
            weights[node] = (node < operations ? 1 : LOOKED_AHEAD)
                    * (settings.seed() == 0 ? 1 : 4 * uniform * uniform * uniform);
            sum += times.time(first + node);
        }
        weights[operations - 1] += isLast ? LAST_RETURN * operations : 0;
        for (int node = 0; node < merger.moves.length; node++) {
            sum += times.time(node);
        }
        unraised = sum - times.total();
    }

    /** As the times stand. */
    double value() {
        double sum = olderWeight * (unraised + times.total());
        for (int node = 0; node < weights.length; node++) {
            sum += (weights[node] - olderWeight) * times.time(first + node);
        }
        return sum;
    }

    /** What it adds where one of the wafer's operations comes no sooner than this. */
    double ofOwn(int operation, double start) {
        return weights[operation] * Math.max(0, start - times.time(first + operation));
    }

    /** The same for an earlier wafer's. */
    double ofOlder(int move, double start) {
        return (olderWeight + TIE_BREAK) * Math.max(0, start - times.time(move));
    }
}
