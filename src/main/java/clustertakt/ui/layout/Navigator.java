package clustertakt.ui.layout;

import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.drawing.layout.Floorplan;
import clustertakt.ui.canvas.PaintedPane;
import java.util.Set;
import java.util.function.UnaryOperator;
import javafx.scene.Cursor;
import javafx.scene.layout.StackPane;

/** A strip of the whole line that shows which part of it is in view. A click or a drag on it goes there. */
final class Navigator extends StackPane {
    private final TopViewModel model;
    private final Viewport viewport;
    private final PaintedPane pane = new PaintedPane(this::paint);

    Navigator(TopViewModel model, Viewport viewport) {
        this.model = model;
        this.viewport = viewport;
        setId("layout-navigator");
        setAccessibleText("The part of the line that is in view");
        setPrefSize(420, 22);
        setCursor(Cursor.HAND);
        setVisible(false);
        getChildren().add(pane);
        pane.repaintOn(model.paletteProperty(), model.resultsProperty());
        setOnMousePressed(event -> goTo(event.getX()));
        setOnMouseDragged(event -> goTo(event.getX()));
    }

    void repaint() {
        pane.repaint();
    }

    private void goTo(double x) {
        Box line = viewport.camera().toView(viewport.floorplan().bounds());
        double share = Math.max(0, Math.min(1, x / getWidth()));
        viewport.pan(viewport.area().centreX() - line.x() - share * line.width(), 0);
    }

    private void paint(Surface surface, Box strip) {
        if (!isVisible()) {
            return;
        }
        Palette palette = model.paletteProperty().get();
        Floorplan plan = viewport.floorplan();
        Box line = plan.bounds();
        double scale = strip.width() / line.width();
        UnaryOperator<Box> shrunk =
                box -> new Box((box.x() - line.x()) * scale, 1, box.width() * scale, strip.height() - 2);
        Set<Integer> conflict = model.clustersInConflict();
        Set<Integer> bottleneck = model.bottleneckClusters();
        surface.fill(Outline.rounded(strip, 5), palette.border());
        for (int cluster = 1; cluster <= plan.tool().clusterCount(); cluster++) {
            Box box = shrunk.apply(plan.stretchOf(cluster)).grown(-0.5);
            Colour alert = conflict.contains(cluster) ? palette.danger() : palette.waiting();
            boolean marked = conflict.contains(cluster) || bottleneck.contains(cluster);
            surface.fill(Outline.rounded(box, 3), palette.background().mix(alert, marked ? 0.3 : 0));
            TextStyle style = new TextStyle(11, palette.text()).centred();
            String label = surface.fit("C" + cluster + (marked ? "!" : ""), style, box.width());
            surface.text(label, box.centreX(), style.baselineAround(box.centreY()), style);
        }
        Outline seen = Outline.rounded(shrunk.apply(viewport.camera().toPlan(viewport.area())), 3);
        surface.fill(seen, palette.accent().withOpacity(0.18));
        surface.stroke(seen, new Pen(palette.accent(), 2));
    }
}
