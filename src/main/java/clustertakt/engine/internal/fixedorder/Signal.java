package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.reason.Reason;
import clustertakt.engine.internal.schedule.Outcomes;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.model.Cleaning;
import clustertakt.model.Limits;
import clustertakt.model.Seconds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The choice that one signal poses: how many virtual wafers its cleaning gets, with all earlier choices kept. */
final class Signal {
    private final Regime regime;
    private final FixedPast past;
    private final Schedule schedule;
    private final List<SignalledCleaning> open;
    private final int index;
    private final Cleaning cleaning;
    private boolean tooLarge;
    private double leastLost = Double.POSITIVE_INFINITY;
    private int countOfLeast;

    Signal(Regime regime, FixedPast past, List<SignalledCleaning> open, int index, Cleaning cleaning) {
        this.regime = regime;
        this.past = past;
        this.schedule = past.schedule();
        this.open = open;
        this.index = index;
        this.cleaning = cleaning;
    }

    SignalledCleaning with(int virtualWafers) {
        return SignalledCleaning.of(schedule, index, cleaning, virtualWafers, false);
    }

    /** Enough virtual wafers to cover the cleaning with no change of rhythm. */
    int ampleCount() {
        return guess() + 1;
    }

    private int guess() {
        double turn = with(0).chambers() * past.schedule().clock().cycleTime();
        return (int) Math.min(EventSystem.MOST_OPERATIONS, cleaning.duration() / turn);
    }

    /** Whether the wafer that would follow into the chamber has left the load port already. */
    private boolean late() {
        return schedule.followerSlot(cleaning) < past.firstUnreleased();
    }

    Optional<CountSearch.Choice> choose() {
        return choose(this::timingIfPromising);
    }

    Optional<CountSearch.Choice> choose(IntFunction<Optional<Timing>> timings) {
        if (late()) {
            return timings.apply(0).map(timing -> new CountSearch.Choice(0, timing));
        }
        return CountSearch.best(guess(), Math.max(3, schedule.itinerary().mostModules()), timings);
    }

    /** Leaves a count untimed where its bound shows that one tried before is better, or as good with fewer. */
    private Optional<Timing> timingIfPromising(int virtualWafers) {
        Optional<Timing> timing = best(slotPlans(virtualWafers).stream().filter(plan -> {
            double bound = LeastLoss.of(past, plan);
            return virtualWafers < countOfLeast ? Seconds.atLeast(leastLost, bound) : Seconds.less(bound, leastLost);
        }));
        if (timing.isPresent() && Seconds.less(timing.get().lostTime(), leastLost)) {
            leastLost = timing.get().lostTime();
            countOfLeast = virtualWafers;
        }
        return timing;
    }

    Optional<Timing> timing(int virtualWafers) {
        return best(slotPlans(virtualWafers).stream());
    }

    private Optional<Timing> best(Stream<SlotPlan> plans) {
        return plans.flatMap(plan -> Timing.of(past, plan).stream()).min(Comparator.comparingDouble(Timing::lostTime));
    }

    private List<SlotPlan> slotPlans(int virtualWafers) {
        List<SignalledCleaning> all = new ArrayList<>(open);
        all.add(with(virtualWafers));
        List<SlotPlan> plans = regime.slotPlans(past, all);
        tooLarge |= plans.isEmpty();
        return plans;
    }

    /** Why {@link #choose} found nothing. */
    Reason refusal() {
        List<SlotPlan> plans = slotPlans(late() ? 0 : ampleCount());
        if (tooLarge) {
            return new Reason.TooLarge(Optional.of(cleaning.chamber()), EventSystem.MOST_OPERATIONS);
        }
        return Conflicts.explain(new EventSystem(past, plans.get(0)), cleaning, late(), this::shortestPeriod);
    }

    /** A shorter period can work where a longer one does not, while the tool is still filling, so all are tried. */
    private OptionalInt shortestPeriod(int from) {
        int longest = Math.min(
                Limits.WAFERS, cleaning.period() + 3 * schedule.sequence().depth());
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
