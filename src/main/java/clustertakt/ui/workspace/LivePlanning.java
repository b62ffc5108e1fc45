package clustertakt.ui.workspace;

import clustertakt.analysis.Results;
import clustertakt.model.Tool;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Plans the newest tool in the background. A quick plan is left to finish, so that a drag shows results on its way; a
 * slow one is interrupted when a newer tool arrives.
 */
public final class LivePlanning {
    private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Executor background;
    private final Executor foreground;
    private final ReadOnlyObjectWrapper<Optional<Results>> results = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private @Nullable Job running;
    private @Nullable Tool waiting;

    LivePlanning(Executor background, Executor foreground) {
        this.background = background;
        this.foreground = foreground;
    }

    ReadOnlyObjectProperty<Optional<Results>> resultsProperty() {
        return results.getReadOnlyProperty();
    }

    /** True from an edit until its results are shown. */
    public ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    /** Stops planning and withdraws the results, which are those of an older tool. */
    public void cancel() {
        waiting = null;
        if (running != null) {
            drop();
            results.set(Optional.empty());
            busy.set(false);
        }
    }

    /** Plans a tool that has nothing to do with the last one, whose results are withdrawn. */
    void restart(Tool tool) {
        cancel();
        results.set(Optional.empty());
        request(tool);
    }

    void request(Tool tool) {
        waiting = tool;
        if (running != null && System.nanoTime() - running.startedAt > PATIENCE_NANOS) {
            drop();
        }
        if (running == null) {
            startWaiting();
        }
    }

    private void drop() {
        if (running != null) {
            running.cancel(true);
            running = null;
        }
    }

    private void startWaiting() {
        Tool tool = waiting;
        waiting = null;
        busy.set(tool != null);
        if (tool != null) {
            Job job = new Job(tool);
            running = job;
            background.execute(job);
        }
    }

    private void finished(Job job) {
        if (!job.equals(running)) {
            return;
        }
        running = null;
        try {
            results.set(Optional.of(job.get()));
        } catch (ExecutionException | InterruptedException e) {
            results.set(Optional.empty());
            if (!(e.getCause() instanceof CancellationException)) {
                throw new IllegalStateException("Planning failed", e.getCause() == null ? e : e.getCause());
            }
        } finally {
            if (running == null) {
                startWaiting();
            }
        }
    }

    private final class Job extends java.util.concurrent.FutureTask<Results> {
        private final long startedAt = System.nanoTime();

        Job(Tool tool) {
            super(() -> Results.of(tool));
        }

        @Override
        protected void done() {
            if (!isCancelled()) {
                foreground.execute(() -> finished(this));
            }
        }
    }
}
