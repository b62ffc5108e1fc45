package clustertakt.ui.layout;

import clustertakt.ui.playback.PlaybackViewModel;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;

/** The layout editor. */
public final class LayoutView extends BorderPane {
    public LayoutView(Workspace workspace, PlaybackViewModel playback) {
        LayoutCanvas canvas = new LayoutCanvas(workspace, 1.5);
        canvas.setOnMousePressed(event -> workspace.select(canvas.viewport()
                .placeAt(event.getX(), event.getY())
                .<Selection>map(Selection.OfPlace::new)
                .orElse(Selection.none())));
        Label caption = new Label();
        caption.textProperty().bind(playback.captionProperty());
        setCenter(canvas);
        setBottom(caption);
    }
}
