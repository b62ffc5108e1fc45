package clustertakt.bench;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.scene.Scene;

/** Tells when a frame has been rendered, for which JavaFX has no public means. */
final class Frames {
    private Frames() {}

    /** On the FX thread. Completes with the nano time at which the first frame that meets the condition is rendered. */
    static CompletableFuture<Long> rendered(Scene scene, BooleanSupplier condition) {
        CompletableFuture<Long> done = new CompletableFuture<>();
        scene.addPostLayoutPulseListener(new Runnable() {
            private boolean met;

            @Override
            @SuppressWarnings("FutureReturnValueIgnored")
            public void run() {
                if (!met && condition.getAsBoolean()) {
                    met = true;
                    // This runs after the pulse, so the job queues behind the frame's own.
                    Platform.runLater(() -> {
                        scene.removePostLayoutPulseListener(this);
                        Toolkit.getToolkit().addRenderJob(new RenderJob(() -> done.complete(System.nanoTime())));
                    });
                }
            }
        });
        Platform.requestNextPulse();
        return done;
    }
}
