package clustertakt.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.io.ToolFiles;
import clustertakt.model.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskChangeViewModelTest {
    @TempDir
    Path folder;

    private Path file;
    private Sitting window;
    private DiskChangeViewModel model;

    @BeforeEach
    void open() throws IOException {
        file = folder.resolve("etch.json");
        writeElsewhere(50);
        window = new Sitting(folder);
        model = new DiskChangeViewModel(window.workspace, window.jobs, window.files);
        window.files.open(file);
    }

    private void writeElsewhere(int wafers) throws IOException {
        ToolFiles.write(new Document(Tools.example2().withWafers(wafers)), file);
    }

    private String notice() {
        model.look();
        return model.noticeProperty().get();
    }

    @Test
    void theWindowsOwnSaveAndAFileThatIsGoneAreNoChange() throws IOException {
        assertThat(notice()).isEmpty();
        window.setWafers(7);
        window.files.save();
        assertThat(notice()).isEmpty();
        Files.delete(file);
        assertThat(notice()).isEmpty();
    }

    @Test
    void undoBringsBackTheChangesThatAReloadReplaced() throws IOException {
        window.setWafers(7);
        writeElsewhere(60);
        assertThat(notice()).contains("etch.json has changed", "Undo");
        model.reload();
        assertThat(window.workspace.tool().wafers()).isEqualTo(60);
        assertThat(window.files.modifiedProperty().get()).isFalse();
        assertThat(notice()).isEmpty();
        window.workspace.undo();
        assertThat(window.workspace.tool().wafers()).isEqualTo(7);
        assertThat(window.files.modifiedProperty().get()).isTrue();
    }

    @Test
    void eachChangeIsAnnouncedOnceAndSavingStillAsks() throws IOException {
        writeElsewhere(60);
        assertThat(notice()).isNotEmpty();
        model.dismiss();
        assertThat(notice()).isEmpty();
        writeElsewhere(61);
        assertThat(notice()).isNotEmpty();
        window.answer(Dialogs.Answer.OVERWRITE);
        window.files.save();
        assertThat(window.dialogs.shown).containsExactly("etch.json has changed on the disk");
        assertThat(model.noticeProperty().get()).isEmpty();
    }

    @Test
    void aDamagedFileLeavesTheDocumentAsItWas() throws IOException {
        Files.writeString(file, "{");
        model.reload();
        assertThat(window.dialogs.shown).singleElement().asString().startsWith("etch.json cannot be reloaded");
        assertThat(window.workspace.tool().wafers()).isEqualTo(50);
    }
}
