package clustertakt.bench;

import atlantafx.base.theme.PrimerLight;
import clustertakt.Main;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.InvalidationListener;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;

/** From starting Java to the first rendered frame with a verdict, and to the whole window, beside a window of one button in the same theme. */
public final class WindowStart {
    private static final int STARTS = 7;
    private static final String READY = "ready";

    private WindowStart() {}

    static void report() throws IOException, InterruptedException {
        System.out.printf(
                "%n| Start, median of %d | Near-empty window, ms | Verdict, ms | Ratio | Whole window, ms | Ratio |%n|---|--:|--:|--:|--:|--:|%n",
                STARTS);
        List<String> jars = List.of("-cp", jars());
        compare("Plain `java`", which -> jars);
        for (String which : List.of("bare", "app")) {
            millis(which.equals("app") ? "whole" : which, with(jars, "-XX:ArchiveClassesAtExit=" + archive(which)));
        }
        compare(
                "Each with a class archive",
                which -> with(with(jars, "-Xshare:on"), "-XX:SharedArchiveFile=" + archive(which)));
    }

    private static void compare(String name, Function<String, List<String>> options)
            throws IOException, InterruptedException {
        double[] bare = new double[STARTS];
        double[] app = new double[STARTS];
        double[] whole = new double[STARTS];
        for (int start = 0; start < STARTS; start++) {
            bare[start] = millis("bare", options.apply("bare"));
            app[start] = millis("app", options.apply("app"));
            whole[start] = millis("whole", options.apply("app"));
        }
        double floor = WindowSpeed.percentile(bare, 50);
        double ours = WindowSpeed.percentile(app, 50);
        double all = WindowSpeed.percentile(whole, 50);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f | %.0f | %.2f | %.0f | %.2f |%n",
                name,
                floor,
                ours,
                ours / floor,
                all,
                all / floor);
    }

    /** The class path with its folders packed, as users run jars, and an archive takes classes from nothing else. */
    private static String jars() {
        List<String> jars = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            String jar = entry;
            if (new File(entry).isDirectory()) {
                jar = WindowSpeed.SCRATCH.resolve(jars.size() + ".jar").toString();
                java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "cf", jar, "-C", entry, ".");
            }
            jars.add(jar);
        }
        return String.join(File.pathSeparator, jars);
    }

    private static Path archive(String which) {
        return WindowSpeed.SCRATCH.resolve(which + ".jsa");
    }

    private static List<String> with(List<String> options, String option) {
        return Stream.concat(options.stream(), Stream.of(option)).toList();
    }

    private static double millis(String which, List<String> options) throws IOException, InterruptedException {
        ProcessBuilder builder =
                WindowSpeed.java(options, WindowStart.class, which).redirectError(ProcessBuilder.Redirect.DISCARD);
        long start = System.nanoTime();
        Process child = builder.start();
        if (child.inputReader().lines().noneMatch(READY::equals)) {
            throw new IllegalStateException("The window did not start: " + builder.command());
        }
        double millis = (System.nanoTime() - start) / 1e6;
        child.getInputStream().transferTo(OutputStream.nullOutputStream());
        child.waitFor();
        return millis;
    }

    /** Starts "bare", "app" or "whole", says when that much is rendered, and ends. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public static void main(String[] args) {
        boolean bare = args[0].equals("bare");
        Window.getWindows().addListener((InvalidationListener) windows -> {
            Scene scene = Window.getWindows().get(0).getScene();
            Frames.rendered(
                            scene,
                            () -> bare
                                    || (scene.lookup("#verdict") instanceof Label it
                                            && it.getText().equals("Feasible")
                                            && (args[0].equals("app") || scene.lookup("#gantt-chart") != null)))
                    .thenRun(() -> {
                        System.out.println(READY);
                        Runtime.getRuntime().halt(0);
                    });
        });
        if (bare) {
            Application.launch(Bare.class);
        } else {
            Main.main(new String[0]);
        }
    }

    /** The near-empty window. */
    public static final class Bare extends Application {
        @Override
        public void start(Stage stage) {
            setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
            stage.setScene(new Scene(new StackPane(new Button("Ready")), 1366, 744));
            stage.show();
        }
    }
}
