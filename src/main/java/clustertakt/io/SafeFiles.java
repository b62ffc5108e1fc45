package clustertakt.io;

import clustertakt.io.internal.Reasons;
import java.io.BufferedOutputStream;
import java.io.IOException;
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
import org.apache.commons.io.output.CloseShieldOutputStream;

/** Writes a file so that a failure, a full disk or a crash leaves the old one whole. */
public final class SafeFiles {
    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFiles() {}

    /**
     * Writes a temporary file beside the target, forces it to the disk and moves it into place. A link is followed, and
     * the old file's owner, group and permissions are kept as far as the system allows.
     *
     * @throws IOException with a message for the user that names the file and the cause
     */
    public static void write(Path file, Content content) throws IOException {
        try {
            boolean exists = Files.exists(file);
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            } else if (exists && !Files.isRegularFile(file)) {
                throw new IOException("it is not an ordinary file");
            } else if (exists) {
                requireWritable(file);
            }
            replace(exists ? file.toRealPath() : file.toAbsolutePath(), content);
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException ? "its folder does not exist" : Reasons.of(e);
            throw new IOException(file + " could not be written: " + cause + ".", e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path temporary = target.resolveSibling(".clustertakt-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(target)) {
                    FileAccess.carryOver(target, temporary);
                }
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(CloseShieldOutputStream.wrap(out));
                out.flush();
                channel.force(true);
            } catch (UncheckedIOException e) {
                throw new IOException(Reasons.of(Objects.requireNonNull(e.getCause())), e);
            }
            try {
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (AtomicMoveNotSupportedException e) {
                Files.move(temporary, target, StandardCopyOption.REPLACE_EXISTING);
            }
        } finally {
            Files.deleteIfExists(temporary);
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
