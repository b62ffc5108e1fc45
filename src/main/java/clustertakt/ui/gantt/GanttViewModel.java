package clustertakt.ui.gantt;

import clustertakt.analysis.Results;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.drawing.gantt.Bar;
import clustertakt.drawing.gantt.Chart;
import clustertakt.drawing.gantt.Frame;
import clustertakt.drawing.gantt.GanttPictures;
import clustertakt.drawing.gantt.Marks;
import clustertakt.drawing.gantt.TimeWindow;
import clustertakt.model.Place;
import clustertakt.ui.playback.PlaybackViewModel;
import clustertakt.ui.playback.SignalViewModel;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;

/** The commands of the Gantt chart, over its parts: what is charted, what is in view, what is marked, and the edits of cleanings. */
public final class GanttViewModel {
    private final Workspace workspace;
    private final ChartsViewModel charts;
    private final ViewportViewModel viewport;
    private final MarksViewModel marks;
    private final CleaningEditsViewModel cleanings;
    private boolean cleaningAdded;

    public GanttViewModel(Workspace workspace, PlaybackViewModel playback) {
        this.workspace = workspace;
        charts = new ChartsViewModel(workspace);
        viewport = new ViewportViewModel(workspace, charts);
        marks = new MarksViewModel(workspace, charts);
        cleanings = new CleaningEditsViewModel(workspace, charts, marks, new SignalViewModel(playback));
        workspace.selectionProperty().addListener((selection, before, now) -> {
            boolean sameFinding = before instanceof Selection.OfFinding old
                    && now instanceof Selection.OfFinding it
                    && old.id().equals(it.id());
            boolean ofAnEdit = workspace
                    .results()
                    .filter(it -> it.tool().equals(workspace.tool()))
                    .isEmpty();
            if (!sameFinding && !ofAnEdit) {
                charts.whenShown(this::revealSelection);
            }
        });
        workspace
                .documentProperty()
                .addListener((document, before, now) ->
                        cleaningAdded |= now.tool().cleanings().size()
                                > before.tool().cleanings().size());
        workspace.onOpen(() -> cleaningAdded = false);
        charts.chartProperty().addListener((chart, before, now) -> {
            if (cleaningAdded && charts.isCurrent()) {
                cleaningAdded = false;
                marks.marks().picked().filter(Bar.OfCleaning.class::isInstance).ifPresent(viewport::revealFromStart);
            }
        });
        if (workspace.selection() instanceof Selection.OfFinding) {
            charts.whenShown(this::revealSelection);
        }
    }

    ReadOnlyObjectProperty<Palette> paletteProperty() {
        return workspace.paletteProperty();
    }

    ReadOnlyObjectProperty<Optional<Results>> resultsProperty() {
        return workspace.resultsProperty();
    }

    ReadOnlyBooleanProperty busyProperty() {
        return workspace.planning().busyProperty();
    }

    ReadOnlyObjectProperty<OptionalDouble> playheadProperty() {
        return workspace.playheadProperty();
    }

    /** What is in view, with the legend; empty while there is no chart. */
    Optional<Picture> picture() {
        return viewport.frame()
                .map(frame ->
                        GanttPictures.of(frame, marks.marks(), paletteProperty().get()));
    }

    /** Selects the cleaning and starts to drag it from this pixel. */
    Drag dragCleaning(Frame frame, Bar.OfCleaning cleaning, double x) {
        cleaning.trigger().ifPresent(index -> marks.select(new Selection.OfCleaning(index)));
        return new CleaningDrag(workspace, frame, cleaning, x);
    }

    ChartsViewModel charts() {
        return charts;
    }

    ViewportViewModel viewport() {
        return viewport;
    }

    CleaningEditsViewModel cleanings() {
        return cleanings;
    }

    MarksViewModel marks() {
        return marks;
    }

    /** Brings into view what was selected elsewhere in the window. */
    void revealSelection() {
        viewport.frame().ifPresent(frame -> {
            Marks now = marks.marks();
            now.places().stream().findFirst().ifPresent(viewport::reveal);
            now.cycle().ifPresent(cycle -> viewport.reveal(frame.chart().cycle(cycle)));
            now.picked()
                    .filter(bar -> bar.end() < frame.window().from()
                            || bar.start() > frame.window().to())
                    .ifPresent(bar -> viewport.reveal(new TimeWindow(bar.start(), bar.end())));
        });
    }

    void fitSelection() {
        marks.extent().ifPresentOrElse(time -> viewport.show(time.padded(0.04)), viewport::showWholeRun);
    }

    /** Shows and selects the cleaning after the selected one, or the first. */
    void goToCleaning() {
        charts.whenShown(() -> charts.chart().ifPresent(chart -> {
            List<Bar.OfCleaning> all = chart.landmarks().cleanings();
            Optional<Bar> away = marks.marks().picked().filter(bar -> bar instanceof Bar.OfCleaning && !isInView(bar));
            away.or(() -> following(all))
                    .ifPresentOrElse(
                            bar -> {
                                if (bar.trigger().isPresent()) {
                                    marks.select(new Selection.OfCleaning(
                                            bar.trigger().getAsInt()));
                                } else {
                                    marks.pick(bar);
                                }
                                show(chart, bar);
                            },
                            () -> workspace.tell("This run has no cleaning. Right-click a stay to add one."));
        }));
    }

    /** Shows and explains the violation after the selected one, or the first. */
    void goToViolation() {
        charts.whenShown(() -> charts.chart()
                .ifPresent(chart -> following(chart.landmarks().violations())
                        .ifPresentOrElse(
                                bar -> {
                                    marks.pick(bar);
                                    show(chart, bar);
                                },
                                () -> workspace.tell("The replay finds no violation in this run."))));
    }

    private boolean isInView(Bar bar) {
        return viewport.frame()
                .filter(frame -> frame.window().contains(bar.start()))
                .isPresent();
    }

    private Optional<Bar> following(List<? extends Bar> bars) {
        int current = marks.marks().picked().map(bars::indexOf).orElse(-1);
        return bars.isEmpty() ? Optional.empty() : Optional.of(bars.get((current + 1) % bars.size()));
    }

    private void show(Chart chart, Bar bar) {
        viewport.show(chart.around(bar));
        viewport.reveal(bar.place());
    }

    /** Selects the wafer with this number and shows its route; false, with a remark, where there is none. */
    boolean findWafer(String text) {
        int wafers = charts.chart().map(chart -> chart.tool().wafers()).orElse(0);
        String digits = text.strip().replaceAll("^#|(?<=\\d)[,. ](?=\\d{3}$)", "");
        int wafer = digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : 0;
        if (wafer < 1 || wafer > wafers) {
            workspace.tell(
                    wafers == 0
                            ? charts.absence()
                            : "There is no wafer \"" + text.strip() + "\". Type a number from 1 to " + wafers + ".");
            return false;
        }
        marks.select(new Selection.OfWafer(wafer));
        fitSelection();
        return true;
    }

    /** Picks the next (1) or previous (−1) bar of the row. */
    void stepAlong(int direction) {
        step((frame, bar) -> frame.chart().neighbour(bar, direction));
    }

    /** Picks a bar at the same time in the next row below (1) or above (−1) that has any. */
    void stepAcross(int direction) {
        step((frame, bar) -> frame.barAcross(bar, direction));
    }

    private void step(BiFunction<Frame, Bar, Optional<Bar>> next) {
        viewport.frame()
                .flatMap(frame -> marks.marks().picked().isPresent()
                        ? next.apply(frame, marks.marks().picked().get())
                        : frame.chart()
                                .barNear(new Place.OfRobot(1), frame.window().middle()))
                .ifPresent(bar -> {
                    marks.pick(bar);
                    viewport.reveal(new TimeWindow(bar.start(), bar.end()));
                    viewport.frame()
                            .filter(frame -> frame.rows().hiderOf(bar.place()).isEmpty())
                            .ifPresent(frame -> viewport.reveal(bar.place()));
                });
    }

    /** Puts the playhead at this time, or at the nearer end of the run. */
    void seek(double time) {
        charts.chart()
                .ifPresent(chart -> workspace
                        .playheadProperty()
                        .set(OptionalDouble.of(
                                Math.max(0, Math.min(chart.index().run().makespan(), time)))));
    }
}
