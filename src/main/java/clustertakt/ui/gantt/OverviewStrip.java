package clustertakt.ui.gantt;

import clustertakt.analysis.Results;
import clustertakt.analysis.RunIndex;
import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Surface;
import clustertakt.drawing.gantt.Landmarks;
import clustertakt.drawing.gantt.Overview;
import clustertakt.ui.canvas.PaintedPane;
import clustertakt.ui.workspace.Workspace;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** A slim timeline of the whole run with the playhead on it, which a click or a drag moves. */
public final class OverviewStrip extends StackPane {
    private static final double MARGIN = 6;

    private final Workspace workspace;
    private final PaintedPane canvas = new PaintedPane(this::paint);
    private @Nullable Landmarks landmarks;

    public OverviewStrip(Workspace workspace) {
        this.workspace = workspace;
        setId("overview-strip");
        setAccessibleText("Timeline of the whole run");
        setPrefHeight(40);
        setCursor(javafx.scene.Cursor.HAND);
        getChildren().add(canvas);
        // The strip lives only as long as its window, and the workspace must not keep it beyond that.
        ObservableValue<Boolean> shown = sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .orElse(false);
        workspace.resultsProperty().when(shown).addListener((results, before, now) -> {
            landmarks = null;
            canvas.repaint();
        });
        workspace.paletteProperty().when(shown).addListener((palette, before, now) -> canvas.repaint());
        workspace.playheadProperty().when(shown).addListener((playhead, before, now) -> canvas.repaint());
        setOnMousePressed(this::seek);
        setOnMouseDragged(this::seek);
    }

    private Optional<RunIndex> index() {
        return workspace.results().flatMap(Results::index);
    }

    private Overview overview(RunIndex index) {
        if (landmarks == null) {
            landmarks = new Landmarks(index);
        }
        return new Overview(landmarks, new Box(0, 0, canvas.getWidth(), canvas.getHeight()).grown(-MARGIN));
    }

    private void seek(MouseEvent event) {
        index().ifPresent(index -> workspace
                .playheadProperty()
                .set(OptionalDouble.of(
                        Math.min(index.run().makespan(), overview(index).timeAt(event.getX())))));
    }

    private void paint(Surface surface, Box bounds) {
        Palette palette = workspace.paletteProperty().get();
        index().filter(index -> Math.min(bounds.width(), bounds.height()) > 2 * MARGIN)
                .map(this::overview)
                .ifPresent(overview -> {
                    overview.paint(surface, palette);
                    workspace
                            .playheadProperty()
                            .get()
                            .ifPresent(time -> overview.paintPlayhead(surface, time, palette));
                });
    }
}
