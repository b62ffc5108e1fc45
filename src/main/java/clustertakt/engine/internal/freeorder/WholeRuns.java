package clustertakt.engine.internal.freeorder;

import clustertakt.engine.internal.forward.RunPlanner;
import clustertakt.engine.internal.reason.Reason;
import clustertakt.engine.internal.reason.Wording;
import clustertakt.engine.internal.schedule.Outcomes;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Problem;
import clustertakt.model.Cleaning;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Takes the signals of a run that is planned to its end, one after another, and says what each has cost. */
final class WholeRuns {
    /** So many signals get a thorough search and an exact cost. Both take a plan of all the rest of the run. */
    private static final int THOROUGH_SIGNALS = 3;

    private final Tool tool;
    private final Map<Integer, Double> signalTimes = new HashMap<>();

    /** For each signal that changed the plan, in their order: the run just before it. */
    private final Map<Integer, RunPlanner> before = new LinkedHashMap<>();

    private RunPlanner run;
    private Optional<Problem> refusal = Optional.empty();

    WholeRuns(Tool tool, RunPlanner undisturbed) {
        this.tool = tool;
        run = undisturbed.toNextSignal();
        for (Optional<RunPlanner.Signal> next = run.nextSignal();
                next.isPresent() && refusal.isEmpty();
                next = run.nextSignal()) {
            take(next.get());
        }
        run = run.toTheEnd();
    }

    private void take(RunPlanner.Signal signal) {
        signalTimes.put(signal.index(), signal.time());
        Optional<RunPlanner> absorbed = run.absorbing(signal);
        Optional<RunPlanner> next = absorbed.or(() -> run.replanned(signal, before.size() < THOROUGH_SIGNALS));
        if (next.isEmpty()) {
            Reason reason =
                    new Reason.NoPlanFound(tool.cleanings().get(signal.index()).chamber(), OptionalInt.empty());
            refusal = Optional.of(Wording.problem(tool, reason).ofCleaning(signal.index()));
            return;
        } else if (absorbed.isEmpty()) {
            before.put(signal.index(), run);
        }
        run = next.get().toNextSignal();
    }

    Timeline timeline() {
        return run.timeline();
    }

    double makespan() {
        return run.end();
    }

    Optional<Problem> refusal() {
        return refusal;
    }

    /** With the lost time of each measured from a run that ends at the baseline. */
    List<CleaningOutcome> outcomes(Timeline timeline, double baseline) {
        Map<Integer, Double> costs = costs(baseline);
        return IntStream.range(0, tool.cleanings().size())
                .mapToObj(index -> outcome(timeline, index, costs.get(index)))
                .toList();
    }

    private Map<Integer, Double> costs(double baseline) {
        Map<Integer, Double> costs = new HashMap<>();
        List<Integer> signals = new ArrayList<>(before.keySet());
        double after = Math.max(baseline, makespan());
        for (int position = signals.size() - 1; position >= 0; position--) {
            RunPlanner without = java.util.Objects.requireNonNull(before.get(signals.get(position)));
            double end = Math.max(baseline, without.toTheEnd().end());
            costs.put(signals.get(position), after - end);
            after = end;
        }
        return costs;
    }

    private CleaningOutcome outcome(Timeline timeline, int index, @org.jspecify.annotations.Nullable Double cost) {
        Cleaning cleaning = tool.cleanings().get(index);
        if (tool.step(cleaning.chamber().ofStep())
                .down()
                .contains(cleaning.chamber().number())) {
            return Outcomes.ofChamberDown(cleaning);
        }
        Double time = signalTimes.get(index);
        OptionalDouble signalAt = time == null ? OptionalDouble.empty() : OptionalDouble.of(time);
        Optional<Timeline.CleaningSpan> span = timeline.cleanings().stream()
                .filter(it -> it.trigger().equals(OptionalInt.of(index)))
                .findAny();
        List<Transfer> loads = timeline.transfers().stream()
                .filter(it -> it.to().equals(cleaning.chamber()))
                .toList();
        if (span.isEmpty()) {
            CleaningOutcome.Status status = loads.size() < cleaning.dueAfter()
                    ? CleaningOutcome.Status.NOT_DUE
                    : CleaningOutcome.Status.UNPLANNED;
            return Outcomes.withoutEffect(cleaning, status, signalAt);
        } else if (cost == null
                && loads.stream()
                        .allMatch(it -> Seconds.less(it.loadAt(), span.get().start()))) {
            return Outcomes.withoutEffect(cleaning, CleaningOutcome.Status.FREE, signalAt);
        }
        return Outcomes.planned(
                cleaning, signalAt, Math.min(span.get().end(), makespan()), makespan(), cost == null ? 0 : cost, 0);
    }
}
