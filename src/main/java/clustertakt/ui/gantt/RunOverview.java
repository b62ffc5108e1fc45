package clustertakt.ui.gantt;

import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Surface;
import clustertakt.drawing.gantt.Frame;
import clustertakt.drawing.gantt.Overview;
import clustertakt.ui.canvas.PaintedPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;

/** The whole run in a strip, with a frame around what the chart shows. A click or a drag moves that frame. */
final class RunOverview extends StackPane {
    private final GanttViewModel model;
    private final PaintedPane canvas = new PaintedPane(this::paint);

    /** How far from the middle of the frame it was taken hold of. */
    private double grip;

    RunOverview(GanttViewModel model) {
        this.model = model;
        setId("gantt-overview");
        setAccessibleText("Overview of the whole run");
        Tooltip.install(this, new Tooltip("The whole run. Click or drag to go there."));
        setMinWidth(0);
        getChildren().add(canvas);

        canvas.repaintOn(model.viewport().frameProperty(), model.paletteProperty(), model.playheadProperty());
        setOnMousePressed(event -> model.viewport().frame().ifPresent(frame -> {
            double time = overview(frame).timeAt(event.getX());
            grip = frame.window().contains(time) ? time - frame.window().middle() : 0;
            moveTo(event);
        }));
        setOnMouseDragged(this::moveTo);
    }

    private void moveTo(MouseEvent event) {
        model.viewport()
                .frame()
                .ifPresent(frame -> model.viewport().centreOn(overview(frame).timeAt(event.getX()) - grip));
    }

    private Overview overview(Frame frame) {
        return new Overview(
                frame.chart().landmarks(), new Box(6, 3, Math.max(1, canvas.getWidth() - 12), canvas.getHeight() - 6));
    }

    private void paint(Surface surface, Box bounds) {
        Palette palette = model.paletteProperty().get();
        model.viewport().frame().filter(frame -> bounds.width() > 24).ifPresent(frame -> {
            Overview overview = overview(frame);
            overview.paint(surface, palette);
            overview.paintViewport(surface, frame.window(), palette);
            model.playheadProperty().get().ifPresent(time -> overview.paintPlayhead(surface, time, palette));
        });
    }
}
