package clustertakt.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Days;
import clustertakt.model.Document;
import clustertakt.ui.workspace.Workspace;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;

class FirstFrameTest extends WindowTest {
    @Override
    protected boolean comparesMethods() {
        return true;
    }

    @Test
    void theVerdictComesFirstAndTheRestFillsInAroundIt() {
        MainWindow window = onFx(() -> new MainWindow(stage, model));
        interact(() -> stage.getScene().setRoot(window));
        settle();
        assertThat(text("#verdict")).isEqualTo("Feasible");
        assertThat(lookup("#gantt-chart").tryQuery()).isEmpty();
        Point2D before = onFx(() -> window.lookup("#verdict").localToScene(0, 0));

        interact(window::fillInAfterFirstFrame);
        await(() -> Stream.of("#gantt-chart", "#layout-canvas", "#cleaning-time", "#trigger-cleaning")
                .allMatch(id -> window.lookup(id) != null));
        assertThat(onFx(() -> window.lookup("#verdict").localToScene(0, 0))).isEqualTo(before);
    }

    @Test
    void aDayOfLotsStartsWithItsLayoutAndSaysWhatIsBeingPlanned() {
        interact(() -> {
            Workspace unplanned = new Workspace(new Document(Days.smallEtcher()), never -> {}, Runnable::run);
            model.autosave().close();
            model = new MainViewModel(unplanned, dialogs, folder, writer);
            MainWindow window = new MainWindow(stage, model);
            stage.getScene().setRoot(window);
            window.fillInAfterFirstFrame();
            window.applyCss();

            assertThat(window.lookup("#layout-canvas")).isNotNull();
            assertThat(window.lookupAll(".label"))
                    .map(it -> ((Label) it).getText())
                    .contains("Planning…")
                    .anyMatch(text -> text != null && text.matches("Searching .* 2.lots, 10.wafers.*"));
        });
    }
}
