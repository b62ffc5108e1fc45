package clustertakt.engine.optimal;

import clustertakt.engine.result.Run;
import clustertakt.engine.rhythm.Gap;
import clustertakt.engine.rhythm.Route;
import clustertakt.engine.rhythm.Schedule;
import clustertakt.engine.rhythm.Slots;
import clustertakt.model.Seconds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Without periodic rules: production goes on for ever, and is back in rhythm by the latest horizon of the cleanings. */
final class SteadyRegime implements Regime {
    private final Schedule schedule;
    private final Route route;

    SteadyRegime(Schedule schedule) {
        this.schedule = schedule;
        this.route = schedule.route();
    }

    @Override
    public List<SlotPlan> slotPlans(Past past, List<Order> orders) {
        int first = past.firstUnreleased();
        int limit = EventSystem.slotLimit(past);
        int wafers = route.tool().wafers();
        Slots slots = schedule.slots().copyBefore(first);
        Debts debts = new Debts(route, slots, first, orders);
        int released = first - slots.virtualCount();
        for (int slot = first; !debts.settled(); slot++) {
            if (slot > limit) {
                return List.of();
            }
            boolean real = !debts.claims(slot, released < wafers);
            debts.pass(slot, real);
            if (real) {
                released++;
            } else {
                slots.makeVirtual(slot);
            }
        }
        int lastSlot = slots.nthReal(0, 1, wafers);
        int horizon = first;
        List<Gap> gaps = new ArrayList<>();
        for (Order order : orders) {
            Gap gap = order.gap(route, slots);
            if (!order.idle() || gap.slot() + order.chambers(route) <= lastSlot) {
                gaps.add(gap);
                horizon = Math.max(horizon, order.horizon(route, gap.slot()));
            }
        }
        return horizon > limit ? List.of() : List.of(new SlotPlan(slots, gaps, horizon, true));
    }

    /** Operations keep their times until the cleaned chamber is refilled, and from then on shift with the rhythm. */
    @Override
    public int commit(Timing timing, Order newest) {
        SlotPlan plan = timing.events().plan();
        Gap gap = newest.gap(route, plan.slots());
        int refill = plan.slots().nextReal(gap.slot(), newest.chambers(route)) + route.lead(gap.leg());
        double before = schedule.finalLateness();
        double shift = timing.values()[timing.events().endNode()] - before;
        Polish.commit(
                timing,
                (cycle, leg, load) -> {
                    double late = schedule.lateness(cycle, leg, load);
                    return (Double.isNaN(late) ? before : late) + (cycle < refill ? 0 : shift);
                },
                refill);
        int cycle = plan.endSlot() + route.depth();
        while (cycle > refill && inRhythm(cycle)) {
            cycle--;
        }
        return cycle;
    }

    private boolean inRhythm(int cycle) {
        for (int leg = 0; leg < route.legs(); leg++) {
            double late = schedule.lateness(cycle, leg, false);
            if (!Double.isNaN(late)
                    && !(Seconds.same(late, schedule.finalLateness())
                            && Seconds.same(late, schedule.lateness(cycle, leg, true)))) {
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

    @Override
    public Optional<Run.LongRun> longRun() {
        return Optional.empty();
    }
}
