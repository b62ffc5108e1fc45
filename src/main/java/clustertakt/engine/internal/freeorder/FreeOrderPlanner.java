package clustertakt.engine.internal.freeorder;

import clustertakt.engine.internal.fixedorder.FixedOrderPlanner;
import clustertakt.engine.internal.kernel.Concurrently;
import clustertakt.engine.internal.reason.Reason;
import clustertakt.engine.internal.reason.Wording;
import clustertakt.engine.internal.rejoin.Timetable;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Runs;
import clustertakt.engine.internal.steady.SteadySolver;
import clustertakt.engine.internal.wholerun.LoneWafer;
import clustertakt.engine.internal.wholerun.RunPlanner;
import clustertakt.engine.replay.Replay;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Run;
import clustertakt.model.Method;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.internal.Job;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * Plans in free order: the robots' orders may change, and wafers go to whichever chamber suits. It is a search with a fixed
 * allowance, counted in steps and not in seconds, so every machine gives the same plan.
 *
 * <p>Steady production keeps its rhythm, and leaves it only round a signal: that is a {@link SteadyRun}. Lots, one lot, and
 * a run in which a periodic rule falls due are planned from start to end: that is a {@link WholeRun}. Either takes the signals
 * in turn, each with the past that the one before has left, and has the fixed-order plan among its candidates while the two
 * have the same past.
 */
public final class FreeOrderPlanner {
    private FreeOrderPlanner() {}

    public static Plan plan(Tool tool) {
        if (!tool.hasLots()) {
            return SteadySolver.solve(tool).plan(tool, Method.FREE_ORDER, FreeOrderPlanner::withRhythm);
        }
        Optional<Reason> obstacle = tool.chamberCount() > RunPlanner.MOST_CHAMBERS
                ? Optional.of(new Reason.TooManyChambers(RunPlanner.MOST_CHAMBERS))
                : LoneWafer.obstacle(new Job(tool));
        if (obstacle.isPresent()) {
            Optional<Problem> problem = Optional.of(Wording.problem(tool, obstacle.get()));
            return new Plan(tool, Method.FREE_ORDER, problem, Optional.empty(), Optional.empty(), Optional.empty());
        }
        return whole(tool, Optional.empty(), Optional::empty);
    }

    private static Plan withRhythm(Clock clock) {
        Tool tool = clock.itinerary().tool();
        FixedRival fixed = new FixedRival(clock);
        boolean isSteady = !tool.lot() && Timetable.goesOn(fixed.undisturbed().schedule());
        if (fixed.undisturbed()
                .plan()
                .problem()
                .filter(it -> it.kind() == Problem.Kind.TOO_LARGE)
                .isPresent()) {
            return asFreeOrder(fixed.undisturbed().plan());
        }
        Plan plan;
        try (Concurrently<Optional<Run.LongRun>> longRun = new Concurrently<>(() ->
                fixed.undisturbed().plan().run().flatMap(Run::longRun).map(rate -> LongRun.orBetter(rate, clock)))) {
            plan = isSteady ? steady(tool, fixed, longRun::get) : whole(tool, Optional.of(fixed), longRun::get);
        }
        if (plan.problem().filter(it -> it.kind() == Problem.Kind.REPLAY_FAILS).isEmpty()) {
            return plan;
        }
        // The replay has the last word, but what it rejects is a fault of the search and says nothing about the tool.
        Plan nextBest = FixedOrderPlanner.plan(clock);
        return nextBest.feasible() ? asFreeOrder(nextBest) : plan;
    }

    private static Plan asFreeOrder(Plan fixed) {
        return new Plan(
                fixed.tool(), Method.FREE_ORDER, fixed.problem(), fixed.rhythm(), fixed.run(), Optional.empty());
    }

    private static Plan steady(Tool tool, FixedRival fixed, Supplier<Optional<Run.LongRun>> longRun) {
        SteadyRun run = new SteadyRun(fixed);
        return finish(
                tool,
                Optional.of(fixed),
                run.result(),
                run::baseline,
                longRun,
                run.lostTimeBound(),
                OptionalDouble.empty());
    }

    /** Its lost time is against the same search's run with no cleaning of any kind, which is made meanwhile. */
    private static Plan whole(Tool tool, Optional<FixedRival> fixed, Supplier<Optional<Run.LongRun>> longRun) {
        Tool plain = tool.withoutCleaning();
        boolean hasRules = !plain.equals(tool.withCleanings(List.of()));
        try (Concurrently<Double> withoutRules = new Concurrently<>(() -> hasRules
                ? WholeRun.start(
                                plain, fixed.map(it -> new FixedRival(it.clock().forTool(plain))))
                        .endWithoutSignals()
                : 0)) {
            WholeRun run = WholeRun.start(tool, fixed);
            PlannedRun planned = run.takeSignals();
            DoubleSupplier baseline = hasRules ? withoutRules::get : run::endWithoutSignals;
            return finish(
                    tool, fixed, planned, baseline, longRun, OptionalDouble.empty(), OptionalDouble.of(run.bound()));
        }
    }

    private static Plan finish(
            Tool tool,
            Optional<FixedRival> fixed,
            PlannedRun planned,
            DoubleSupplier baseline,
            Supplier<Optional<Run.LongRun>> longRun,
            OptionalDouble lostTimeBound,
            OptionalDouble makespanBound) {
        Timeline timeline = planned.timeline();
        double start = baseline.getAsDouble();
        double lost = Seconds.less(start, planned.end()) ? planned.end() - start : 0;
        Run run = new Run(
                timeline,
                lost,
                planned.fixed().map(Run::virtualWafers).orElse(0),
                timeline.end(),
                planned.log().outcomes(timeline, start, planned.end(), planned.fixed()),
                planned.fixed().map(Run::waits).orElseGet(() -> WovenWaits.of(fixed.map(FixedRival::clock), timeline)),
                // The fixed order's run was judged only by the signals that had come, so it is judged again.
                Replay.check(tool, timeline),
                longRun.get(),
                // A bound of nothing beside a loss says nothing.
                planned.refusal().isEmpty() && (lost == 0 || Seconds.less(0, lostTimeBound.orElse(0)))
                        ? lostTimeBound
                        : OptionalDouble.empty(),
                makespanBound);
        Optional<Problem> problem = planned.refusal().or(() -> Runs.replayProblem(tool, run, false));
        return new Plan(
                tool,
                Method.FREE_ORDER,
                problem,
                fixed.map(it -> it.clock().rhythm()),
                Optional.of(run),
                Optional.empty());
    }
}
