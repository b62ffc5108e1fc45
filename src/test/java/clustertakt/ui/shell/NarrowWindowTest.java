package clustertakt.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

class NarrowWindowTest extends WindowTest {
    @Test
    void playAndPresentStayInTheToolbarAtTheLeastWidthOfEachOfItsForms() {
        for (int width : List.of(900, 1100, 1264, 1366)) {
            interact(() -> {
                Region window = (Region) stage.getScene().getRoot();
                window.resize(width, 768);
                for (int pass = 0; pass < 2; pass++) {
                    window.applyCss();
                    window.layout();
                }
                assertThat(List.of("#trigger-cleaning", "#play", "#present", "#theme"))
                        .as("at %d px", width)
                        .allMatch(id -> window.lookup(id) != null);
            });
        }
        assertThat(lookup("#method-optimal").tryQuery()).isPresent();
    }
}
