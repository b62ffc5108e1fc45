package clustertakt.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Days;
import clustertakt.RealTools;
import clustertakt.analysis.RunIndex;
import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.drawing.layout.Camera;
import clustertakt.drawing.layout.Captions;
import clustertakt.drawing.layout.Floorplan;
import clustertakt.drawing.layout.LayoutPainter;
import clustertakt.drawing.layout.Scenery;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/** Opens the HTML report in headless Chromium and compares its replay with the window's. Skipped without a browser. */
class PlayerTest {
    private static final List<String> BROWSERS = List.of("chromium", "chromium-browser", "google-chrome");
    private static final double CLOSE = 0.6;

    @TempDir
    Path folder;

    /** A text, or with no text a corner of a path. */
    private record Mark(String text, double x, double y) {
        boolean isNear(Mark other) {
            return text.equals(other.text) && Math.hypot(x - other.x, y - other.y) < CLOSE;
        }
    }

    private record Seen(List<List<Mark>> moments, List<String> captions, List<String> buttons, List<String> errors) {}

    @Test
    void twoArmsLocksAndCoolingPlayAsInTheWindow() throws Exception {
        compare(RealTools.sample("cooling-pass-through").withWafers(30).withMethod(Method.OPTIMAL));
    }

    @Test
    void thePapersToolWithAwkwardNamesPlaysAsInTheWindow() throws Exception {
        compare(Exported.awkward());
    }

    @Test
    void lotsThatComeBackAndPassEachOtherPlayAsInTheWindow() throws Exception {
        Tool day = Days.smallEtcher();
        compare(day.withLots(List.of(day.lots().get(0), day.lots().get(1).withAlongside(true))));
    }

    private void compare(Tool tool) throws Exception {
        Exported exported = new Exported(tool, folder);
        RunIndex index = exported.results().index().orElseThrow();
        Random random = new Random(1);
        double cleaning = index.run().timeline().cleanings().get(0).start();
        // The odd milliseconds keep the moments off the keyframes, where the two may round differently.
        long[] millis = DoubleStream.concat(
                        random.doubles(25, 0, index.run().makespan()),
                        random.doubles(15, Math.max(0, cleaning - 30), cleaning + 90))
                .mapToLong(time -> 100 * (long) (10 * time) + 37)
                .toArray();
        Seen seen = play(exported.text(Subject.REPORT, Format.HTML), millis);

        assertThat(seen.errors()).isEmpty();
        assertThat(seen.buttons()).containsExactly("Pause", "Play");
        for (int at = 0; at < millis.length; at++) {
            double time = millis[at] / 1000.0;
            List<Mark> window = inTheWindow(index, time);
            List<Mark> page = seen.moments().get(at);
            assertThat(page)
                    .as("in the page at %s s", time)
                    .isNotEmpty()
                    .allMatch(mark -> window.stream().anyMatch(mark::isNear));
            List<Mark> still =
                    marksOf(new Scenery(index.plan(), Palette.LIGHT).backdrop().painter());
            assertThat(window)
                    .as("in the window at %s s", time)
                    .filteredOn(mark -> !mark.text().isEmpty()
                            && !mark.text().matches("takes \\d+ more|last wafer")
                            && still.stream().noneMatch(mark::isNear))
                    .allMatch(mark -> page.stream().anyMatch(mark::isNear));
            assertThat(seen.captions().get(at)).isEqualTo(new Captions(index).at(time));
        }
    }

    private static List<Mark> inTheWindow(RunIndex index, double time) {
        Floorplan plan = new Floorplan(index.tool(), 1);
        LayoutPainter painter = new LayoutPainter(plan, Palette.LIGHT, Optional.of(index.plan()));
        return marksOf(surface -> painter.paint(surface, new Camera(0, 0, 1), plan.bounds(), index, time));
    }

    private Seen play(String page, long[] millis) throws IOException, InterruptedException {
        Optional<Path> browser = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(directory -> BROWSERS.stream().map(name -> Path.of(directory, name)))
                .filter(Files::isExecutable)
                .findFirst();
        Assumptions.assumeTrue(browser.isPresent(), "No Chromium is on the PATH");
        String probe;
        try (InputStream in = Objects.requireNonNull(PlayerTest.class.getResourceAsStream("/player-probe.js"))) {
            probe = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
        Path file = Files.writeString(
                folder.resolve("probed.html"),
                page.replace("<head>", "<head><script>" + probe + "</script>")
                        .replace("</body>", "<script>probe(" + Arrays.toString(millis) + ")</script></body>"));
        Path dom = folder.resolve("dom.html");
        // A container runs its builds as root, where Chromium starts only without its sandbox.
        Process process = new ProcessBuilder(
                        browser.get().toString(),
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--dump-dom",
                        file.toUri().toString())
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES))
                    .as("the browser ends")
                    .isTrue();
        } finally {
            process.destroy();
        }
        Matcher result = Pattern.compile("data-probed=\"([^\"]*)\"").matcher(Files.readString(dom));
        assertThat(result.find()).as("the page has run").isTrue();
        return new JsonMapper().readValue(URLDecoder.decode(result.group(1), StandardCharsets.UTF_8), Seen.class);
    }

    /** In the units of the floor plan. */
    private static List<Mark> marksOf(Consumer<Surface> painting) {
        MarkSurface surface = new MarkSurface();
        painting.accept(surface);
        return surface.marks;
    }

    private static final class MarkSurface implements Surface, Outline.Tracer {
        private final List<Mark> marks = new ArrayList<>();

        @Override
        public void fill(Outline outline, Colour colour) {
            outline.trace(this);
        }

        @Override
        public void stroke(Outline outline, Pen pen) {
            outline.trace(this);
        }

        @Override
        public void text(String text, double x, double y, TextStyle style) {
            marks.add(new Mark(text, x, y - style.baselineAround(0)));
        }

        @Override
        public double textWidth(String text, TextStyle style) {
            return 0.56 * style.size() * text.length();
        }

        @Override
        public void clipped(Box box, Runnable painting) {
            painting.run();
        }

        @Override
        public void transformed(double dx, double dy, double scale, Runnable painting) {
            painting.run();
        }

        @Override
        public void moveTo(double x, double y) {
            marks.add(new Mark("", x, y));
        }

        @Override
        public void lineTo(double x, double y) {
            moveTo(x, y);
        }

        @Override
        public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {}

        @Override
        public void close() {}
    }
}
