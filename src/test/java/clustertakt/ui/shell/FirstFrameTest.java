package clustertakt.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;

class FirstFrameTest extends WindowTest {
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
}
