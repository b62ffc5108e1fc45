package clustertakt.engine.internal.freeorder;

import static clustertakt.model.internal.Operations.loadOf;
import static clustertakt.model.internal.Operations.unloadOf;

import clustertakt.engine.internal.order.Sequence;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.result.WaitTable;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Transfer;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The robots' waits in a woven run. It has no fixed cycles, so a cycle holds the transfers that it would in the rhythm. */
final class WovenWaits implements WaitTable {
    private final Clock clock;
    private final List<Transfer> transfers;
    private final Itinerary itinerary;
    private final Sequence sequence;
    private final int wafers;
    private final double[] waits;
    private final double[] cycleStarts;

    /** With no rhythm, as for lots, the table has no cycles. */
    static WaitTable of(Optional<Clock> clock, Timeline timeline) {
        return clock.<WaitTable>map(it -> new WovenWaits(it, timeline)).orElse(NoCycles.TABLE);
    }

    private WovenWaits(Clock clock, Timeline timeline) {
        this.clock = clock;
        transfers = timeline.transfers();
        wafers = clock.itinerary().tool().wafers();
        itinerary = clock.itinerary();
        sequence = clock.sequence();
        waits = new double[wafers * itinerary.legs()];
        cycleStarts = new double[wafers + sequence.lead(itinerary.lastOperation())];
        Arrays.fill(cycleStarts, timeline.end());
        for (int cluster = 1; cluster <= itinerary.tool().clusterCount(); cluster++) {
            follow(cluster);
        }
        for (int cycle = cycleStarts.length - 2; cycle >= 0; cycle--) {
            cycleStarts[cycle] = Math.max(0, Math.min(cycleStarts[cycle], cycleStarts[cycle + 1]));
        }
    }

    /** Wafers do not overtake, so the robot's order is a merge of one sorted list for each of its operations. */
    private void follow(int cluster) {
        int[] own = sequence.operationsOf(cluster);
        int[] next = new int[own.length];
        double ready = 0;
        double lastLate = 0;
        int lastOperation = own[0];
        Station lastStation = Station.LOAD_LOCK;
        for (int count = 0; count < wafers * own.length; count++) {
            int chosen = -1;
            for (int index = 0; index < own.length; index++) {
                if (next[index] < wafers
                        && (chosen < 0 || start(next[index], own[index]) < start(next[chosen], own[chosen]))) {
                    chosen = index;
                }
            }
            int operation = own[chosen];
            int wafer = next[chosen]++;
            double start = start(wafer, operation);
            Station station = station(wafer, operation);
            double idle = count == 0
                    ? 0
                    : start - ready - itinerary.robotLag(lastOperation, operation, station.equals(lastStation));
            double late = start - clock.start(wafer, operation);
            if (!Operations.isLoad(operation)) {
                idle = followsNoWafer(wafer, operation)
                        ? clock.waitBefore(Operations.legOf(operation)) + late - lastLate
                        : idle;
                waits[indexOf(wafer, Operations.legOf(operation))] = Seconds.less(0, idle) ? idle : 0;
            }
            if (cluster == 1) {
                int cycle = wafer + sequence.lead(operation);
                cycleStarts[cycle] = Math.min(
                        cycleStarts[cycle], start - itinerary.robotOf(operation).move() - Math.max(0, idle));
            }
            ready = start;
            lastLate = late;
            lastOperation = operation;
            lastStation = station;
        }
    }

    /** While the tool fills and empties, the robot is taken to idle through the missing wafers' turns, as in fixed order. */
    private boolean followsNoWafer(int wafer, int operation) {
        int cycle = wafer + sequence.lead(operation) - (sequence.opensCycle(operation) ? 1 : 0);
        int before = cycle - sequence.lead(sequence.robotsPrevious(operation));
        return before < 0 || before >= wafers;
    }

    private double start(int wafer, int operation) {
        Transfer transfer = transfers.get(indexOf(wafer, Operations.legOf(operation)));
        return Operations.isLoad(operation) ? transfer.loadAt() : transfer.unloadAt();
    }

    private Station station(int wafer, int operation) {
        Transfer transfer = transfers.get(indexOf(wafer, Operations.legOf(operation)));
        return Operations.isLoad(operation) ? transfer.to() : transfer.from();
    }

    /** The transfers and their waits both stand wafer by wafer, and within a wafer leg by leg. */
    private int indexOf(int wafer, int leg) {
        return wafer * itinerary.legs() + leg;
    }

    private int wafer(int cycle, int cluster, int step) {
        return cycle - sequence.lead(unloadOf(itinerary.leg(cluster, step)));
    }

    @Override
    public int cycleCount() {
        return cycleStarts.length;
    }

    @Override
    public double cycleStart(int cycle) {
        return cycleStarts[cycle];
    }

    @Override
    public double waitBefore(int cycle, int cluster, int step) {
        int leg = itinerary.leg(cluster, step);
        return idle(cycle, cluster, step) ? clock.waitBefore(leg) : waits[indexOf(wafer(cycle, cluster, step), leg)];
    }

    @Override
    public double hold(int cycle, int cluster, int step) {
        int leg = itinerary.leg(cluster, step);
        int wafer = wafer(cycle, cluster, step);
        double hold = idle(cycle, cluster, step)
                ? 0
                : start(wafer, loadOf(leg)) - start(wafer, unloadOf(leg)) - itinerary.carryLag(leg);
        return Seconds.less(0, hold) ? hold : 0;
    }

    @Override
    public boolean idle(int cycle, int cluster, int step) {
        int wafer = wafer(cycle, cluster, step);
        return wafer < 0 || wafer >= wafers;
    }
}
