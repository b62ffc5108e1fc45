package clustertakt.bench;

import atlantafx.base.theme.PrimerLight;
import clustertakt.Tools;
import clustertakt.model.Document;
import clustertakt.model.Tool;
import clustertakt.ui.canvas.Fonts;
import clustertakt.ui.gantt.GanttView;
import clustertakt.ui.gantt.GanttViewModel;
import clustertakt.ui.playback.PlaybackViewModel;
import clustertakt.ui.workspace.Workspace;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Times whole frames of the Gantt chart under software rendering: a key that moves the view, layout, painting, and the
 * rendering of every pixel into an image. It needs no display.
 */
public final class GanttFrames {
    private static final int WARM_UP_FRAMES = 300;
    private static final int FRAMES = 300;

    /** The key that gives a view, and how often to zoom out from there. */
    private enum View {
        ZOOMED_IN("zoomed in", KeyCode.C, 0),
        BUSIEST("4x further out", KeyCode.C, 4),
        FITTED("fitted", KeyCode.HOME, 0);

        private final String title;
        private final KeyCode key;
        private final int stepsOut;

        View(String title, KeyCode key, int stepsOut) {
            this.title = title;
            this.key = key;
            this.stepsOut = stepsOut;
        }
    }

    private final GanttView view;
    private final WritableImage image;

    private GanttFrames(Tool tool, int width, int height) {
        Workspace workspace = new Workspace(new Document(tool), Runnable::run, Runnable::run);
        view = new GanttView(new GanttViewModel(workspace, new PlaybackViewModel(workspace)));
        view.setStyle("-fx-font-family: Inter");
        new Scene(view, width, height);
        image = new WritableImage(width, height);
        view.snapshot(null, image);
    }

    public static void main(String[] args) throws Exception {
        System.setProperty("glass.platform", "Monocle");
        System.setProperty("monocle.platform", "Headless");
        System.setProperty("prism.order", "sw");
        CompletableFuture<Void> done = new CompletableFuture<>();
        Platform.startup(() -> done.completeAsync(GanttFrames::measureAll, Runnable::run));
        try {
            done.get();
        } finally {
            Platform.exit();
        }
    }

    private static Void measureAll() {
        Fonts.load();
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        System.out.printf(
                Locale.ROOT,
                "Java %s, %d cores, load %.1f%n%n| Wafers | Size, px | View | Median, ms | 95 %%, ms | CPU, ms |%n|--:|---|---|--:|--:|--:|%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
        new GanttFrames(Tools.example1(), 970, 280).times(View.ZOOMED_IN, 3 * WARM_UP_FRAMES);
        for (int[] size : new int[][] {{970, 280}, {1900, 900}}) {
            for (int wafers : new int[] {100, 10_000}) {
                report(Tools.example1().withWafers(wafers), size[0], size[1]);
            }
        }
        return null;
    }

    private static void report(Tool tool, int width, int height) {
        GanttFrames frames = new GanttFrames(tool, width, height);
        for (View shown : View.values()) {
            frames.times(shown, WARM_UP_FRAMES);
            long cpuBefore = cpuNanos();
            double[] times = frames.times(shown, FRAMES);
            double cpu = (cpuNanos() - cpuBefore) / 1e6 / FRAMES;
            Arrays.sort(times);
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %d×%d | %s | %.1f | %.1f | %.1f |%n",
                    tool.wafers(),
                    width,
                    height,
                    shown.title,
                    times[FRAMES / 2],
                    times[FRAMES * 95 / 100],
                    cpu);
        }
    }

    /** Of the FX and render threads, and all other Java threads. Other programs disturb it less than the wall clock. */
    private static long cpuNanos() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return Arrays.stream(threads.getAllThreadIds())
                .map(threads::getThreadCpuTime)
                .filter(nanos -> nanos > 0)
                .sum();
    }

    /** In milliseconds. A fitted chart cannot move, so it is zoomed in and fitted anew before each frame. */
    private double[] times(View shown, int count) {
        press(shown.key);
        for (int step = 0; step < shown.stepsOut; step++) {
            press(KeyCode.S);
        }
        double[] times = new double[count];
        for (int frame = 0; frame < count; frame++) {
            long start = System.nanoTime();
            if (shown == View.FITTED) {
                press(KeyCode.W);
                press(KeyCode.HOME);
            } else {
                press(frame % 4 < 2 ? KeyCode.D : KeyCode.A);
            }
            view.snapshot(null, image);
            times[frame] = (System.nanoTime() - start) / 1e6;
        }
        return times;
    }

    private void press(KeyCode key) {
        view.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
    }
}
