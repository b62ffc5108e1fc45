package clustertakt.engine.internal.wholerun;

import clustertakt.engine.internal.kernel.EarliestTimes;
import java.util.Arrays;

/**
 * An {@link Order} as difference constraints. Node i is the start of move i. The nodes after those stand for the
 * {@link Times} of the state that the order starts from, tied together by its rows, so that a limit can still reach back.
 */
final class OrderGraph {
    final EarliestTimes times = new EarliestTimes();

    private final Order order;

    /** By move, the node of its wafer's operation before; −1 for an unload from the port. */
    private final int[] ownPrevious;

    OrderGraph(Order order) {
        this.order = order;
        ownPrevious = new int[order.size()];
        for (int node = 0; node < order.size(); node++) {
            times.addNode(order.move(node).notBefore(), false, Double.POSITIVE_INFINITY);
        }
        int[] writers = addStart();
        double[] offsets = new double[writers.length];
        for (int index = 0; index < order.size(); index++) {
            int node = index;
            Move move = order.move(node);
            move.forEachTie((time, lag) -> require(writers[time], node, offsets[time] + lag));
            ownPrevious[node] = move.wafer().holder() == Move.NONE
                    ? -1
                    : writers[move.wafer().holder()];
            if (Double.isFinite(move.limit())) {
                require(node, ownPrevious[node], -move.limit());
            }
            move.write(offsets, 0);
            move.forEachWritten(time -> writers[time] = node);
        }
    }

    private int[] addStart() {
        State start = order.start();
        double[] values = start.times.values();
        int[] nodes = new int[values.length];
        Arrays.setAll(
                nodes,
                time -> times.addNode(
                        time + 1 < values.length ? values[time] : 0,
                        time + 1 == values.length,
                        Double.POSITIVE_INFINITY));
        for (Wafer wafer : start.wafers) {
            for (int time = 0; Double.isFinite(wafer.limit()) && time < values.length; time++) {
                double lag = start.times.lag(wafer.holder(), time);
                if (time != wafer.holder() && Double.isFinite(lag)) {
                    require(nodes[wafer.holder()], nodes[time], lag);
                }
            }
        }
        return nodes;
    }

    private void require(int from, int to, double lag) {
        if (!times.require(from, to, lag)) {
            throw new IllegalStateException("An order that has been followed has no timing");
        }
    }

    /** The node of one of the start's {@link Times}. */
    int startNode(int time) {
        return order.size() + time;
    }

    int ownPrevious(int move) {
        return ownPrevious[move];
    }
}
