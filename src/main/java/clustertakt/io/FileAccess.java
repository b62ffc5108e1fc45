package clustertakt.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Who may read and write a file. Java sees only a part of that: no access list on Linux or macOS, nothing that a file
 * server adds, and on Windows neither hard links nor which entries are inherited.
 */
final class FileAccess {
    /** Linux's own file systems, on which {@code ls} shows all that a file's access depends on. */
    private static final Set<String> LOCAL = Set.of("ext2", "ext3", "ext4", "xfs", "btrfs", "f2fs", "tmpfs", "overlay");

    private static final List<String> CARRIED = List.of("gid", "uid", "mode");

    private FileAccess() {}

    /** Gives the fresh file exactly the old one's access, so that it can take its place. False where that is not sure. */
    static boolean carryOver(Path old, Path fresh) {
        try {
            if (!LOCAL.contains(Files.getFileStore(old).type())
                    || !Files.getAttribute(old, "unix:nlink").equals(1)
                    || hasUsersAttributes(old)
                    || !haveOnlyModes(old, fresh)) {
                return false;
            }
            String all = "unix:" + String.join(",", CARRIED);
            Map<String, Object> wanted = Files.readAttributes(old, all);
            for (String name : CARRIED) {
                Files.setAttribute(fresh, "unix:" + name, wanted.get(name));
            }
            return Files.readAttributes(fresh, all).equals(wanted);
        } catch (IOException | UnsupportedOperationException e) {
            // Only an administrator may give a file away, and only a member may give it to a group.
            return false;
        }
    }

    /** Samba keeps its own attributes of a shared file in these. */
    private static boolean hasUsersAttributes(Path file) throws IOException {
        UserDefinedFileAttributeView view = Files.getFileAttributeView(file, UserDefinedFileAttributeView.class);
        return view != null && !view.list().isEmpty();
    }

    /**
     * {@code ls} puts a mark behind the mode of a file with an access list or a security label. The fresh file gets a
     * list if its folder has a default one. BusyBox's {@code ls}, which shows no marks, refuses the option.
     */
    private static boolean haveOnlyModes(Path old, Path fresh) throws IOException {
        Process ls = new ProcessBuilder("/bin/ls", "-n", "--quoting-style=escape", old.toString(), fresh.toString())
                .redirectErrorStream(true)
                .start();
        return new String(ls.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1)
                .matches("(?:-[-rwxsStT]{9} [^\n]*\n){2}");
    }
}
