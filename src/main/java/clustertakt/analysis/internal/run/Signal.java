package clustertakt.analysis.internal.run;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.model.Cleaning;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline.CleaningSpan;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A triggered cleaning whose signal comes within the run. Free order may clean before the last wafer that the warning
 * allows, so where the cleaning lies is read from its span.
 *
 * @param stays all of the chamber's, by time
 * @param span empty where the cleaning is not due, or could not be planned
 */
public record Signal(Cleaning asked, double at, List<Stay> stays, Optional<CleaningSpan> span) {
    /** Of the cleaning at this index of {@code Tool.cleanings()}. */
    public static Optional<Signal> of(RunIndex index, int cleaning) {
        Cleaning asked = index.tool().cleanings().get(cleaning);
        List<Stay> stays = index.stays(asked.chamber());
        double at = index.run().outcomes().get(cleaning).signalAt().orElse(Double.NaN);
        if (Double.isNaN(at) || asked.signalWafer() > stays.size()) {
            return Optional.empty();
        }
        List<CleaningSpan> spans = index.cleanings(asked.chamber());
        double latest =
                asked.dueAfter() < stays.size() ? stays.get(asked.dueAfter()).end() : Double.POSITIVE_INFINITY;
        return Optional.of(new Signal(
                asked,
                at,
                stays,
                spans
                        .subList(RunIndex.countUpTo(spans, CleaningSpan::start, at - Seconds.TOLERANCE), spans.size())
                        .stream()
                        .takeWhile(span -> span.start() <= latest)
                        .filter(span -> span.trigger().equals(OptionalInt.of(cleaning)))
                        .findFirst()));
    }

    /** The stay with which it comes, by the run's count and the chamber's own. */
    public String wafer() {
        return RunWords.bothCounts(stays.get(asked.signalWafer() - 1).wafer(), asked.signalWafer());
    }

    /** Whether it has come, and its cleaning is still to begin. */
    public boolean isPendingAt(double time) {
        return time >= at && span.filter(it -> time < it.start()).isPresent();
    }

    /** How many wafers the chamber takes after this time and before the cleaning, which must have a span. */
    public int stillTakenAfter(double time) {
        int before = RunIndex.countUpTo(stays, Stay::start, span.orElseThrow().start());
        return Math.max(0, before - Math.max(asked.signalWafer(), RunIndex.countUpTo(stays, Stay::start, time)));
    }
}
