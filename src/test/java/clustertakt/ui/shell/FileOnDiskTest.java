package clustertakt.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.io.ToolFiles;
import clustertakt.model.Document;
import com.sun.javafx.stage.WindowHelper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FileOnDiskTest extends WindowTest {
    private Path file;

    @BeforeEach
    void openAnUnnamedTool() throws IOException {
        file = folder.resolve("pvd line.json");
        ToolFiles.write(new Document(Tools.example2().withName("")), file);
        dialogs.files.add(file);
        menu("File", "Open…");
    }

    @Test
    void aChangeIsNoticedWhenTheWindowGetsTheFocusAndReloadShowsIt() throws IOException {
        // The headless toolkit never takes the focus from a window.
        interact(() -> WindowHelper.setFocused(stage, false));
        ToolFiles.write(new Document(Tools.example2().withWafers(61)), file);
        interact(() -> WindowHelper.setFocused(stage, true));
        await(() -> lookup("#disk-change").query().isVisible());
        clickOn("Reload");
        await(() -> workspace.tool().wafers() == 61);
        assertThat(onFx(lookup("#disk-change").query()::isVisible)).isFalse();
        assertThat(onFx(stage::getTitle)).isEqualTo("pvd line.json – ClusterTakt");
    }

    @Test
    void anUnnamedToolGoesByItsFilesNameInTheInspectorAndInPresent() {
        assertThat(onFx(lookup("#name").queryTextInputControl()::getPromptText)).isEqualTo("pvd line");
        menu("View", "Present");
        assertThat(text(".present-name")).isEqualTo("pvd line");
        clickOn("#present-exit");
    }
}
