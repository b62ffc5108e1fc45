package clustertakt.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.model.Place;
import clustertakt.ui.ViewTest;
import clustertakt.ui.files.ScriptedDialogs;
import clustertakt.ui.files.Settings;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javafx.event.Event;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableCell;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** The whole window, with scripted dialogs and a folder of its own. */
abstract class WindowTest extends ViewTest {
    @TempDir
    static Path folders;

    final ScriptedDialogs dialogs = new ScriptedDialogs();
    final Path folder = folders.resolve(String.valueOf(System.nanoTime()));
    final ScheduledExecutorService writer = Executors.newSingleThreadScheduledExecutor();
    MainViewModel model;

    @Override
    protected Parent view(Workspace shown) {
        assertThat(folder.toFile().mkdir()).isTrue();
        prepare(new Settings(folder, Runnable::run));
        model = new MainViewModel(shown, dialogs, folder, writer);
        MainWindow window = new MainWindow(stage, model);
        window.fillIn();
        return window;
    }

    /** Leaves what an earlier start would have remembered. */
    void prepare(Settings settings) {}

    @AfterEach
    void leaveTheSharedStageAsItWas() throws InterruptedException {
        interact(() -> {
            model.playback().stop();
            model.autosave().close();
            stage.titleProperty().unbind();
            stage.setOnCloseRequest(null);
            stage.setScene(new Scene(new Pane()));
        });
        writer.shutdown();
        assertThat(writer.awaitTermination(60, TimeUnit.SECONDS)).isTrue();
    }

    String text(String query) {
        return onFx(() -> lookup(query).queryLabeled().getText());
    }

    void typeInto(String field, String text) {
        clickOn(field).push(KeyCode.SHORTCUT, KeyCode.A).write(text);
    }

    void enter(String field, String text) {
        typeInto(field, text);
        push(KeyCode.ENTER);
        settle();
    }

    void showTab(String id) {
        clickOn("#tab-" + id);
        settle();
    }

    void select(Place place) {
        interact(() -> workspace.select(new Selection.OfPlace(place)));
        settle();
    }

    /** Fires the menu item at this path of texts. */
    void menu(String... path) {
        interact(() -> {
            List<? extends MenuItem> items =
                    lookup(".menu-bar").queryAs(MenuBar.class).getMenus();
            for (String text : path) {
                MenuItem item = items.stream()
                        .filter(it -> it.getText() != null
                                && it.getText().replace("_", "").startsWith(text))
                        .findFirst()
                        .orElseThrow();
                if (item instanceof Menu menu) {
                    Event.fireEvent(menu, new Event(Menu.ON_SHOWING));
                    items = menu.getItems();
                } else {
                    item.fire();
                }
            }
        });
        await(() -> model.jobs().doingProperty().get().isEmpty());
        settle();
    }

    TableCell<?, ?> cell(String table, int row, int column) {
        return onFx(() -> lookup(table).lookup(".table-cell").<TableCell<?, ?>>queryAll().stream()
                .filter(cell -> cell.getIndex() == row
                        && cell.getTableRow().isVisible()
                        && cell.getTableRow().getParent().isVisible()
                        && cell.getTableView().getVisibleLeafColumns().indexOf(cell.getTableColumn()) == column)
                .findFirst()
                .orElseThrow());
    }

    String clipboard() {
        return onFx(() -> Clipboard.getSystemClipboard().getString());
    }

    void paste(String text) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        push(KeyCode.SHORTCUT, KeyCode.V);
        settle();
    }

    void undo() {
        push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
    }
}
