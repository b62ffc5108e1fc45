package clustertakt.ui.present;

import javafx.event.EventHandler;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** Shows the run on the whole screen. Keep one for a window: it builds its view once, when first shown. */
public final class Presentation {
    private final PresentViewModel model;
    private @Nullable PresentView view;
    private @Nullable Stage stage;

    public Presentation(PresentViewModel model) {
        this.model = model;
    }

    /** Fills the screen that the owner is on, and plays from the start unless the playhead is already set. */
    public void show(Window owner) {
        if (stage != null) {
            stage.toFront();
            return;
        }
        if (view == null) {
            view = new PresentView(model, this::close);
        }
        Scene scene = new Scene(view, owner.getWidth(), owner.getHeight());
        scene.getStylesheets().setAll(owner.getScene().getStylesheets());
        Stage shown = new Stage();
        stage = shown;
        // It is given no owner, as macOS lets only a window that has none fill the screen.
        EventHandler<WindowEvent> closeWithOwner = event -> close();
        owner.addEventHandler(WindowEvent.WINDOW_HIDING, closeWithOwner);
        if (owner instanceof Stage main) {
            shown.getIcons().setAll(main.getIcons());
        }
        shown.setTitle("ClusterTakt: Present");
        shown.setScene(scene);
        shown.setX(owner.getX());
        shown.setY(owner.getY());
        shown.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        shown.setFullScreen(true);
        shown.setOnHidden(event -> {
            stage = null;
            owner.removeEventHandler(WindowEvent.WINDOW_HIDING, closeWithOwner);
            model.playback().pause();
            // Views that are out of a scene do no work.
            scene.setRoot(new Group());
            owner.requestFocus();
        });
        shown.show();
        shown.requestFocus();
        model.begin();
    }

    private void close() {
        if (stage != null) {
            // JavaFX fails on a key that is released over a full screen that has just been closed.
            stage.setFullScreen(false);
            stage.close();
        }
    }
}
