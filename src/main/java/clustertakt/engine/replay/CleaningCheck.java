package clustertakt.engine.replay;

import clustertakt.engine.result.Violation;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks that cleanings lie in empty chambers, last long enough and come when due. */
final class CleaningCheck {
    private static final double NONE = -1;

    private final Tool tool;
    private final Map<Station, List<Stay>> stays;
    private final Findings findings;

    /** For each chamber, the longest cleaning after 0, 1, 2, … of its wafers. */
    private final Map<Chamber, double[]> longest = new HashMap<>();

    /** The stays of each module must be in time order. */
    CleaningCheck(Tool tool, Map<Station, List<Stay>> stays, Findings findings) {
        this.tool = tool;
        this.stays = stays;
        this.findings = findings;
    }

    void check(List<Timeline.CleaningSpan> spans) {
        spans.forEach(this::place);
        for (Cleaning cleaning : tool.cleanings()) {
            if (cleaning.dueAfter() < staysOf(cleaning.chamber()).size()) {
                requireCleaning(cleaning.chamber(), cleaning.dueAfter(), cleaning.duration());
            }
        }
        for (Station station : stays.keySet()) {
            if (station instanceof Chamber chamber) {
                tool.step(chamber.ofStep()).cleanEvery().ifPresent(rule -> checkRule(chamber, rule));
            }
        }
    }

    private void place(Timeline.CleaningSpan span) {
        List<Stay> own = staysOf(span.chamber());
        int low = 0;
        int high = own.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Seconds.atLeast(span.start(), own.get(middle).freeAt())) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        double[] lengths = lengthsOf(span.chamber());
        // Times late in a long run round, and that must not make a cleaning look short.
        lengths[low] = Math.max(lengths[low], span.end() - span.start() + Math.ulp(span.end()));
        if (low < own.size() && Seconds.less(own.get(low).loadAt(), span.end())) {
            Stay stay = own.get(low);
            double from = Math.max(span.start(), stay.loadAt());
            findings.add(
                    Violation.Kind.CLEANING_OCCUPIED,
                    stay.wafer(),
                    span.chamber(),
                    from,
                    span.end() - from,
                    () -> "Wafer " + stay.wafer() + " is in " + tool.nameOf(span.chamber()) + " at "
                            + Seconds.text(from) + ", " + Seconds.text(span.end() - from)
                            + " before the cleaning there ends.");
        }
    }

    private void checkRule(Chamber chamber, CleaningRule rule) {
        double[] lengths = lengthsOf(chamber);
        int since = 0;
        for (int processed = 1; processed < staysOf(chamber).size(); processed++) {
            since++;
            if (Seconds.atLeast(lengths[processed], rule.duration())) {
                since = 0;
            } else if (since == rule.wafers()) {
                requireCleaning(chamber, processed, rule.duration());
                since = 0;
            }
        }
    }

    private void requireCleaning(Chamber chamber, int after, double duration) {
        double length = lengthsOf(chamber)[after];
        Stay next = staysOf(chamber).get(after);
        if (length == NONE) {
            findings.add(
                    Violation.Kind.CLEANING_MISSED,
                    next.wafer(),
                    chamber,
                    next.loadAt(),
                    duration,
                    () -> "Wafer " + next.wafer() + " enters " + tool.nameOf(chamber) + " at "
                            + Seconds.text(next.loadAt()) + ", when a cleaning of " + Seconds.text(duration)
                            + " is due there.");
        } else if (Seconds.less(length, duration)) {
            findings.add(
                    Violation.Kind.CLEANING_SHORT,
                    next.wafer(),
                    chamber,
                    next.loadAt(),
                    duration - length,
                    () -> "The cleaning of " + tool.nameOf(chamber) + " before wafer " + next.wafer() + " enters at "
                            + Seconds.text(next.loadAt()) + " is " + Seconds.text(duration - length) + " too short.");
        }
    }

    private List<Stay> staysOf(Chamber chamber) {
        return stays.getOrDefault(chamber, List.of());
    }

    private double[] lengthsOf(Chamber chamber) {
        return longest.computeIfAbsent(chamber, key -> {
            double[] lengths = new double[staysOf(key).size() + 1];
            Arrays.fill(lengths, NONE);
            return lengths;
        });
    }
}
