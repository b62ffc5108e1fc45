package clustertakt.ui.shell;

import clustertakt.io.Samples;
import clustertakt.model.Document;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Reads the first document while the toolkit starts. */
final class Startup {
    private static final FutureTask<Document> FIRST =
            new FutureTask<>(() -> Samples.all().get(0).document());

    private Startup() {}

    static void prepare() {
        Thread thread = new Thread(FIRST, "startup");
        thread.setDaemon(true);
        thread.start();
    }

    static Document firstDocument() {
        FIRST.run();
        try {
            return FIRST.get();
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException("The first sample cannot be read", e);
        }
    }
}
