package clustertakt.ui.gantt;

import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Surface;
import clustertakt.drawing.gantt.Legend;
import clustertakt.drawing.gantt.Overlay;
import clustertakt.ui.canvas.PaintedPane;
import java.util.Optional;
import javafx.scene.layout.StackPane;

/** The legend under the chart. Until the user decides, it gives up the lines that crowd the rows. */
final class LegendPane extends StackPane {
    private static final double MARGIN = 8;
    private static final double GREATEST_SHARE = 0.15;

    private final GanttViewModel model;
    private Optional<Boolean> wanted = Optional.empty();

    LegendPane(GanttViewModel model) {
        this.model = model;
        setId("gantt-legend-pane");
        setAccessibleText("Legend of the Gantt chart");
        PaintedPane canvas = new PaintedPane(this::paint);
        canvas.repaintOn(
                model.paletteProperty(),
                model.charts().overlayProperty(),
                model.charts().chartProperty());
        getChildren().add(canvas);
    }

    void toggle() {
        wanted = Optional.of(!isVisible());
        requestLayout();
    }

    /** The height that it takes of the room that it shares with the chart; 0 where it is hidden. */
    double heightWithin(double width, double room) {
        if (model.charts().chart().isEmpty() || !wanted.orElse(true)) {
            return 0;
        }
        Legend legend = legend(width);
        double whole = legend.height() + 1;
        double least = legend.leastHeight() + 1;
        if (wanted.isPresent() || !isInTheWay(whole, room)) {
            return whole;
        }
        return isInTheWay(least, room) ? 0 : least;
    }

    private boolean isInTheWay(double height, double room) {
        return height > GREATEST_SHARE * room
                || (model.viewport().fits(room) && !model.viewport().fits(room - height));
    }

    private Legend legend(double width) {
        Optional<Overlay> overlay = model.charts().overlay();
        return model.charts()
                .chart()
                .map(chart -> new Legend(chart, overlay, width - MARGIN))
                .orElseGet(() -> new Legend(overlay, width - MARGIN));
    }

    private void paint(Surface surface, Box bounds) {
        Palette palette = model.paletteProperty().get();
        surface.fillBox(0, 0, bounds.width(), 1, palette.grid());
        legend(bounds.width()).paint(surface, MARGIN, 1, palette);
    }
}
