package clustertakt.engine.replay;

import clustertakt.engine.result.Violation;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.LotCleanings;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline.CleaningSpan;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Checks that one chamber's cleanings and seasonings lie where it is empty, last long enough and come when due. Gap k is
 * the time after k of its stays, so gap 0 comes before its first wafer.
 */
final class CleaningCheck {
    private static final double NONE = -1;

    private record Seasoning(int gap, CleaningSpan span) {}

    private final Tool tool;
    private final Work work;
    private final Chamber chamber;
    private final List<Stay> stays;
    private final Findings findings;

    /** For each gap, the length of its longest cleaning, and when its last one ends. */
    private final double[] cleaned;

    private final double[] cleanedUntil;

    /** For each gap, the length of its longest seasoning. */
    private final double[] seasoned;

    /** The stays must be in time order, and there must be one. */
    CleaningCheck(Tool tool, Work work, Chamber chamber, List<Stay> stays, Findings findings) {
        this.tool = tool;
        this.work = work;
        this.chamber = chamber;
        this.stays = stays;
        this.findings = findings;
        cleaned = new double[stays.size() + 1];
        Arrays.fill(cleaned, NONE);
        seasoned = cleaned.clone();
        cleanedUntil = new double[cleaned.length];
    }

    void check(List<CleaningSpan> spans, List<Cleaning> signals) {
        List<Seasoning> seasonings = new ArrayList<>();
        for (CleaningSpan span : spans) {
            int gap = gapOf(span);
            requireEmpty(span, gap);
            // Times late in a long run round, and that must not make a cleaning look short.
            double length = span.end() - span.start() + Math.ulp(span.end());
            if (span.isSeasoning()) {
                seasoned[gap] = Math.max(seasoned[gap], length);
                seasonings.add(new Seasoning(gap, span));
            } else {
                cleaned[gap] = Math.max(cleaned[gap], length);
                cleanedUntil[gap] = Math.max(cleanedUntil[gap], span.end());
            }
        }
        signals.forEach(this::checkSignal);
        tool.step(chamber.ofStep()).cleanEvery().ifPresent(this::checkRule);
        if (tool.hasLots()) {
            checkLots(tool.step(chamber.ofStep()).lotCleanings());
            seasonings.forEach(this::requireAfterCleaning);
        }
    }

    private int gapOf(CleaningSpan span) {
        int low = 0;
        int high = stays.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Seconds.atLeast(span.start(), stays.get(middle).freeAt())) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void requireEmpty(CleaningSpan span, int gap) {
        if (gap < stays.size() && Seconds.less(stays.get(gap).loadAt(), span.end())) {
            Stay stay = stays.get(gap);
            double from = Math.max(span.start(), stay.loadAt());
            findings.add(
                    Violation.Kind.CLEANING_OCCUPIED,
                    stay.wafer(),
                    chamber,
                    from,
                    span.end() - from,
                    () -> "Wafer " + stay.wafer() + " is in " + tool.nameOf(chamber) + " at " + Seconds.text(from)
                            + ", " + Seconds.text(span.end() - from) + " before the "
                            + (span.isSeasoning() ? "seasoning" : "cleaning") + " there ends.");
        }
    }

    /** The cleaning may follow any stay from the signal's to the last that the period allows. */
    private void checkSignal(Cleaning signal) {
        if (signal.dueAfter() < stays.size()) {
            for (int gap = signal.signalWafer(); gap < signal.dueAfter(); gap++) {
                if (Seconds.atLeast(cleaned[gap], signal.duration())) {
                    return;
                }
            }
            require("cleaning", cleaned, signal.dueAfter(), signal.duration());
        }
    }

    private void checkRule(CleaningRule rule) {
        int since = 0;
        for (int gap = 1; gap < stays.size(); gap++) {
            since++;
            if (Seconds.atLeast(cleaned[gap], rule.duration())) {
                since = 0;
            } else if (since == rule.wafers()) {
                require("cleaning", cleaned, gap, rule.duration());
                since = 0;
            }
        }
    }

    private void checkLots(LotCleanings times) {
        for (int gap = 0; gap <= stays.size(); gap++) {
            boolean first = gap == 0;
            boolean last = gap == stays.size();
            if (first
                    || last
                    || !work.sameLot(stays.get(gap - 1).wafer(), stays.get(gap).wafer())) {
                boolean change = !first
                        && !last
                        && !work.sameRecipe(
                                stays.get(gap - 1).wafer(), stays.get(gap).wafer());
                double due = Math.max(first ? 0 : times.afterLot(), change ? times.onChange() : 0);
                if (due > 0) {
                    require("cleaning", cleaned, gap, due);
                }
                if (!last && times.beforeLot() > 0) {
                    require("seasoning", seasoned, gap, times.beforeLot());
                }
            }
        }
    }

    /** Nor may a seasoning begin before the run does, at 0. */
    private void requireAfterCleaning(Seasoning seasoning) {
        double start = seasoning.span().start();
        double ready = cleanedUntil[seasoning.gap()];
        if (Seconds.less(start, ready)) {
            findings.add(
                    Violation.Kind.SEASONED_EARLY,
                    Findings.NO_WAFER,
                    chamber,
                    start,
                    ready - start,
                    () -> "The seasoning of " + tool.nameOf(chamber) + " begins at " + Seconds.text(start) + ", "
                            + Seconds.text(ready - start)
                            + (ready > 0 ? " before the cleaning there ends." : " before the run does."));
        }
    }

    private void require(String what, double[] lengths, int gap, double duration) {
        boolean last = gap == stays.size();
        Stay stay = stays.get(last ? gap - 1 : gap);
        double time = last ? stay.freeAt() : stay.loadAt();
        double length = lengths[gap];
        Supplier<String> passes = () -> stay.wafer() + (last ? " has left" : " enters");
        if (length == NONE) {
            findings.add(
                    Violation.Kind.CLEANING_MISSED,
                    stay.wafer(),
                    chamber,
                    time,
                    duration,
                    () -> "Wafer " + passes.get() + " " + tool.nameOf(chamber) + " at " + Seconds.text(time)
                            + ", when a " + what + " of " + Seconds.text(duration) + " is due there.");
        } else if (Seconds.less(length, duration)) {
            findings.add(
                    Violation.Kind.CLEANING_SHORT,
                    stay.wafer(),
                    chamber,
                    time,
                    duration - length,
                    () -> "The " + what + " of " + tool.nameOf(chamber) + (last ? " after" : " before") + " wafer "
                            + passes.get() + " at " + Seconds.text(time) + " is " + Seconds.text(duration - length)
                            + " too short.");
        }
    }
}
