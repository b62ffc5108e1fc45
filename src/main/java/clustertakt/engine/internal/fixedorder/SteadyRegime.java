package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.order.Sequence;
import clustertakt.engine.internal.schedule.Gap;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.engine.internal.schedule.Slots;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Operations;
import java.util.ArrayList;
import java.util.List;

/** While no periodic rule falls due: production goes on for ever, and is back in rhythm by the cleanings' last horizon. */
final class SteadyRegime implements Regime {
    private final Schedule schedule;
    private final Sequence sequence;

    SteadyRegime(Schedule schedule) {
        this.schedule = schedule;
        this.sequence = schedule.sequence();
    }

    @Override
    public List<SlotPlan> slotPlans(FixedPast past, List<SignalledCleaning> open) {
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
                horizon = Math.max(horizon, signalled.horizon(sequence, gap.slot()));
            }
        }
        return horizon > limit ? List.of() : List.of(new SlotPlan(slots, gaps, horizon, true));
    }

    /** Operations keep their times until the cleaned chamber is refilled, and from then on shift with the rhythm. */
    @Override
    public int commit(Timing timing, SignalledCleaning newest) {
        SlotPlan plan = timing.events().plan();
        Gap gap = newest.gap(plan.slots());
        int refill =
                plan.slots().nextReal(gap.slot(), newest.chambers()) + sequence.lead(Operations.loadInto(gap.visit()));
        double before = schedule.finalLateness();
        double shift = timing.values()[timing.events().endNode()] - before;
        Timing.Target target = (cycle, operation) -> {
            double late = schedule.lateness(cycle, operation);
            return (Schedule.isTimed(late) ? late : before) + (cycle < refill ? 0 : shift);
        };
        timing.events().commit(timing.polished(target, refill));
        int cycle = plan.endSlot() + sequence.depth();
        while (cycle > refill && inRhythm(cycle)) {
            cycle--;
        }
        return cycle;
    }

    private boolean inRhythm(int cycle) {
        for (int operation = 0; operation < schedule.itinerary().operations(); operation++) {
            double late = schedule.lateness(cycle, operation);
            if (Schedule.isTimed(late) && !Seconds.same(late, schedule.finalLateness())) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double lostTime() {
        return schedule.lostTime();
    }

    @Override
    public List<Gap> periodicGaps() {
        return List.of();
    }
}
