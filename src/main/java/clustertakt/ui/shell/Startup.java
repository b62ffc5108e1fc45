package clustertakt.ui.shell;

import clustertakt.io.Samples;
import clustertakt.model.Document;
import clustertakt.ui.files.ReadAhead;
import clustertakt.ui.files.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Reads the first document while the toolkit starts. */
final class Startup {
    static final Path FOLDER = Path.of(System.getProperty("user.home"), ".clustertakt");

    /** A drive that does not answer must not keep the window from opening. */
    private static final long PATIENCE_SECONDS = 3;

    private final Optional<String> named;
    private final FutureTask<Optional<ReadAhead>> file;
    private final FutureTask<Document> sample =
            new FutureTask<>(() -> Samples.all().get(0).document());

    Startup(List<String> args) {
        named = args.stream().findFirst();
        file = new FutureTask<>(() -> ReadAhead.of(named, new Settings(FOLDER, Runnable::run)));
        Thread thread = new Thread(
                () -> {
                    file.run();
                    if (file().isEmpty()) {
                        sample.run();
                    }
                },
                "startup");
        thread.setDaemon(true);
        thread.start();
    }

    /** The file that the command line names. */
    Optional<String> named() {
        return named;
    }

    /** Empty where the window starts on the sample. Whatever went wrong shows when the file is opened in the usual way. */
    Optional<ReadAhead> file() {
        try {
            return file.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | InterruptedException | TimeoutException e) {
            return Optional.empty();
        }
    }

    Document sample() {
        sample.run();
        try {
            return sample.get();
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException("The first sample cannot be read", e);
        }
    }
}
