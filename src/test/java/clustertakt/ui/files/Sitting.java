package clustertakt.ui.files;

import clustertakt.Tools;
import clustertakt.model.Document;
import clustertakt.ui.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;

/** The file handling of one window, with no window and no threads: a test flushes the autosave itself. */
final class Sitting implements AutoCloseable {
    final ScriptedDialogs dialogs = new ScriptedDialogs();
    final Workspace workspace;
    final FileJobs jobs;
    final Settings settings;
    final FilesViewModel files;
    final Autosave autosave;
    final Recovery recovery;
    final ExportsViewModel exports;
    private final ScheduledExecutorService writer = Executors.newSingleThreadScheduledExecutor();

    Sitting(Path home) {
        this(home, Runnable::run);
    }

    Sitting(Path home, Executor background) {
        writer.shutdown();
        workspace = new Workspace(new Document(Tools.example1()), background, Runnable::run);
        jobs = new FileJobs(workspace, dialogs);
        settings = new Settings(home, Runnable::run);
        files = new FilesViewModel(workspace, dialogs, jobs, settings);
        autosave = new Autosave(workspace, files, home, writer);
        recovery = new Recovery(workspace, dialogs, jobs, files, autosave);
        exports = new ExportsViewModel(workspace, dialogs, jobs, files);
    }

    void setWafers(int wafers) {
        workspace.edit("Change wafers", tool -> tool.withWafers(wafers));
    }

    void answer(Dialogs.Answer... answers) {
        dialogs.answers.addAll(List.of(answers));
    }

    /** Ends as a killed process does: the copy stays, and its lock is freed. */
    @Override
    public void close() throws IOException {
        autosave.flush();
        autosave.copy().release();
    }
}
