package clustertakt.ui.files;

import clustertakt.io.ToolFiles;
import clustertakt.model.Document;
import clustertakt.ui.workspace.LatestJob;
import clustertakt.ui.workspace.Workspace;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** Notices that another program has changed the open file, and reloads it on the user's word. */
public final class DiskChangeViewModel {
    private record Read(Document document, Origin origin) {}

    private final Workspace workspace;
    private final FileJobs jobs;
    private final FilesViewModel files;
    private final LatestJob looking;
    private final ReadOnlyStringWrapper notice = new ReadOnlyStringWrapper("");

    /** The file as it was at the last look. Each change is announced once. */
    private Origin seen;

    public DiskChangeViewModel(Workspace workspace, FileJobs jobs, FilesViewModel files) {
        this.workspace = workspace;
        this.jobs = jobs;
        this.files = files;
        looking = new LatestJob(workspace);
        seen = files.originProperty().get();
        // Not a change listener: a save over the change can leave the origin equal to what it was.
        files.originProperty().addListener(readOrWritten -> {
            looking.cancel();
            seen = files.originProperty().get();
            notice.set("");
        });
    }

    /** Empty while there is nothing to announce. */
    public ReadOnlyStringProperty noticeProperty() {
        return notice.getReadOnlyProperty();
    }

    /** Looks at the file in the background, once the window's own writing is done. */
    public void look() {
        jobs.whenIdle(() -> files.originProperty()
                .get()
                .file()
                .ifPresent(file -> looking.compute(() -> Origin.of(file), now -> now.ifPresent(this::found))));
    }

    private void found(Origin now) {
        if (now.fingerprint().isEmpty() || now.equals(files.originProperty().get())) {
            notice.set("");
        } else if (!now.equals(seen)) {
            notice.set(now.name() + " has changed on the disk."
                    + (files.modifiedProperty().get()
                            ? " Reload replaces your unsaved changes; Undo brings them back."
                            : ""));
        }
        seen = now;
    }

    /** One undo step, so that nothing is lost and the charts keep their zoom. */
    public void reload() {
        Origin asked = files.originProperty().get();
        asked.file()
                .ifPresent(file -> jobs.run(
                        "Reloading " + asked.name(),
                        asked.name() + " cannot be reloaded",
                        () -> {
                            Origin before = Origin.of(file);
                            return new Read(ToolFiles.read(file), before);
                        },
                        read -> {
                            if (asked.equals(files.originProperty().get())) {
                                workspace.editDocument("Reload " + asked.name(), old -> read.document());
                                files.inStep(read.document(), read.origin(), "Reloaded ");
                            }
                        }));
    }

    /** Keeps the document as it is. Saving it still asks before it overwrites the change. */
    public void dismiss() {
        notice.set("");
    }
}
