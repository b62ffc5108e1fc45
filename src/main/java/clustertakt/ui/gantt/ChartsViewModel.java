package clustertakt.ui.gantt;

import clustertakt.analysis.Results;
import clustertakt.analysis.RunIndex;
import clustertakt.analysis.internal.run.RefusalWords;
import clustertakt.drawing.gantt.Chart;
import clustertakt.drawing.gantt.Overlay;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import clustertakt.ui.workspace.Workspace;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;

/** The chart of the latest results, and the overlay that goes with it. Nothing is prepared while the view is hidden. */
final class ChartsViewModel {
    /** A run of this many transfers is made ready in about two milliseconds. */
    private static final int QUICK_TRANSFERS = 2_000;

    private final Workspace workspace;
    private final ReadOnlyObjectWrapper<Optional<Chart>> chart = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Overlay>> overlay = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<Baseline> baseline = new SimpleObjectProperty<>(Baseline.NONE);
    private final BackgroundValue<Optional<Chart>> chartWork;
    private final BackgroundValue<Optional<Overlay>> overlayWork;
    private Optional<Tool> plainTool = Optional.empty();
    private Optional<Runnable> deferred = Optional.empty();
    private boolean active;

    ChartsViewModel(Workspace workspace) {
        this.workspace = workspace;
        chartWork = new BackgroundValue<>(workspace, this::show);
        overlayWork = new BackgroundValue<>(workspace, this::showOverlay);
        workspace.resultsProperty().addListener((results, before, now) -> refresh());
        workspace.onOpen(() -> {
            deferred = Optional.empty();
            baseline.set(Baseline.NONE);
        });
        workspace.documentProperty().addListener((document, before, now) -> {
            if (!offers(baseline.get())) {
                baseline.set(
                        now.tool().hasLots() || before.tool().hasLots()
                                ? Baseline.NONE
                                : Baseline.of(before.tool().method()));
            }
        });
        baseline.addListener((choice, before, now) -> {
            dropOverlay();
            refreshOverlay();
        });
    }

    ReadOnlyObjectProperty<Optional<Chart>> chartProperty() {
        return chart.getReadOnlyProperty();
    }

    Optional<Chart> chart() {
        return chart.get();
    }

    /** Always one that matches the chart. */
    ReadOnlyObjectProperty<Optional<Overlay>> overlayProperty() {
        return overlay.getReadOnlyProperty();
    }

    Optional<Overlay> overlay() {
        return overlay.get();
    }

    ObjectProperty<Baseline> baselineProperty() {
        return baseline;
    }

    /** What the overlay compares with, to follow "vs". */
    String baselineName() {
        return baseline.get()
                .method()
                .map(method -> method.title().toLowerCase(Locale.ROOT))
                .orElse("no cleaning");
    }

    void nextBaseline() {
        Baseline next = baseline.get().next();
        while (!offers(next)) {
            next = next.next();
        }
        baseline.set(next);
    }

    /** A run is not compared with itself, and lots have no other method's plan. */
    boolean offers(Baseline choice) {
        return !choice.isOf(workspace.tool().method())
                && !(workspace.tool().hasLots() && choice.method().isPresent());
    }

    void setActive(boolean value) {
        active = value;
        refresh();
    }

    /** Whether the chart is that of the document as it is now; only then may it be used to edit. */
    boolean isCurrent() {
        return chart().filter(it -> it.tool().equals(workspace.tool())).isPresent();
    }

    /** Runs the action now, or when the chart has caught up. Only the last one to wait is run. */
    void whenShown(Runnable action) {
        if (active && isUpToDate()) {
            action.run();
        } else {
            deferred = Optional.of(action);
        }
    }

    /** Why there is no chart. */
    String absence() {
        if (workspace.results().isEmpty()) {
            return workspace.planning().busyProperty().get() ? "Planning…" : "Planning was stopped.";
        }
        return index().isPresent()
                ? "Preparing the chart…"
                : "There is no run to show: "
                        + RefusalWords.whyNoRun(workspace.results().orElseThrow());
    }

    private Optional<RunIndex> index() {
        return workspace.results().flatMap(Results::index);
    }

    private boolean isUpToDate() {
        return chart().map(Chart::index).equals(index());
    }

    private void refresh() {
        Optional<RunIndex> index = index();
        if (index.isEmpty() || (active && !isUpToDate())) {
            boolean quick = index.map(it -> it.run().timeline().transfers().size() <= QUICK_TRANSFERS)
                    .orElse(true);
            chartWork.request(() -> index.map(Chart::new), quick);
        } else if (active) {
            runDeferred();
        }
    }

    private void show(Optional<Chart> next) {
        if (overlay().filter(it -> next.filter(it::matches).isEmpty()).isPresent()) {
            dropOverlay();
        }
        chart.set(next);
        refreshOverlay();
        runDeferred();
    }

    private void runDeferred() {
        Optional<Runnable> action = deferred;
        deferred = Optional.empty();
        action.ifPresent(this::whenShown);
    }

    private void dropOverlay() {
        overlayWork.cancel();
        plainTool = Optional.empty();
        overlay.set(Optional.empty());
    }

    private void refreshOverlay() {
        if (baseline.get() == Baseline.NONE
                || chart().isEmpty()
                || workspace.planning().comparedProperty().get().isEmpty()) {
            dropOverlay();
            return;
        }
        Tool plain = chart().get()
                .tool()
                .withoutCleaning()
                .withMethod(chart().get().index().plan().method());
        Optional<Method> method = baseline.get().method();
        if (method.isPresent()) {
            Results results = workspace.planning().comparedProperty().get().orElseThrow();
            String name = "the " + baselineName().replace(' ', '-') + " plan";
            overlayWork.request(() -> overlayOf(name, results.plan(method.get())), false);
        } else if (!plainTool.equals(Optional.of(plain))) {
            plainTool = Optional.of(plain);
            overlayWork.request(() -> overlayOf("the run without cleaning", Planner.plan(plain)), false);
        }
    }

    private static Optional<Overlay> overlayOf(String name, Plan plan) {
        return RunIndex.of(plan).map(index -> new Overlay(name, new Chart(index)));
    }

    private void showOverlay(Optional<Overlay> next) {
        overlay.set(next.filter(it -> chart().filter(it::matches).isPresent()));
        if (next.isEmpty()) {
            workspace.tell("There is nothing to overlay: that method has no run for this tool.");
        }
    }
}
