package clustertakt.ui.shell;

import clustertakt.drawing.Palette;
import clustertakt.io.BadInputException;
import clustertakt.io.ToolFiles;
import clustertakt.model.Document;
import clustertakt.ui.workspace.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** The JavaFX application: one window on one document. */
public final class App extends Application {
    /** Held, as the logging system forgets the filter of a logger that nothing refers to. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private final ExecutorService background = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "background");
        thread.setDaemon(true);
        return thread;
    });

    /** Shows the window until it is closed, and returns the exit status. */
    public static int open(String... args) {
        // JavaFX warns at each start from a single jar, which has no modules. Nothing here needs them.
        TOOLKIT_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        launch(App.class, args);
        return 0;
    }

    @Override
    public void start(Stage stage) throws IOException, BadInputException {
        Theme.use(Palette.LIGHT);
        List<String> files = getParameters().getRaw();
        Document first;
        try (InputStream in = App.class.getResourceAsStream("/clustertakt/samples/example-1.json")) {
            first = files.isEmpty()
                    ? ToolFiles.read("example-1.json", in.readAllBytes())
                    : ToolFiles.read(Path.of(files.get(0)));
        }
        Workspace workspace = new Workspace(first, background, Platform::runLater);
        stage.setScene(new Scene(new MainWindow(workspace), 1366, 740));
        stage.setTitle("ClusterTakt");
        stage.show();
    }
}
