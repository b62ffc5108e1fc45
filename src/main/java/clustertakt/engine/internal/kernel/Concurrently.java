package clustertakt.engine.internal.kernel;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** A result that is worked out on another core while the caller goes on. Closing it stops work that is still under way. */
public final class Concurrently<T> implements AutoCloseable {
    private final FutureTask<T> task;

    public Concurrently(Supplier<T> work) {
        task = new FutureTask<>(work::get);
        Thread thread = new Thread(task, "planning");
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits for the result. It throws what the work threw, and an interrupt cancels it as it does all planning. */
    public T get() {
        try {
            return task.get();
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Planning was interrupted");
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        }
    }

    @Override
    public void close() {
        task.cancel(true);
    }
}
