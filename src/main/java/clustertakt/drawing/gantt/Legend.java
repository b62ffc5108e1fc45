package clustertakt.drawing.gantt;

import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The key to the chart's shapes and colours. Entries flow into lines, so it serves as a column and as a footer. */
public final class Legend {
    public static final double LINE_HEIGHT = 17;
    private static final double SWATCH = 24;

    private record Entry(String text, BiConsumer<Glyphs, Box> glyph) {}

    private final List<Entry> entries = new ArrayList<>(List.of(
            new Entry("Processing (wafer number)", Glyphs::processing),
            new Entry("Finished; full = residency limit", (glyphs, box) -> {
                glyphs.waiting(part(box, 0, 11), 0.35);
                glyphs.waiting(part(box, 13, 11), 1);
            }),
            new Entry("Waiting with no limit", Glyphs::resting),
            new Entry("Unload, move, load", (glyphs, box) -> {
                glyphs.unload(part(box, 0, 7));
                glyphs.move(part(box, 7, 10));
                glyphs.load(part(box, 17, 7));
            }),
            new Entry("Robot waits, holds a wafer", (glyphs, box) -> {
                glyphs.robotWait(part(box, 0, 15));
                glyphs.hold(part(box, 18, 6));
            }),
            new Entry("Virtual wafer (empty turn)", Glyphs::virtual),
            new Entry("Cleaning", (glyphs, box) -> glyphs.cleaning(box, 0)),
            new Entry("Cleaning signal", (glyphs, box) -> glyphs.signal(box.centreX() - 3, box.y() - 1, 12)),
            new Entry("Violation", (glyphs, box) -> glyphs.violation(box.centreX(), box.centreY(), 11))));

    public Legend(Optional<Overlay> overlay) {
        overlay.ifPresent(it -> entries.add(
                0,
                new Entry(
                        "In " + it.name(),
                        (glyphs, box) -> glyphs.ghost(new Box(box.x(), box.centreY(), box.width(), 3)))));
    }

    private static Box part(Box box, double offset, double width) {
        return new Box(box.x() + offset, box.y(), width, box.height());
    }

    /** With one entry a line. */
    public double columnHeight() {
        return entries.size() * LINE_HEIGHT;
    }

    /** An entry starts a new line where it would pass the box's right edge; a width of 0 thus gives a column. */
    public void paint(Surface surface, Box box, Palette palette) {
        Glyphs glyphs = new Glyphs(surface, palette, false);
        TextStyle style = new TextStyle(11, palette.text());
        double x = box.x();
        double y = box.y();
        for (Entry entry : entries) {
            double width = SWATCH + 6 + surface.textWidth(entry.text, style);
            if (x > box.x() && x + width > box.right()) {
                x = box.x();
                y += LINE_HEIGHT;
            }
            entry.glyph.accept(glyphs, new Box(Math.round(x), y + 3, SWATCH, 10));
            surface.text(entry.text, x + SWATCH + 6, style.baselineAround(y + 8), style);
            x += width + 18;
        }
    }
}
