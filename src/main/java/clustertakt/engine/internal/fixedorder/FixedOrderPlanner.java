package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.reason.Reason;
import clustertakt.engine.internal.reason.Wording;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Gap;
import clustertakt.engine.internal.schedule.Outcomes;
import clustertakt.engine.internal.schedule.Runs;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.engine.internal.schedule.Slots;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Run;
import clustertakt.model.Cleaning;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import clustertakt.model.internal.Operations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Plans cleanings on a given steady rhythm. For one triggered cleaning the lost time is the least within a class: the
 * rhythm's order, modules used in turn, virtual wafers only in slots that reach the cleaned chamber, and the rhythm
 * regained within 2·depth slots. Several cleanings are taken greedily, signal by signal, and periodic rules by a search,
 * so neither is called least.
 */
public final class FixedOrderPlanner {
    private record Effect(double lostTime, int recoveredCycle) {}

    private final Schedule schedule;
    private final Tool tool;
    private final Optional<PolicyChoice> policies;
    private final List<SignalledCleaning> open = new ArrayList<>();
    private final Map<Integer, SignalledCleaning> signalled = new TreeMap<>();
    private final Map<Integer, Effect> effects = new HashMap<>();
    private Regime regime;

    /** A plan with the schedule and the periodic cleanings that it was cut from. */
    public record Result(Plan plan, Schedule schedule, List<Gap> periodicGaps) {}

    private FixedOrderPlanner(Clock clock, Optional<PolicyChoice> policies) {
        schedule = new Schedule(clock);
        tool = schedule.tool();
        this.policies = policies;
        regime = new SteadyRegime(schedule);
    }

    public static Plan plan(Clock clock) {
        return planning(clock).apply(index -> true).plan();
    }

    /** Plans with those triggered cleanings alone whose indices are accepted. The calls share one search for a policy. */
    public static Function<IntPredicate, Result> planning(Clock clock) {
        Optional<PolicyChoice> policies =
                clock.itinerary().tool().hasPeriodicRules() ? Optional.of(new PolicyChoice(clock)) : Optional.empty();
        return included -> {
            FixedOrderPlanner planner = new FixedOrderPlanner(clock, policies);
            Plan plan = planner.finish(planner.start().or(() -> planner.takeSignals(included)));
            return new Result(plan, planner.schedule, planner.regime.periodicGaps());
        };
    }

    /** Plans the run without its triggered cleanings. Where no rule falls due in it, it is the run without rules. */
    private Optional<Problem> start() {
        if (!ruleFallsDue(schedule.slots())) {
            return Optional.empty();
        }
        PolicyChoice choice = policies.orElseThrow();
        Optional<Policy> policy = choice.forTheRun();
        if (policy.isEmpty()) {
            return Optional.of(
                    Wording.problem(tool, new Reason.TooLarge(Optional.empty(), EventSystem.MOST_OPERATIONS)));
        }
        PeriodicRegime periodic = new PeriodicRegime(schedule, policy.get(), choice.plain());
        periodic.commit(choice.timing(FixedPast.none(schedule), policy.get()).orElseThrow());
        regime = periodic;
        return Optional.empty();
    }

    private boolean ruleFallsDue(Slots slots) {
        int lastSlot = slots.nthReal(0, 1, tool.wafers());
        return policies.isPresent()
                && tool.processSteps().stream()
                        .map(tool::step)
                        .anyMatch(step -> step.cleanEvery().isPresent()
                                && IntStream.range(0, step.chambersUp().size())
                                        .anyMatch(chamber -> slots.nthReal(
                                                        chamber,
                                                        step.chambersUp().size(),
                                                        step.cleanEvery().get().wafers() + 1)
                                                <= lastSlot));
    }

    private Optional<Problem> takeSignals(IntPredicate included) {
        SignalQueue queue = new SignalQueue(schedule);
        for (OptionalInt next = queue.take(); next.isPresent(); next = queue.take()) {
            Optional<Problem> refusal = included.test(next.getAsInt()) ? take(next.getAsInt()) : Optional.empty();
            if (refusal.isPresent()) {
                return refusal;
            }
        }
        return Optional.empty();
    }

    private Optional<Problem> take(int index) {
        Cleaning cleaning = tool.cleanings().get(index);
        FixedPast past = FixedPast.before(schedule, cleaning);
        open.removeIf(earlier -> isOver(earlier, past));
        Signal signal = new Signal(regime, past, open, index, cleaning);
        SignalledCleaning taken = SignalledCleaning.of(schedule, index, cleaning, signal.ampleCount(), true);
        if (Outcomes.hasFollower(schedule, cleaning)) {
            Regime next = regime;
            Optional<CountSearch.Choice> choice = signal.choose();
            // Virtual wafers send more of the run to the other chambers, which can make a rule fall due after all.
            if (regime instanceof SteadyRegime
                    && choice.isPresent()
                    && ruleFallsDue(choice.get().timing().events().plan().slots())) {
                Policy plain = policies.orElseThrow().plain();
                next = new PeriodicRegime(schedule, plain, plain);
                signal = new Signal(next, past, open, index, cleaning);
                choice = signal.choose();
            }
            if (choice.isEmpty()) {
                return Optional.of(Wording.problem(tool, signal.refusal()).ofCleaning(index));
            }
            taken = signal.with(choice.get().count());
            double lostBefore = regime.lostTime();
            regime = next;
            int recovered = regime.commit(choice.get().timing(), taken);
            effects.put(index, new Effect(regime.lostTime() - lostBefore, recovered));
        }
        open.add(taken);
        signalled.put(index, taken);
        return Optional.empty();
    }

    private boolean isOver(SignalledCleaning earlier, FixedPast past) {
        int horizon = earlier.horizon(schedule.sequence(), schedule.dueSlot(earlier.cleaning()));
        return Math.max(schedule.followerSlot(earlier.cleaning()), horizon) < past.lastFinished();
    }

    private Plan finish(Optional<Problem> refusal) {
        List<Gap> gaps = new ArrayList<>(regime.periodicGaps());
        signalled.values().forEach(taken -> gaps.add(taken.gap(schedule.slots())));
        List<CleaningOutcome> outcomes = IntStream.range(0, tool.cleanings().size())
                .mapToObj(this::outcome)
                .toList();
        Run run = Runs.of(schedule, gaps, outcomes, regime.lostTime(), policies.flatMap(PolicyChoice::longRun));
        return new Plan(
                tool,
                Method.OPTIMAL,
                refusal.or(() -> Runs.replayProblem(tool, run, false)),
                Optional.of(schedule.clock().rhythm()),
                Optional.of(run),
                Optional.empty());
    }

    private CleaningOutcome outcome(int index) {
        Cleaning cleaning = tool.cleanings().get(index);
        SignalledCleaning taken = signalled.get(index);
        if (taken == null || (taken.unfollowed() && !Outcomes.hasFollower(schedule, cleaning))) {
            return Outcomes.withoutEffect(schedule, cleaning);
        }
        int refill = schedule.followerSlot(cleaning) + schedule.sequence().lead(schedule.loadInto(cleaning));
        Effect effect = effects.getOrDefault(index, new Effect(0, refill));
        int[] first = schedule.sequence().operationsOf(1);
        int closing = first[first.length - 1];
        int cycle = Math.max(refill, effect.recoveredCycle());
        int slot = schedule.slots()
                .nextReal(Math.max(0, cycle - schedule.sequence().lead(closing)) - 1, 1);
        double cleaned =
                schedule.end(schedule.dueSlot(cleaning), Operations.unloadFrom(taken.visit())) + cleaning.duration();
        double recoveredAt = Math.max(schedule.end(slot, closing), cleaned);
        return Outcomes.planned(
                schedule,
                cleaning,
                Schedule.isTimed(recoveredAt) ? recoveredAt : schedule.makespan(),
                effect.lostTime(),
                taken.virtualWafers());
    }
}
