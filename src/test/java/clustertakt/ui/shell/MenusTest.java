package clustertakt.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.io.Samples;
import clustertakt.ui.files.Dialogs;
import clustertakt.ui.files.ErrorReports;
import clustertakt.ui.files.Settings;
import clustertakt.ui.layout.ToolPlatform;
import java.util.List;
import java.util.Optional;
import javafx.application.Application;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class MenusTest extends WindowTest {
    @Test
    void aSavedToolComesBackFromTheRecentFiles() {
        enter("#cleaning-time", "140");
        dialogs.files.add(folder.resolve("my_tool"));
        menu("File", "Save as");
        push(KeyCode.SHORTCUT, KeyCode.N);
        await(() -> lookup(".sample-card").queryAll().size() == ToolPlatform.values().length);
        interact(() -> lookup("#new-front-end").queryButton().fire());
        await(() -> workspace.tool().equals(ToolPlatform.FRONT_END.tool()));
        menu("File", "Open recent", "mytool.json");
        assertThat(stage.getTitle()).isEqualTo("my_tool.json – ClusterTakt");
        assertThat(workspace.tool().cleanings().get(0).duration()).isEqualTo(140);
    }

    @Test
    void closingTheWindowAsksAboutTextThatIsStillBeingTyped() {
        typeInto("#cleaning-time", "140");
        dialogs.answers.add(Dialogs.Answer.CANCEL);
        interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        assertThat(dialogs.shown).containsExactly("Save the changes to Example 1?");
        assertThat(stage.isShowing()).isTrue();
    }

    @Test
    void chartsGoToFilesAndToTheClipboard() {
        dialogs.files.add(folder.resolve("chart.svg"));
        menu("File", "Export", "Gantt chart as zoomed", "SVG");
        assertThat(folder.resolve("chart.svg")).content().contains("<svg", "Robot 3");
        menu("Edit", "Copy picture", "Layout");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getImage().getWidth()))
                .isGreaterThan(400);
    }

    @Test
    void aPanelTakesTheRoomOfBothUntilTheOtherIsAskedFor() {
        push(KeyCode.F8);
        assertThat(lookup("#tab-layout").queryAll()).isEmpty();
        push(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        assertThat(onFx(() -> lookup("#recipe").query().isFocused())).isTrue();
        assertThat(lookup("#tab-gantt").queryAll()).isNotEmpty();
    }

    @Test
    void noTwoMenuItemsShareAKey() {
        List<String> keys = onFx(() -> lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> item.getAccelerator() != null)
                .map(item -> item.getAccelerator().getName())
                .toList());
        assertThat(keys).contains("Shortcut+1", "Shortcut+0").doesNotHaveDuplicates();
    }

    @Test
    void theThemeIsRemembered() {
        clickOn("#theme");
        assertThat(Application.getUserAgentStylesheet()).contains("dark");
        await(() -> new Settings(folder, Runnable::run).get("theme").equals(Optional.of("dark")));
    }

    @Test
    void anUnexpectedErrorShowsOneDialogWithDetailsToCopyAndKeepsTheDocument() {
        enter("#cleaning-time", "140");
        ErrorReports reports = new ErrorReports(stage, workspace::tell);
        Exception error = new IllegalStateException("made up for this test");
        reports.uncaughtException(Thread.currentThread(), error);
        reports.uncaughtException(Thread.currentThread(), error);
        await(() -> lookup("#error-details").queryAll().size() == 1);
        interact(() -> lookup("Copy details").queryButton().fire());
        assertThat(clipboard()).contains("made up for this test", "JavaFX");
        interact(() -> lookup("OK").queryButton().fire());
        assertThat(lookup("#error-details").queryAll()).isEmpty();
        assertThat(workspace.tool().cleanings().get(0).duration()).isEqualTo(140);
    }

    @Test
    void aSampleOpensFromTheGalleryWithItsLineOnWhatToTry() {
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.O);
        await(() -> lookup(".sample-card").queryAll().size() == Samples.all().size());
        interact(() -> lookup("#infeasible-recipe").queryButton().fire());
        await(() -> stage.getTitle().startsWith("An infeasible recipe"));
        settle();
        assertThat(text("#verdict")).isEqualTo("Infeasible");
        assertThat(text("#status")).contains("Remedies");
    }

    @Test
    @DisabledOnOs(OS.MAC)
    void altAndALetterOpenItsMenuWhicheverIsReleasedFirst() {
        List<Menu> menus = lookup(".menu-bar").queryAs(MenuBar.class).getMenus();
        press(KeyCode.ALT).press(KeyCode.F).release(KeyCode.ALT).release(KeyCode.F);
        assertThat(onFx(menus.get(0)::isShowing)).isTrue();
        type(KeyCode.ESCAPE);
        press(KeyCode.ALT).press(KeyCode.V).release(KeyCode.V).release(KeyCode.ALT);
        assertThat(onFx(menus.get(3)::isShowing)).isTrue();
        type(KeyCode.ESCAPE);
    }
}
