package clustertakt.ui.files;

import clustertakt.io.ToolFiles;
import clustertakt.model.Document;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One window's copy of its unsaved work: a tool file, a note of its origin, and a lock file. The system releases the lock
 * when a process dies, so a copy whose lock is free has lost its window. One thread at a time may use a copy.
 */
final class RecoveryCopy {
    private static final String ENDING = ".json";

    private final Path folder;
    private final String id;
    private @Nullable FileChannel lock;
    private @Nullable Origin noted;

    RecoveryCopy(Path folder) {
        this(folder, UUID.randomUUID().toString());
    }

    private RecoveryCopy(Path folder, String id) {
        this.folder = folder;
        this.id = id;
    }

    /** The other windows' copies, the newest first. */
    List<RecoveryCopy> others() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(ENDING) && !name.equals(id + ENDING))
                    .map(name -> new RecoveryCopy(folder, name.substring(0, name.length() - ENDING.length())))
                    .sorted(Comparator.comparing(RecoveryCopy::writtenAt).reversed())
                    .toList();
        }
    }

    /** Takes the lock, unless a living window has it. */
    boolean claim() throws IOException {
        if (lock == null) {
            Files.createDirectories(folder);
            FileChannel channel = FileChannel.open(part(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                lock = channel.tryLock() == null ? null : channel;
            } catch (OverlappingFileLockException e) {
                lock = null;
            } finally {
                if (lock == null) {
                    channel.close();
                }
            }
        }
        return lock != null;
    }

    void release() throws IOException {
        if (lock != null) {
            lock.close();
            lock = null;
        }
    }

    void write(Document document, Origin origin) throws IOException {
        claim();
        if (!origin.equals(noted) || !Files.exists(part(".origin"))) {
            // A crash between the two writes must not pair a document with another's file.
            Files.deleteIfExists(part(".origin"));
            replace(document);
            Properties note = new Properties();
            note.setProperty("name", origin.name());
            note.setProperty("file", origin.file().map(Path::toString).orElse(""));
            note.setProperty("fingerprint", origin.fingerprint());
            PropertyFiles.write(part(".origin"), note);
            noted = origin;
        } else {
            replace(document);
        }
    }

    /** In one step on every system, where a save may write in place: it is a crash that this copy is for. */
    private void replace(Document document) throws IOException {
        ToolFiles.write(document, part(".new"));
        Files.move(part(".new"), file(), StandardCopyOption.ATOMIC_MOVE);
    }

    void delete() throws IOException {
        if (lock != null) {
            Files.deleteIfExists(file());
            Files.deleteIfExists(part(".new"));
            Files.deleteIfExists(part(".origin"));
            release();
            Files.deleteIfExists(part(".lock"));
        }
    }

    Path file() {
        return part(ENDING);
    }

    Origin origin() {
        Properties note = PropertyFiles.read(part(".origin"));
        return new Origin(
                note.getProperty("name", Origin.UNTITLED),
                PropertyFiles.path(note.getProperty("file", "")),
                note.getProperty("fingerprint", ""));
    }

    Instant writtenAt() {
        return Instant.ofEpochMilli(file().toFile().lastModified());
    }

    private Path part(String ending) {
        return folder.resolve(id + ending);
    }
}
