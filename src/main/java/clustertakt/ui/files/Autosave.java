package clustertakt.ui.files;

import clustertakt.model.Document;
import clustertakt.ui.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Keeps a {@link RecoveryCopy} of the document for as long as it has unsaved changes. */
public final class Autosave {
    /** A drag brings an edit with every frame; they share one write. */
    private static final long DELAY_MILLIS = 250;

    private record Unsaved(Document document, Origin origin) {}

    private final Workspace workspace;
    private final FilesViewModel files;
    private final ScheduledExecutorService writer;
    private final RecoveryCopy copy;
    private final AtomicBoolean scheduled = new AtomicBoolean();
    private volatile Optional<Unsaved> latest = Optional.empty();
    private volatile boolean closed;
    private boolean failing;

    public Autosave(Workspace workspace, FilesViewModel files, Path folder, ScheduledExecutorService writer) {
        this.workspace = workspace;
        this.files = files;
        this.writer = writer;
        copy = new RecoveryCopy(folder.resolve("recovery"));
        workspace.documentProperty().addListener((document, before, now) -> changed());
        files.modifiedProperty().addListener((modified, before, now) -> changed());
        files.originProperty().addListener((origin, before, now) -> changed());
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void changed() {
        latest = files.modifiedProperty().get()
                ? Optional.of(
                        new Unsaved(workspace.document(), files.originProperty().get()))
                : Optional.empty();
        if (!writer.isShutdown() && !scheduled.getAndSet(true)) {
            writer.schedule(this::flush, DELAY_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    /** Brings the copy up to date now, from any thread, and tells whether that worked. */
    public synchronized boolean flush() {
        scheduled.set(false);
        Optional<Unsaved> unsaved = closed ? Optional.empty() : latest;
        try {
            if (unsaved.isPresent()) {
                copy.write(unsaved.get().document(), unsaved.get().origin());
            } else {
                copy.delete();
            }
            failing = false;
        } catch (IOException e) {
            if (!failing) {
                workspace
                        .foreground()
                        .execute(() -> workspace.tell("Autosave does not work, so save often: " + e.getMessage()));
            }
            failing = true;
        }
        return !failing;
    }

    /** Removes the copy, as the user has saved the work or given it up. */
    public void close() {
        closed = true;
        flush();
    }

    RecoveryCopy copy() {
        return copy;
    }
}
