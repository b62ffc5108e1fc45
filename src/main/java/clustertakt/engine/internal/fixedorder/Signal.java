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
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The choice that one signal poses: how many virtual wafers its cleaning gets, with all earlier choices kept. The answer
 * has the least lost time, then the least {@link Strain}, then the fewest virtual wafers.
 */
final class Signal {
    /** Counts that tie for the lost time are compared this far above the fewest, and this far below an ample one. */
    private static final int TIE_REACH = 8;

    /**
     * The chosen count with its polished timing.
     *
     * @param endsProduction whether endless production has no plan, and only the wafers of this run have one
     */
    record Answer(SignalledCleaning cleaning, Timing timing, Continuation continuation, boolean endsProduction) {}

    private final Continuation given;
    private final FixedPast past;
    private final Schedule schedule;
    private final List<SignalledCleaning> open;
    private final int index;
    private final Cleaning cleaning;
    private Continuation continuation;
    private boolean endsProduction;
    private boolean tooLarge;
    private double leastLost;
    private int countOfLeast;

    Signal(Continuation continuation, FixedPast past, List<SignalledCleaning> open, int index) {
        this(continuation, past, open, index, past.schedule().tool().cleanings().get(index));
    }

    private Signal(
            Continuation continuation, FixedPast past, List<SignalledCleaning> open, int index, Cleaning cleaning) {
        this.given = continuation;
        this.continuation = continuation;
        this.past = past;
        this.schedule = past.schedule();
        this.open = open;
        this.index = index;
        this.cleaning = cleaning;
    }

    /** For a cleaning that no wafer of the run follows, and that needs no answer unless a later one changes that. */
    SignalledCleaning unfollowed() {
        return SignalledCleaning.of(schedule, index, cleaning, ampleCount(), true);
    }

    /** Empty where no count has a timing. */
    Optional<Answer> answer() {
        return fastest().map(choice -> {
            int fewest = choice.count();
            Stream<Answer> ties = IntStream.rangeClosed(fewest + 1, late() ? 0 : ampleCount() + 1)
                    .filter(count -> count <= fewest + TIE_REACH || count > ampleCount() - TIE_REACH)
                    .boxed()
                    .flatMap(count -> timing(
                            count, bound -> Seconds.atLeast(choice.timing().lostTime(), bound))
                            .filter(timing -> Seconds.atLeast(choice.timing().lostTime(), timing.lostTime()))
                            .map(timing -> polished(count, timing))
                            .stream());
            return Strain.gentlest(
                    Stream.concat(Stream.of(polished(fewest, choice.timing())), ties)
                            .iterator(),
                    Answer::timing);
        });
    }

    private Answer polished(int count, Timing earliest) {
        return new Answer(with(count), continuation.polished(earliest, with(count)), continuation, endsProduction);
    }

    /**
     * Endless production gives way to a finite run in two cases. Virtual wafers send more of the run to the other
     * chambers, which can make a periodic rule fall due after all. And near the end of the run, the wafers that leave no
     * room for the cleaning may be ones that the run does not have.
     */
    private Optional<CountSearch.Choice> fastest() {
        Optional<CountSearch.Choice> choice = choose(this::timingIfPromising);
        if (continuation instanceof EndlessProduction
                && choice.map(this::makesARuleDue).orElseGet(this::runEndsSoon)) {
            endsProduction = choice.isEmpty() && !tooLarge;
            continuation = FiniteRun.plain(schedule);
            return choose(this::timingIfPromising);
        }
        return choice;
    }

    private boolean makesARuleDue(CountSearch.Choice choice) {
        return PeriodicRules.of(schedule.tool(), schedule.itinerary())
                .fallDue(choice.timing().plan().slots());
    }

    private boolean runEndsSoon() {
        return schedule.lastSlot()
                < with(late() ? 0 : ampleCount()).horizon(schedule.sequence(), schedule.dueSlot(cleaning));
    }

    Optional<CountSearch.Choice> choose(IntFunction<Optional<Timing>> timings) {
        leastLost = Double.POSITIVE_INFINITY;
        if (late()) {
            return timings.apply(0).map(timing -> new CountSearch.Choice(0, timing));
        }
        // The robots add ripples of their own, so the span is at least 3 even where each step has one chamber.
        return CountSearch.best(guess(), Math.max(3, schedule.itinerary().mostModules()), timings);
    }

    private SignalledCleaning with(int virtualWafers) {
        return SignalledCleaning.of(schedule, index, cleaning, virtualWafers, false);
    }

    /** Enough virtual wafers to cover the cleaning with no change of rhythm. */
    private int ampleCount() {
        return guess() + 1;
    }

    /** How many whole turns of its chamber the cleaning lasts. */
    private int guess() {
        double turn = with(0).chambers() * schedule.clock().cycleTime();
        return (int) Math.min(EventSystem.MOST_OPERATIONS, cleaning.duration() / turn);
    }

    /** Whether the wafer that would follow into the chamber has left the load port already. */
    private boolean late() {
        return schedule.followerSlot(cleaning) < past.firstUnreleased();
    }

    /** Leaves a count untimed where its bound shows that one tried before is better, or as good with fewer. */
    private Optional<Timing> timingIfPromising(int virtualWafers) {
        Optional<Timing> timing = timing(
                virtualWafers,
                bound -> virtualWafers < countOfLeast
                        ? Seconds.atLeast(leastLost, bound)
                        : Seconds.less(bound, leastLost));
        if (timing.isPresent() && Seconds.less(timing.get().lostTime(), leastLost)) {
            leastLost = timing.get().lostTime();
            countOfLeast = virtualWafers;
        }
        return timing;
    }

    /** The best earliest timing with this count, of the slot plans whose {@link LossBound} is accepted. */
    Optional<Timing> timing(int virtualWafers, DoublePredicate worthTiming) {
        return slotPlans(virtualWafers).stream()
                .filter(plan -> worthTiming.test(LossBound.of(past, plan)))
                .flatMap(plan -> Timing.of(past, plan).stream())
                .min(Comparator.comparingDouble(Timing::lostTime));
    }

    private List<SlotPlan> slotPlans(int virtualWafers) {
        List<SignalledCleaning> all = new ArrayList<>(open);
        all.add(with(virtualWafers));
        List<SlotPlan> plans = continuation.slotPlans(past, all);
        tooLarge |= plans.isEmpty();
        return plans;
    }

    /** Why there is no {@link #answer}. */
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
            if (!Outcomes.hasFollower(schedule, tried)
                    || new Signal(given, past, open, index, tried).fastest().isPresent()) {
                return OptionalInt.of(period);
            }
        }
        return OptionalInt.empty();
    }
}
