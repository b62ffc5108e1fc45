package clustertakt.engine.internal.steady;

import clustertakt.model.Seconds;
import java.util.Arrays;
import java.util.List;

/**
 * The longest paths between all operations at one cycle time, each with the number of wafers that it spans. From them the
 * search reads in constant time whether an arc still fits, and from what cycle time on it might.
 *
 * <p>Filled by the Floyd–Warshall method in O(n³). Adding an arc takes O(n²) at worst, and can be undone.
 */
final class Distances {
    /** A cycle that is positive by less is rounding. */
    static final double ROUNDING = Seconds.TOLERANCE / 2;

    private static final double LEAST_GAIN = ROUNDING / 8;

    private final int size;
    private final double[] lengths;
    private final int[] wafers;
    private final int[] gaining;
    private double cycleTime;
    private long effort;

    private int changes;
    private int[] changedCells = new int[256];
    private double[] oldLengths = new double[256];
    private int[] oldWafers = new int[256];

    Distances(int size) {
        this.size = size;
        lengths = new double[size * size];
        wafers = new int[size * size];
        gaining = new int[size];
    }

    /** Starts afresh from arcs that have a solution at this cycle time. */
    void reset(List<CyclicArc> arcs, double time) {
        cycleTime = time;
        changes = 0;
        Arrays.fill(lengths, Double.NEGATIVE_INFINITY);
        for (int node = 0; node < size; node++) {
            lengths[node * size + node] = 0;
            wafers[node * size + node] = 0;
        }
        for (CyclicArc arc : arcs) {
            improve(arc.from() * size + arc.to(), arc.weight(time), arc.wafers());
        }
        for (int via = 0; via < size; via++) {
            for (int row = 0; row < lengths.length; row += size) {
                double toVia = lengths[row + via];
                for (int to = 0; toVia != Double.NEGATIVE_INFINITY && to < size; to++) {
                    improve(row + to, toVia + lengths[via * size + to], wafers[row + via] + wafers[via * size + to]);
                }
            }
        }
        effort += (long) size * size * size / 2;
    }

    private void improve(int cell, double length, int spanned) {
        if (length > lengths[cell] + LEAST_GAIN) {
            lengths[cell] = length;
            wafers[cell] = spanned;
        }
    }

    double cycleTime() {
        return cycleTime;
    }

    /** The operation's start in the earliest solution. */
    double earliest(int operation) {
        return lengths[operation];
    }

    /** The least by which {@code to} follows {@code from} in any solution. */
    double between(int from, int to) {
        return lengths[from * size + to];
    }

    /** How much stricter the arc could be and still fit; below 0 where it does not. */
    double slack(CyclicArc arc) {
        return -arc.weight(cycleTime) - between(arc.to(), arc.from());
    }

    /** A cycle time below which the arc does not fit; infinite where it never will. */
    double boundWith(CyclicArc arc) {
        double slack = slack(arc);
        int spanned = arc.wafers() + wafers[arc.to() * size + arc.from()];
        if (slack >= -ROUNDING) {
            return cycleTime;
        }
        return spanned > 0 ? cycleTime - slack / spanned : Double.POSITIVE_INFINITY;
    }

    /** Adds an arc that fits. */
    void add(CyclicArc arc) {
        double weight = arc.weight(cycleTime);
        int fromRow = arc.from() * size;
        int toRow = arc.to() * size;
        int columns = 0;
        for (int node = 0; node < size; node++) {
            if (weight + lengths[toRow + node] > lengths[fromRow + node] + LEAST_GAIN) {
                gaining[columns++] = node;
            }
        }
        effort += 2L * size;
        for (int row = 0; row < lengths.length; row += size) {
            double toHead = lengths[row + arc.from()] + weight;
            if (row != toRow && toHead > lengths[row + arc.to()] + LEAST_GAIN) {
                raiseRow(row, toHead, wafers[row + arc.from()] + arc.wafers(), toRow, columns);
            }
        }
    }

    private void raiseRow(int row, double toHead, int spanned, int headRow, int columns) {
        effort += columns;
        if (changes + columns > changedCells.length) {
            changedCells = Arrays.copyOf(changedCells, 2 * (changes + columns));
            oldLengths = Arrays.copyOf(oldLengths, changedCells.length);
            oldWafers = Arrays.copyOf(oldWafers, changedCells.length);
        }
        for (int index = 0; index < columns; index++) {
            int cell = row + gaining[index];
            double length = toHead + lengths[headRow + gaining[index]];
            if (length > lengths[cell] + LEAST_GAIN) {
                changedCells[changes] = cell;
                oldLengths[changes] = lengths[cell];
                oldWafers[changes++] = wafers[cell];
                lengths[cell] = length;
                wafers[cell] = spanned + wafers[headRow + gaining[index]];
            }
        }
    }

    /** A state to {@link #undoTo}. */
    int mark() {
        return changes;
    }

    void undoTo(int mark) {
        while (changes > mark) {
            changes--;
            lengths[changedCells[changes]] = oldLengths[changes];
            wafers[changedCells[changes]] = oldWafers[changes];
        }
    }

    void spend(int steps) {
        effort += steps;
    }

    /** The elementary steps taken so far, which is the same on every machine. */
    long effort() {
        return effort;
    }
}
