package clustertakt.ui.shell;

import clustertakt.ui.canvas.Fonts;
import clustertakt.ui.files.ErrorReports;
import clustertakt.ui.files.ReadAhead;
import clustertakt.ui.files.WindowDialogs;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The JavaFX application: one window on one document. */
public final class App extends Application {
    /** Held, as the logging system forgets the filter of a logger that nothing refers to. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private static final List<Integer> ICON_SIZES = List.of(16, 32, 64, 256);

    /** Begun before JavaFX makes the application, which it can hand nothing but texts. */
    private static @Nullable Startup begun;

    private final ExecutorService background = Executors.newCachedThreadPool(App::daemon);
    private final ScheduledExecutorService writer = Executors.newSingleThreadScheduledExecutor(App::daemon);

    /** Shows the window until it is closed, and returns the exit status. */
    public static int open(String... args) {
        // JavaFX warns at each start from a single jar, which has no modules. Nothing here needs them.
        TOOLKIT_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        begun = new Startup(List.of(args));
        try {
            launch(App.class, args);
            return 0;
        } catch (UnsupportedOperationException e) {
            System.err.println(
                    "The window cannot be opened: " + e.getMessage() + ". Commands need no display; see --help.");
            return 2;
        }
    }

    @Override
    public void start(Stage stage) {
        // What needs no document comes first, while that is still being read.
        Fonts.load();
        ICON_SIZES.forEach(size -> stage.getIcons().add(new Image("/clustertakt/icons/clustertakt-" + size + ".png")));
        Startup startup = Objects.requireNonNull(begun);
        Optional<ReadAhead> first = startup.file();
        Workspace workspace = new Workspace(
                first.map(ReadAhead::document).orElseGet(startup::sample), background, Platform::runLater);
        Thread.setDefaultUncaughtExceptionHandler(new ErrorReports(stage, workspace::tell));
        MainViewModel model = new MainViewModel(workspace, new WindowDialogs(stage), Startup.FOLDER, writer);
        MainWindow window = new MainWindow(stage, model);
        Scene scene = new Scene(window);
        stage.setScene(scene);

        WindowPlacement.manage(stage, model.settings());
        Runtime.getRuntime().addShutdownHook(new Thread(model.autosave()::flush));
        stage.show();
        window.fillInAfterFirstFrame();
        model.begin(startup.named(), first);
    }

    @Override
    public void stop() throws InterruptedException {
        writer.shutdown();
        writer.awaitTermination(5, TimeUnit.SECONDS);
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "background");
        thread.setDaemon(true);
        return thread;
    }
}
