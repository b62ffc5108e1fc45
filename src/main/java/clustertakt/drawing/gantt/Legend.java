package clustertakt.drawing.gantt;

import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.model.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** The key to the chart's shapes and colours, flowed into lines of a given width. */
public final class Legend {
    private static final double LINE_HEIGHT = 16;
    private static final double SWATCH = 20;
    private static final double GAPS = 17;
    private static final double TIGHT_GAPS = 10;
    /** Between a swatch and its text; the rest of the gaps follows the text. */
    private static final double INDENT = 5;

    /** A generous mean, since the height is needed before there is a surface to measure with. */
    private static final double LETTER_WIDTH = 5.2;

    private record Entry(String text, BiConsumer<Glyphs, Box> glyph, Predicate<Chart> occursIn) {
        Entry(String text, BiConsumer<Glyphs, Box> glyph) {
            this(text, glyph, chart -> true);
        }
    }

    private static final List<Entry> ENTRIES = List.of(
            new Entry("Processing", Glyphs::processing),
            new Entry("Waits (full = limit)", (glyphs, box) -> {
                glyphs.waiting(part(box, 0, 9), 0.35);
                glyphs.waiting(part(box, 11, 9), 1);
            }),
            new Entry("Waits, no limit", Glyphs::resting),
            new Entry("Unload, move, load", (glyphs, box) -> {
                glyphs.unload(part(box, 0, 6));
                glyphs.move(part(box, 6, 8));
                glyphs.load(part(box, 14, 6));
            }),
            new Entry("Robot waits, holds", (glyphs, box) -> {
                glyphs.robotWait(part(box, 0, 12));
                glyphs.hold(part(box, 14, 6));
            }),
            new Entry(
                    "Swap",
                    Legend::swap,
                    chart -> chart.tool().clusters().stream()
                            .anyMatch(it -> it.robot().arms() > 1)),
            new Entry("Pump, vent", Legend::pressure, chart -> chart.tool().hasLoadLocks()),
            new Entry("Virtual wafer", Glyphs::virtual, chart -> !chart.tool().hasLots()),
            new Entry("Cleaning", (glyphs, box) -> glyphs.cleaning(box, 0)),
            new Entry(
                    "Seasoning",
                    Glyphs::seasoning,
                    chart -> chart.index().run().timeline().cleanings().stream()
                            .anyMatch(Timeline.CleaningSpan::isSeasoning)),
            new Entry(
                    "Signal",
                    (glyphs, box) -> glyphs.signal(box.centreX() - 1, box.y() - 1, 12),
                    chart -> !chart.tool().cleanings().isEmpty()),
            new Entry(
                    "Violation",
                    (glyphs, box) -> glyphs.violation(box.centreX() + 2, box.centreY(), 11),
                    chart -> !chart.landmarks().violations().isEmpty()));

    private final List<List<Entry>> lines;
    private final double gaps;

    /** Every mark that a chart can have. */
    public Legend(Optional<Overlay> overlay, double width) {
        this(ENTRIES, overlay, width);
    }

    /** The marks that this chart can have. */
    public Legend(Chart chart, Optional<Overlay> overlay, double width) {
        this(ENTRIES.stream().filter(entry -> entry.occursIn.test(chart)).toList(), overlay, width);
    }

    private Legend(List<Entry> marks, Optional<Overlay> overlay, double width) {
        List<Entry> entries = new ArrayList<>(marks);
        overlay.ifPresent(it -> entries.add(
                0,
                new Entry(
                        "Place in " + it.name(),
                        (glyphs, box) -> glyphs.ghost(new Box(box.x(), box.centreY(), box.width(), 3)))));
        gaps = flow(entries, width, TIGHT_GAPS).size()
                        < flow(entries, width, GAPS).size()
                ? TIGHT_GAPS
                : GAPS;
        lines = flow(entries, width, gaps);
    }

    private static List<List<Entry>> flow(List<Entry> entries, double width, double gaps) {
        List<List<Entry>> lines = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (Entry entry : entries) {
            double needed = SWATCH + gaps + LETTER_WIDTH * entry.text.length();
            if (used + needed - (gaps - INDENT) > width) {
                lines.add(new ArrayList<>());
                used = 0;
            }
            lines.get(lines.size() - 1).add(entry);
            used += needed;
        }
        return lines;
    }

    private static void swap(Glyphs glyphs, Box box) {
        glyphs.unload(new Box(box.x() + 3, box.y() - 1, 7, 8));
        glyphs.load(new Box(box.x() + 10, box.y() + 3, 7, 8));
        glyphs.swap(new Box(box.x() + 2, box.y() - 2, 16, 14));
    }

    private static void pressure(Glyphs glyphs, Box box) {
        glyphs.pressure(part(box, 0, 8), 1, 0);
        glyphs.pressure(part(box, 8, 4), 0, 0);
        glyphs.pressure(part(box, 12, 8), 0, 1);
    }

    private static Box part(Box box, double offset, double width) {
        return new Box(box.x() + offset, box.y(), width, box.height());
    }

    public double height() {
        return lines.size() * LINE_HEIGHT;
    }

    /** The first line alone explains the overlay and the commonest bars. */
    public double leastHeight() {
        return LINE_HEIGHT;
    }

    public void paint(Surface surface, double left, double top, Palette palette) {
        Glyphs glyphs = new Glyphs(surface, palette);
        TextStyle style = new TextStyle(10.5, palette.text());
        double y = top;
        for (List<Entry> line : lines) {
            double x = left;
            for (Entry entry : line) {
                entry.glyph.accept(glyphs, new Box(Math.rint(x), y + 3, SWATCH, 10));
                surface.text(entry.text, x + SWATCH + INDENT, style.baselineAround(y + 8), style);
                x += SWATCH + gaps + surface.textWidth(entry.text, style);
            }
            y += LINE_HEIGHT;
        }
    }
}
