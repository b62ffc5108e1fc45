package clustertakt.engine.internal.schedule;

import static clustertakt.model.internal.Operations.loadOf;
import static clustertakt.model.internal.Operations.unloadOf;

import clustertakt.engine.internal.order.Sequence;
import clustertakt.engine.result.WaitTable;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;

/** Reads the robots' waits from a finished schedule: a wait changes by the difference of successive latenesses. */
final class ScheduleWaits implements WaitTable {
    private final Schedule schedule;
    private final Sequence sequence;
    private final Itinerary itinerary;
    private final int lastSlot;
    private final double[] cycleStarts;

    ScheduleWaits(Schedule schedule, int lastSlot) {
        this.schedule = schedule;
        this.sequence = schedule.sequence();
        this.itinerary = schedule.itinerary();
        this.lastSlot = lastSlot;
        this.cycleStarts = cycleStarts(lastSlot + sequence.lead(itinerary.lastOperation()) + 1);
    }

    private double[] cycleStarts(int cycles) {
        Clock clock = schedule.clock();
        int[] own = sequence.operationsOf(1);
        int closing = own[own.length - 1];
        double[] starts = new double[cycles];
        double late = 0;
        for (int cycle = 0; cycle < cycles; cycle++) {
            starts[cycle] = clock.time(cycle - 1, closing) + itinerary.duration(closing) + late;
            for (int operation : own) {
                if (Schedule.isTimed(schedule.lateness(cycle, operation))) {
                    late = schedule.lateness(cycle, operation);
                    starts[cycle] = Math.min(
                            starts[cycle],
                            clock.time(cycle, operation)
                                    + late
                                    - itinerary.robotOf(operation).move());
                }
            }
        }
        double next = Double.POSITIVE_INFINITY;
        for (int cycle = cycles - 1; cycle >= 0; cycle--) {
            next = Math.max(0, Math.min(next, starts[cycle]));
            starts[cycle] = next;
        }
        return starts;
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
        double steady = schedule.clock().waitBefore(leg);
        double late = schedule.lateness(cycle, unloadOf(leg));
        if (!Schedule.isTimed(late)) {
            return steady;
        }
        int earlierCycle = cycle;
        int earlier = unloadOf(leg);
        for (int skipped = 0; ; skipped++) {
            earlierCycle -= sequence.opensCycle(earlier) ? 1 : 0;
            earlier = sequence.robotsPrevious(earlier);
            double before = schedule.lateness(earlierCycle, earlier);
            if (Schedule.isTimed(before)) {
                // After idle transfers the robot may have used their time, which is no negative wait.
                double wait = steady + late - before;
                return (skipped > 0 && wait < 0) || Seconds.same(wait, 0) ? 0 : wait;
            }
        }
    }

    @Override
    public double hold(int cycle, int cluster, int step) {
        int leg = itinerary.leg(cluster, step);
        int loadCycle = cycle + sequence.lead(loadOf(leg)) - sequence.lead(unloadOf(leg));
        double hold = schedule.clock().hold(leg)
                + schedule.lateness(loadCycle, loadOf(leg))
                - schedule.lateness(cycle, unloadOf(leg));
        return hold > Seconds.TOLERANCE ? hold : 0;
    }

    @Override
    public boolean idle(int cycle, int cluster, int step) {
        int slot = cycle - sequence.lead(unloadOf(itinerary.leg(cluster, step)));
        return slot > lastSlot || !schedule.slots().isReal(slot);
    }
}
