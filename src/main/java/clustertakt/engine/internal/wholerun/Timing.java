package clustertakt.engine.internal.wholerun;

import clustertakt.engine.internal.kernel.Cancellation;
import clustertakt.engine.internal.kernel.EarliestTimes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Gives each move of an {@link Order} its start. The earliest times would rush wafers into the tool only to have them wait
 * there. So, with every lot ending as early as the order allows, it shortens first the waits on arms, then those under a
 * residency limit, and then all others. What waiting is left over takes place in the load port.
 */
final class Timing {
    /** Waits are cut down in steps, all of them at each step, so that no one wafer bears all that is left. In paces. */
    private static final double[] HOLDS = {4, 1, 0.25, 0};

    /** The same for a finished wafer in its chamber, as shares of its residency limit. */
    private static final double[] OVERSTAYS = {0.75, 0.5, 0.25, 0};

    private final Order order;
    private final OrderGraph graph;
    private final EarliestTimes times;

    private Timing(Order order) {
        this.order = order;
        graph = new OrderGraph(order);
        times = graph.times;
    }

    /**
     * The start of each move of an order whose start is past.
     *
     * @param keptEarly the moves from this one on stay at their earliest, since the run goes on from among them
     */
    static double[] of(Order order, int keptEarly) {
        Timing timing = new Timing(order);
        timing.setDeadlines(keptEarly);
        timing.shortenWaits();
        double[] starts = new double[order.size()];
        Arrays.setAll(starts, timing.times::time);
        return starts;
    }

    private void setDeadlines(int keptEarly) {
        Map<Integer, Integer> lastOfLot = new HashMap<>();
        for (int node = 0; node < order.size(); node++) {
            lastOfLot.put(order.move(node).wafer().lot(), node);
        }
        lastOfLot.values().forEach(node -> times.setDue(node, times.time(node)));
        // The nodes after the moves are the past.
        for (int node = keptEarly; node < times.nodeCount(); node++) {
            times.setDue(node, times.time(node));
        }
    }

    private void shortenWaits() {
        double pace = order.start().numbers.pace;
        for (double hold : HOLDS) {
            shorten(move -> move.wafer().isOnArm() ? hold * pace : Double.POSITIVE_INFINITY);
        }
        for (double share : OVERSTAYS) {
            shorten(move -> move.wafer().isOnArm() || Double.isInfinite(move.limit())
                    ? Double.POSITIVE_INFINITY
                    : share * (move.limit() - move.ownLag()));
        }
        shorten(move -> move.wafer().isOnArm() || Double.isFinite(move.limit()) ? Double.POSITIVE_INFINITY : 0);
    }

    /** Brings the wait before each move as near to the one wished for it as the deadlines and the earlier wishes allow. */
    private void shorten(ToDoubleFunction<Move> wishedWait) {
        Cancellation.check();
        double[] latest = times.latest(times::due);
        for (int node = order.size() - 1; node >= 0; node--) {
            Move move = order.move(node);
            double wished = move.ownLag() + wishedWait.applyAsDouble(move);
            int previous = graph.ownPrevious(node);
            if (Double.isFinite(wished) && previous >= 0) {
                bringTogether(previous, node, wished, latest[previous]);
            }
        }
    }

    /**
     * Delays the first move on trial. That shows the least lag: the second is pushed along if the order needs a longer one,
     * and a deadline that is overrun says by how much the delay was too long. Then an arc keeps that lag for good.
     */
    private void bringTogether(int first, int second, double wished, double latestFirst) {
        double lag = Math.max(wished, times.time(second) - times.time(first));
        double target = Math.min(times.time(second) - wished, latestFirst);
        EarliestTimes.Mark mark = times.mark();
        if (target > times.time(first) + Times.ROUNDING) {
            boolean fits = times.raise(first, target);
            double overrun = Math.max(0, times.tardiness());
            double pushed = times.time(second) - target;
            times.undoTo(mark);
            lag = fits ? Math.min(lag, Math.max(pushed, times.time(second) - (target - overrun))) : lag;
        }
        if (!times.require(second, first, -lag) || times.tardiness() > Times.ROUNDING) {
            times.undoTo(mark);
        }
    }
}
