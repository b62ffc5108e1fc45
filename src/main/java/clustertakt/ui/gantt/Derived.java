package clustertakt.ui.gantt;

import clustertakt.ui.workspace.Workspace;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out in the background. A newer request interrupts the one before. */
final class Derived<T> {
    private final Workspace workspace;
    private final Consumer<T> receiver;
    private @Nullable FutureTask<T> running;

    Derived(Workspace workspace, Consumer<T> receiver) {
        this.workspace = workspace;
        this.receiver = receiver;
    }

    /** Quick work is done at once, so that its result is in the same frame as its cause. */
    void request(Supplier<T> work, boolean quick) {
        cancel();
        if (quick) {
            receiver.accept(work.get());
            return;
        }
        running = new FutureTask<>(work::get) {
            @Override
            protected void done() {
                workspace.foreground().execute(() -> finished(this));
            }
        };
        workspace.background().execute(running);
    }

    void cancel() {
        FutureTask<T> stale = running;
        running = null;
        if (stale != null) {
            stale.cancel(true);
        }
    }

    private void finished(FutureTask<T> task) {
        if (task.equals(running)) {
            running = null;
            try {
                receiver.accept(task.get());
            } catch (ExecutionException | InterruptedException e) {
                throw new IllegalStateException("The chart could not be prepared", e);
            }
        }
    }
}
