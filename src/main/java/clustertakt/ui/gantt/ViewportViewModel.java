package clustertakt.ui.gantt;

import clustertakt.drawing.gantt.Bar;
import clustertakt.drawing.gantt.Chart;
import clustertakt.drawing.gantt.Frame;
import clustertakt.drawing.gantt.Rows;
import clustertakt.drawing.gantt.TimeWindow;
import clustertakt.model.Place;
import clustertakt.ui.workspace.Workspace;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Which part of the chart is in view. Only the user, the playhead and a new cleaning move it; no other edit does. */
final class ViewportViewModel {
    private static final double SHORTEST_WINDOW = 0.5;

    /** The least height of a row on the screen, at which its texts have their full size. Lower rows scroll instead. */
    static final double LEGIBLE_ROW = 16;

    /** Playback never moves the playhead this far in one frame. */
    private static final double JUMP_SECONDS = 60;

    private final ChartsViewModel charts;
    private final ReadOnlyObjectWrapper<Optional<Frame>> frame = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Set<Integer> collapsed = new HashSet<>();
    private Optional<TimeWindow> window = Optional.empty();
    private boolean opening = true;
    private double scroll;
    private double width;
    private double height;

    ViewportViewModel(Workspace workspace, ChartsViewModel charts) {
        this.charts = charts;
        charts.chartProperty().addListener((chart, before, now) -> layOut());
        workspace.playheadProperty().addListener((playhead, before, now) -> follow(before, now));
        workspace.onOpen(() -> {
            window = Optional.empty();
            collapsed.clear();
            opening = true;
            scroll = 0;
            layOut();
        });
    }

    /** Empty while there is no chart. */
    ReadOnlyObjectProperty<Optional<Frame>> frameProperty() {
        return frame.getReadOnlyProperty();
    }

    Optional<Frame> frame() {
        return frame.get();
    }

    void resize(double newWidth, double newHeight) {
        width = newWidth;
        height = newHeight;
        layOut();
    }

    /** Shows this time, as far as the run goes. */
    void show(TimeWindow wanted) {
        charts.chart().ifPresent(chart -> {
            TimeWindow wide = wanted.length() < SHORTEST_WINDOW
                    ? new TimeWindow(wanted.middle() - SHORTEST_WINDOW / 2, wanted.middle() + SHORTEST_WINDOW / 2)
                    : wanted;
            window = Optional.of(wide.within(chart.bounds()));
            frame().ifPresent(it -> publish(chart, it.rows()));
        });
    }

    void showWholeRun() {
        charts.chart().ifPresent(chart -> show(chart.bounds()));
    }

    /** A factor above 1 magnifies. The time at {@code anchor} keeps its place. */
    void zoom(double factor, double anchor) {
        window.ifPresent(it -> show(it.resized(Math.max(SHORTEST_WINDOW, it.length() / factor), anchor)));
    }

    /** Moves later by this share of what is in view. */
    void pan(double share) {
        window.ifPresent(it -> show(it.moved(share * it.length())));
    }

    void centreOn(double time) {
        window.ifPresent(it -> show(it.moved(time - it.middle())));
    }

    /** Moves, without zooming, only where the middle of this time is out of view. */
    void reveal(TimeWindow time) {
        if (window.filter(it -> !it.contains(time.middle())).isPresent()) {
            centreOn(time.middle());
        }
    }

    /** Shows the bar's row and, without zooming, as much of it as fits with a little of what leads to it. */
    void revealFromStart(Bar bar) {
        window.filter(it -> !it.contains(bar.start()) || !it.contains(bar.end()))
                .ifPresent(it -> show(it.moved(bar.start() - it.at(0.25))));
        reveal(bar.place());
    }

    /** Opens the place's cluster and scrolls to its row. */
    void reveal(Place place) {
        frame().ifPresent(it -> it.rows().hiderOf(place).ifPresent(this::toggle));
        scrollToRow(place);
    }

    private void scrollToRow(Place place) {
        frame().ifPresent(it ->
                scrollTo(it.rows().scrollShowing(place, it.scroll(), it.plot().height())));
    }

    /** Whether all rows can be read at once in a chart of this height. */
    boolean fits(double chartHeight) {
        return frame().map(it -> legibleRows(it.chart()).height() <= chartHeight - rulerHeight())
                .orElse(true);
    }

    /** How far the rows can be scrolled. */
    double hiddenHeight() {
        return frame().map(it -> hiddenHeight(it.rows())).orElse(0.0);
    }

    private double hiddenHeight(Rows rows) {
        double hidden = Math.max(0, Math.rint(rows.height() - Math.max(0, height - rulerHeight())));
        return LEGIBLE_ROW * Math.ceil(hidden / LEGIBLE_ROW);
    }

    private double rulerHeight() {
        return charts.chart().map(Chart::rulerHeight).orElse(Frame.RULER_HEIGHT);
    }

    /** Small steps, as from a touchpad, add up until they make a row. */
    void scrollBy(double pixels) {
        scrollTo(Math.min(scroll, hiddenHeight()) + pixels);
    }

    void scrollTo(double value) {
        scroll = Math.max(0, Math.min(hiddenHeight(), value));
        frame().ifPresent(it -> publish(it.chart(), it.rows()));
    }

    /** Scrolls down (1) or up (−1) by what is in view, less two rows to keep one's place by. */
    void scrollPage(int direction) {
        frame().ifPresent(it -> scrollTo(
                it.scroll() + direction * Math.max(LEGIBLE_ROW, it.plot().height() - 2 * LEGIBLE_ROW)));
    }

    void toggle(int cluster) {
        if (!collapsed.remove(cluster)) {
            collapsed.add(cluster);
        }
        layOut();
        scrollToRow(new Place.OfCluster(cluster));
    }

    /** Collapses every cluster but this one, and scrolls to its first row. */
    void showOnly(int cluster) {
        int count = charts.chart().map(chart -> chart.tool().clusterCount()).orElse(0);
        IntStream.rangeClosed(1, count).forEach(collapsed::add);
        collapsed.remove(cluster);
        layOut();
        charts.chart()
                .ifPresent(chart -> scrollTo(LEGIBLE_ROW
                        * chart.tool().clusters().stream()
                                .limit(cluster - 1L)
                                .mapToInt(it -> it.robot().arms())
                                .sum()));
    }

    /** Collapses every cluster, or opens them all where some is collapsed. */
    void toggleAll() {
        int count = charts.chart().map(chart -> chart.tool().clusterCount()).orElse(0);
        if (collapsed.stream().anyMatch(cluster -> cluster <= count)) {
            collapsed.clear();
        } else {
            IntStream.rangeClosed(1, count).forEach(collapsed::add);
        }
        layOut();
    }

    /** Turns the page when the playhead leaves the view or jumps, but lets a user look elsewhere while it plays. */
    private void follow(OptionalDouble before, OptionalDouble now) {
        if (now.isEmpty() || window.isEmpty() || window.get().contains(now.getAsDouble())) {
            return;
        }
        double time = now.getAsDouble();
        if (before.isEmpty()
                || window.get().contains(before.getAsDouble())
                || Math.abs(time - before.getAsDouble()) > JUMP_SECONDS) {
            show(window.get().moved(time - window.get().at(0.1)));
        }
    }

    private void layOut() {
        charts.chart().ifPresentOrElse(chart -> publish(chart, rows(chart)), () -> frame.set(Optional.empty()));
    }

    private Rows rows(Chart chart) {
        Rows legible = legibleRows(chart);
        double room = height - rulerHeight();
        return legible.height() > room ? legible : Rows.fitted(chart.tool(), collapsed, room);
    }

    private Rows legibleRows(Chart chart) {
        return new Rows(chart.tool(), collapsed, LEGIBLE_ROW);
    }

    private void publish(Chart chart, Rows rows) {
        window = window.or(() -> Optional.of(chart.opening()));
        if (opening && height > rulerHeight()) {
            opening = false;
            scroll = chart.landmarks()
                    .firstCleaning()
                    .map(bar -> rows.scrollShowing(bar.place(), 0, height - rulerHeight()))
                    .orElse(0.0);
        }
        // Rows scroll whole, or the robot that is pinned at the top would cut the row beneath it.
        double snapped = Math.min(LEGIBLE_ROW * Math.rint(scroll / LEGIBLE_ROW), hiddenHeight(rows));
        frame.set(window.map(it -> new Frame(chart, rows, it, snapped, width, height)));
    }
}
