package clustertakt.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;
import java.util.Objects;

/** Gives a new file the owner, group and rights of the one that it replaces, so that a save locks no colleague out. */
final class FileAccess {
    private interface Change {
        void make() throws IOException;
    }

    private FileAccess() {}

    static void carryOver(Path old, Path fresh) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(fresh, PosixFileAttributeView.class);
        AclFileAttributeView acl = Files.getFileAttributeView(fresh, AclFileAttributeView.class);
        if (posix != null) {
            carryOver(Files.readAttributes(old, PosixFileAttributes.class), posix);
        } else if (acl != null) {
            carryOver(Objects.requireNonNull(Files.getFileAttributeView(old, AclFileAttributeView.class)), acl);
        }
    }

    private static void carryOver(PosixFileAttributes old, PosixFileAttributeView fresh) throws IOException {
        whereAllowed(() -> fresh.setGroup(old.group()));
        // Drives that give every file the same permissions refuse to set any.
        if (!old.permissions().equals(fresh.readAttributes().permissions())) {
            fresh.setPermissions(old.permissions());
        }
        whereAllowed(() -> fresh.setOwner(old.owner()));
    }

    static void carryOver(AclFileAttributeView old, AclFileAttributeView fresh) {
        whereAllowed(() -> {
            // An equal list is left alone, so that it goes on following the folder's.
            List<AclEntry> wanted = old.getAcl();
            if (!wanted.isEmpty() && !wanted.equals(fresh.getAcl())) {
                fresh.setAcl(wanted);
            }
        });
        whereAllowed(() -> fresh.setOwner(old.getOwner()));
    }

    private static void whereAllowed(Change change) {
        try {
            change.make();
        } catch (IOException refused) {
            // Only an administrator may give a file away, and only a member may give it to a group. The save goes on.
        }
    }
}
