package clustertakt.engine.internal.freeorder;

import clustertakt.engine.internal.fixedorder.FixedOrderPlanner;
import clustertakt.engine.internal.reason.Reason;
import clustertakt.engine.internal.reason.Wording;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Runs;
import clustertakt.engine.replay.Replay;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Run;
import clustertakt.model.Cleaning;
import clustertakt.model.Method;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Plans in free order: the robots' orders may change, and wafers go to sibling chambers. It starts from the same rhythm as
 * the fixed-order planner, whose plan stands unless a {@link Weave} beats it. So it is never worse in lost time for one
 * signal, nor in makespan with none. Signals are taken in turn, each with the past that the one before has left.
 *
 * <p>This is a search with a fixed allowance, counted in arcs followed, so every machine gives the same plan.
 */
public final class FreeOrderPlanner {
    private static final long SIGNAL_ALLOWANCE = 27_000_000;
    private static final long RUN_ALLOWANCE = 20_000_000;

    /** Only so many signals get the whole allowance. Later ones get a small part, so that hundreds can be planned. */
    private static final int THOROUGH_SIGNALS = 12;

    private record Effect(double lostTime, double backAt) {}

    private final Clock clock;
    private final Tool tool;
    private final Bounds bounds;
    private final Function<IntPredicate, FixedOrderPlanner.Result> fixedOrder;
    private final Map<Integer, Situation.Signalled> signalled = new TreeMap<>();
    private final Map<Integer, Effect> effects = new HashMap<>();
    private final Optional<Run.LongRun> fixedLongRun;
    private final boolean toTheEnd;
    private final double undisturbedEnd;
    private Course course;
    private OptionalDouble lostTimeBound = OptionalDouble.empty();

    /** Whether the course is still that of the fixed order. */
    private boolean fixed = true;

    private FixedOrderPlanner.Result lastFixed;
    private int lastFixedSignals;

    private FreeOrderPlanner(Clock clock) {
        this.clock = clock;
        tool = clock.itinerary().tool();
        bounds = new Bounds(clock);
        fixedOrder = FixedOrderPlanner.planning(clock);
        FixedOrderPlanner.Result start = fixedOrder.apply(index -> false);
        lastFixed = start;
        fixedLongRun = start.plan().run().flatMap(Run::longRun);
        course = Course.of(start.schedule(), start.periodicGaps());
        toTheEnd = tool.lot() || course.lateness().isEmpty();
        boolean tooLarge = start.plan()
                .problem()
                .filter(it -> it.kind() == Problem.Kind.TOO_LARGE)
                .isPresent();
        if (toTheEnd) {
            weaveToTheEnd(
                            new Situation(course, 0, List.of(), tool.wafers()),
                            bounds.makespan(),
                            Optional.of(course).filter(unused -> !tooLarge),
                            RUN_ALLOWANCE)
                    .ifPresent(this::adopt);
        }
        undisturbedEnd = undisturbedEnd();
    }

    public static Plan plan(Clock clock) {
        FreeOrderPlanner planner = new FreeOrderPlanner(clock);
        return planner.finish(planner.takeSignals());
    }

    /** The end of this planner's run with no cleaning at all. */
    private double undisturbedEnd() {
        if (!tool.lot()) {
            return clock.start(tool.wafers() - 1, clock.itinerary().lastOperation())
                    + clock.itinerary().duration(clock.itinerary().lastOperation());
        }
        return tool.hasPeriodicRules()
                ? new FreeOrderPlanner(clock.forTool(tool.withoutCleaning())).undisturbedEnd
                : course.makespan(tool.wafers());
    }

    private void adopt(Course woven) {
        course = woven;
        fixed = false;
    }

    private Optional<Course> weaveToTheEnd(Situation situation, double bound, Optional<Course> rival, long allowance) {
        if (rival.filter(it -> Seconds.atLeast(bound, it.makespan(tool.wafers())))
                .isPresent()) {
            return Optional.empty();
        }
        return WholeRun.search(situation, rival, WovenLongRun.trialWafers(clock), bound, allowance)
                .flatMap(draft -> ExactTiming.of(situation, draft))
                .map(timing -> timing.polished((wafer, operation) -> 0));
    }

    private Optional<Problem> takeSignals() {
        for (OptionalInt next = Signals.next(course, signalled.keySet());
                next.isPresent();
                next = Signals.next(course, signalled.keySet())) {
            int index = next.getAsInt();
            Cleaning cleaning = tool.cleanings().get(index);
            boolean followed = CourseRuns.hasFollower(course, cleaning);
            signalled.put(index, new Situation.Signalled(cleaning, !followed));
            double before = lostTime();
            if (!followed) {
                continue;
            }
            if (replan(cleaning)) {
                effects.put(index, new Effect(lostTime() - before, CourseRuns.backAt(course)));
            } else {
                OptionalInt period = fixedSoFar()
                        .flatMap(it -> it.plan().problem())
                        .map(Problem::shortestPeriod)
                        .orElse(OptionalInt.empty());
                signalled.remove(index);
                return Optional.of(Wording.problem(tool, new Reason.NoPlanFound(cleaning.chamber(), period))
                        .ofCleaning(index));
            }
        }
        return Optional.empty();
    }

    /** The fixed-order plan with the signals so far, where it has the same past. */
    private Optional<FixedOrderPlanner.Result> fixedSoFar() {
        if (fixed && lastFixedSignals != signalled.size()) {
            lastFixed = fixedOrder.apply(signalled::containsKey);
            lastFixedSignals = signalled.size();
        }
        return fixed ? Optional.of(lastFixed) : Optional.empty();
    }

    /** Takes the better of the weave and, where the two have the same past, the fixed order; false where neither has a plan. */
    private boolean replan(Cleaning cleaning) {
        Situation situation = new Situation(
                course, Signals.time(course, cleaning).orElseThrow(), List.copyOf(signalled.values()), tool.wafers());
        boolean thorough = effects.size() < THOROUGH_SIGNALS;
        Optional<FixedOrderPlanner.Result> rival = fixedSoFar()
                .filter(it -> it.plan()
                        .problem()
                        .filter(problem -> problem.kind() != Problem.Kind.REPLAY_FAILS)
                        .isEmpty());
        Optional<Course> rivalCourse = rival.map(it -> Course.of(it.schedule(), it.periodicGaps()));
        long allowance = thorough ? SIGNAL_ALLOWANCE : SIGNAL_ALLOWANCE / 12;
        Optional<Course> woven = Optional.empty();
        boolean rejoins = !toTheEnd
                && course.lateness().isPresent()
                && rivalCourse.filter(it -> it.lateness().isEmpty()).isEmpty();
        if (rejoins) {
            double bound = effects.isEmpty() ? Math.max(0, bounds.lostTime(situation, cleaning)) : 0;
            lostTimeBound = effects.isEmpty() ? OptionalDouble.of(bound) : OptionalDouble.empty();
            woven = Rejoining.search(
                            situation,
                            effects.isEmpty() ? bound : course.lateness().getAsDouble(),
                            rivalCourse.map(it -> it.lateness().orElseThrow()).orElse(Double.POSITIVE_INFINITY),
                            allowance)
                    .filter(CourseRuns::needsNoPeriodicCleaning);
        }
        if (!rejoins || (woven.isEmpty() && rival.isEmpty() && tool.hasPeriodicRules())) {
            lostTimeBound = OptionalDouble.empty();
            woven = weaveToTheEnd(situation, 0, rivalCourse, allowance);
        }
        if (woven.isPresent()) {
            adopt(woven.get());
        } else if (rival.isPresent()) {
            course = rivalCourse.orElseThrow();
        }
        return woven.isPresent() || rival.isPresent();
    }

    private double lostTime() {
        double lost = toTheEnd || course.lateness().isEmpty()
                ? course.makespan(tool.wafers()) - undisturbedEnd
                : course.lateness().getAsDouble();
        return Seconds.less(0, lost) ? lost : 0;
    }

    private Plan finish(Optional<Problem> refusal) {
        Optional<Plan> fixedPlan = fixedSoFar().map(FixedOrderPlanner.Result::plan);
        Optional<Run> same = fixedPlan.flatMap(Plan::run);
        Timeline timeline = same.map(Run::timeline).orElseGet(() -> CourseRuns.timeline(course, signalled.keySet()));
        Run run = new Run(
                timeline,
                lostTime(),
                same.map(Run::virtualWafers).orElse(0),
                course.makespan(tool.wafers()),
                same.filter(unused -> !tool.lot())
                        .map(Run::outcomes)
                        .orElseGet(() -> IntStream.range(0, tool.cleanings().size())
                                .mapToObj(this::outcome)
                                .toList()),
                same.map(Run::waits).orElseGet(() -> new CourseWaits(course, tool.wafers())),
                same.map(Run::violations).orElseGet(() -> Replay.check(tool, timeline)),
                fixedLongRun.map(it -> WovenLongRun.orBetter(it, clock, RUN_ALLOWANCE / 2)),
                refusal.isEmpty() ? lostTimeBound : OptionalDouble.empty(),
                toTheEnd ? OptionalDouble.of(bounds.makespan()) : OptionalDouble.empty());
        Optional<Problem> problem = fixedPlan
                .flatMap(Plan::problem)
                .filter(it -> it.kind() == Problem.Kind.TOO_LARGE)
                .or(() -> refusal)
                .or(() -> Runs.replayProblem(tool, run, false));
        return new Plan(
                tool, Method.FREE_ORDER, problem, Optional.of(clock.rhythm()), Optional.of(run), Optional.empty());
    }

    private CleaningOutcome outcome(int index) {
        Cleaning cleaning = tool.cleanings().get(index);
        Effect effect = effects.get(index);
        return effect == null
                ? CourseRuns.withoutEffect(course, cleaning, signalled.containsKey(index))
                : CourseRuns.planned(course, cleaning, effect.lostTime(), effect.backAt());
    }
}
