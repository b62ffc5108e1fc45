package clustertakt.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.io.ToolFiles;
import clustertakt.model.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadAheadTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void openAFileAndQuit() throws IOException {
        file = folder.resolve("etch.json");
        ToolFiles.write(new Document(Tools.example2()), file);
        new Sitting(folder).files.open(file);
    }

    private Optional<ReadAhead> restart(Optional<String> named) {
        return ReadAhead.of(named, new Settings(folder, Runnable::run));
    }

    @Test
    void aRestartOpensTheLastFile() {
        ReadAhead first = restart(Optional.empty()).orElseThrow();
        assertThat(first.document().tool()).isEqualTo(Tools.example2());
        Sitting window = new Sitting(folder);
        window.workspace.open(first.document());
        window.files.resume(first);
        assertThat(window.files.titleProperty().get()).isEqualTo("etch.json – ClusterTakt");
    }

    @Test
    void aNamedFileComesBeforeTheLastOneAndATableIsLeftToThePreview() throws IOException {
        Path other = folder.resolve("other.json");
        ToolFiles.write(new Document(Tools.example1()), other);
        assertThat(restart(Optional.of(other.toString()))
                        .orElseThrow()
                        .document()
                        .tool())
                .isEqualTo(Tools.example1());
        assertThat(restart(Optional.of("sample-tools/recipe-template.csv"))).isEmpty();
    }

    @Test
    void aLastFileThatIsDamagedOrGoneIsPassedOver() throws IOException {
        Files.writeString(file, "{");
        assertThat(restart(Optional.empty())).isEmpty();
        Files.delete(file);
        assertThat(restart(Optional.empty())).isEmpty();
    }

    @Test
    void clearingTheRecentFilesForgetsIt() {
        new Settings(folder, Runnable::run).clearRecent();
        assertThat(restart(Optional.empty())).isEmpty();
    }
}
