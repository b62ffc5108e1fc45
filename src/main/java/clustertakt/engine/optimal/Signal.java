package clustertakt.engine.optimal;

import clustertakt.engine.result.Problem;
import clustertakt.engine.rhythm.Outcomes;
import clustertakt.engine.rhythm.Route;
import clustertakt.model.Cleaning;
import clustertakt.model.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/** The choice that one signal poses: how many virtual wafers its cleaning gets, with all earlier choices kept. */
final class Signal {
    private final Regime regime;
    private final Past past;
    private final Route route;
    private final List<Order> open;
    private final int index;
    private final Cleaning cleaning;
    private boolean tooLarge;

    Signal(Regime regime, Past past, List<Order> open, int index, Cleaning cleaning) {
        this.regime = regime;
        this.past = past;
        this.route = past.schedule().route();
        this.open = open;
        this.index = index;
        this.cleaning = cleaning;
    }

    Order order(int virtualWafers) {
        return new Order(index, cleaning, virtualWafers, false);
    }

    /** Enough virtual wafers to cover the cleaning with no change of rhythm. */
    int ampleCount() {
        return guess() + 1;
    }

    private int guess() {
        double turn = order(0).chambers(route) * past.schedule().clock().cycleTime();
        return (int) Math.min(EventSystem.MOST_OPERATIONS, cleaning.duration() / turn);
    }

    /** Whether the wafer that would follow into the chamber has left the load lock already. */
    private boolean late() {
        return past.schedule().slotOfUse(cleaning.chamber(), cleaning.dueAfter() + 1) < past.firstUnreleased();
    }

    Optional<CountSearch.Choice> choose() {
        return choose(this::timing);
    }

    Optional<CountSearch.Choice> choose(IntFunction<Optional<Timing>> timings) {
        if (late()) {
            return timings.apply(0).map(timing -> new CountSearch.Choice(0, timing));
        }
        return CountSearch.best(guess(), Math.max(3, route.mostChambers()), timings);
    }

    Optional<Timing> timing(int virtualWafers) {
        return slotPlans(virtualWafers).stream()
                .flatMap(plan -> Timing.of(past, plan).stream())
                .min(Comparator.comparingDouble(Timing::lostTime));
    }

    private List<SlotPlan> slotPlans(int virtualWafers) {
        List<Order> orders = new ArrayList<>(open);
        orders.add(order(virtualWafers));
        List<SlotPlan> plans = regime.slotPlans(past, orders);
        tooLarge |= plans.isEmpty();
        return plans;
    }

    /** Why {@link #choose} found nothing. */
    Problem refusal() {
        List<SlotPlan> plans = slotPlans(late() ? 0 : ampleCount());
        if (tooLarge) {
            return Refusals.tooLarge(
                            "The cleaning of " + route.tool().nameOf(cleaning.chamber()), List.of(cleaning.chamber()))
                    .ofCleaning(index);
        }
        return Refusals.conflict(new EventSystem(past, plans.get(0)), order(0), late(), this::shortestPeriod);
    }

    /** A shorter period can work where a longer one does not, while the tool is still filling, so all are tried. */
    private OptionalInt shortestPeriod(int from) {
        int longest = Math.min(Limits.WAFERS, cleaning.period() + 3 * route.depth());
        for (int period = from; period <= longest; period++) {
            Cleaning tried = cleaning.withPeriod(period);
            if (!Outcomes.hasFollower(past.schedule(), tried)
                    || new Signal(regime, past, open, index, tried).choose().isPresent()) {
                return OptionalInt.of(period);
            }
        }
        return OptionalInt.empty();
    }
}
