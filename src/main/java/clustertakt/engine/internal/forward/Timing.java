package clustertakt.engine.internal.forward;

import clustertakt.engine.internal.kernel.Cancellation;
import clustertakt.engine.internal.kernel.EarliestTimes;
import clustertakt.model.internal.Operations;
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
    /** Waits are cut by these shares in turn, all of them at each share, so that no one wafer bears all that is left. */
    private static final double[] SHARES = {0.25, 0.5, 0.75, 1};

    private static final int PAST = -1;

    private final Order order;
    private final EarliestTimes times = new EarliestTimes();

    /** By move, that of its wafer before it, or {@link #PAST}. */
    private final int[] ownPrevious;

    private final double[] deadlines;

    private Timing(Order order, double[] deadlines) {
        this.order = order;
        this.deadlines = deadlines;
        ownPrevious = new int[order.size()];
        double[] past = order.start().times.values();
        int[] writers = new int[past.length];
        Arrays.fill(writers, PAST);
        double[] offsets = past.clone();
        for (int index = 0; index < order.size(); index++) {
            int node = index;
            Move move = order.move(node);
            int holder = move.wafer().holder();
            ownPrevious[node] = holder == Move.NONE ? PAST : writers[holder];
            if (ownPrevious[node] == PAST && holder != Move.NONE) {
                deadlines[node] = Math.min(deadlines[node], past[holder] + move.limit());
            }
            times.addNode(move.notBefore(), false, deadlines[node]);
            move.forEachTie((time, lag) -> require(writers[time], node, offsets[time] + lag));
            if (ownPrevious[node] != PAST && Double.isFinite(move.limit())) {
                require(node, ownPrevious[node], -move.limit());
            }
            move.write(offsets, 0);
            move.forEachWritten(time -> writers[time] = node);
        }
    }

    private void require(int from, int to, double lag) {
        if (!(from == PAST ? times.raise(to, lag) : times.require(from, to, lag))) {
            throw new IllegalStateException("An order that the search has timed has no timing");
        }
    }

    /**
     * The start of each move.
     *
     * @param keptEarly the moves from this one on stay at their earliest, since the run goes on from among them
     */
    static double[] of(Order order, int keptEarly) {
        double[] deadlines = new double[order.size()];
        Arrays.fill(deadlines, Double.POSITIVE_INFINITY);
        EarliestTimes earliest = new Timing(order, deadlines).times;
        Map<Integer, Integer> lastOfLot = new HashMap<>();
        for (int node = 0; node < order.size(); node++) {
            lastOfLot.put(order.move(node).wafer().lot(), node);
            deadlines[node] = node < keptEarly ? deadlines[node] : earliest.time(node);
        }
        lastOfLot.values().forEach(node -> deadlines[node] = earliest.time(node));
        Timing timing = new Timing(order, deadlines);
        timing.shortenWaits();
        double[] starts = new double[order.size()];
        Arrays.setAll(starts, timing.times::time);
        return starts;
    }

    private void shortenWaits() {
        double pace = order.start().numbers.pace;
        // Holds have no limit to take a share of, so they are cut to four paces, one, a quarter of one, and nothing.
        for (double hold : new double[] {4 * pace, pace, pace / 4, 0}) {
            shorten(move -> move.wafer().isOnArm() ? hold : Double.POSITIVE_INFINITY);
        }
        for (double share : SHARES) {
            shorten(move -> move.wafer().isOnArm() || Double.isInfinite(move.limit())
                    ? Double.POSITIVE_INFINITY
                    : (1 - share) * (move.limit() - move.ownLag()));
        }
        shorten(move -> move.wafer().isOnArm() || Double.isFinite(move.limit()) ? Double.POSITIVE_INFINITY : 0);
    }

    /** Brings the wait before each move as near to the one wished for it as the deadlines and the earlier wishes allow. */
    private void shorten(ToDoubleFunction<Move> wishedWait) {
        Cancellation.check();
        double[] latest = times.latest(node -> deadlines[node]);
        for (int node = order.size() - 1; node >= 0; node--) {
            Move move = order.move(node);
            double wished = move.ownLag() + wishedWait.applyAsDouble(move);
            if (Double.isFinite(wished) && move.wafer().operation() != Operations.RELEASE) {
                if (ownPrevious[node] == PAST) {
                    keepFromRising(
                            node, order.start().times.values()[move.wafer().holder()] + wished);
                    latest[node] = Math.min(latest[node], deadlines[node]);
                } else {
                    bringTogether(ownPrevious[node], node, wished, latest[ownPrevious[node]]);
                }
            }
        }
    }

    private void keepFromRising(int node, double wished) {
        deadlines[node] = Math.min(deadlines[node], Math.max(wished, times.time(node)));
        times.setDue(node, deadlines[node]);
    }

    /**
     * Delays the first move on trial. That shows the least lag: the second is pushed along if the order needs a longer one,
     * and a deadline that is overrun says by how much the delay was too long. Then an arc keeps that lag for good.
     */
    private void bringTogether(int first, int second, double wished, double latestFirst) {
        double lag = Math.max(wished, times.time(second) - times.time(first));
        double target = Math.min(times.time(second) - wished, latestFirst);
        EarliestTimes.Mark mark = times.mark();
        if (target > times.time(first) + Times.ROUNDING && times.raise(first, target)) {
            double overrun = Math.max(0, times.tardiness());
            double pushed = times.time(second) - target;
            times.undoTo(mark);
            lag = Math.min(lag, Math.max(pushed, times.time(second) - (target - overrun)));
        }
        if (!times.require(second, first, -lag) || times.tardiness() > Times.ROUNDING) {
            times.undoTo(mark);
        }
    }
}
