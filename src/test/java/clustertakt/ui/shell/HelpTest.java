package clustertakt.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.TabPane;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class HelpTest extends WindowTest {
    @Test
    void theHelpMenuShowsTheNotices() {
        menu("Help", "Third-party notices");
        Window help = window("ClusterTakt help");
        TabPane pages = (TabPane) help.getScene().getRoot();
        assertThat(onFx(() ->
                        pages.getSelectionModel().getSelectedItem().getContent().getId()))
                .isEqualTo("notices");
        assertThat(lookup("#notices").queryListView().getItems()).isNotEmpty();
    }
}
