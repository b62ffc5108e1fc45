package clustertakt.engine.internal.rejoin;

import clustertakt.engine.internal.kernel.EarliestTimes;
import java.util.Arrays;
import java.util.Random;

/**
 * How a weave ranks partial runs: by their tardiness beyond what is tolerated, and then by a weighted sum of their times.
 *
 * @param wafer the first of the wafers being placed
 * @param weights of each operation of those wafers and of the ones looked ahead to
 * @param olderWeight of every operation of an earlier wafer
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record Score(PartialRun run, int wafer, double[] weights, double olderWeight, double tolerated) {
    /** What a second of tardiness counts: more than a second's delay of all of a wafer's operations, since it is lost time. */
    private static final double URGENCY = 100;

    static Score plain(PartialRun run, double olderWeight, double tolerated) {
        double[] weights = new double[run.itinerary().operations()];
        Arrays.fill(weights, 1);
        return new Score(run, 0, weights, olderWeight, tolerated);
    }

    /** A few operations count far more than the others: the cube of a uniform number is mostly small, and times 4 its mean is 1. */
    static Score random(PartialRun run, double tolerated, Random random) {
        double[] weights = random.doubles(run.itinerary().operations())
                .map(it -> 4 * it * it * it)
                .toArray();
        return new Score(run, 0, weights, Style.olderWeight(random), tolerated);
    }

    Score from(int first) {
        return new Score(run, first, weights, olderWeight, tolerated);
    }

    /** Of the run as it stands. */
    double value() {
        EarliestTimes times = run.times();
        double sum = URGENCY * Math.max(tolerated, times.tardiness()) + olderWeight * times.total();
        for (int node = run.node(wafer, 0); node < times.nodeCount(); ) {
            for (double weight : weights) {
                sum += (weight - olderWeight) * times.time(node++);
            }
        }
        return sum;
    }

    /** What it adds, at least, where an operation of the wafer being placed comes later. */
    double ofOwn(int node, int operation, double start) {
        return weights[operation] * (start - run.times().time(node));
    }

    /** The same for an earlier wafer's. */
    double ofOlder(int node, double start) {
        return olderWeight * (start - run.times().time(node));
    }

    /** What it adds where something becomes so tardy. */
    double ofTardiness(double tardiness) {
        return URGENCY * Math.max(0, tardiness - Math.max(tolerated, run.times().tardiness()));
    }
}
