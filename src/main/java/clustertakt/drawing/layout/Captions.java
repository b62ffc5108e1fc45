package clustertakt.drawing.layout;

import clustertakt.analysis.RunIndex;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Run;
import clustertakt.engine.result.Violation;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** Says in one line what is going on at a moment of a run. */
public final class Captions {
    /** How long a broken rule stays in the caption. */
    private static final double VIOLATION_SECONDS = 30;

    private final RunIndex index;
    private final Tool tool;
    private final Run run;
    private final double firstBack;
    private final double lastOut;
    private final double longestCleaning;
    private final double[] cleanedAt;

    /** A caption and the time from which it holds. */
    public record Cue(double from, String text) {}

    public Captions(RunIndex index) {
        this.index = index;
        tool = index.tool();
        run = index.run();
        List<Transfer> first = index.transfersOfWafer(1);
        firstBack = first.get(first.size() - 1).loadAt();
        lastOut = index.transfersOfWafer(tool.wafers()).get(0).loadAt();
        cleanedAt = new double[tool.cleanings().size()];
        Arrays.fill(cleanedAt, Double.NaN);
        double longest = 0;
        for (Timeline.CleaningSpan span : run.timeline().cleanings()) {
            longest = Math.max(longest, span.end() - span.start());
            span.trigger().ifPresent(trigger -> cleanedAt[trigger] = span.start());
        }
        longestCleaning = longest;
    }

    public String at(double time) {
        if (Seconds.atLeast(time, run.makespan())) {
            return "Finished: " + Phrases.count(tool.wafers(), "wafer") + " in " + Seconds.text(run.makespan());
        }
        return violation(time)
                .or(() -> cleaning(time))
                .or(() -> aroundCleaning(time))
                .orElseGet(() -> phase(time));
    }

    /** Every change of the caption, by time. */
    public List<Cue> cues() {
        TreeSet<Double> times = new TreeSet<>(List.of(0.0, firstBack, lastOut, run.makespan()));
        run.timeline().cleanings().forEach(span -> times.addAll(List.of(span.start(), span.end())));
        run.violations().forEach(broken -> times.addAll(List.of(broken.time(), broken.time() + VIOLATION_SECONDS)));
        for (CleaningOutcome outcome : run.outcomes()) {
            outcome.signalAt().ifPresent(times::add);
            outcome.recoveredAt().ifPresent(times::add);
        }
        List<Cue> cues = new ArrayList<>();
        for (double time : times) {
            String text = at(time);
            if (cues.isEmpty() || !cues.get(cues.size() - 1).text().equals(text)) {
                cues.add(new Cue(time, text));
            }
        }
        return cues;
    }

    private Optional<String> violation(double time) {
        int past = RunIndex.countUpTo(run.violations(), Violation::time, time);
        return past > 0 && time < run.violations().get(past - 1).time() + VIOLATION_SECONDS
                ? Optional.of(run.violations().get(past - 1).sentence())
                : Optional.empty();
    }

    private Optional<String> cleaning(double time) {
        List<Timeline.CleaningSpan> spans = run.timeline().cleanings();
        List<Timeline.CleaningSpan> now = new ArrayList<>();
        for (int at = RunIndex.countUpTo(spans, Timeline.CleaningSpan::start, time) - 1;
                at >= 0 && spans.get(at).start() >= time - longestCleaning;
                at--) {
            if (time < spans.get(at).end()) {
                now.add(spans.get(at));
            }
        }
        return now.stream()
                .findFirst()
                .map(span -> name(span.chamber()) + " is being cleaned: " + Seconds.text(span.end() - span.start())
                        + (now.size() > 1 ? " (and " + (now.size() - 1) + " more)" : ""));
    }

    private Optional<String> aroundCleaning(double time) {
        Optional<String> recovery = Optional.empty();
        for (int at = 0; at < cleanedAt.length; at++) {
            CleaningOutcome outcome = run.outcomes().get(at);
            Cleaning cleaning = tool.cleanings().get(at);
            if (time >= outcome.signalAt().orElse(Double.POSITIVE_INFINITY) && time < cleanedAt[at]) {
                return Optional.of(name(cleaning.chamber()) + " signalled at "
                        + Seconds.text(outcome.signalAt().orElseThrow()) + ", to be cleaned "
                        + Phrases.count(cleaning.period(), "wafer") + " later");
            } else if (time >= cleanedAt[at] && time < outcome.recoveredAt().orElse(0)) {
                recovery = Optional.of(
                        name(cleaning.chamber()) + " is clean, and the robots are getting back into rhythm");
            }
        }
        return recovery;
    }

    private String phase(double time) {
        if (time >= lastOut) {
            return "Close-down: the last wafers are on their way through the tool";
        } else if (time < firstBack) {
            return "Start-up: the tool is filling with wafers";
        } else if (run.longRun().isPresent() && !run.timeline().cleanings().isEmpty()) {
            return "In production, with periodic cleanings";
        } else if (tool.lot() && index.plan().method() == Method.FREE_ORDER) {
            return "In production: one lot of " + Phrases.count(tool.wafers(), "wafer") + ", in free order";
        }
        return "Steady rhythm: a wafer every "
                + Seconds.text(index.plan().rhythm().orElseThrow().cycleTime());
    }

    private String name(Chamber chamber) {
        return tool.nameOf(chamber.ofStep())
                + (tool.step(chamber.ofStep()).chambers() == 1 ? "" : " chamber " + chamber.number());
    }
}
