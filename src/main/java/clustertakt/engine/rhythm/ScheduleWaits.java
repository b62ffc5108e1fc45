package clustertakt.engine.rhythm;

import clustertakt.engine.result.WaitTable;
import clustertakt.model.Seconds;

/** Reads the robots' waits from a finished schedule: a wait changes by the difference of successive latenesses. */
final class ScheduleWaits implements WaitTable {
    private final Schedule schedule;
    private final Route route;
    private final int lastSlot;
    private final double[] cycleStarts;

    ScheduleWaits(Schedule schedule, int lastSlot) {
        this.schedule = schedule;
        this.route = schedule.route();
        this.lastSlot = lastSlot;
        this.cycleStarts = cycleStarts(schedule, lastSlot + route.depth() + 1);
    }

    private static double[] cycleStarts(Schedule schedule, int cycles) {
        Route route = schedule.route();
        Clock clock = schedule.clock();
        double[] starts = new double[cycles];
        double late = 0;
        for (int cycle = 0; cycle < cycles; cycle++) {
            starts[cycle] = clock.time(cycle - 1, 0, true) + route.robot(0).load() + late;
            for (int step = route.tool().cluster(1).stepCount(); step >= 0; step--) {
                int leg = route.leg(1, step);
                double unload = clock.time(cycle, leg, false) + schedule.lateness(cycle, leg, false);
                if (!Double.isNaN(unload)) {
                    starts[cycle] =
                            Math.min(starts[cycle], unload - route.robot(0).move());
                    late = schedule.lateness(cycle, leg, true);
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
        int leg = route.leg(cluster, step);
        double steady = schedule.clock().waitBefore(leg);
        double late = schedule.lateness(cycle, leg, false);
        if (Double.isNaN(late)) {
            return steady;
        }
        int earlierCycle = cycle;
        int earlierLeg = leg;
        for (int skipped = 0; ; skipped++) {
            earlierCycle -= route.opensCycle(earlierLeg) ? 1 : 0;
            earlierLeg = route.robotsLegBefore(earlierLeg);
            double before = schedule.lateness(earlierCycle, earlierLeg, true);
            if (!Double.isNaN(before)) {
                // After idle transfers the robot may have used their time, which is no negative wait.
                double wait = steady + late - before;
                return (skipped > 0 && wait < 0) || Seconds.same(wait, 0) ? 0 : wait;
            }
        }
    }

    @Override
    public double hold(int cycle, int cluster, int step) {
        int leg = route.leg(cluster, step);
        double hold = schedule.lateness(cycle, leg, true) - schedule.lateness(cycle, leg, false);
        return hold > Seconds.TOLERANCE ? hold : 0;
    }

    @Override
    public boolean idle(int cycle, int cluster, int step) {
        int slot = cycle - route.lead(route.leg(cluster, step));
        return slot > lastSlot || !schedule.slots().isReal(slot);
    }
}
