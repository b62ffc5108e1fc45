package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.kernel.DifferenceSystem;
import clustertakt.engine.internal.order.Polish;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Schedule;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A time for every operation of a {@link SlotPlan}. It begins as the earliest timing, which has the least lost time that
 * those slots allow. The second pass, the {@link Polish}, keeps that lost time and is kinder to the wafers; it adds arcs
 * to the system, so each timing can be polished once.
 *
 * @param values the lateness of each node of the system
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on and never compared.
record Timing(EventSystem events, double[] values) {
    /** The lateness wished for an operation. */
    interface Target {
        double at(int cycle, int operation);
    }

    /** The earliest timing; empty where the rules contradict each other. */
    static Optional<Timing> of(FixedPast past, SlotPlan plan) {
        EventSystem events = new EventSystem(past, plan);
        return events.system().earliest() instanceof DifferenceSystem.Solution solution
                ? Optional.of(new Timing(events, solution.values()))
                : Optional.empty();
    }

    FixedPast past() {
        return events.past();
    }

    SlotPlan plan() {
        return events.plan();
    }

    double lostTime() {
        return events.lostTime(values);
    }

    /** When a real wafer's operation starts, be it past or not. */
    double start(int slot, int operation) {
        return events.start(slot, operation, values);
    }

    /** Makes this the current schedule, after which this timing and its past are out of date. */
    void commit() {
        events.commit(values);
    }

    /** Of the wafers that are not yet back at the signal. */
    Strain strain() {
        return strain(IntStream.range(past().lastFinished(), plan().endSlot())
                .filter(plan().slots()::isReal)
                .toArray());
    }

    Strain strain(int[] slots) {
        return Strain.of(past().schedule().clock(), slots.length, (wafer, operation) -> start(slots[wafer], operation));
    }

    /**
     * The second pass, which keeps the rhythm's residency margin where that is free.
     *
     * @param catchUpCycle from this cycle on, operations are brought forward to their targets, not only held back to them
     */
    Timing polished(Target target, int catchUpCycle) {
        Schedule schedule = past().schedule();
        double margin = schedule.clock().rhythm().residencyMargin(schedule.tool())
                - schedule.tool().margin();
        Polish polish = new Polish(events.system(), values, events.endNode(), events::forEachTransfer, margin);
        double[] earliest = polish.values();
        double[] targets = polish.values();
        double[] ceilings = new double[targets.length];
        Arrays.fill(ceilings, Double.POSITIVE_INFINITY);
        events.forEachFree((cycle, operation, node) -> {
            targets[node] = target.at(cycle, operation);
            if (cycle >= catchUpCycle) {
                ceilings[node] = Math.max(earliest[node], targets[node]);
            }
        });
        polish.approach(targets, ceilings);
        waitInThePort(polish);
        return new Timing(events, polish.finish());
    }

    /**
     * Where some wafer would wait in the tool for a cycle or more, lets each leave the port as late as its return allows.
     * Shorter waits stay, as they keep the robots' waits nearer to the rhythm's.
     */
    private void waitInThePort(Polish polish) {
        Clock clock = past().schedule().clock();
        Timing now = new Timing(events, polish.values());
        if (now.strain().idleCycles() > 0) {
            int last = clock.itinerary().lastOperation();
            double[] latest = polish.values();
            events.forEachFree((cycle, operation, node) -> {
                int slot = cycle - clock.sequence().lead(operation);
                latest[node] = Math.max(latest[node], now.start(slot, last) - clock.start(slot, last));
            });
            polish.postpone(latest);
        }
    }

    /** For a whole run: no operation comes earlier than it would without cleaning, unless that ends the run sooner. */
    Timing polishedRun() {
        Clock clock = past().schedule().clock();
        double[] undisturbed = new double[plan().endSlot() + 1];
        for (int slot = 0; slot < plan().endSlot(); slot++) {
            undisturbed[slot + 1] = undisturbed[slot] - (plan().slots().isReal(slot) ? 0 : clock.cycleTime());
        }
        return polished(
                (cycle, operation) -> undisturbed[cycle - clock.sequence().lead(operation)], Integer.MAX_VALUE);
    }
}
