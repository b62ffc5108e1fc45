package clustertakt.engine.internal.fixedorder;

import static clustertakt.model.internal.Operations.loadInto;

import clustertakt.engine.internal.schedule.Gap;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.engine.internal.schedule.Slots;
import clustertakt.model.Seconds;
import java.util.ArrayList;
import java.util.List;

/**
 * Production goes on for ever, and is back in rhythm by the last horizon of the open cleanings. The lost time is the delay
 * of that rhythm, so it does not depend on where the run ends. Only the slots up to the horizon are timed.
 */
final class EndlessProduction implements Continuation {
    @Override
    public List<SlotPlan> slotPlans(FixedPast past, List<SignalledCleaning> open) {
        Schedule schedule = past.schedule();
        int first = past.firstUnreleased();
        int limit = EventSystem.slotLimit(past);
        int wafers = schedule.tool().wafers();
        Slots slots = schedule.slots().copyBefore(first);
        VirtualWafersOwed owed = new VirtualWafersOwed(slots, first, open);
        int released = first - slots.virtualCount();
        for (int slot = first; !owed.settled(); slot++) {
            if (slot > limit) {
                return List.of();
            }
            boolean real = !owed.claims(slot, released < wafers);
            owed.pass(slot, real);
            if (real) {
                released++;
            } else {
                slots.makeVirtual(slot);
            }
        }
        int lastSlot = slots.nthReal(0, 1, wafers);
        int horizon = first;
        List<Gap> gaps = new ArrayList<>();
        for (SignalledCleaning signalled : open) {
            Gap gap = signalled.gap(slots);
            if (!signalled.unfollowed() || gap.slot() + signalled.chambers() <= lastSlot) {
                gaps.add(gap);
                horizon = Math.max(horizon, signalled.horizon(schedule.sequence(), gap.slot()));
            }
        }
        return horizon > limit ? List.of() : List.of(new SlotPlan(slots, gaps, horizon, true));
    }

    /** Operations keep their times until the cleaned chamber is refilled, and from then on shift with the rhythm. */
    @Override
    public Timing polished(Timing earliest, SignalledCleaning newest) {
        Schedule schedule = earliest.past().schedule();
        int refill = refillCycle(earliest, newest);
        double before = schedule.finalLateness();
        double shift = earliest.values()[earliest.events().endNode()] - before;
        Timing.Target target = (cycle, operation) -> {
            double late = schedule.lateness(cycle, operation);
            return (Schedule.isTimed(late) ? late : before) + (cycle < refill ? 0 : shift);
        };
        return earliest.polished(target, refill);
    }

    /** Makes a polished timing the current schedule, and returns the last cycle that is out of rhythm. */
    static int commit(Timing timing, SignalledCleaning newest) {
        Schedule schedule = timing.past().schedule();
        timing.commit();
        int refill = refillCycle(timing, newest);
        int cycle = timing.plan().endSlot() + schedule.sequence().depth();
        while (cycle > refill && inRhythm(schedule, cycle)) {
            cycle--;
        }
        return cycle;
    }

    private static int refillCycle(Timing timing, SignalledCleaning newest) {
        Slots slots = timing.plan().slots();
        return slots.nextReal(newest.gap(slots).slot(), newest.chambers())
                + timing.past().schedule().sequence().lead(loadInto(newest.visit()));
    }

    private static boolean inRhythm(Schedule schedule, int cycle) {
        for (int operation = 0; operation < schedule.itinerary().operations(); operation++) {
            double late = schedule.lateness(cycle, operation);
            if (Schedule.isTimed(late) && !Seconds.same(late, schedule.finalLateness())) {
                return false;
            }
        }
        return true;
    }
}
