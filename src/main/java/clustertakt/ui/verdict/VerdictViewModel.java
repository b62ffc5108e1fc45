package clustertakt.ui.verdict;

import clustertakt.analysis.Results;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The verdict on the latest results, and the next steps that it offers. */
public final class VerdictViewModel {
    /** A button on the card. */
    public record Offer(String text, Runnable action) {}

    private final Workspace workspace;
    private final ReadOnlyObjectWrapper<Verdict> verdict = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<List<Offer>> offers = new ReadOnlyObjectWrapper<>(List.of());
    private final Runnable showRemedies;
    private boolean overdue;

    public VerdictViewModel(Workspace workspace, Runnable showRemedies) {
        this.workspace = workspace;
        this.showRemedies = showRemedies;
        workspace.resultsProperty().addListener((results, before, now) -> {
            overdue = false;
            update();
        });
        workspace.planning().busyProperty().addListener((busy, before, now) -> {
            overdue &= now;
            update();
        });
        update();
    }

    public ReadOnlyObjectProperty<Verdict> verdictProperty() {
        return verdict.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<List<Offer>> offersProperty() {
        return offers.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Optional<Results>> resultsProperty() {
        return workspace.resultsProperty();
    }

    ReadOnlyBooleanProperty busyProperty() {
        return workspace.planning().busyProperty();
    }

    /** The method that gives the verdict. */
    Method method() {
        return workspace.tool().method();
    }

    void choose(Method method) {
        choose(workspace, method);
    }

    public static void choose(Workspace workspace, Method method) {
        workspace.edit("Switch to " + method.title().toLowerCase(Locale.ROOT), tool -> tool.withMethod(method));
    }

    /** Withdraws the verdict if planning is still going on, as it is then that of an older recipe. */
    public void withdrawIfBusy() {
        overdue = workspace.planning().busyProperty().get();
        update();
    }

    private void update() {
        Optional<Results> results = overdue ? Optional.empty() : workspace.results();
        if (results.isPresent()) {
            verdict.set(Verdict.of(results.get()));
            offers.set(offersFor(results.get()));
        } else if (workspace.planning().busyProperty().get()) {
            verdict.set(Verdict.pending("Planning…", ""));
            offers.set(List.of());
        } else {
            verdict.set(Verdict.pending("Not planned", "Planning was stopped, so nothing is known about this recipe."));
            offers.set(List.of(new Offer("Plan again", workspace::replan)));
        }
    }

    private List<Offer> offersFor(Results results) {
        List<Offer> found = new ArrayList<>();
        results.chosen().problem().ifPresent(problem -> {
            if (problem.cleaning().isPresent() && problem.shortestPeriod().isPresent()) {
                int period = problem.shortestPeriod().getAsInt();
                found.add(new Offer(
                        "Use period " + period,
                        () -> usePeriod(results.tool(), problem.cleaning().getAsInt(), period)));
            }
            Method other = results.tool().method().other();
            if (results.plan(other).feasible()) {
                found.add(new Offer(
                        "Switch to " + other.title().toLowerCase(Locale.ROOT), () -> choose(workspace, other)));
            }
            found.add(new Offer("Remedies", showRemedies));
        });
        if (results.chosen().feasible()) {
            found.add(new Offer("How much room is there?", showRemedies));
        }
        return found;
    }

    /** The period was found for the planned tool, and means nothing for one that has been edited since. */
    private void usePeriod(Tool planned, int cleaning, int period) {
        if (planned.equals(workspace.tool())) {
            workspace.edit(
                    "Use the shortest period",
                    tool -> tool.withCleaning(cleaning, it -> it.withPeriod(period)),
                    new Selection.OfCleaning(cleaning));
        }
    }
}
