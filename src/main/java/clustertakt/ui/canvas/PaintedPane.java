package clustertakt.ui.canvas;

import clustertakt.drawing.Box;
import clustertakt.drawing.Surface;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.beans.Observable;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.stage.Window;

/** A canvas as large as its pane. Changes only mark it dirty, and it is painted at most once a frame, and only where it would look different. */
public final class PaintedPane extends Region {
    /** Smoothed and snapped edges reach this far beyond a mark. */
    private static final double FRINGE = 2;

    /** Only a whole painting drops the commands that a hidden canvas has not drawn yet, so one must come now and then. */
    private static final int MOST_PATCHES = 60;

    private final Canvas canvas = new Canvas();
    private final BiConsumer<Surface, Box> painter;
    private DisplayList shown = new DisplayList(List.of());
    private double shownScale;
    private int patches;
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
        boolean resized = canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight();
        if (!dirty && !resized) {
            return;
        }
        dirty = false;
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        if (getWidth() <= 0 || getHeight() <= 0) {
            return;
        }
        Window window = getScene() == null ? null : getScene().getWindow();
        double scale = window == null ? 1 : window.getRenderScaleX();
        DisplayList painting =
                DisplayList.of(surface -> painter.accept(surface, new Box(0, 0, getWidth(), getHeight())));
        Area changed = resized || scale != shownScale
                ? Area.ALL
                : painting.differenceFrom(shown).grown(FRINGE);
        shown = painting;
        shownScale = scale;
        if (!changed.isEmpty()) {
            paint(changed);
        }
    }

    private void paint(Area changed) {
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        Surface surface = new CanvasSurface(graphics, shownScale);
        Box patch = changed.wholeUnits();
        if (patch.width() * patch.height() < getWidth() * getHeight() / 2 && patches++ < MOST_PATCHES) {
            // Under a clip, a canvas does not clear.
            graphics.clearRect(patch.x(), patch.y(), patch.width(), patch.height());
            graphics.save();
            graphics.beginPath();
            graphics.rect(patch.x(), patch.y(), patch.width(), patch.height());
            graphics.clip();
            shown.paint(surface, changed.grown(1 + FRINGE));
            graphics.restore();
        } else {
            patches = 0;
            graphics.clearRect(0, 0, getWidth(), getHeight());
            shown.paint(surface, Area.ALL);
        }
    }
}
