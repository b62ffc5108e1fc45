package clustertakt.engine.internal.freeorder;

import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Extremes;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.engine.internal.schedule.Slope;
import clustertakt.engine.result.Run;
import clustertakt.model.CleaningRule;
import clustertakt.model.Tool;
import clustertakt.model.internal.Operations;
import java.util.List;
import java.util.Optional;

/** The long-run rate of free order under periodic rules, from a trial run whose length does not depend on the user's. */
final class WovenLongRun {
    private static final int MOST_OPERATIONS = 40_000;

    /** A slope is not exact, so a weave must be this much faster to count. */
    private static final double CLEAR_GAIN = 1.005;

    private WovenLongRun() {}

    /** Long enough for every rule to fall due a few times, where the tool is small enough for that. */
    static int trialWafers(Clock clock) {
        int depth = clock.sequence().depth();
        return Math.min(
                Math.max(100, 3 * longestSpan(clock.itinerary().tool())) + 2 * depth,
                Math.max(4 * depth, MOST_OPERATIONS / clock.itinerary().operations()));
    }

    private static int longestSpan(Tool tool) {
        return tool.processSteps().stream()
                .map(tool::step)
                .mapToInt(step -> step.chambers()
                        * step.cleanEvery().map(CleaningRule::wafers).orElse(0))
                .max()
                .orElseThrow();
    }

    /** The fixed order's long run, unless a weave is faster. */
    static Run.LongRun orBetter(Run.LongRun fixed, Clock clock, long allowance) {
        int wafers = 2 * trialWafers(clock);
        if (CLEAR_GAIN * fixed.wafersPerHour() > fixed.limitPerHour()
                || wafers < 4 * longestSpan(clock.itinerary().tool())) {
            return fixed;
        }
        Situation start = new Situation(Course.of(new Schedule(clock), List.of()), 0, List.of(), wafers);
        return WholeRun.search(start, Optional.empty(), wafers / 2 - 1, 0, allowance)
                .flatMap(draft -> measure(start, draft, fixed))
                .orElse(fixed);
    }

    private static Optional<Run.LongRun> measure(Situation start, Course draft, Run.LongRun fixed) {
        int first = draft.listed() / 6;
        int last = draft.listed() - 1 - Math.max(start.clock().sequence().depth(), draft.listed() / 10);
        double perHour = Math.min(
                fixed.limitPerHour(), 3600 / Slope.of(first, last, wafer -> draft.start(wafer, Operations.RELEASE)));
        if (perHour < CLEAR_GAIN * fixed.wafersPerHour()) {
            return Optional.empty();
        }
        return ExactTiming.of(start, draft).map(timing -> {
            Extremes extremes = Extremes.of(
                    start.clock().itinerary(), first, last, timing.polished((wafer, operation) -> 0)::start);
            return new Run.LongRun(
                    perHour, fixed.limitPerHour(), false, extremes.residencyMargin(), extremes.longestHold());
        });
    }
}
