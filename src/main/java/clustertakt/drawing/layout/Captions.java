package clustertakt.drawing.layout;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.analysis.internal.run.RunWords;
import clustertakt.analysis.internal.run.Signal;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.engine.result.Violation;
import clustertakt.model.Chamber;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline.Cause;
import clustertakt.model.Timeline.CleaningSpan;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Says in one line what is going on at a moment of a run. A broken rule comes first, then a signal, then routine. */
public final class Captions {
    /** How long a broken rule stays in the caption. */
    private static final double VIOLATION_SECONDS = 30;

    /** More names than this would not fit in a line, so they are counted. */
    private static final int MOST_NAMES = 3;

    private final RunIndex index;
    private final Tool tool;
    private final Run run;
    private final double firstBack;
    private final double lastOut;
    private final double longestCleaning;
    private final List<Signal> signals;
    private final List<Plan.LotTimes> lots;

    /** A caption and the time from which it holds. */
    public record Cue(double from, String text) {}

    public Captions(RunIndex index) {
        this.index = index;
        tool = index.tool();
        run = index.run();
        firstBack = index.returns().get(0).loadAt();
        lastOut = index.releases().get(tool.wafers() - 1).loadAt();
        longestCleaning = run.timeline().cleanings().stream()
                .mapToDouble(span -> span.end() - span.start())
                .max()
                .orElse(0);
        signals = IntStream.range(0, run.outcomes().size())
                .mapToObj(cleaning -> Signal.of(index, cleaning))
                .flatMap(Optional::stream)
                .filter(signal -> signal.span().isPresent())
                .toList();
        lots = index.plan().lots();
    }

    public String at(double time) {
        if (Seconds.atLeast(time, run.makespan())) {
            return "Finished: " + (lots.size() > 1 ? lots.size() + " lots, " : "")
                    + Phrases.count(tool.wafers(), "wafer") + " in " + Seconds.text(run.makespan());
        }
        return violation(time).or(() -> signal(time)).orElseGet(() -> routine(time));
    }

    /** Every change of the caption, by time. */
    public List<Cue> cues() {
        TreeSet<Double> times = new TreeSet<>(List.of(0.0, firstBack, lastOut, run.makespan()));
        run.timeline().cleanings().forEach(span -> times.addAll(List.of(span.start(), span.end())));
        run.violations().forEach(broken -> times.addAll(List.of(broken.time(), broken.time() + VIOLATION_SECONDS)));
        lots.forEach(lot -> times.addAll(List.of(lot.start(), lot.end())));
        run.outcomes().forEach(outcome -> outcome.recoveredAt().ifPresent(times::add));
        for (Signal signal : signals) {
            times.add(signal.at());
            int own = signal.asked().signalWafer();
            signal.stays().subList(own, own + signal.stillTakenAfter(signal.at())).stream()
                    .map(Stay::start)
                    .forEach(times::add);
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

    /** Of the signals that have come and whose cleanings are not over, the latest is told in full and the others by name. */
    private Optional<String> signal(double time) {
        List<Signal> open = signals.stream()
                .filter(signal -> time >= signal.at()
                        && time < signal.span().orElseThrow().end())
                .sorted(Comparator.comparingDouble(Signal::at).reversed())
                .toList();
        return open.stream().findFirst().map(signal -> {
            CleaningSpan span = signal.span().orElseThrow();
            String news = signal.isPendingAt(time)
                    ? " signalled with " + signal.wafer() + ", and takes "
                            + RunWords.moreWafers(signal.stillTakenAfter(time)) + " before it is cleaned"
                    : " is being cleaned on its signal: " + Seconds.text(span.end() - span.start());
            List<Chamber> others = open.stream()
                    .map(it -> it.asked().chamber())
                    .distinct()
                    .skip(1)
                    .toList();
            return name(span.chamber()) + news + (others.isEmpty() ? "" : ". " + names(others) + " signalled too");
        });
    }

    private String routine(double time) {
        Optional<String> cleaning = cleaning(time);
        if (tool.hasLots()) {
            return lots(time) + cleaning.map(it -> ". " + it).orElse("");
        }
        return cleaning.or(() -> recovery(time)).orElseGet(() -> phase(time));
    }

    private Optional<String> cleaning(double time) {
        List<CleaningSpan> spans = run.timeline().cleanings();
        List<CleaningSpan> now = spans
                .subList(
                        RunIndex.countUpTo(spans, CleaningSpan::start, time - longestCleaning),
                        RunIndex.countUpTo(spans, CleaningSpan::start, time))
                .stream()
                .filter(span -> time < span.end())
                .toList();
        List<Chamber> chambers = now.stream()
                .map(CleaningSpan::chamber)
                .distinct()
                .sorted(Comparator.comparingInt(Chamber::number))
                .toList();
        if (chambers.isEmpty()) {
            return Optional.empty();
        }
        List<Cause> causes = now.stream()
                .flatMap(span -> span.causes().stream())
                .distinct()
                .sorted()
                .toList();
        String what = causes.equals(List.of(Cause.BEFORE_LOT))
                ? "seasoned"
                : causes.contains(Cause.BEFORE_LOT) ? "cleaned or seasoned" : "cleaned (" + RunWords.why(causes) + ")";
        return Optional.of(names(chambers)
                + (chambers.size() == 1 ? " is being " : " are being ")
                + what
                + (now.size() == 1
                        ? ": " + Seconds.text(now.get(0).end() - now.get(0).start())
                        : ""));
    }

    private Optional<String> recovery(double time) {
        for (Signal signal : signals) {
            CleaningSpan span = signal.span().orElseThrow();
            CleaningOutcome outcome = run.outcomes().get(span.trigger().orElseThrow());
            if (time >= span.end() && time < outcome.recoveredAt().orElse(0)) {
                return Optional.of(name(span.chamber()) + " is clean, and the robots are getting back into rhythm");
            }
        }
        return Optional.empty();
    }

    private String lots(double time) {
        List<String> running = IntStream.range(0, lots.size())
                .filter(lot ->
                        time >= lots.get(lot).start() && time < lots.get(lot).end())
                .mapToObj(lot -> RunWords.lot(tool, lot))
                .toList();
        if (!running.isEmpty()) {
            return "Running " + (running.size() > MOST_NAMES ? running.size() + " lots" : Phrases.list(running));
        }
        return IntStream.range(0, lots.size())
                .filter(lot -> time < lots.get(lot).start())
                .boxed()
                .min(Comparator.comparingDouble(lot -> lots.get(lot).start()))
                .map(lot -> RunWords.lot(tool, lot) + " starts at "
                        + Seconds.text(lots.get(lot).start()))
                .orElse("");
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
        return "Steady rhythm: a wafer every " + Seconds.text(index.pace());
    }

    /** "Etch chambers 1, 2 and 4" where they are of one step. */
    private String names(List<Chamber> chambers) {
        if (chambers.size() > 1
                && chambers.stream().map(Chamber::ofStep).distinct().count() == 1) {
            return tool.nameOf(chambers.get(0).ofStep()) + " chambers "
                    + Phrases.list(chambers.stream()
                            .map(it -> Integer.toString(it.number()))
                            .toList());
        }
        return chambers.size() > MOST_NAMES
                ? chambers.size() + " chambers"
                : Phrases.list(chambers.stream().map(this::name).toList());
    }

    private String name(Chamber chamber) {
        return tool.nameOf(chamber.ofStep())
                + (tool.step(chamber.ofStep()).chambers() == 1 ? "" : " chamber " + chamber.number());
    }
}
