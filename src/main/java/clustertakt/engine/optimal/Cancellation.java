package clustertakt.engine.optimal;

import java.util.concurrent.CancellationException;

/** Lets an interrupt stop long planning. */
final class Cancellation {
    private Cancellation() {}

    static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Planning was interrupted");
        }
    }
}
