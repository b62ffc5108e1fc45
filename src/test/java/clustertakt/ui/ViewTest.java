package clustertakt.ui;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.model.Document;
import clustertakt.model.Tool;
import clustertakt.ui.shell.Theme;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Shows a view on a real workspace in a 1366×768 window. An uncaught exception on any thread fails the test. */
public abstract class ViewTest extends QuickRobot {
    private static Stage primary;

    private final ConcurrentLinkedQueue<Throwable> uncaught = new ConcurrentLinkedQueue<>();
    /** A cached pool that drops the work which a view starts after its test has ended. */
    private final ExecutorService background = new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            1,
            TimeUnit.MINUTES,
            new SynchronousQueue<>(),
            new ThreadPoolExecutor.DiscardPolicy());

    protected Workspace workspace;
    protected Stage stage;

    protected abstract Parent view(Workspace workspace);

    protected Tool firstTool() {
        return Tools.example1();
    }

    /** Whether each edit starts the search in free order that only compares. Otherwise that waits, and leaves the cores to the tests. */
    protected boolean comparesMethods() {
        return false;
    }

    public void start(Stage shown) {
        Thread.setDefaultUncaughtExceptionHandler((thread, error) -> uncaught.add(error));
        Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> uncaught.add(error));
        stage = shown;
        workspace = new Workspace(new Document(firstTool()), background, Platform::runLater);
        workspace.planning().setStarting(!comparesMethods());
        stage.setScene(new Scene(view(workspace), 1366, 768));
        Theme.apply(stage.getScene(), workspace.paletteProperty().get());
        stage.setX(0);
        stage.setY(0);
        stage.sizeToScene();
        stage.show();
        stage.requestFocus();
    }

    @BeforeEach
    void showAndAwaitFirstPlan() throws TimeoutException {
        if (primary == null) {
            primary = FxToolkit.registerPrimaryStage();
        }
        interact(() -> start(primary));
        targetWindow(primary);
        settle();
    }

    @AfterEach
    void failOnUncaughtExceptions() {
        release(new MouseButton[0]).release(new KeyCode[0]);
        interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        background.shutdownNow();
        assertThat(uncaught).isEmpty();
    }

    /** Waits until the last edit is planned and laid out. */
    protected void settle() {
        await(() -> !workspace.planning().busyProperty().get());
    }

    /** Waits for a condition, which is evaluated on the FX thread, and lays out what it has changed. */
    protected void await(BooleanSupplier condition) {
        try {
            WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> onFx(condition::getAsBoolean));
        } catch (TimeoutException e) {
            throw new AssertionError("The condition did not come true", e);
        }
        flush();
    }

    protected <T> T onFx(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, query);
    }
}
