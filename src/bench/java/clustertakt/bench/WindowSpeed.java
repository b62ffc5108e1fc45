package clustertakt.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * All the window's figures, each part in a Java of its own. With no display it runs on the headless toolkit, which
 * renders the same pixels into memory.
 */
public final class WindowSpeed {
    static final Path SCRATCH = Path.of("target", "bench", "window").toAbsolutePath();

    private WindowSpeed() {}

    public static void main(String[] args) throws Exception {
        System.out.printf(
                Locale.ROOT,
                "Java %s, %d cores, load %.1f, %s, software rendering%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
                headless() ? "headless" : "on a display");
        Files.createDirectories(SCRATCH);
        Set<String> parts = Set.of(args.length == 0 ? new String[] {"start", "edit", "size", "memory"} : args);
        if (parts.contains("start")) {
            WindowStart.report();
        }
        for (String part : List.of("edit", "size", "memory")) {
            if (parts.contains(part)
                    && java(List.of(), WindowEdits.class, part)
                                    .inheritIO()
                                    .start()
                                    .waitFor()
                            != 0) {
                throw new IllegalStateException("The part \"" + part + "\" failed");
            }
        }
    }

    /** A Java with this one's class path and an empty home folder under the build's. */
    static ProcessBuilder java(List<String> options, Class<?> main, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:MaxNewSize=64m",
                "-Dprism.order=sw",
                "-Djavafx.cachedir=" + SCRATCH.resolve("javafx"),
                "-Duser.home=" + Files.createTempDirectory(SCRATCH, "home"),
                "-cp",
                System.getProperty("java.class.path")));
        if (headless()) {
            command.addAll(List.of(
                    "-Dglass.platform=Monocle", "-Dmonocle.platform=Headless", "-Dheadless.geometry=1366x768-32"));
        }
        command.addAll(options);
        command.add(main.getName());
        command.addAll(List.of(args));
        return new ProcessBuilder(command);
    }

    private static boolean headless() {
        return System.getProperty("os.name").equals("Linux") && System.getenv("DISPLAY") == null;
    }

    static double percentile(double[] values, int percent) {
        return Arrays.stream(values).sorted().toArray()[values.length * percent / 100];
    }
}
