package clustertakt.ui.files;

import clustertakt.io.BadInputException;
import clustertakt.ui.workspace.Workspace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** Runs work on files in the background, where the user sees that it goes on and can stop it. */
public final class FileJobs {
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final List<Job<?>> running = new ArrayList<>();
    private final List<Runnable> waiting = new ArrayList<>();
    private final ReadOnlyStringWrapper doing = new ReadOnlyStringWrapper("");

    public FileJobs(Workspace workspace, Dialogs dialogs) {
        this.workspace = workspace;
        this.dialogs = dialogs;
    }

    /** What is going on, such as "Saving etch.json"; empty while nothing is. */
    public ReadOnlyStringProperty doingProperty() {
        return doing.getReadOnlyProperty();
    }

    /** Stops the job that is shown. */
    public void cancel() {
        if (!running.isEmpty()) {
            running.get(0).cancel(true);
        }
    }

    /** Hands the result to {@code then}. Bad input and a failed write are shown under the headline {@code failure}. */
    <T> void run(String title, String failure, Callable<T> work, Consumer<T> then) {
        Job<T> job = new Job<>(title, failure, work, then);
        running.add(job);
        doing.set(running.get(0).title);
        workspace.background().execute(job);
    }

    /** Runs the action as soon as no job is going on. */
    public void whenIdle(Runnable action) {
        after("", action);
    }

    /** Runs the action as soon as no job whose title starts like this is going on. */
    void after(String titleStart, Runnable action) {
        if (running.stream().anyMatch(job -> job.title.startsWith(titleStart))) {
            waiting.add(() -> after(titleStart, action));
        } else {
            action.run();
        }
    }

    private final class Job<T> extends FutureTask<T> {
        private final String title;
        private final String failure;
        private final Consumer<T> then;

        Job(String title, String failure, Callable<T> work, Consumer<T> then) {
            super(work);
            this.title = title;
            this.failure = failure;
            this.then = then;
        }

        @Override
        protected void done() {
            workspace.foreground().execute(this::finish);
        }

        private void finish() {
            running.remove(this);
            doing.set(running.isEmpty() ? "" : running.get(0).title);
            try {
                then.accept(get());
            } catch (CancellationException | InterruptedException e) {
                workspace.tell(title + " was stopped.");
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof IOException || e.getCause() instanceof BadInputException)) {
                    throw new IllegalStateException(title + " failed", e.getCause());
                }
                dialogs.refuse(failure, String.valueOf(e.getCause().getMessage()));
            } finally {
                List<Runnable> due = List.copyOf(waiting);
                waiting.clear();
                due.forEach(Runnable::run);
            }
        }
    }
}
