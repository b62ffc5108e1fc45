package clustertakt.ui.gantt;

import clustertakt.drawing.gantt.Bar;
import clustertakt.drawing.gantt.Chart;
import clustertakt.drawing.gantt.Details;
import clustertakt.drawing.gantt.Marks;
import clustertakt.drawing.gantt.TimeWindow;
import clustertakt.model.Seconds;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The chart's part in the shared selection, with what only the chart selects: one bar, and a range of time. */
final class MarksViewModel {
    private final Workspace workspace;
    private final ChartsViewModel charts;
    private final ReadOnlyObjectWrapper<Marks> marks = new ReadOnlyObjectWrapper<>(Marks.NONE);
    private final ReadOnlyObjectWrapper<Optional<Details>> details = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Optional<TimeWindow> range = Optional.empty();

    /** The bar that was picked in the chart, which holds for as long as the selection that it made. */
    private Optional<Bar> picked = Optional.empty();

    private Selection pickedAs = Selection.none();

    MarksViewModel(Workspace workspace, ChartsViewModel charts) {
        this.workspace = workspace;
        this.charts = charts;
        charts.chartProperty().addListener((chart, before, now) -> {
            now.ifPresent(it -> picked = picked.flatMap(it::successorOf));
            refresh();
        });
        charts.overlayProperty().addListener((overlay, before, now) -> refresh());
        workspace.selectionProperty().addListener((selection, before, now) -> {
            if (!now.equals(pickedAs)) {
                picked = Optional.empty();
            }
            refresh();
        });
        workspace.onOpen(this::clear);
    }

    ReadOnlyObjectProperty<Marks> marksProperty() {
        return marks.getReadOnlyProperty();
    }

    Marks marks() {
        return marks.get();
    }

    /** Of the range, or else of the bar that was picked in the chart, or else of the selected wafer. */
    ReadOnlyObjectProperty<Optional<Details>> detailsProperty() {
        return details.getReadOnlyProperty();
    }

    void pick(Bar bar) {
        Selection selection = bar.trigger().isPresent()
                ? new Selection.OfCleaning(bar.trigger().getAsInt())
                : bar.wafer().isPresent()
                        ? new Selection.OfWafer(
                                bar.wafer().getAsInt(),
                                Optional.of(bar.place()),
                                bar instanceof Bar.OfStay it ? it.stay().visit() : 0)
                        : new Selection.OfPlace(bar.place());
        choose(selection, Optional.of(bar));
    }

    void select(Selection selection) {
        choose(selection, Optional.empty());
    }

    void clear() {
        select(Selection.none());
    }

    /** The chart can lag behind the document, so what it shows may be gone. */
    private void choose(Selection selection, Optional<Bar> bar) {
        if (selection.fits(workspace.tool())) {
            range = Optional.empty();
            picked = bar;
            pickedAs = selection;
            workspace.select(selection);
            refresh();
        }
    }

    /** The two times may come in either order; equal ones end the measuring. */
    void measure(double one, double other) {
        range = Seconds.same(one, other)
                ? Optional.empty()
                : Optional.of(new TimeWindow(Math.min(one, other), Math.max(one, other)));
        refresh();
    }

    /** Takes back the range, or else the selection. */
    void dismiss() {
        if (range.isPresent()) {
            measure(0, 0);
        } else {
            clear();
        }
    }

    /** The time that the selection is about; empty for a place, which is there all the time. */
    Optional<TimeWindow> extent() {
        Marks now = marks();
        return charts.chart()
                .flatMap(chart -> now.range()
                        .or(() -> now.wafer().stream().mapToObj(chart::journey).findFirst())
                        .or(() -> now.picked().map(chart::around))
                        .or(() -> now.cycle().stream()
                                .mapToObj(cycle -> chart.cycle(cycle).padded(1))
                                .findFirst()));
    }

    private void refresh() {
        Optional<Chart> chart = charts.chart();
        marks.set(chart.map(this::marksOf).orElse(Marks.NONE));
        details.set(chart.flatMap(this::detailsOf));
    }

    private Marks marksOf(Chart chart) {
        Selection selection = workspace.selection().fits(chart.tool()) ? workspace.selection() : Selection.none();
        return new Marks(
                selection instanceof Selection.OfWafer ? List.of() : selection.placesIn(chart.tool()),
                selection instanceof Selection.OfWafer it ? OptionalInt.of(it.wafer()) : OptionalInt.empty(),
                picked.or(() -> selection instanceof Selection.OfCleaning it
                        ? chart.landmarks().cleaning(it.index())
                        : Optional.empty()),
                range,
                selection instanceof Selection.OfFinding it && !chart.tool().hasLots()
                        ? it.cycle()
                        : OptionalInt.empty(),
                charts.overlay());
    }

    private Optional<Details> detailsOf(Chart chart) {
        return range.map(it -> Details.ofRange(chart, it))
                .or(() -> picked.map(bar -> Details.ofBar(chart, bar, charts.overlay())))
                .or(() -> marks().wafer().stream()
                        .mapToObj(wafer -> Details.ofWafer(chart, wafer, charts.overlay()))
                        .findFirst());
    }
}
