package clustertakt.ui.fields;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.ui.ViewTest;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.Parent;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.Pane;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** JavaFX un-maximises a window that it blocks on Linux, so a maximised one must be blocked without its help. */
@EnabledOnOs(OS.LINUX)
class ModalsTest extends ViewTest {
    private final AtomicInteger clicks = new AtomicInteger();

    @Override
    protected Parent view(Workspace shown) {
        return new Pane(Parts.button("Behind", clicks::incrementAndGet));
    }

    @AfterEach
    void restore() {
        interact(() -> stage.setMaximized(false));
    }

    private Alert alert() {
        return onFx(() -> {
            Alert alert = new Alert(Alert.AlertType.INFORMATION);
            Modals.own(alert, stage);
            return alert;
        });
    }

    @Test
    void anOrdinaryWindowIsLeftToJavaFx() {
        assertThat(alert().getModality()).isEqualTo(Modality.APPLICATION_MODAL);
        Window given = onFx(() -> Modals.over(stage, window -> window));
        assertThat(given).isSameAs(stage);
    }

    @Test
    void aMaximisedWindowTakesNoInputWhileItsDialogShows() {
        interact(() -> stage.setMaximized(true));
        Alert alert = alert();
        assertThat(alert.getModality()).isEqualTo(Modality.NONE);
        interact(alert::show);
        clickOn("Behind");
        assertThat(clicks).hasValue(0);
        interact(alert::close);
        clickOn("Behind");
        assertThat(clicks).hasValue(1);
    }

    @Test
    void aDialogOfTheSystemGetsAWindowThatDoesNotLeadToTheMaximisedOne() {
        interact(() -> stage.setMaximized(true));
        Stage given = onFx(() -> Modals.over(stage, Stage.class::cast));
        assertThat(given).isNotSameAs(stage);
        assertThat(given.getOwner()).isNull();
        assertThat(given.isShowing()).isFalse();
    }

    @Test
    void aResizableDialogCannotOpenSmallerThanItsContent() {
        Window window = onFx(() -> {
            Dialog<Void> dialog = new Dialog<>();
            Modals.own(dialog, stage);
            dialog.setResizable(true);
            dialog.getDialogPane().setPrefSize(700, 400);
            dialog.getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
            dialog.show();
            Stage own = (Stage) dialog.getDialogPane().getScene().getWindow();
            assertThat(List.of(own.getMinWidth(), own.getMinHeight())).containsExactly(700.0, 400.0);
            return own;
        });
        interact(window::hide);
    }
}
