package clustertakt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clustertakt.Tools;
import clustertakt.model.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SafeFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFailedSaveLeavesTheOldFileWholeAndNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("tool.json"), "old");
        assertThatThrownBy(() -> SafeFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage(file + " could not be written: No space left on device.");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("tool.json");
    }

    @Test
    void aMissingFolderIsNamedAsTheCause() {
        assertThatThrownBy(() -> SafeFiles.write(folder.resolve("gone/tool.json"), out -> {}))
                .hasMessageEndingWith("its folder does not exist.");
    }

    @Test
    void aDocumentTooLargeToOpenAgainIsNotSaved() {
        Document huge = new Document(Tools.example1().withName("x".repeat(ToolFiles.MOST_BYTES)));
        assertThatThrownBy(() -> ToolFiles.write(huge, folder.resolve("tool.json")))
                .hasMessageContaining("10 MB");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingKeepsALinkAndThePermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("tool.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);

        SafeFiles.write(link, out -> out.write('n'));

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
    }
}
