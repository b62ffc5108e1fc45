package clustertakt.engine.internal.kernel;

import clustertakt.model.Seconds;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The least solution of difference constraints that come one at a time and can be taken back. A new arc raises only the
 * nodes that it reaches, so its cost is that of the change and not of the system. It closes a positive cycle exactly where
 * the raising comes round to its own tail (Cesta and Oddi, 1996).
 */
public final class EarliestTimes {
    private static final int NONE = -1;
    private static final int BLOCK = 1_024;

    /** A smaller gain is rounding. */
    private static final double LEAST_GAIN = Seconds.TOLERANCE / 4;

    /** Fixed times come from other calculations, each with its own rounding. A true conflict between two is far larger. */
    private static final double SLACK_IN_THE_PAST = 1e-3;

    /** A state to {@link #undoTo}. */
    public record Mark(int nodes, int arcs, int raises, double total, double tardiness) {}

    private int nodes;
    private double[] times = new double[256];
    private boolean[] fixed = new boolean[256];
    private int[] firstArc = new int[256];
    private double[] dues = new double[256];
    private double total;
    private double tardiness = Double.NEGATIVE_INFINITY;

    private int arcs;
    private int[] tails = new int[512];
    private int[] heads = new int[512];
    private int[] nextArc = new int[512];
    private double[] lags = new double[512];

    /** The log of raises is also the queue of the nodes whose arcs are still to follow. */
    private int raises;

    private int[] raised = new int[512];
    private double[] raisedFrom = new double[512];
    private double[] raisedTo = new double[512];
    private long effort;

    /** A node that starts no sooner than this, and if it is fixed no later. */
    public int addNode(double time, boolean isFixed, double due) {
        if (nodes == times.length) {
            times = Arrays.copyOf(times, 2 * nodes);
            dues = Arrays.copyOf(dues, 2 * nodes);
            fixed = Arrays.copyOf(fixed, 2 * nodes);
            firstArc = Arrays.copyOf(firstArc, 2 * nodes);
        }
        times[nodes] = time;
        dues[nodes] = due;
        fixed[nodes] = isFixed;
        firstArc[nodes] = NONE;
        return nodes++;
    }

    public int nodeCount() {
        return nodes;
    }

    public double time(int node) {
        return times[node];
    }

    public double due(int node) {
        return dues[node];
    }

    public void setDue(int node, double due) {
        dues[node] = due;
    }

    public boolean isFixed(int node) {
        return fixed[node];
    }

    /** By how much all nodes together have been raised. */
    public double total() {
        return total;
    }

    /** Adds x[to] ≥ x[from] + lag. False where there is then no solution, after which the caller must undo. */
    public boolean require(int from, int to, double lag) {
        if (fixed[from]) {
            return fixed[to] ? times[from] + lag - times[to] < SLACK_IN_THE_PAST : raise(to, times[from] + lag);
        }
        if (arcs == heads.length) {
            tails = Arrays.copyOf(tails, 2 * arcs);
            heads = Arrays.copyOf(heads, 2 * arcs);
            nextArc = Arrays.copyOf(nextArc, 2 * arcs);
            lags = Arrays.copyOf(lags, 2 * arcs);
        }
        tails[arcs] = from;
        heads[arcs] = to;
        lags[arcs] = lag;
        nextArc[arcs] = firstArc[from];
        firstArc[from] = arcs++;
        return push(to, times[from] + lag, from);
    }

    /** Adds x[node] ≥ time, and answers as {@link #require} does. */
    public boolean raise(int node, double time) {
        return push(node, time, NONE);
    }

    /** The same for all the nodes from this one on that are not fixed, with their arcs followed only once. */
    public boolean raiseFrom(int first, IntToDoubleFunction notBefore) {
        int next = raises;
        for (int node = first; node < nodes; node++) {
            if (!fixed[node]) {
                relax(node, notBefore.applyAsDouble(node), NONE);
            }
        }
        return follow(next, NONE);
    }

    private boolean push(int start, double time, int tail) {
        int next = raises;
        return relax(start, time, tail) && follow(next, tail);
    }

    private boolean follow(int firstRaise, int tail) {
        for (int next = firstRaise; next < raises; next++) {
            int node = raised[next];
            if (times[node] == raisedTo[next]) {
                for (int arc = firstArc[node]; arc != NONE; arc = nextArc[arc]) {
                    if (!relax(heads[arc], times[node] + lags[arc], tail)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private boolean relax(int node, double time, int tail) {
        effort++;
        if (time - times[node] < LEAST_GAIN) {
            return true;
        } else if (node == tail || fixed[node]) {
            return false;
        }
        if (raises == raised.length) {
            raised = Arrays.copyOf(raised, 2 * raises);
            raisedFrom = Arrays.copyOf(raisedFrom, 2 * raises);
            raisedTo = Arrays.copyOf(raisedTo, 2 * raises);
        }
        raised[raises] = node;
        raisedFrom[raises] = times[node];
        raisedTo[raises++] = time;
        total += time - times[node];
        tardiness = Math.max(tardiness, time - dues[node]);
        times[node] = time;
        return true;
    }

    /** The most by which a node has been raised beyond its due time. */
    public double tardiness() {
        return tardiness;
    }

    /** The latest times of the nodes that are not fixed, given a deadline for each. */
    public double[] latest(IntToDoubleFunction deadlines) {
        double[] latest = new double[nodes];
        Arrays.setAll(latest, node -> fixed[node] ? Double.POSITIVE_INFINITY : deadlines.applyAsDouble(node));
        // Arcs come wafer by wafer, so settling them in blocks from the last keeps this linear in the run.
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int end = arcs; end > 0; end -= BLOCK) {
                while (lower(latest, Math.max(0, end - BLOCK), end)) {
                    changed = true;
                }
            }
        }
        return latest;
    }

    /** One sweep back over a range of the arcs; whether it lowered anything. */
    private boolean lower(double[] latest, int from, int to) {
        boolean lowered = false;
        effort += to - from;
        for (int arc = to - 1; arc >= from; arc--) {
            if (latest[tails[arc]] - (latest[heads[arc]] - lags[arc]) > LEAST_GAIN) {
                latest[tails[arc]] = latest[heads[arc]] - lags[arc];
                lowered = true;
            }
        }
        return lowered;
    }

    public Mark mark() {
        return new Mark(nodes, arcs, raises, total, tardiness);
    }

    public void undoTo(Mark mark) {
        while (raises > mark.raises()) {
            raises--;
            times[raised[raises]] = raisedFrom[raises];
        }
        while (arcs > mark.arcs()) {
            arcs--;
            firstArc[tails[arcs]] = nextArc[arcs];
        }
        nodes = mark.nodes();
        total = mark.total();
        tardiness = mark.tardiness();
    }

    /** The arcs followed so far, which is the same on every machine. */
    public long effort() {
        return effort;
    }
}
