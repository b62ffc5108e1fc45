package clustertakt.engine.internal.kernel;

import java.util.concurrent.CancellationException;

/** Lets an interrupt stop long planning. */
public final class Cancellation {
    private Cancellation() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Planning was interrupted");
        }
    }
}
