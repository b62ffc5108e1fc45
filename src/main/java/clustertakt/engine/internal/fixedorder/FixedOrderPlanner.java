package clustertakt.engine.internal.fixedorder;

import static clustertakt.model.internal.Operations.unloadFrom;

import clustertakt.engine.internal.reason.Reason;
import clustertakt.engine.internal.reason.Wording;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Gap;
import clustertakt.engine.internal.schedule.Outcomes;
import clustertakt.engine.internal.schedule.Runs;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.engine.internal.schedule.SignalQueue;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Run;
import clustertakt.model.Cleaning;
import clustertakt.model.Limits;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Plans cleanings on a given steady rhythm. The rhythm's order repeats, and a slot may be left empty, a <em>virtual
 * wafer</em>, to give the chambers on its way a turn off. Once the empty slots are chosen, every rule is a difference
 * constraint, and the earliest times are a longest path.
 *
 * <p>The run is first planned with its periodic rules alone, by a {@link RunPolicy}. Then each {@link Signal} is answered
 * in the order of time, and changes nothing that has started. Its cost is what it adds to the lost time, so the costs add
 * up. A signal takes time linear in the tool's depth, or under periodic rules in the rest of the run.
 *
 * <p>For one triggered cleaning the lost time is the least within a class: the rhythm's order, modules used in turn,
 * virtual wafers only in slots that reach the cleaned chamber, and the rhythm regained within 2·depth slots. Several
 * cleanings are taken greedily and periodic rules by a search, so neither is called least.
 */
public final class FixedOrderPlanner {
    /**
     * A plan with the schedule and the periodic cleanings that it was cut from.
     *
     * @param schedule under a cleaning after every wafer, it may be on another clock than the plan's rhythm
     */
    public record Result(Plan plan, Schedule schedule, List<Gap> periodicGaps) {}

    /** What answering a signal did: the time that it added, and the cycle from which it is over and done with. */
    private record Effect(double lostTime, int recoveredCycle, boolean endsProduction) {}

    private final Schedule schedule;
    private final Tool tool;
    private final List<SignalledCleaning> open = new ArrayList<>();
    private final Map<Integer, SignalledCleaning> signalled = new TreeMap<>();
    private final Map<Integer, Effect> effects = new HashMap<>();

    /** The signals up to the last one answered, with those that were left out. */
    private final Set<Integer> passed = new HashSet<>();

    private Continuation continuation;
    private Optional<Problem> refusal = Optional.empty();

    private FixedOrderPlanner(Schedule schedule, Continuation continuation) {
        this.schedule = schedule;
        this.tool = schedule.tool();
        this.continuation = continuation;
    }

    public static Plan plan(Clock clock) {
        return planning(clock).apply(index -> true).plan();
    }

    /**
     * Plans with those triggered cleanings alone whose indices are accepted. The calls share the work on the periodic
     * rules, and a call that only adds later signals to the one before goes on from there. Not for several threads.
     */
    public static Function<IntPredicate, Result> planning(Clock clock) {
        LongRunRates rates = LongRunRates.lastOrNew(clock);
        FixedOrderPlanner start = withoutSignals(clock, rates);
        Optional<Run.LongRun> longRun = rates.under(clock.itinerary().tool());
        AtomicReference<FixedOrderPlanner> last = new AtomicReference<>(start);
        return included -> {
            FixedOrderPlanner before = Objects.requireNonNull(last.get());
            FixedOrderPlanner planner = (before.leadsTo(included) ? before : start).copy();
            planner.takeSignals(included);
            last.set(planner);
            return planner.finish(longRun, included);
        };
    }

    /** Where no periodic rule falls due in the run, it is the run without rules. */
    private static FixedOrderPlanner withoutSignals(Clock clock, LongRunRates rates) {
        FixedOrderPlanner steady = new FixedOrderPlanner(new Schedule(clock), new EndlessProduction());
        PeriodicRules rules = PeriodicRules.of(steady.tool, clock.itinerary());
        if (!rules.fallDue(steady.schedule.slots())) {
            return steady;
        }
        RunPolicy best =
                RunPolicy.best(clock, rules, rates.finalists(rules, clock)).orElse(null);
        if (best == null) {
            steady.refuse(new Reason.TooLarge(Optional.empty(), EventSystem.MOST_OPERATIONS));
            return steady;
        }
        Schedule schedule = best.timing().past().schedule();
        return new FixedOrderPlanner(
                schedule, FiniteRun.with(schedule, best.policy()).commit(best.timing(), List.of()));
    }

    private boolean leadsTo(IntPredicate included) {
        return refusal.isEmpty()
                && passed.stream().allMatch(index -> included.test(index) == signalled.containsKey(index));
    }

    /** A result keeps its schedule, so planning goes on in a copy. */
    private FixedOrderPlanner copy() {
        FixedOrderPlanner copy = new FixedOrderPlanner(schedule.copy(), continuation);
        copy.open.addAll(open);
        copy.signalled.putAll(signalled);
        copy.effects.putAll(effects);
        copy.passed.addAll(passed);
        copy.refusal = refusal;
        return copy;
    }

    private void refuse(Reason reason) {
        refusal = Optional.of(Wording.problem(tool, reason));
    }

    private void takeSignals(IntPredicate included) {
        SignalQueue queue = new SignalQueue(tool.cleanings(), index -> !passed.contains(index));
        List<Integer> sinceLast = new ArrayList<>();
        for (OptionalInt next = nextSignal(queue); next.isPresent() && refusal.isEmpty(); next = nextSignal(queue)) {
            sinceLast.add(next.getAsInt());
            if (included.test(next.getAsInt())) {
                take(next.getAsInt());
                passed.addAll(sinceLast);
                sinceLast.clear();
            }
        }
    }

    private OptionalInt nextSignal(SignalQueue queue) {
        int lastSlot = schedule.lastSlot();
        return queue
                .take(cleaning -> schedule.slotOfUse(cleaning.chamber(), cleaning.signalWafer()) > lastSlot
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(schedule.signalTime(cleaning)))
                .stream()
                .mapToInt(SignalQueue.Signal::index)
                .findAny();
    }

    private void take(int index) {
        Cleaning cleaning = tool.cleanings().get(index);
        FixedPast past = FixedPast.before(schedule, cleaning);
        open.removeIf(earlier -> isOver(earlier, past));
        Signal signal = new Signal(continuation, past, open, index);
        if (!Outcomes.hasFollower(schedule, cleaning)) {
            remember(signal.unfollowed());
            return;
        }
        Signal.Answer answer = signal.answer().orElse(null);
        if (answer == null) {
            refusal = Optional.of(Wording.problem(tool, signal.refusal()).ofCleaning(index));
            return;
        }
        remember(answer.cleaning());
        double lostBefore = schedule.lostTime();
        int recovered = 0;
        if (answer.continuation() instanceof FiniteRun run) {
            continuation = run.commit(answer.timing(), signalled.values());
        } else {
            recovered = EndlessProduction.commit(answer.timing(), answer.cleaning());
        }
        effects.put(index, new Effect(schedule.lostTime() - lostBefore, recovered, answer.endsProduction()));
    }

    private void remember(SignalledCleaning taken) {
        open.add(taken);
        signalled.put(taken.index(), taken);
    }

    private boolean isOver(SignalledCleaning earlier, FixedPast past) {
        int horizon = earlier.horizon(schedule.sequence(), schedule.dueSlot(earlier.cleaning()));
        return Math.max(schedule.followerSlot(earlier.cleaning()), horizon) < past.lastFinished();
    }

    /** The others are put beyond any run, and not removed, so that each cleaning keeps its index. */
    private Tool withOnly(IntPredicate included) {
        List<Cleaning> cleanings = new ArrayList<>(tool.cleanings());
        for (int index = 0; index < cleanings.size(); index++) {
            if (!included.test(index)) {
                cleanings.set(
                        index,
                        cleanings.get(index).withSignalWafer(Limits.WAFERS).withPeriod(Limits.WAFERS));
            }
        }
        return tool.withCleanings(cleanings);
    }

    private Result finish(Optional<Run.LongRun> longRun, IntPredicate included) {
        List<Gap> periodic =
                continuation instanceof FiniteRun run ? run.cleaned().periodic() : List.of();
        List<Gap> gaps = new ArrayList<>(periodic);
        signalled.values().forEach(taken -> gaps.add(taken.gap(schedule.slots())));
        List<CleaningOutcome> outcomes = IntStream.range(0, tool.cleanings().size())
                .mapToObj(this::outcome)
                .toList();
        Run run = Runs.of(schedule, gaps, outcomes, schedule.lostTime(), longRun, withOnly(included));
        Plan plan = new Plan(
                tool,
                Method.OPTIMAL,
                refusal.or(() -> Runs.replayProblem(tool, run, false)),
                Optional.of(schedule.ownClock().rhythm()),
                Optional.of(run),
                Optional.empty());
        return new Result(plan, schedule, periodic);
    }

    private CleaningOutcome outcome(int index) {
        Cleaning cleaning = tool.cleanings().get(index);
        SignalledCleaning taken = signalled.get(index);
        if (taken == null || (taken.unfollowed() && !Outcomes.hasFollower(schedule, cleaning))) {
            return Outcomes.withoutEffect(schedule, cleaning);
        }
        int refill = schedule.followerSlot(cleaning) + schedule.sequence().lead(schedule.loadInto(cleaning));
        Effect effect = effects.getOrDefault(index, new Effect(0, refill, false));
        // It is over when robot 1 has finished the last cycle that it disturbs, and the chamber is clean.
        int[] first = schedule.sequence().operationsOf(1);
        int closing = first[first.length - 1];
        int cycle = Math.max(refill, effect.recoveredCycle());
        int slot = schedule.slots()
                .nextReal(Math.max(0, cycle - schedule.sequence().lead(closing)) - 1, 1);
        double cleaned = schedule.end(schedule.dueSlot(cleaning), unloadFrom(taken.visit())) + cleaning.duration();
        double recoveredAt = Math.max(schedule.end(slot, closing), cleaned);
        CleaningOutcome outcome = Outcomes.planned(
                schedule,
                cleaning,
                Schedule.isTimed(recoveredAt) ? recoveredAt : schedule.makespan(),
                effect.lostTime(),
                taken.virtualWafers());
        return effect.endsProduction() ? Outcomes.endingProduction(outcome) : outcome;
    }
}
