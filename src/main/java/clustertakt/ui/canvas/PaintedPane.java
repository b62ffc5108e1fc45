package clustertakt.ui.canvas;

import clustertakt.drawing.Box;
import clustertakt.drawing.Surface;
import java.util.function.BiConsumer;
import javafx.beans.Observable;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;
import javafx.stage.Window;

/** A canvas as large as its pane. Changes only mark it dirty, and it is painted at most once a frame. */
public final class PaintedPane extends Region {
    private final Canvas canvas = new Canvas();
    private final BiConsumer<Surface, Box> painter;
    private boolean dirty = true;

    /** The painter is given the surface and the pane's bounds, and paints its own background */
    public PaintedPane(BiConsumer<Surface, Box> painter) {
        this.painter = painter;
        canvas.setManaged(false);
        getChildren().add(canvas);
        setMinSize(0, 0);
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::renderScaleXProperty)
                .addListener((scale, before, now) -> repaint());
    }

    /** The caller keeps the sources alive: a binding that only this pane listens to can be collected. */
    public void repaintOn(Observable... sources) {
        for (Observable source : sources) {
            source.addListener(changed -> repaint());
        }
    }

    public void repaint() {
        dirty = true;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        if (!dirty && canvas.getWidth() == getWidth() && canvas.getHeight() == getHeight()) {
            return;
        }
        dirty = false;
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        if (getWidth() > 0 && getHeight() > 0) {
            Window window = getScene() == null ? null : getScene().getWindow();
            // Clearing all of it also drops the commands that a hidden canvas has not drawn yet.
            canvas.getGraphicsContext2D().clearRect(0, 0, getWidth(), getHeight());
            painter.accept(
                    new CanvasSurface(canvas.getGraphicsContext2D(), window == null ? 1 : window.getRenderScaleX()),
                    new Box(0, 0, getWidth(), getHeight()));
        }
    }
}
