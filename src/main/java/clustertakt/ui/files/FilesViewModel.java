package clustertakt.ui.files;

import clustertakt.io.Opened;
import clustertakt.io.ToolFiles;
import clustertakt.io.internal.opening.Contents;
import clustertakt.io.internal.opening.Opener;
import clustertakt.model.Document;
import clustertakt.ui.preview.PreviewViewModel;
import clustertakt.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** New, Open and Save. Nothing replaces unsaved work, in the window or on the disk, without the user's word. */
public final class FilesViewModel {
    private static final String SAVING = "Saving ";

    private record Read(Contents contents, Origin origin) {}

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final FileJobs jobs;
    private final Settings settings;
    private final ReadOnlyObjectWrapper<Origin> origin = new ReadOnlyObjectWrapper<>(Origin.unsaved("Example 1"));
    private final ReadOnlyBooleanWrapper modified = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper("");
    private Optional<Document> saved;
    private int documentsOpened;

    public FilesViewModel(Workspace workspace, Dialogs dialogs, FileJobs jobs, Settings settings) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.jobs = jobs;
        this.settings = settings;
        saved = Optional.of(workspace.document());
        workspace.documentProperty().subscribe(document -> update());
        origin.addListener((property, before, now) -> {
            workspace.fileNameProperty().set(now.toolName());
            now.file().ifPresent(settings::setLastToolFile);
        });
    }

    /** The window's title; an asterisk marks unsaved changes. */
    public ReadOnlyStringProperty titleProperty() {
        return title.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty modifiedProperty() {
        return modified.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Origin> originProperty() {
        return origin.getReadOnlyProperty();
    }

    /** Takes over the file whose document the workspace began with. */
    public void resume(ReadAhead first) {
        inStep(first.document(), first.origin(), "Opened ");
    }

    /** Opens a new tool. */
    public void start(Document document, Runnable then) {
        start(Origin.UNTITLED, document, then);
    }

    /** Opens a document that has no file, such as a sample. */
    public void start(String name, Document document, Runnable then) {
        afterKeepingWork(() -> {
            show(document, Origin.unsaved(name), true);
            then.run();
        });
    }

    public void open() {
        dialogs.chooseToOpen(folder()).ifPresent(this::open);
    }

    /** Opens what was dropped on the window, which holds one document. */
    public void dropped(List<Path> files) {
        if (files.size() == 1) {
            open(files.get(0));
        } else {
            dialogs.refuse(
                    "Drop one file at a time", "A window holds one tool, and " + files.size() + " files were dropped.");
        }
    }

    /** Opens a tool file or a recipe table. If it cannot be read, the open document stays as it is. */
    public void open(Path given) {
        Path file = given.toAbsolutePath().normalize();
        jobs.run(
                "Opening " + file.getFileName(),
                file.getFileName() + " cannot be opened",
                () -> {
                    Origin before = Origin.of(file);
                    return new Read(Opener.openForPreview(file), before);
                },
                read -> confirmed(read).ifPresent(opened -> {
                    boolean same = origin.get().file().equals(Optional.of(file));
                    Optional<Document> savedBefore = saved;
                    afterKeepingWork(() -> {
                        if (same && !saved.equals(savedBefore)) {
                            // The user has just saved over what was read.
                            open(file);
                        } else {
                            show(file, opened, read.origin());
                        }
                    });
                }));
    }

    /** A table is shown in the preview first, with its notes. */
    private Optional<Opened> confirmed(Read read) {
        return read.contents() instanceof Contents.OfTable table
                ? dialogs.preview(new PreviewViewModel(workspace, read.origin().name(), table))
                        .map(tool -> new Opened(new Document(tool), List.of(), true))
                : Optional.of(((Contents.OfTool) read.contents()).opened());
    }

    private void show(Path file, Opened opened, Origin from) {
        String name = from.name();
        show(opened.document(), opened.table() ? Origin.unsaved(name) : from, true);
        settings.addRecent(file);
        workspace.tell("Opened " + file + (opened.table() ? ". Save makes a tool file of this table." : "."));
        if (!opened.notes().isEmpty()) {
            dialogs.inform("How " + name + " was read", String.join("\n\n", opened.notes()));
        }
    }

    void show(Document document, Origin from, boolean asSaved) {
        documentsOpened++;
        // Autosave must never see the old document as unsaved work of the new origin.
        saved = Optional.of(workspace.document());
        update();
        origin.set(from);
        saved = asSaved ? Optional.of(document) : Optional.empty();
        workspace.open(document);
        update();
    }

    public void save() {
        save(() -> {});
    }

    public void saveAs() {
        saveAs(() -> {});
    }

    /** Runs the action once the work is saved, or the user has given it up, and no file is still being written. */
    public void close(Runnable action) {
        jobs.whenIdle(() -> afterKeepingWork(action));
    }

    void afterKeepingWork(Runnable action) {
        if (!modified.get()) {
            action.run();
            return;
        }
        switch (dialogs.ask(
                "Save the changes to " + origin.get().name() + "?",
                "They are lost unless you save them.",
                Dialogs.Answer.SAVE,
                Dialogs.Answer.DONT_SAVE,
                Dialogs.Answer.CANCEL)) {
            case SAVE -> save(() -> afterKeepingWork(action));
            case DONT_SAVE -> action.run();
            default -> {}
        }
    }

    /** Where dialogs start: beside the document, or else beside the last file. */
    Optional<Path> folder() {
        return origin.get()
                .file()
                .or(() -> settings.recent().stream().findFirst())
                .map(Path::getParent);
    }

    private void save(Runnable then) {
        if (origin.get().file().isEmpty()) {
            saveAs(then);
        } else {
            write(origin.get().file().get(), false, then);
        }
    }

    private void saveAs(Runnable then) {
        Destinations.choose(dialogs, folder(), origin.get().stem(), "tool file", "json")
                .ifPresent(file -> write(file, true, then));
    }

    /** One write at a time, so that a window never takes its own save for someone else's change. */
    private void write(Path file, boolean overwrite, Runnable then) {
        Document document = workspace.document();
        int opened = documentsOpened;
        Origin asked = origin.get();
        jobs.after(SAVING, () -> {
            Origin known = opened == documentsOpened ? origin.get() : asked;
            jobs.run(
                    SAVING + file.getFileName(),
                    "The document is not saved",
                    () -> {
                        if (!overwrite && known.changedOnDisk()) {
                            return Optional.<Origin>empty();
                        }
                        ToolFiles.write(document, file);
                        return Optional.of(Origin.of(file));
                    },
                    written -> {
                        if (opened == documentsOpened) {
                            written.ifPresentOrElse(
                                    now -> {
                                        inStep(document, now, "Saved ");
                                        then.run();
                                    },
                                    () -> changedOnDisk(file, then));
                        }
                    });
        });
    }

    /** Notes that the file now holds this document, and says what was done. */
    void inStep(Document document, Origin now, String done) {
        Path file = now.file().orElseThrow();
        saved = Optional.of(document);
        origin.set(now);
        update();
        settings.addRecent(file);
        workspace.tell(done + file + ".");
    }

    private void changedOnDisk(Path file, Runnable then) {
        switch (dialogs.ask(
                file.getFileName() + " has changed on the disk",
                "Another program or window has changed it since it was opened here. Overwriting loses those changes.",
                Dialogs.Answer.SAVE_AS,
                Dialogs.Answer.OVERWRITE,
                Dialogs.Answer.CANCEL)) {
            case SAVE_AS -> saveAs(then);
            case OVERWRITE -> write(file, true, then);
            default -> {}
        }
    }

    private void update() {
        modified.set(!saved.equals(Optional.of(workspace.document())));
        title.set(origin.get().name() + (modified.get() ? "*" : "") + " – ClusterTakt");
    }
}
