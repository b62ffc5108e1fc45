package clustertakt.io;

import clustertakt.io.internal.Reasons;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.output.CloseShieldOutputStream;

/** Writes a file so that a failure, a full disk or a crash does not lose the old one, and nobody gains or loses access. */
public final class SafeFiles {
    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final String TEMPORARY = ".clustertakt-";

    /** Each write of a copy waits for the disk, so they are few and large. */
    private static final int COPIED_AT_ONCE = 1 << 20;

    private SafeFiles() {}

    /**
     * Writes the content to a temporary file first. That is moved into place if it can be given the old file's access.
     * Otherwise the old file is overwritten, while a copy of it is kept. A link is followed.
     *
     * @throws IOException with a message for the user that names the file and the cause
     */
    public static void write(Path file, Content content) throws IOException {
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            } else if (!exists(file)) {
                create(endOfLinks(file.toAbsolutePath()), content);
            } else if (!Files.isRegularFile(file)) {
                throw new IOException("it is not an ordinary file");
            } else {
                requireWritable(file);
                update(file.toRealPath(), content);
            }
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException ? "its folder does not exist" : Reasons.of(e);
            throw new IOException(file + " could not be written: " + cause + ".", e);
        }
    }

    /** Unlike {@link Files#exists}, this fails for a circle of links and for a link that the system will not follow. */
    private static boolean exists(Path file) throws IOException {
        try {
            Files.size(file);
            return true;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    private static Path endOfLinks(Path file) throws IOException {
        return Files.isSymbolicLink(file) ? endOfLinks(file.resolveSibling(Files.readSymbolicLink(file))) : file;
    }

    private static void create(Path target, Content content) throws IOException {
        Path fresh = Files.createFile(target.resolveSibling(TEMPORARY + UUID.randomUUID() + ".tmp"));
        try {
            fill(fresh, content);
            try {
                Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (AtomicMoveNotSupportedException e) {
                Files.move(fresh, target, StandardCopyOption.REPLACE_EXISTING);
            }
        } finally {
            Files.deleteIfExists(fresh);
        }
    }

    private static void update(Path target, Content content) throws IOException {
        Path fresh = privateFile(target, TEMPORARY, ".tmp");
        try {
            fill(fresh, content);
            if (!FileAccess.carryOver(target, fresh) || !moved(fresh, target)) {
                overwrite(target, fresh);
            }
        } finally {
            Files.deleteIfExists(fresh);
        }
    }

    /** A file that is a mount point, or is in a folder that may not be changed, cannot be replaced. */
    private static boolean moved(Path fresh, Path target) {
        try {
            Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** The target stays the same file, with all its rights and names. A failure is undone, and a crash leaves the copy. */
    static void overwrite(Path target, Path source) throws IOException {
        // A name may have only 255 bytes, and no character that the locale could not decode.
        String name = String.valueOf(target.getFileName())
                .replaceFirst("(?s)(.{50}).+", "$1")
                .replace('\ufffd', '_');
        Path backup = privateFile(target, name + ".", ".bak");
        try {
            copy(target, backup);
        } catch (IOException e) {
            Files.deleteIfExists(backup);
            throw e;
        }
        try {
            copy(source, target);
        } catch (IOException e) {
            try {
                copy(backup, target);
            } catch (IOException again) {
                throw new IOException(Reasons.of(e) + ". What it held before is in " + backup, again);
            }
            Files.deleteIfExists(backup);
            throw e;
        }
        Files.deleteIfExists(backup);
    }

    /**
     * An empty file that only its owner can read, if possible beside the target. On Windows it would inherit the folder's
     * readers there, so it goes to the user's own folder for temporary files.
     */
    private static Path privateFile(Path target, String prefix, String suffix) throws IOException {
        try {
            return target.getFileSystem().supportedFileAttributeViews().contains("posix")
                    ? Files.createTempFile(Objects.requireNonNull(target.getParent()), prefix, suffix)
                    : Files.createTempFile(prefix, suffix);
        } catch (AccessDeniedException e) {
            return Files.createTempFile(prefix, suffix);
        }
    }

    private static void fill(Path file, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            content.writeTo(CloseShieldOutputStream.wrap(out));
            out.flush();
            channel.force(true);
        } catch (UncheckedIOException e) {
            throw new IOException(Reasons.of(Objects.requireNonNull(e.getCause())), e);
        }
    }

    /** With streams, because cancelling a job closes its channels, and would leave half a file. */
    private static void copy(Path from, Path to) throws IOException {
        try (InputStream in = Files.newInputStream(from);
                OutputStream out =
                        Files.newOutputStream(to, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.DSYNC)) {
            IOUtils.copyLarge(in, out, new byte[COPIED_AT_ONCE]);
        }
    }

    /** By opening it, as {@link Files#isWritable} can say no for a file on a Windows share that can be written. */
    private static void requireWritable(Path file) throws IOException {
        try {
            FileChannel.open(file, StandardOpenOption.WRITE).close();
        } catch (AccessDeniedException e) {
            throw new IOException("it is read-only", e);
        }
    }
}
