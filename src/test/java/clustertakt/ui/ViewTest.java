package clustertakt.ui;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.model.Document;
import clustertakt.model.Tool;
import clustertakt.ui.shell.Theme;
import clustertakt.ui.workspace.Workspace;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** Shows a view on a real workspace in a 1366×768 window. An uncaught exception on any thread fails the test. */
public abstract class ViewTest extends ApplicationTest {
    private final ConcurrentLinkedQueue<Throwable> uncaught = new ConcurrentLinkedQueue<>();
    private final ExecutorService background = Executors.newCachedThreadPool();
    protected Workspace workspace;
    protected Stage stage;

    protected abstract Parent view(Workspace workspace);

    protected Tool firstTool() {
        return Tools.example1();
    }

    @Override
    public void start(Stage shown) {
        Thread.setDefaultUncaughtExceptionHandler((thread, error) -> uncaught.add(error));
        Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> uncaught.add(error));
        stage = shown;
        workspace = new Workspace(new Document(firstTool()), background, Platform::runLater);
        stage.setScene(new Scene(view(workspace), 1366, 768));
        Theme.apply(stage.getScene(), workspace.paletteProperty().get());
        stage.setX(0);
        stage.setY(0);
        stage.sizeToScene();
        stage.show();
        stage.requestFocus();
    }

    @BeforeEach
    void awaitFirstPlan() {
        settle();
    }

    @AfterEach
    void failOnUncaughtExceptions() {
        WaitForAsyncUtils.waitForFxEvents();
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
        } catch (java.util.concurrent.TimeoutException e) {
            throw new AssertionError("The condition did not come true", e);
        }
        interact(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
        });
    }

    protected <T> T onFx(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, query);
    }
}
