package clustertakt.ui.workspace;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;

/** Background work of which only the newest counts: starting it again interrupts the old work and drops its reports. */
public final class LatestJob {
    private final Workspace workspace;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private @Nullable Future<?> task;
    private int generation;

    public LatestJob(Workspace workspace) {
        this.workspace = workspace;
    }

    public ReadOnlyBooleanProperty runningProperty() {
        return running.getReadOnlyProperty();
    }

    /** The work is handed an executor for its reports, which runs them in the foreground unless the work is stale. */
    public void start(Consumer<Executor> work) {
        cancel();
        int own = generation;
        Executor reports = report -> workspace.foreground().execute(() -> {
            if (own == generation) {
                report.run();
            }
        });
        FutureTask<?> started = new FutureTask<>(
                () -> {
                    try {
                        work.accept(reports);
                        reports.execute(() -> running.set(false));
                    } catch (CancellationException e) {
                        reports.execute(() -> running.set(false));
                    } catch (RuntimeException | OutOfMemoryError e) {
                        reports.execute(() -> {
                            running.set(false);
                            throw e;
                        });
                    }
                },
                null);
        task = started;
        running.set(true);
        workspace.background().execute(started);
    }

    public void cancel() {
        generation++;
        if (task != null && running.get()) {
            task.cancel(true);
        }
        task = null;
        running.set(false);
    }
}
