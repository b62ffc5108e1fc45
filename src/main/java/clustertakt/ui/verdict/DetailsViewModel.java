package clustertakt.ui.verdict;

import clustertakt.analysis.Results;
import clustertakt.analysis.Verdicts;
import clustertakt.analysis.internal.RhythmWords;
import clustertakt.analysis.internal.summary.Costs;
import clustertakt.analysis.internal.summary.Methods;
import clustertakt.analysis.internal.summary.Summary;
import clustertakt.model.Method;
import clustertakt.ui.workspace.LatestJob;
import clustertakt.ui.workspace.Workspace;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** What stands behind the verdict: each cost, the other methods, and what is proved. Costs are planned only while they are shown. */
public final class DetailsViewModel {
    private final Workspace workspace;
    private final LatestJob job;
    private final ReadOnlyObjectWrapper<Optional<Costs>> costs = new ReadOnlyObjectWrapper<>(Optional.empty());
    private boolean shown;

    public DetailsViewModel(Workspace workspace) {
        this.workspace = workspace;
        job = new LatestJob(workspace);
        workspace.resultsProperty().addListener((results, before, now) -> weigh());
    }

    ReadOnlyObjectProperty<Optional<Results>> resultsProperty() {
        return workspace.planning().comparedProperty();
    }

    ReadOnlyBooleanProperty searchingProperty() {
        return workspace.planning().searchingProperty();
    }

    /** Empty while they are being planned, and where there is no plan. */
    ReadOnlyObjectProperty<Optional<Costs>> costsProperty() {
        return costs.getReadOnlyProperty();
    }

    void setShown(boolean value) {
        shown = value;
        weigh();
    }

    private void weigh() {
        job.cancel();
        costs.set(Optional.empty());
        workspace
                .results()
                .filter(results -> shown)
                .ifPresent(results -> results.figures()
                        .ifPresent(figures -> job.compute(() -> Costs.of(results.chosen(), figures), costs::set)));
    }

    /** What stands in place of the costs where there are none to list. */
    String costsNote() {
        if (costs.get().isPresent()) {
            return costs.get().get().lines().isEmpty() ? "No cleaning is set, and no chamber is down." : "";
        }
        return workspace.results().flatMap(Results::figures).isPresent()
                ? "Planning the run without each…"
                : "There is no plan.";
    }

    Methods.Line line(Method method) {
        return resultsProperty()
                .get()
                .flatMap(results -> results.plans().stream()
                        .filter(plan -> plan.method() == method)
                        .findAny()
                        .map(plan -> Methods.of(plan, results)))
                .orElse(new Methods.Line(
                        Summary.Tone.OPEN, searchingProperty().get() ? "Searching…" : "Not planned", ""));
    }

    Optional<Methods.Line> bound() {
        return resultsProperty().get().flatMap(Methods::bound);
    }

    String explanation() {
        return resultsProperty().get().map(Verdicts::explanation).orElse("");
    }

    /** Each robot's order, a line each; empty where the plan has no rhythm. */
    String orders() {
        return workspace.results().map(Results::chosen).stream()
                .flatMap(plan -> plan.rhythm().stream()
                        .flatMap(rhythm -> IntStream.rangeClosed(1, plan.tool().clusterCount())
                                .mapToObj(cluster -> "Robot " + cluster + ": "
                                        + RhythmWords.order(plan.tool(), rhythm, cluster) + ".")))
                .collect(Collectors.joining("\n"));
    }

    /** The method that gives the verdict. */
    Method method() {
        return workspace.tool().method();
    }

    void choose(Method method) {
        VerdictViewModel.choose(workspace, method);
    }
}
