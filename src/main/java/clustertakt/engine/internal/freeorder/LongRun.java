package clustertakt.engine.internal.freeorder;

import clustertakt.engine.internal.fixedorder.PeriodicRules;
import clustertakt.engine.internal.kernel.Concurrently;
import clustertakt.engine.internal.kernel.Memo;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Extremes;
import clustertakt.engine.internal.schedule.Transfers;
import clustertakt.engine.internal.wholerun.RunPlanner;
import clustertakt.engine.result.Run;
import clustertakt.model.CleaningRule;
import clustertakt.model.Limits;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Job;
import clustertakt.model.internal.Operations;
import clustertakt.model.internal.Workload;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rate of endless production in free order under periodic rules. It is measured on the beginning of a very long run, over
 * whole rounds of the cleanings, so it does not depend on the user's run. Cleanings too rare for such a trial are measured at a
 * shorter period, whose plan keeps the rule too, and the fixed order's rate stands wherever it is no lower.
 *
 * <p>Under one rule, the rate is the best of all the trial periods up to the rule's. So a longer period never lowers it.
 */
final class LongRun {
    /** Beyond 8, neighbouring periods differ by little more than a trial can tell. */
    private static final int[] TRIAL_PERIODS = {1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 24};

    /** The rate is taken over at least so many wafers, after a round of cleanings to settle in. */
    private static final int LEAST_MEASURED = 80;

    /** It is the mean from so many first wafers, since wafers come back in bunches. */
    private static final int STARTS = 16;

    /** A trial of more operations than this would hold up every edit. */
    private static final int MOST_OPERATIONS = 12_000;

    /** A curve of periods asks for the same trials again and again, and so does an edit of anything but the equipment. */
    private static final Memo<Tool, Optional<Rate>> TRIALS = new Memo<>(200);

    private record Rate(double perHour, Extremes extremes) {}

    private LongRun() {}

    /** The fixed order's long run, unless a trial is faster. */
    static Run.LongRun orBetter(Run.LongRun fixed, Clock clock) {
        Tool endless = clock.itinerary()
                .tool()
                .withName("")
                .withMethod(Method.FREE_ORDER)
                .withCleanings(List.of())
                .withLot(false)
                .withWafers(Limits.WAFERS);
        Run.LongRun best = fixed;
        List<Tool> tools = RunPlanner.isAffordable(new Job(endless)) ? withTrialPeriods(endless) : List.of();
        // Two at a time. A shorter period's limit is lower, so once one cannot win, no later one can.
        for (int next = 0; next < tools.size() && canWin(tools.get(next), best); next += 2) {
            Run.LongRun soFar = best;
            Optional<Tool> other = tools.stream().skip(next + 1L).findFirst().filter(it -> canWin(it, soFar));
            try (Concurrently<Optional<Rate>> second =
                    new Concurrently<>(() -> other.flatMap(it -> trial(it, clock)))) {
                best = better(better(best, trial(tools.get(next), clock)), second.get());
            }
        }
        return best;
    }

    private static boolean canWin(Tool tool, Run.LongRun best) {
        return !best.reachesLimit() && limitOf(tool) > best.wafersPerHour();
    }

    private static Run.LongRun better(Run.LongRun best, Optional<Rate> trial) {
        return trial.filter(rate -> rate.perHour() > best.wafersPerHour())
                .map(rate -> new Run.LongRun(
                        Math.min(rate.perHour(), best.limitPerHour()),
                        best.limitPerHour(),
                        false,
                        rate.extremes().residencyMargin(),
                        rate.extremes().longestHold()))
                .orElse(best);
    }

    private static Optional<Rate> trial(Tool tool, Clock clock) {
        return TRIALS.get(tool, () -> measure(tool, clock.sequence().depth()));
    }

    /**
     * The longest first. Several rules have too many combinations. They get their own periods, and for the second core the same
     * with the rule that weighs most one trial period shorter, since one trial alone can be a tenth off.
     */
    private static List<Tool> withTrialPeriods(Tool tool) {
        List<Place.OfStep> ruled = tool.processSteps().stream()
                .filter(it -> tool.step(it).cleanEvery().isPresent())
                .toList();
        if (ruled.size() == 1) {
            return withPeriodsUpTo(
                            tool, ruled.get(0), ruleOf(tool, ruled.get(0)).wafers())
                    .toList();
        }
        Tool own = tool;
        for (Place.OfStep step : ruled) {
            own = withPeriodAtMost(own, step, TRIAL_PERIODS[TRIAL_PERIODS.length - 1]);
        }
        Itinerary itinerary = new Itinerary(own);
        Place.OfStep heaviest = Collections.max(
                ruled,
                Comparator.comparingDouble(step ->
                        Workload.withCleaning(itinerary, itinerary.visitTo(step), ruleOf(itinerary.tool(), step))));
        Stream<Tool> sooner =
                withPeriodsUpTo(own, heaviest, ruleOf(own, heaviest).wafers() - 1);
        return Stream.concat(Stream.of(own), sooner.limit(1)).toList();
    }

    private static CleaningRule ruleOf(Tool tool, Place.OfStep step) {
        return tool.step(step).cleanEvery().orElseThrow();
    }

    private static Stream<Tool> withPeriodsUpTo(Tool tool, Place.OfStep step, int period) {
        return IntStream.range(0, TRIAL_PERIODS.length)
                .map(index -> TRIAL_PERIODS[TRIAL_PERIODS.length - 1 - index])
                .filter(tried -> tried <= period)
                .mapToObj(tried -> withPeriodAtMost(tool, step, tried));
    }

    private static Tool withPeriodAtMost(Tool tool, Place.OfStep place, int period) {
        return tool.withStep(
                place,
                step -> step.withCleanEvery(step.cleanEvery()
                        .map(rule -> new CleaningRule(Math.min(period, rule.wafers()), rule.duration()))));
    }

    /** The wafers an hour that no schedule beats. */
    private static double limitOf(Tool tool) {
        return 3600 / PeriodicRules.of(tool, new Itinerary(tool)).limit();
    }

    private static Optional<Rate> measure(Tool tool, int depth) {
        Itinerary itinerary = new Itinerary(tool);
        int round = PeriodicRules.of(tool, itinerary).longestSpan();
        int first = Math.max(round, 2 * depth);
        int measured = (LEAST_MEASURED + round - 1) / round * round;
        int last = first + measured + STARTS;
        // The wafers behind the last that is measured keep it from being planned as the end of the run.
        if ((last + depth) * itinerary.operations() > MOST_OPERATIONS) {
            return Optional.empty();
        }
        Timeline timeline = RunPlanner.trial(new Job(tool), last + depth);
        Extremes.Times times = Transfers.starts(itinerary, timeline.transfers());
        double seconds = 0;
        for (int operation : new int[] {Operations.RELEASE, itinerary.lastOperation()}) {
            // Releases can run ahead for a while, and returns catch up, so the slower of the two counts.
            seconds = Math.max(
                    seconds,
                    IntStream.range(first, first + STARTS)
                            .mapToDouble(
                                    wafer -> times.start(wafer + measured, operation) - times.start(wafer, operation))
                            .average()
                            .orElseThrow());
        }
        return Optional.of(new Rate(
                Math.min(limitOf(tool), 3600 * measured / seconds), Extremes.of(itinerary, first, last - 1, times)));
    }
}
