package clustertakt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import clustertakt.Tools;
import clustertakt.model.Document;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingKeepsTheOwnerAndTheGroup() throws IOException {
        assumeTrue(System.getProperty("user.name").equals("root"), "Only root can give a file away");
        Path file = Files.writeString(folder.resolve("tool.json"), "old");
        Files.setAttribute(file, "unix:uid", 4321);
        Files.setAttribute(file, "unix:gid", 8765);
        SafeFiles.write(file, out -> out.write('n'));
        assertThat(Files.readAttributes(file, "unix:uid,gid")).isEqualTo(Map.of("uid", 4321, "gid", 8765));
    }

    @Test
    void aReadOnlyFileIsLeftAsItIs() throws IOException {
        assumeFalse(System.getProperty("user.name").equals("root"), "Root can write any file");
        Path file = Files.writeString(folder.resolve("tool.json"), "old");
        assertThat(file.toFile().setReadOnly()).isTrue();
        assertThatThrownBy(() -> SafeFiles.write(file, out -> out.write('n'))).hasMessageEndingWith("it is read-only.");
        assertThat(file).hasContent("old");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aPlainFileIsReplacedAtOnceSoThatAReaderSeesItWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("tool.json"), "old");
        assumeTrue(
                FileAccess.carryOver(file, Files.createFile(folder.resolve("other"))), "The folder has access lists");
        try (InputStream reader = Files.newInputStream(file)) {
            SafeFiles.write(file, out -> out.write('n'));
            assertThat(reader).hasContent("old");
        }
        assertThat(file).hasContent("n");
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @ValueSource(strings = {"-m u:4321:rw,g::-,m::rw tool.json", "-d -m u:4321:rw .", "-m u:4321:r,m::- tool.json"})
    void savingNeitherDropsNorAddsAnAccessList(String change) throws Exception {
        Path file = Files.writeString(folder.resolve("tool.json"), "old");
        assumeTrue(shell("setfacl " + change).isEmpty(), "There are no access lists here");
        String before = shell("getfacl -n tool.json");
        SafeFiles.write(file, out -> out.write('n'));
        assertThat(shell("getfacl -n tool.json")).isEqualTo(before);
        assertThat(file).hasContent("n");
        assertThat(folder.toFile().list()).containsExactly("tool.json");
    }

    private String shell(String command) throws IOException {
        Process shell = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        return new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void hardLinksStayOneFileEvenIfTheJobIsCancelledMeanwhile() throws IOException {
        Path file = Files.writeString(folder.resolve("x".repeat(250)), "old");
        Path link = Files.createLink(folder.resolve("link.json"), file);
        SafeFiles.write(file, out -> out.write('n'));
        assertThat(link).hasContent("n");

        Path source = Files.writeString(folder.resolve("source"), "newer");
        Thread.currentThread().interrupt();
        try {
            SafeFiles.overwrite(file, source);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(link).hasContent("newer");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFailureInPlaceIsUndone() throws IOException {
        Path file = Files.writeString(folder.resolve("tool.json"), "old");
        // A folder can be opened but not read, so this fails after the file has been emptied.
        assertThatThrownBy(() -> SafeFiles.overwrite(file, folder)).isInstanceOf(IOException.class);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("tool.json");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aDanglingLinkGetsItsFileAndACircleOfLinksIsRefused() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("a"), Path.of("b"));
        Files.createSymbolicLink(folder.resolve("b"), Path.of("tool.json"));
        SafeFiles.write(link, out -> out.write('n'));
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("tool.json")).hasContent("n");

        Path circle = Files.createSymbolicLink(folder.resolve("c"), Path.of("c"));
        assertThatThrownBy(() -> SafeFiles.write(circle, out -> {})).hasMessageContaining("could not be written");
        assertThat(circle).isSymbolicLink();
    }
}
