package clustertakt.engine.internal.kernel;

import clustertakt.model.Seconds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A system of <em>difference constraints</em> x[to] ≥ x[from] + weight, with x[{@link #ORIGIN}] = 0. An unknown is a
 * <em>node</em> and a constraint an <em>arc</em>. "B starts at least 5 s after A" is an arc from A to B of weight 5, and "at
 * most 20 s after" one from B to A of weight −20.
 *
 * <p>The least solution gives each node the length of the longest path to it from the origin. There is no solution exactly
 * where some cycle of arcs has a positive sum, and that cycle is returned as the proof.
 *
 * <p>The method is Bellman–Ford with the two sweeps of Yen (1970): nodes are visited in their own order and back again. One
 * block of nodes is settled before the next is begun, so that a disturbance is not carried through a long run again and
 * again. That is O(nodes · arcs) at worst, and nearly linear where most arcs lead forward and the others reach only a short
 * way back.
 */
public final class DifferenceSystem {
    public static final int ORIGIN = 0;

    private static final int NONE = -1;

    /** A smaller gain is rounding. */
    private static final double LEAST_GAIN = 1e-9;

    /** A cycle that is positive by less is rounding. It lies well below the replay's tolerance. */
    private static final double LEAST_EXCESS = Seconds.TOLERANCE / 10;

    /** The least solution, or why there is none. */
    public sealed interface Outcome {}

    @SuppressWarnings("ArrayRecordComponent") // Millions of values, handed on and never compared.
    public record Solution(double[] values) implements Outcome {}

    /** Arcs that form a cycle whose weights add up to {@code excess}, which is more than 0. */
    public record Conflict(List<Integer> arcs, double excess) implements Outcome {}

    private int nodes = 1;
    private int arcs;
    private final int blockSize;
    private final int[] firstArc;
    private int[] nextArc;
    private int[] tails;
    private int[] heads;
    private int[] labels;
    private double[] weights;

    /**
     * An empty system, with the origin alone.
     *
     * @param expectedArcs room to begin with; it grows
     * @param blockSize in nodes; best several times as long as the usual arc that leads back
     */
    public DifferenceSystem(int mostNodes, int expectedArcs, int blockSize) {
        this.blockSize = blockSize;
        firstArc = new int[mostNodes + 1];
        Arrays.fill(firstArc, NONE);
        nextArc = new int[expectedArcs];
        tails = new int[expectedArcs];
        heads = new int[expectedArcs];
        labels = new int[expectedArcs];
        weights = new double[expectedArcs];
    }

    public int addNode() {
        return nodes++;
    }

    /** Adds x[to] ≥ x[from] + weight and returns the arc. The label is the caller's, to explain a conflict with. */
    public int require(int from, int to, double weight, int label) {
        if (arcs == heads.length) {
            int size = arcs + arcs / 2 + 8;
            nextArc = Arrays.copyOf(nextArc, size);
            tails = Arrays.copyOf(tails, size);
            heads = Arrays.copyOf(heads, size);
            labels = Arrays.copyOf(labels, size);
            weights = Arrays.copyOf(weights, size);
        }
        tails[arcs] = from;
        heads[arcs] = to;
        labels[arcs] = label;
        weights[arcs] = weight;
        nextArc[arcs] = firstArc[from];
        firstArc[from] = arcs;
        return arcs++;
    }

    public int nodeCount() {
        return nodes;
    }

    public int arcCount() {
        return arcs;
    }

    public int label(int arc) {
        return labels[arc];
    }

    /** Makes an arc stricter by this much, or looser where it is negative. */
    public void tighten(int arc, double by) {
        weights[arc] += by;
    }

    /** How far the node alone can rise in a solution. */
    public double headroom(int node, double[] values) {
        double room = Double.POSITIVE_INFINITY;
        for (int arc = firstArc[node]; arc != NONE; arc = nextArc[arc]) {
            room = Math.min(room, values[heads[arc]] - values[node] - weights[arc]);
        }
        return Math.max(0, room);
    }

    /** The least solution. Every node must be reachable from the origin. */
    public Outcome earliest() {
        while (true) {
            double[] values = new double[nodes];
            Arrays.fill(values, 1, nodes, Double.NEGATIVE_INFINITY);
            Conflict conflict = new Sweep(values, true).run();
            if (conflict == null) {
                return new Solution(values);
            } else if (conflict.excess() >= LEAST_EXCESS) {
                return conflict;
            }
            // Positive by rounding alone: give way by that little, and begin again.
            tighten(conflict.arcs().get(0), -LEAST_EXCESS);
        }
    }

    /** The least solution at or above these bounds, which must lie at or below some solution. */
    public Outcome earliestAbove(double[] lowerBounds) {
        double[] values = lowerBounds.clone();
        values[ORIGIN] = 0;
        Conflict conflict = new Sweep(values, false).run();
        return conflict == null ? new Solution(values) : conflict;
    }

    /** The greatest solution at or below the ceilings, which must lie at or above some solution. */
    public Outcome latestBelow(double[] ceilings) {
        // With every arc reversed and every value negated, the greatest solution is the least.
        DifferenceSystem mirror = new DifferenceSystem(nodes, arcs, blockSize);
        mirror.nodes = nodes;
        for (int arc = 0; arc < arcs; arc++) {
            mirror.require(mirrored(heads[arc]), mirrored(tails[arc]), weights[arc], labels[arc]);
        }
        Outcome outcome = mirror.earliestAbove(mirrored(ceilings));
        return outcome instanceof Solution solution ? new Solution(mirrored(solution.values())) : outcome;
    }

    private int mirrored(int node) {
        return node == ORIGIN ? ORIGIN : nodes - node;
    }

    private double[] mirrored(double[] values) {
        double[] result = new double[nodes];
        for (int node = 1; node < nodes; node++) {
            result[mirrored(node)] = -values[node];
        }
        return result;
    }

    /** One run of the method. */
    private final class Sweep {
        private final double[] values;
        private final boolean guardsOrigin;

        /** For each node, the arc that raised it last. A loop among these arcs is a positive cycle. */
        private final int[] cause = new int[nodes];
        /** One bit a node: whether it has risen since its arcs were followed. */
        private final long[] dirty = new long[(nodes >> 6) + 1];

        /** Of the nodes that an arc leading back has raised in this pass. */
        private int lowestRaised;

        private int lastRaised;

        /** Where the start values lie below some solution, only rounding can push the origin, so it needs no guard. */
        Sweep(double[] values, boolean guardsOrigin) {
            this.values = values;
            this.guardsOrigin = guardsOrigin;
            Arrays.fill(cause, NONE);
            Arrays.fill(dirty, -1L);
        }

        @Nullable
        Conflict run() {
            for (int block = 0; block < nodes; block += blockSize) {
                int end = Math.min(nodes, block + blockSize);
                int touched = block;
                for (int start = block, pass = 1; start < end; start = lowestRaised, pass++) {
                    pass(start, end);
                    touched = Math.min(touched, lowestRaised);
                    if (lowestRaised == ORIGIN) {
                        return cycleBehind(ORIGIN, ORIGIN);
                    }
                    // Looking costs as much as a wave is long, so look ever more rarely.
                    if (lowestRaised < end && pass > 2 && Integer.bitCount(pass) == 1) {
                        Cancellation.check();
                        Conflict conflict = cycleBehind(lastRaised, touched);
                        if (conflict != null) {
                            return conflict;
                        }
                    }
                }
            }
            return null;
        }

        /** Visits the dirty nodes forward and then back, and skips 64 clean ones at a time. */
        private void pass(int start, int end) {
            lowestRaised = Integer.MAX_VALUE;
            for (int node = start; node < end; node++) {
                long rest = dirty[node >> 6] >>> node;
                if ((rest & 1) != 0) {
                    visit(node);
                } else if (rest == 0) {
                    node |= 63;
                }
            }
            // A chain of arcs that lead back would otherwise take a pass for each of its links.
            for (int node = lastRaised; node >= lowestRaised && lowestRaised != ORIGIN; node--) {
                if ((dirty[node >> 6] >>> node & 1) != 0) {
                    visit(node);
                } else if (dirty[node >> 6] == 0) {
                    node &= ~63;
                }
            }
        }

        private void visit(int node) {
            dirty[node >> 6] &= ~(1L << node);
            double value = values[node];
            // A double has about 16 digits, so what counts as rounding grows with the value.
            double leastGain = LEAST_GAIN + 2e-15 * Math.abs(value);
            for (int arc = firstArc[node]; arc != NONE; arc = nextArc[arc]) {
                int head = heads[arc];
                double pushed = value + weights[arc];
                if (pushed - leastGain > values[head] && (head != ORIGIN || guardsOrigin)) {
                    values[head] = pushed;
                    cause[head] = arc;
                    dirty[head >> 6] |= 1L << head;
                    if (head <= node) {
                        lowestRaised = Math.min(lowestRaised, head);
                        lastRaised = head;
                    }
                }
            }
        }

        /** Follows the causes back from a node, not below {@code lowest}, and finds a loop by Brent's method. */
        private @Nullable Conflict cycleBehind(int start, int lowest) {
            int marker = start;
            int node = start;
            for (int steps = 1; ; steps++) {
                if (node < lowest || cause[node] == NONE) {
                    return null;
                }
                node = tails[cause[node]];
                if (node == marker) {
                    break;
                }
                marker = Integer.bitCount(steps) == 1 ? node : marker;
            }
            List<Integer> cycle = new ArrayList<>();
            double excess = 0;
            do {
                cycle.add(cause[node]);
                excess += weights[cause[node]];
                node = tails[cause[node]];
            } while (node != marker);
            return new Conflict(cycle, excess);
        }
    }
}
