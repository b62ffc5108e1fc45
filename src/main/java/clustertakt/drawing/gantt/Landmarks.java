package clustertakt.drawing.gantt;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Run;
import clustertakt.model.Cleaning;
import clustertakt.model.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** What one steers by in a run: its phases, lots, cleanings, signals and violations. Immutable. */
public final class Landmarks {
    final Spans<Phase> phases;
    final Spans<Bar.OfCleaning> cleanings;
    final Spans<Bar.OfCleaning> triggered;
    final Spans<Bar.OfSignal> signals;
    final Spans<Bar.OfViolation> violations;
    final LotBand lots;
    private final double end;

    /** Takes time in proportion to the number of cleanings. */
    public Landmarks(RunIndex index) {
        Run run = index.run();
        List<Bar.OfCleaning> bars = new ArrayList<>();
        for (Timeline.CleaningSpan span : run.timeline().cleanings()) {
            bars.add(new Bar.OfCleaning(span.chamber(), span.start(), span.end(), span.trigger(), true, span.causes()));
        }
        List<Bar.OfSignal> raised = new ArrayList<>();
        for (int number = 0; number < run.outcomes().size(); number++) {
            CleaningOutcome outcome = run.outcomes().get(number);
            Cleaning cleaning = index.tool().cleanings().get(number);
            OptionalInt trigger = OptionalInt.of(number);
            outcome.signalAt().ifPresent(time -> raised.add(new Bar.OfSignal(cleaning.chamber(), time, trigger)));
            List<Stay> stays = index.stays(cleaning.chamber());
            if (outcome.status() == CleaningOutcome.Status.UNPLANNED && cleaning.dueAfter() <= stays.size()) {
                double due = stays.get(cleaning.dueAfter() - 1).end();
                bars.add(new Bar.OfCleaning(cleaning.chamber(), due, due + cleaning.duration(), trigger, false));
            }
        }
        cleanings = Spans.of(bars);
        triggered =
                Spans.of(bars.stream().filter(bar -> bar.trigger().isPresent()).toList());
        signals = Spans.of(raised);
        violations =
                Spans.of(run.violations().stream().map(Bar.OfViolation::new).toList());
        phases = new Spans<>(Phase.of(index, triggered.all()), Phase::start, Phase::end);
        lots = new LotBand(index.plan());
        end = Math.max(run.makespan(), bars.stream().mapToDouble(Bar::end).max().orElse(0));
    }

    /** From 0 to the end of the last load or cleaning. */
    TimeWindow wholeRun() {
        return new TimeWindow(0, end);
    }

    /** By start. */
    public List<Bar.OfCleaning> cleanings() {
        return cleanings.all();
    }

    /** By time. */
    public List<Bar.OfViolation> violations() {
        return violations.all();
    }

    /** The bar of the cleaning at this index of {@code Tool.cleanings()}; empty where it is never due. */
    public Optional<Bar.OfCleaning> cleaning(int index) {
        return triggered.all().stream()
                .filter(bar -> bar.trigger().equals(OptionalInt.of(index)))
                .findFirst();
    }

    /** The earliest triggered cleaning, or else the earliest of any kind. */
    public Optional<Bar.OfCleaning> firstCleaning() {
        return Stream.concat(triggered.all().stream(), cleanings().stream().limit(1))
                .findFirst();
    }
}
