package clustertakt.ui.fields;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

class DesktopTest {
    private static KeyEvent typed(boolean control, boolean alt, boolean meta) {
        return new KeyEvent(KeyEvent.KEY_TYPED, "µ", "", KeyCode.UNDEFINED, false, control, alt, meta);
    }

    @Test
    void optionTypesTextOnlyOnAMac() {
        assertThat(Desktop.MAC.isText(typed(false, true, false))).isTrue();
        assertThat(Desktop.OTHER.isText(typed(false, true, false))).isFalse();
    }

    @Test
    void plainKeysAndAltGrTypeTextAndShortcutsDoNot() {
        for (Desktop desktop : Desktop.values()) {
            assertThat(desktop.isText(typed(false, false, false))).isTrue();
            assertThat(desktop.isText(typed(true, true, false))).isTrue();
            assertThat(desktop.isText(typed(true, false, false))).isFalse();
            assertThat(desktop.isText(typed(false, true, true))).isFalse();
        }
    }

    @Test
    void aMacHasItsOwnKeyNamesAndFilePattern() {
        assertThat(Desktop.MAC.hint("Ctrl+Z, Ctrl+Y")).isEqualTo("Cmd+Z, Cmd+Y");
        assertThat(Desktop.OTHER.hint("Ctrl+Z")).isEqualTo("Ctrl+Z");
        assertThat(Desktop.MAC.anyFilePattern()).isEqualTo("*.*");
        assertThat(Desktop.OTHER.anyFilePattern()).isEqualTo("*");
    }
}
