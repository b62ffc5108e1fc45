package clustertakt.ui.gantt;

import clustertakt.ui.workspace.LatestJob;
import clustertakt.ui.workspace.Workspace;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A value that is worked out in the background. A newer request interrupts the one before. */
final class BackgroundValue<T> {
    private final LatestJob job;
    private final Consumer<T> receiver;

    BackgroundValue(Workspace workspace, Consumer<T> receiver) {
        this.job = new LatestJob(workspace);
        this.receiver = receiver;
    }

    /** Quick work is done at once, so that its result is in the same frame as its cause. */
    void request(Supplier<T> work, boolean quick) {
        if (quick) {
            cancel();
            receiver.accept(work.get());
        } else {
            job.compute(work, value -> value.ifPresent(receiver));
        }
    }

    void cancel() {
        job.cancel();
    }
}
