package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.kernel.DifferenceSystem;
import clustertakt.engine.internal.order.Polish;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Schedule;
import java.util.Arrays;
import java.util.Optional;

/** The earliest timing of a slot plan, which has the least lost time that those slots allow. */
@SuppressWarnings("ArrayRecordComponent") // Handed on and never compared.
record Timing(EventSystem events, double[] values) {
    /** The lateness wished for an operation. */
    interface Target {
        double at(int cycle, int operation);
    }

    /** Empty where the rules contradict each other. */
    static Optional<Timing> of(FixedPast past, SlotPlan plan) {
        EventSystem events = new EventSystem(past, plan);
        return events.system().earliest() instanceof DifferenceSystem.Solution solution
                ? Optional.of(new Timing(events, solution.values()))
                : Optional.empty();
    }

    double lostTime() {
        return events.lostTime(values);
    }

    /**
     * The values after the {@link Polish}, which keeps the rhythm's residency margin where that is free.
     *
     * @param catchUpCycle from this cycle on, operations are brought forward to their targets, not only held back to them
     */
    double[] polished(Target target, int catchUpCycle) {
        Schedule schedule = events.past().schedule();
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
        return polish.finish();
    }

    /** For a whole run: no operation comes earlier than it would without cleaning, unless that ends the run sooner. */
    double[] polishedRun() {
        SlotPlan plan = events.plan();
        Clock clock = events.past().schedule().clock();
        double[] undisturbed = new double[plan.endSlot() + 1];
        for (int slot = 0; slot < plan.endSlot(); slot++) {
            undisturbed[slot + 1] = undisturbed[slot] - (plan.slots().isReal(slot) ? 0 : clock.cycleTime());
        }
        return polished(
                (cycle, operation) -> undisturbed[cycle - clock.sequence().lead(operation)], Integer.MAX_VALUE);
    }
}
