package clustertakt.engine.internal.freeorder;

import clustertakt.engine.internal.schedule.Outcomes;
import clustertakt.engine.internal.schedule.SignalQueue;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Run;
import clustertakt.model.Cleaning;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The signals that a run has met, and what became of each. A signal's cost is how much later the run ends with it than with
 * only the signals before it, so the costs add up.
 */
final class SignalLog {
    /**
     * In a long run, each exact cost takes a plan of all the rest. With more signals than this, their cost together is still
     * exact, and is shared among them by the lengths of their cleanings.
     */
    private static final int MOST_EXACT = 3;

    /**
     * A signal that changed the plan.
     *
     * @param endBefore the run's end without it
     * @param isKnown whether that is at hand without more planning
     * @param backAt when the rhythm is back; 0 where there is none
     */
    private record Change(int index, DoubleSupplier endBefore, boolean isKnown, double backAt) {}

    private final Tool tool;
    private final List<SignalQueue.Signal> signals = new ArrayList<>();
    private final Set<Integer> indices = new HashSet<>();
    private final List<Change> changes = new ArrayList<>();
    private final Set<Integer> endingProduction = new HashSet<>();

    SignalLog(Tool tool) {
        this.tool = tool;
    }

    /** The plan had room for the cleaning as it was. */
    void unchanged(int index, double time) {
        signals.add(new SignalQueue.Signal(index, time));
        indices.add(index);
    }

    void changed(int index, double time, DoubleSupplier endBefore, boolean isKnown, double backAt) {
        unchanged(index, time);
        changes.add(new Change(index, endBefore, isKnown, backAt));
    }

    /** No plan was found for production that goes on beyond the run. */
    void cannotGoOn(int index) {
        endingProduction.add(index);
    }

    /** In the order of time. */
    List<SignalQueue.Signal> signals() {
        return signals;
    }

    Set<Integer> indices() {
        return indices;
    }

    boolean has(int index) {
        return indices.contains(index);
    }

    int changes() {
        return changes.size();
    }

    /** When the load that raises the cleaning's signal ends, if a wafer of the run raises it. */
    static OptionalDouble signalTime(Timeline timeline, Cleaning cleaning) {
        return timeline.transfers().stream()
                .filter(it -> it.to().equals(cleaning.chamber()))
                .mapToDouble(Transfer::loadedAt)
                .sorted()
                .skip(cleaning.signalWafer() - 1L)
                .findFirst();
    }

    /**
     * One for each of the tool's triggered cleanings.
     *
     * @param baseline the end from which lost time counts; a run that ends sooner has lost none
     * @param fixed the fixed-order run, where that stands
     */
    List<CleaningOutcome> outcomes(Timeline timeline, double baseline, double end, Optional<Run> fixed) {
        if (tool.cleanings().isEmpty()) {
            return List.of();
        }
        Map<Integer, Double> costs = costs(baseline, end);
        Map<Station, List<Transfer>> loads = timeline.transfers().stream().collect(Collectors.groupingBy(Transfer::to));
        Map<Integer, Timeline.CleaningSpan> spans = new HashMap<>();
        timeline.cleanings().forEach(span -> span.trigger().ifPresent(index -> spans.put(index, span)));
        double makespan = timeline.end();
        return IntStream.range(0, tool.cleanings().size())
                .mapToObj(index -> {
                    Cleaning cleaning = tool.cleanings().get(index);
                    List<Transfer> own = loads.getOrDefault(cleaning.chamber(), List.of());
                    Optional<CleaningOutcome> same =
                            fixed.map(it -> it.outcomes().get(index));
                    return outcome(
                            index,
                            own,
                            Optional.ofNullable(spans.get(index)),
                            Optional.ofNullable(costs.get(index)),
                            makespan,
                            same);
                })
                .toList();
    }

    private Map<Integer, Double> costs(double baseline, double end) {
        Map<Integer, Double> costs = new HashMap<>();
        double after = Math.max(baseline, end);
        List<Integer> sharing = new ArrayList<>();
        for (int position = changes.size() - 1; position >= 0; position--) {
            Change change = changes.get(position);
            sharing.add(change.index());
            if (position == 0 || change.isKnown() || changes.size() <= MOST_EXACT) {
                double before = Math.max(baseline, change.endBefore().getAsDouble());
                double perSecond = (after - before)
                        / sharing.stream().mapToDouble(this::weight).sum();
                double all = after - before;
                sharing.forEach(index -> costs.put(index, sharing.size() == 1 ? all : perSecond * weight(index)));
                sharing.clear();
                after = before;
            }
        }
        return costs;
    }

    private double weight(int index) {
        return Math.max(Seconds.TOLERANCE, tool.cleanings().get(index).duration());
    }

    private CleaningOutcome outcome(
            int index,
            List<Transfer> loads,
            Optional<Timeline.CleaningSpan> span,
            Optional<Double> cost,
            double makespan,
            Optional<CleaningOutcome> inFixedOrder) {
        Cleaning cleaning = tool.cleanings().get(index);
        if (tool.step(cleaning.chamber().ofStep())
                .down()
                .contains(cleaning.chamber().number())) {
            return Outcomes.ofChamberDown(cleaning);
        }
        OptionalDouble signalAt = loads.stream()
                .mapToDouble(Transfer::loadedAt)
                .sorted()
                .skip(cleaning.signalWafer() - 1L)
                .findFirst();
        boolean isFollowed = span.isPresent()
                ? loads.stream()
                        .anyMatch(it -> Seconds.atLeast(it.loadAt(), span.get().start()))
                : loads.size() > cleaning.dueAfter();
        if (cost.isEmpty() && !(isFollowed && has(index))) {
            CleaningOutcome.Status status = isFollowed
                    ? CleaningOutcome.Status.UNPLANNED
                    : span.isEmpty() && loads.size() < cleaning.dueAfter()
                            ? CleaningOutcome.Status.NOT_DUE
                            : CleaningOutcome.Status.FREE;
            return Outcomes.withoutEffect(cleaning, status, signalAt);
        }
        double cleaned = Math.min(makespan, span.map(Timeline.CleaningSpan::end).orElse(0.0));
        double backAt = changes.stream()
                .filter(it -> it.index() == index)
                .mapToDouble(Change::backAt)
                .findAny()
                .orElse(0);
        CleaningOutcome outcome = Outcomes.planned(
                cleaning,
                signalAt,
                Math.max(cleaned, backAt),
                makespan,
                cost.orElse(0.0),
                inFixedOrder.map(CleaningOutcome::virtualWafers).orElse(0));
        return inFixedOrder
                .filter(it -> it.virtualWafers() > 0
                        && it.status() == outcome.status()
                        && Seconds.same(it.lostTime(), outcome.lostTime()))
                .orElseGet(() -> endingProduction.contains(index) ? Outcomes.endingProduction(outcome) : outcome);
    }
}
