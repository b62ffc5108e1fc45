package clustertakt.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.analysis.Results;
import clustertakt.drawing.Box;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Picture;
import clustertakt.drawing.Surface;
import clustertakt.drawing.gantt.Chart;
import clustertakt.drawing.gantt.Frame;
import clustertakt.drawing.gantt.GanttPictures;
import clustertakt.drawing.gantt.Marks;
import clustertakt.drawing.gantt.Rows;
import clustertakt.drawing.gantt.TimeWindow;
import clustertakt.drawing.layout.LayoutPictures;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.ui.ViewTest;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.PixelFormat;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;

class PaintedPaneTest extends ViewTest {
    private final PaintedPane patched = new PaintedPane(this::paint);
    private Picture picture = new Picture(1, 1, surface -> {});

    @Override
    protected Parent view(Workspace shown) {
        patched.setManaged(false);
        patched.resize(900, 500);
        return new Pane(patched);
    }

    private void paint(Surface surface, Box bounds) {
        surface.transformed(3.3, 1.7, 0.7, () -> picture.painter().accept(surface));
    }

    private static int[] pixels(PaintedPane pane) {
        pane.layout();
        int[] pixels = new int[900 * 500];
        pane.snapshot(null, null)
                .getPixelReader()
                .getPixels(0, 0, 900, 500, PixelFormat.getIntArgbInstance(), pixels, 0, 900);
        return pixels;
    }

    /** A painting with no background to cover what was there before. */
    private static Picture onNothing(double x) {
        return new Picture(100, 100, surface -> {
            surface.fillBox(0, 30, 100, 5, Palette.LIGHT.text().withOpacity(0.3));
            surface.stroke(Outline.rounded(new Box(x, 20, 30, 30), 3), new Pen(Palette.LIGHT.accent(), 2));
        });
    }

    private static Picture layout(double cleaning) {
        return LayoutPictures.of(
                Results.of(Tools.example1().withCleaning(0, it -> it.withDuration(cleaning))), Palette.LIGHT);
    }

    @Test
    void aNewCleaningTimeChangesLittleOfTheLayoutAndTheSameOneNothing() {
        interact(() -> {
            DisplayList before = DisplayList.of(layout(155).painter());
            assertThat(DisplayList.of(layout(155).painter())
                            .differenceFrom(before)
                            .isEmpty())
                    .isTrue();
            assertThat(DisplayList.of(layout(156).painter())
                            .differenceFrom(before)
                            .wholeUnits()
                            .width())
                    .isBetween(10.0, 150.0);
        });
    }

    @Test
    void patchesLeaveThePixelsOfAWholePainting() {
        Frame frame = new Frame(
                new Chart(Results.of(Tools.example1()).index().orElseThrow()),
                new Rows(Tools.example1(), Set.of(), 18),
                new TimeWindow(900, 1700),
                0,
                1100,
                480);
        Stream<Picture> charts = Stream.of(new Place.OfRobot(1), new Chamber(1, 1, 2), new Chamber(3, 1, 1))
                .map(place -> new Marks(
                        List.of(place),
                        OptionalInt.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        OptionalInt.empty(),
                        Optional.empty()))
                .map(marks -> GanttPictures.of(frame, marks, Palette.DARK));
        for (Picture next : Stream.concat(
                        Stream.of(onNothing(20), onNothing(27.5), layout(155), layout(156), layout(9), layout(140.25)),
                        charts)
                .toList()) {
            long different = onFx(() -> {
                picture = next;
                patched.repaint();
                PaintedPane whole = new PaintedPane(this::paint);
                whole.resize(900, 500);
                whole.setManaged(false);
                new Scene(new Pane(whole));
                int[] expected = pixels(whole);
                int[] found = pixels(patched);
                return IntStream.range(0, found.length)
                        .filter(at -> differ(found[at], expected[at]))
                        .count();
            });
            assertThat(different).isZero();
        }
    }

    /** A clip may change how an edge is smoothed by a shade. */
    private static boolean differ(int one, int other) {
        return IntStream.of(0, 8, 16, 24)
                .anyMatch(shift -> Math.abs(((one >> shift) & 0xff) - ((other >> shift) & 0xff)) > 8);
    }
}
