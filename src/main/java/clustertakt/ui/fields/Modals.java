package clustertakt.ui.fields;

import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.input.InputEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/**
 * Makes dialogs modal without un-maximising their owner. On Linux, JavaFX 21 blocks a window by fixing its size, which
 * window managers such as Openbox answer by un-maximising it. So a maximised window is blocked here, by dropping its input.
 */
public final class Modals {
    /** A window manager has placed a new window well within this time. */
    private static final Duration SETTLING = Duration.seconds(2);

    private Modals() {}

    /** Instead of {@link Dialog#initOwner}. */
    public static void own(Dialog<?> dialog, Window owner) {
        dialog.initOwner(owner);
        holdSize(dialog);
        if (wouldBeUnmaximised(owner)) {
            dialog.initModality(Modality.NONE);
            Block block = new Block(
                    owner, () -> dialog.getDialogPane().getScene().getWindow().requestFocus());
            dialog.showingProperty().addListener((showing, before, now) -> block.set(now));
        }
    }

    /**
     * Shows a dialog of the system over the window that it is given: the owner, or a speck at its middle. The speck has no
     * owner itself, since JavaFX would block that too.
     */
    public static <T> T over(Window owner, Function<Window, T> dialog) {
        if (!wouldBeUnmaximised(owner)) {
            return dialog.apply(owner);
        }
        Stage speck = new Stage(StageStyle.UNDECORATED);

        speck.setScene(new Scene(new Pane(), 1, 1));
        speck.setX(owner.getX() + owner.getWidth() / 2);
        speck.setY(owner.getY() + owner.getHeight() / 2);
        Block block = new Block(owner, speck::toFront);
        block.set(true);
        speck.show();
        try {
            return dialog.apply(speck);
        } finally {
            speck.close();
            block.set(false);
            owner.requestFocus();
        }
    }

    /**
     * Under some window managers JavaFX opens a resizable window at its least size, or at 200 by 200 pixels where it has none.
     * So until the window has settled, its least size is the one that its content asks for.
     */
    private static void holdSize(Dialog<?> dialog) {
        DialogPane pane = dialog.getDialogPane();
        Stage stage = (Stage) pane.getScene().getWindow();
        stage.addEventHandler(WindowEvent.WINDOW_SHOWING, event -> {
            if (dialog.isResizable()) {
                pane.applyCss();
                Window owner = dialog.getOwner();
                stage.setMinWidth(Math.min(owner.getWidth(), pane.prefWidth(-1)));
                stage.setMinHeight(Math.min(owner.getHeight(), pane.prefHeight(pane.prefWidth(-1))));
                PauseTransition settling = new PauseTransition(SETTLING);
                settling.setOnFinished(settled -> {
                    stage.setMinWidth(0);
                    stage.setMinHeight(0);
                });
                settling.play();
            }
        });
    }

    private static boolean wouldBeUnmaximised(Window owner) {
        return System.getProperty("os.name", "").equals("Linux") && owner instanceof Stage stage && stage.isMaximized();
    }

    /** Drops what the user does to a window, and points to the dialog instead. */
    private record Block(Window window, Runnable pointToDialog) implements EventHandler<Event> {
        void set(boolean blocked) {
            if (blocked) {
                window.addEventFilter(Event.ANY, this);
            } else {
                window.removeEventFilter(Event.ANY, this);
            }
        }

        @Override
        public void handle(Event event) {
            boolean closing = event.getEventType().equals(WindowEvent.WINDOW_CLOSE_REQUEST);
            if (closing || event instanceof InputEvent) {
                event.consume();
            }
            if (closing || event.getEventType().equals(MouseEvent.MOUSE_PRESSED)) {
                pointToDialog.run();
            }
        }
    }
}
