package clustertakt.ui.workspace;

import clustertakt.analysis.Results;
import clustertakt.model.Tool;
import java.util.Optional;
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

    private final LatestJob job;
    private final ReadOnlyObjectWrapper<Optional<Results>> results = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private long startedAt;
    private @Nullable Tool waiting;

    LivePlanning(Executor background, Executor foreground) {
        job = new LatestJob(background, foreground);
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
        if (isRunning()) {
            job.cancel();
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
        if (!isRunning() || System.nanoTime() - startedAt > PATIENCE_NANOS) {
            startWaiting();
        }
    }

    private boolean isRunning() {
        return job.runningProperty().get();
    }

    private void startWaiting() {
        Tool tool = waiting;
        waiting = null;
        busy.set(tool != null);
        if (tool != null) {
            startedAt = System.nanoTime();
            job.compute(() -> Results.of(tool), this::finished);
        }
    }

    private void finished(Optional<Results> found) {
        try {
            results.set(found);
        } finally {
            // A listener may have made an edit, whose planning is then under way.
            if (!isRunning()) {
                startWaiting();
            }
        }
    }
}
