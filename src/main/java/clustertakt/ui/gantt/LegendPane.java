package clustertakt.ui.gantt;

import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Surface;
import clustertakt.drawing.gantt.Legend;
import clustertakt.ui.canvas.PaintedPane;
import java.util.Optional;
import javafx.scene.layout.StackPane;

/** The legend under the chart. Until the user decides, it is shown unless it alone would make the rows scroll. */
final class LegendPane extends StackPane {
    private static final double MARGIN = 8;

    private final GanttViewModel model;
    private Optional<Boolean> wanted = Optional.empty();

    LegendPane(GanttViewModel model) {
        this.model = model;
        setId("gantt-legend-pane");
        setAccessibleText("Legend of the Gantt chart");
        PaintedPane canvas = new PaintedPane(this::paint);
        canvas.repaintOn(model.workspace().paletteProperty(), model.charts().overlayProperty());
        getChildren().add(canvas);
    }

    void toggle() {
        wanted = Optional.of(!isVisible());
        requestLayout();
    }

    /** The height that it takes of the room that it shares with the chart; 0 where it is hidden. */
    double heightWithin(double width, double room) {
        double height = legend(width).height() + 1;
        boolean inTheWay = model.viewport().fits(room) && !model.viewport().fits(room - height);
        return wanted.orElse(!inTheWay) && model.charts().chart().isPresent() ? height : 0;
    }

    private Legend legend(double width) {
        return new Legend(model.charts().overlay(), width - MARGIN);
    }

    private void paint(Surface surface, Box bounds) {
        Palette palette = model.workspace().paletteProperty().get();
        surface.fillBox(0, 0, bounds.width(), 1, palette.grid());
        legend(bounds.width()).paint(surface, MARGIN, 1, palette);
    }
}
