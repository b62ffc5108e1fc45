package clustertakt.ui.gantt;

import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Surface;
import clustertakt.drawing.gantt.Landmarks;
import clustertakt.drawing.gantt.Overview;
import clustertakt.ui.canvas.PaintedPane;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;

/** A slim timeline of the whole run with the playhead on it, which a click or a drag moves. */
public final class OverviewStrip extends StackPane {
    private static final double MARGIN = 6;
    private static final double LEAST_HEIGHT = 28;

    private final OverviewViewModel model;
    private final PaintedPane canvas = new PaintedPane(this::paint);

    public OverviewStrip(OverviewViewModel model) {
        this.model = model;
        setId("overview-strip");
        setAccessibleText("Timeline of the whole run");
        setCursor(javafx.scene.Cursor.HAND);
        getChildren().add(canvas);
        // The strip lives only as long as its window, and the workspace must not keep it beyond that.
        ObservableValue<Boolean> shown = sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .orElse(false);
        model.resultsProperty().when(shown).subscribe(results -> {
            setPrefHeight(2 * MARGIN
                    + Math.max(
                            LEAST_HEIGHT,
                            model.landmarks().map(Overview::heightForLots).orElse(0.0)));
            canvas.repaint();
        });
        model.paletteProperty().when(shown).addListener((palette, before, now) -> canvas.repaint());
        model.playheadProperty().when(shown).addListener((playhead, before, now) -> canvas.repaint());
        setOnMousePressed(this::seek);
        setOnMouseDragged(this::seek);
    }

    private Overview overview(Landmarks landmarks) {
        return new Overview(landmarks, new Box(0, 0, canvas.getWidth(), canvas.getHeight()).grown(-MARGIN));
    }

    private void seek(MouseEvent event) {
        model.landmarks().ifPresent(landmarks -> model.seek(overview(landmarks).timeAt(event.getX())));
    }

    private void paint(Surface surface, Box bounds) {
        Palette palette = model.paletteProperty().get();
        model.landmarks()
                .filter(landmarks -> Math.min(bounds.width(), bounds.height()) > 2 * MARGIN)
                .map(this::overview)
                .ifPresent(overview -> {
                    overview.paint(surface, palette);
                    model.playheadProperty().get().ifPresent(time -> overview.paintPlayhead(surface, time, palette));
                });
    }
}
