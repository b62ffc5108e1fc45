package clustertakt.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.ui.files.Settings;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;

class DarkStartTest extends WindowTest {
    @Override
    void prepare(Settings settings) {
        settings.put("theme", "dark");
    }

    @Test
    void aWindowThatStartsDarkIsDarkBehindTheInspector() {
        Color behind =
                onFx(() -> stage.getScene().snapshot(null).getPixelReader().getColor(1360, 730));
        assertThat(behind.getBrightness()).isLessThan(0.2);
    }
}
