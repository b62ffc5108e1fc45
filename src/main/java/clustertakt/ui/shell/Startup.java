package clustertakt.ui.shell;

import clustertakt.io.BadInputException;
import clustertakt.io.ToolFiles;
import clustertakt.model.Document;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Reads the first document while the toolkit starts. */
final class Startup {
    private static final FutureTask<Document> FIRST = new FutureTask<>(Startup::read);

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

    private static Document read() throws IOException, BadInputException {
        try (InputStream in =
                Objects.requireNonNull(App.class.getResourceAsStream("/clustertakt/samples/example-1.json"))) {
            return ToolFiles.read("example-1.json", in.readAllBytes());
        }
    }
}
