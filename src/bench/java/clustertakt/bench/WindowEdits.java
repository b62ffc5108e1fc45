package clustertakt.bench;

import clustertakt.Tools;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Document;
import clustertakt.model.Tool;
import clustertakt.ui.shell.BenchWindow;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;

/** Types cleaning times into the whole window, and measures time and memory. */
public final class WindowEdits {
    private static final int WARM_UP = 300;
    private static final int EDITS = 300;

    private final Stage stage = onFx(Stage::new);
    private final Workspace workspace;
    private final AtomicLong longestStall = new AtomicLong();
    private long plannedAt;
    private int edits;

    private WindowEdits() {
        workspace = onFx(() -> BenchWindow.show(stage, Tools.example1(), Path.of(System.getProperty("user.home"))));
        workspace.resultsProperty().addListener((results, before, now) -> plannedAt = System.nanoTime());
    }

    public static void main(String[] args) {
        Thread.setDefaultUncaughtExceptionHandler((thread, error) -> {
            error.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        java.util.logging.LogManager.getLogManager().reset();
        Platform.startup(() -> {});
        WindowEdits window = new WindowEdits();
        switch (args[0]) {
            case "edit" -> window.editToRepaint();
            case "size" -> window.sizes();
            default -> window.memory();
        }
        System.exit(0);
    }

    private void editToRepaint() {
        System.out.printf(
                "%n| Edit in Example 1 | Planned after, ms | Repainted after, median, ms | 95 %%, ms | CPU of the FX thread, ms | CPU of rendering, ms |%n|---|--:|--:|--:|--:|--:|%n");
        report("First 30 edits after the start", 0, 30);
        report("Layout, Gantt and inspector, warm", WARM_UP, EDITS);
        showTabs("recipe-table", "robot-waits");
        report("Recipe table, robot waits and inspector, warm", WARM_UP, EDITS);
    }

    private void report(String name, int warmUp, int count) {
        IntStream.range(0, warmUp).forEach(unused -> edit());
        double fx = cpuMillis("JavaFX Application");
        double rendering = cpuMillis("QuantumRenderer");
        double[] planned = new double[count];
        double[] painted = new double[count];
        for (int index = 0; index < count; index++) {
            double[] times = edit();
            planned[index] = times[0];
            painted[index] = times[1];
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.1f | %.1f | %.1f | %.1f |%n",
                name,
                WindowSpeed.percentile(planned, 50),
                WindowSpeed.percentile(painted, 50),
                WindowSpeed.percentile(painted, 95),
                (cpuMillis("JavaFX Application") - fx) / count,
                (cpuMillis("QuantumRenderer") - rendering) / count);
    }

    /** So far, of the threads whose names start so. Unlike the time on the clock, it hardly depends on the machine's load. */
    private static double cpuMillis(String name) {
        return Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> thread.getName().startsWith(name))
                        .mapToLong(thread -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()))
                        .sum()
                / 1e6;
    }

    private void sizes() {
        IntStream.range(0, 50).forEach(unused -> edit());
        watchForStalls();
        System.out.printf(
                "%n| Tool | Wafers | Open, ms | Edit, median of 5, ms | Longest stall, ms | Live heap, MB |%n|---|--:|--:|--:|--:|--:|%n");
        size("Example 1", Tools.example1().withWafers(1_000));
        size("Example 1", Tools.example1().withWafers(10_000));
        Tool largest = Tools.largest().withCleanings(List.of(new Cleaning(new Chamber(6, 3, 1), 1, 200, 150)));
        size("12 clusters × 12 steps × 12 chambers", largest.withWafers(1_000));
        size("12 clusters × 12 steps × 12 chambers", largest);
    }

    private void size(String name, Tool tool) {
        longestStall.set(0);
        double open = timed(() -> {
            workspace.open(new Document(tool));
            workspace.select(new Selection.OfCleaning(0));
        })[1];
        double[] times = IntStream.range(0, 5).mapToDouble(unused -> edit()[1]).toArray();
        double stall = longestStall.get() / 1e6;
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.0f | %.0f | %.0f | %.0f |%n",
                name,
                tool.wafers(),
                open,
                WindowSpeed.percentile(times, 50),
                stall,
                liveHeap());
    }

    /** A stall is how long an event would have waited for the FX thread, pauses of the collector included. */
    private void watchForStalls() {
        new Thread(() -> {
                    while (true) {
                        long start = System.nanoTime();
                        java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
                        longestStall.accumulateAndGet(onFx(System::nanoTime) - start - 5_000_000, Math::max);
                    }
                })
                .start();
    }

    /** Every 50th edit also changes the selection and the tabs, which makes and drops controls. */
    private void memory() {
        System.out.printf("%n| Edits | Live heap, MB |%n|--:|--:|%n");
        for (int done = 1; done <= 5_000; done++) {
            if (done % 50 == 0) {
                showTabs(
                        done % 100 == 0
                                ? new String[] {"layout", "gantt"}
                                : new String[] {"recipe-table", "robot-waits"});
                timed(() -> workspace.select(new Selection.OfPlace(new Chamber(2, 1, 1))));
                timed(() -> workspace.select(new Selection.OfCleaning(0)));
            }
            edit();
            if (done % 1_000 == 0) {
                System.out.printf(Locale.ROOT, "| %,d | %.1f |%n", done, liveHeap());
            }
        }
    }

    private void showTabs(String... ids) {
        timed(() -> stage.getScene().getRoot().lookupAll(".tab-pane").forEach(node -> {
            TabPane pane = (TabPane) node;
            pane.getTabs().stream()
                    .filter(tab -> Stream.of(ids).anyMatch(id -> ("tab-" + id).equals(tab.getId())))
                    .forEach(pane.getSelectionModel()::select);
        }));
    }

    private double[] edit() {
        TextField field = onFx(() -> (TextField) stage.getScene().lookup("#cleaning-time"));
        String text = String.valueOf(152 + edits++ % 20);
        // Otherwise each edit would come at the same moment of the 60 Hz pulse.
        java.util.concurrent.locks.LockSupport.parkNanos(edits % 17 * 1_000_000L);
        return timed(() -> {
            field.setText(text);
            field.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
        });
    }

    /** Milliseconds until the action's results arrive, and until a frame with them is rendered. */
    private double[] timed(Runnable action) {
        long start = System.nanoTime();
        long end = onFx(() -> {
                    action.run();
                    return Frames.rendered(
                            stage.getScene(),
                            () -> !workspace.planning().busyProperty().get());
                })
                .join();
        return new double[] {(plannedAt - start) / 1e6, (end - start) / 1e6};
    }

    private static double liveHeap() {
        System.gc();
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }

    private static <T> T onFx(Supplier<T> query) {
        return CompletableFuture.supplyAsync(query, Platform::runLater).join();
    }
}
