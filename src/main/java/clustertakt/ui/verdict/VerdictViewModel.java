package clustertakt.ui.verdict;

import clustertakt.analysis.Results;
import clustertakt.analysis.internal.summary.Summary;
import clustertakt.engine.result.Plan;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Tool;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The verdict on the latest results, and the next steps that it offers. */
public final class VerdictViewModel {
    /** A button on the card. */
    public record Offer(String text, Runnable action) {}

    private final Workspace workspace;
    private final ReadOnlyObjectWrapper<Summary> verdict = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<List<Offer>> offers = new ReadOnlyObjectWrapper<>(List.of());
    private final Runnable showRemedies;

    private Optional<Results> worded = Optional.empty();
    private boolean wordedAsSearching;
    private boolean overdue;

    public VerdictViewModel(Workspace workspace, Runnable showRemedies) {
        this.workspace = workspace;
        this.showRemedies = showRemedies;

        workspace.planning().compareAllMethods();
        workspace.planning().searchingProperty().addListener((searching, before, now) -> update());
        workspace.planning().comparedProperty().addListener((results, before, now) -> {
            overdue = false;
            update();
        });
        workspace.planning().busyProperty().addListener((busy, before, now) -> {
            overdue &= now;
            update();
        });
        update();
    }

    public ReadOnlyObjectProperty<Summary> verdictProperty() {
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

    public static void choose(Workspace workspace, Method method) {
        workspace.edit("Switch to " + method.title().toLowerCase(Locale.ROOT), tool -> tool.withMethod(method));
    }

    /** Withdraws the verdict if planning is still going on and it is that of an older recipe. */
    public void withdrawIfBusy() {
        overdue = busyProperty().get()
                && workspace
                        .results()
                        .filter(it -> it.tool().equals(workspace.tool()))
                        .isEmpty();
        update();
    }

    private void update() {
        Optional<Results> results = overdue
                ? Optional.empty()
                : workspace.planning().comparedProperty().get();
        boolean searching = workspace.planning().searchingProperty().get();
        if (results.isPresent() && results.equals(worded) && searching == wordedAsSearching) {
            return;
        }
        worded = results;
        wordedAsSearching = searching;
        if (results.isPresent()) {
            verdict.set(summary(results.get(), searching));
            offers.set(offersFor(results.get()));
        } else if (workspace.planning().busyProperty().get()) {
            verdict.set(pending("Planning…", underWay(workspace.tool())));
            offers.set(List.of());
        } else {
            verdict.set(pending("Not planned", "Planning was stopped, so nothing is known about this recipe."));
            offers.set(List.of(new Offer("Plan again", workspace::replan)));
        }
    }

    private static String underWay(Tool tool) {
        return tool.hasLots()
                ? "Searching for the quickest way to run "
                        + Phrases.count(tool.lots().size(), "lot") + ", " + Phrases.count(tool.wafers(), "wafer")
                        + " in all. You can go on editing."
                : "";
    }

    private static Summary pending(String headline, String sentence) {
        return new Summary(Summary.Tone.OPEN, headline, List.of(), sentence);
    }

    /** A plan in fixed order is one in free order too, and stands in for it. Its refusal settles nothing where it has a rhythm, or for lots. */
    private static Summary summary(Results results, boolean searching) {
        Summary own = Summary.of(results);
        Plan shown = results.chosen();
        if (shown.method() == results.tool().method()) {
            return own;
        }
        String state = searching ? "Still searching" : "The search was stopped";
        if (shown.feasible()) {
            return new Summary(own.tone(), own.headline(), own.figures(), state + "; this is fixed order.");
        }
        return shown.rhythm().isPresent() || results.tool().hasLots()
                ? pending(searching ? "Searching…" : "Not searched", state + ", and fixed order has no plan.")
                : own;
    }

    private List<Offer> offersFor(Results results) {
        List<Offer> found = new ArrayList<>();
        if (results.chosen().method() != results.tool().method()
                && !workspace.planning().searchingProperty().get()) {
            found.add(new Offer("Search again", workspace::replan));
        }
        results.chosen()
                .problem()
                .filter(unused -> !results.tool().hasLots()
                        || results.chosen().method() == results.tool().method())
                .ifPresent(problem -> {
                    if (problem.cleaning().isPresent()
                            && problem.shortestPeriod().isPresent()) {
                        int period = problem.shortestPeriod().getAsInt();
                        found.add(new Offer(
                                "Use warning " + period,
                                () -> usePeriod(
                                        results.tool(), problem.cleaning().getAsInt(), period)));
                    }
                    Stream.of(Optional.of(results.optimal()), results.freeOrder(), Optional.of(results.closedForm()))
                            .flatMap(Optional::stream)
                            .filter(Plan::feasible)
                            .map(Plan::method)
                            .findFirst()
                            .ifPresent(other -> found.add(new Offer(
                                    "Switch to " + other.title().toLowerCase(Locale.ROOT),
                                    () -> choose(workspace, other))));
                    found.add(new Offer("Remedies", showRemedies));
                });
        return found;
    }

    /** The period was found for the planned tool, and means nothing for one that has been edited since. */
    private void usePeriod(Tool planned, int cleaning, int period) {
        if (planned.equals(workspace.tool())) {
            workspace.edit(
                    "Use the shortest warning",
                    tool -> tool.withCleaning(cleaning, it -> it.withPeriod(period)),
                    new Selection.OfCleaning(cleaning));
        }
    }
}
