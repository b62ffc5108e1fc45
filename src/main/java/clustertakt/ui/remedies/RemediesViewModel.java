package clustertakt.ui.remedies;

import clustertakt.analysis.Advice;
import clustertakt.analysis.Adviser;
import clustertakt.analysis.Figures;
import clustertakt.analysis.Metric;
import clustertakt.analysis.Results;
import clustertakt.analysis.internal.summary.OfferWords;
import clustertakt.analysis.internal.whatif.AdviceRanking;
import clustertakt.engine.result.Plan;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Tool;
import clustertakt.ui.workspace.LatestJob;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Asks the adviser about each new plan while the advice is shown. Advice on an older tool is withdrawn at once. */
public final class RemediesViewModel {
    /** Beyond this many transfers times steps, and sooner with many cleanings, the search takes so long that it waits to be asked for. */
    private static final long MOST_UNASKED = 300_000;
    /** A drag makes many plans in a row, and only its last is worth a search. */
    private static final long PAUSE_MILLIS = 200;

    /** What is found so far, in the order to show it. */
    record State(Optional<Plan> plan, List<Advice> advice, double progress) {}

    private static final State NOTHING = new State(Optional.empty(), List.of(), 0);

    private final Workspace workspace;
    private final LatestJob job;
    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>(NOTHING);
    private boolean shown;

    public RemediesViewModel(Workspace workspace) {
        this.workspace = workspace;
        job = new LatestJob(workspace);
        workspace.documentProperty().addListener((document, before, now) -> follow());
        workspace.resultsProperty().addListener((results, before, now) -> follow());
    }

    ReadOnlyObjectProperty<State> stateProperty() {
        return state.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty runningProperty() {
        return job.runningProperty();
    }

    void setShown(boolean value) {
        shown = value;
        follow();
    }

    private void follow() {
        Tool tool = workspace.tool();
        Optional<Plan> plan = workspace
                .results()
                .map(Results::chosen)
                .filter(it -> shown && it.tool().equals(tool) && it.method() == tool.method());
        if (plan.map(Plan::tool).equals(state.get().plan().map(Plan::tool))) {
            return;
        }
        job.cancel();
        state.set(new State(plan, List.of(), 0));
        boolean eachPlanSearches = tool.hasPeriodicRules() && !tool.cleanings().isEmpty();
        if (!eachPlanSearches
                && (long) tool.transferCount()
                                * tool.processSteps().size()
                                * Math.max(1, tool.cleanings().size() / 4)
                        <= MOST_UNASKED) {
            search();
        }
    }

    void search() {
        state.get().plan().ifPresent(plan -> {
            state.set(new State(Optional.of(plan), List.of(), 0));
            job.start(reports -> {
                Comparator<Advice> order = AdviceRanking.of(plan.tool());
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
                Adviser.advise(
                        plan, (advice, done, all) -> reports.execute(() -> add(order, advice, done / (double) all)));
            });
        });
    }

    private void add(Comparator<Advice> order, Optional<Advice> advice, double progress) {
        State old = state.get();
        List<Advice> all = Stream.concat(old.advice().stream(), advice.stream())
                .sorted(order)
                .toList();
        state.set(new State(old.plan(), all, Math.max(old.progress(), progress)));
    }

    void cancel() {
        job.cancel();
    }

    String status() {
        State now = state.get();
        boolean feasible = now.plan().map(Plan::feasible).orElse(true);
        if (now.plan().isEmpty()) {
            return "Waiting for the plan.";
        } else if (job.runningProperty().get()) {
            return feasible ? "Looking for gains…" : "Looking for remedies…";
        } else if (now.progress() < 1) {
            return "The search plans this tool hundreds of times, which can take minutes.";
        } else if (feasible) {
            return now.advice().stream().anyMatch(it -> it.offer().isPresent())
                    ? "What would make it faster, the greatest gain first. Below that, the room that each input has."
                    : "No single change that was tried makes it faster. This is the room that each input has.";
        }
        return now.advice().isEmpty()
                ? "No single change was found that makes this feasible. "
                        + (workspace.tool().method() != Method.CLOSED_FORM
                                ? "Ease the places that the verdict names, one after another."
                                : "Fixed order accepts far more: switch to it and look again.")
                : "Each of these changes alone makes it feasible. The fastest comes first.";
    }

    /** What a change achieves, and for a feasible tool what it gains. */
    String outcome(Advice.Offer offer) {
        Figures after = offer.figures();
        return OfferWords.gain(workspace.results().flatMap(Results::figures).orElse(after), after)
                + (after.triggeredLostTime() > 0 ? " · loses " + Phrases.time(after.triggeredLostTime()) + " once" : "")
                + (Double.isFinite(after.margin()) ? " · margin " + Metric.RESIDENCY_MARGIN.text(after) : "");
    }

    void highlight(Advice advice) {
        advice.place()
                .ifPresent(place ->
                        workspace.select(new Selection.OfFinding("advice", List.of(place), OptionalInt.empty())));
    }

    void apply(Advice advice) {
        advice.offer().ifPresent(offer -> workspace.edit("Apply " + advice.subject(), tool -> offer.tool()));
    }
}
