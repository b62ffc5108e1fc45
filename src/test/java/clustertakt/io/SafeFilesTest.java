package clustertakt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import clustertakt.Tools;
import clustertakt.model.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import java.util.Map;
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
    void anAccessListIsCarriedOverEvenWhereTheOwnerCannotBe() {
        Acl old = new Acl();
        old.setAcl(List.of(AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(() -> "colleague")
                .setPermissions(AclEntryPermission.WRITE_DATA)
                .build()));
        Acl fresh = new Acl();
        FileAccess.carryOver(old, fresh);
        assertThat(fresh.getAcl()).isEqualTo(old.getAcl());
    }

    /** A file's list on Windows, as a user who is no administrator has it. */
    private static final class Acl implements AclFileAttributeView {
        private List<AclEntry> entries = List.of();

        @Override
        public String name() {
            return "acl";
        }

        @Override
        public List<AclEntry> getAcl() {
            return entries;
        }

        @Override
        public void setAcl(List<AclEntry> acl) {
            entries = acl;
        }

        @Override
        public UserPrincipal getOwner() {
            return () -> "colleague";
        }

        @Override
        public void setOwner(UserPrincipal owner) throws IOException {
            throw new IOException("not allowed");
        }
    }
}
