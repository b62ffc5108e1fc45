package clustertakt.drawing.gantt;

import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.engine.result.WaitTable;
import clustertakt.model.Seconds;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Paints the three lines of the ruler: the phases with the signals, the cycle numbers, and the time. A run of lots has the band of its lots in place of the first two. */
final class RulerPainter {
    static final double LINE = 13;
    private static final double CYCLES_TOP = LINE;
    private static final double LEAST_CYCLE_WIDTH = 38;
    private static final double LEAST_TICK_GAP = 80;
    private static final double LOT_LINE = 12;

    /** More lots at once share this many lines' height, to leave the rows their room. */
    static final int MOST_LOT_LINES = 4;

    private final Surface surface;
    private final Frame frame;
    private final Marks marks;
    private final Palette palette;
    private final Glyphs glyphs;
    private final TextStyle small;
    private final double height;
    private final double timeTop;

    RulerPainter(Surface surface, Frame frame, Marks marks, Palette palette) {
        this.surface = surface;
        this.frame = frame;
        this.marks = marks;
        this.palette = palette;
        glyphs = new Glyphs(surface, palette);
        small = new TextStyle(10, palette.mutedText());
        height = frame.chart().rulerHeight();
        timeTop = height - LINE;
    }

    static double heightFor(int linesOfLots) {
        return Math.max(Frame.RULER_HEIGHT, LINE + LOT_LINE * Math.min(MOST_LOT_LINES, linesOfLots));
    }

    /** Visits the number and the x of the start of every cycle, or of every 2nd, 5th, 10th, … where they are narrow. */
    static void forEachCycle(Frame frame, BiConsumer<Integer, Double> visitor) {
        WaitTable waits = frame.chart().index().run().waits();
        int count = waits.cycleCount();
        if (count == 0) {
            return;
        }
        int stride = (int) Math.min(
                count,
                Seconds.roundStep(Math.max(
                        1,
                        LEAST_CYCLE_WIDTH
                                * frame.secondsPerPixel()
                                / frame.chart().index().pace())));
        int first = Math.max(
                0, Spans.countUpTo(count, waits::cycleStart, frame.window().from()) - 1);
        double last = Double.NEGATIVE_INFINITY;
        for (int cycle = first / stride * stride; cycle < count; cycle += stride) {
            double x = frame.x(waits.cycleStart(cycle));
            if (x > frame.width()) {
                return;
            } else if (x - last >= LEAST_CYCLE_WIDTH / 2) {
                visitor.accept(cycle, Math.max(Frame.LABEL_WIDTH - 1, x));
                last = x;
            }
        }
    }

    void paint() {
        TextStyle caption = small.rightAligned();
        double right = Frame.LABEL_WIDTH - 7;
        boolean lots = frame.chart().tool().hasLots();
        surface.text(lots ? "Lots" : "Phase", right, 10, caption);
        if (!lots) {
            surface.text("Cycle", right, CYCLES_TOP + 9.5, caption);
        }
        surface.text("Time", right, timeTop + 9.5, caption);
        surface.clipped(new Box(Frame.LABEL_WIDTH, 0, frame.plot().width(), height), () -> {
            List<Box> flags = flags();
            if (lots) {
                Box band = new Box(Frame.LABEL_WIDTH, 0, frame.plot().width(), timeTop);
                frame.chart().landmarks().lots.paint(surface, band, frame::x, flags, palette);
            } else {
                paintPhases();
                paintCycles();
            }
            flags.forEach(flag -> glyphs.signal(flag.x() + 2, 0, LINE));
            paintTimes();
            marks.range().ifPresent(this::paintRange);
        });
        surface.fillBox(0, height - 1, frame.width(), 1, palette.border());
        surface.fillBox(Frame.LABEL_WIDTH - 1, 0, 1, height, palette.border());
    }

    private void paintPhases() {
        Landmarks landmarks = frame.chart().landmarks();
        TimeWindow window = frame.window();
        double pixel = frame.secondsPerPixel();
        landmarks.phases.thinned(window.from(), window.to(), pixel, phase -> {
            double left = Math.max(Frame.LABEL_WIDTH, frame.x(phase.start()));
            double width = Math.min(frame.width(), frame.x(phase.end())) - left;
            surface.fillBox(left, 0, width, LINE, phase.kind().colour(palette));
            if (width > 30) {
                nameBand(phase.kind().title, left, left + width);
            }
        });
        landmarks.triggered.thinned(window.from(), window.to(), 4 * pixel, bar -> {
            if (bar.planned() && bar.end() - bar.start() < 3 * pixel) {
                surface.fillBox(frame.x(bar.start()), 0, 3, LINE, palette.cleaning());
            }
        });
    }

    /** The room that the signals' flags take in the top line. */
    private List<Box> flags() {
        List<Box> flags = new ArrayList<>();
        TimeWindow window = frame.window();
        frame.chart()
                .landmarks()
                .signals
                .thinned(
                        window.from(),
                        window.to(),
                        24 * frame.secondsPerPixel(),
                        signal -> flags.add(new Box(frame.x(signal.start()) - 2, 0, LINE + 1, LINE - 1)));
        return flags;
    }

    /** In the middle of the band, or beside a signal's flag that stands there. */
    private void nameBand(String title, double left, double right) {
        TextStyle style = new TextStyle(10, palette.text()).inBold().centred();
        double half = surface.textWidth(title, style) / 2 + 3;
        double middle = (left + right) / 2;
        double x = frame
                .chart()
                .landmarks()
                .signals
                .between(frame.timeAt(middle - half - LINE), frame.timeAt(middle + half))
                .stream()
                .findFirst()
                .map(signal -> frame.x(signal.start()))
                .map(flag -> flag + LINE / 2 > middle ? flag - half : flag + LINE + half)
                .orElse(middle);
        if (x - half >= left && x + half <= right) {
            surface.text(title, x, 10, style);
        }
    }

    private void paintCycles() {
        TreeMap<Double, Integer> starts = new TreeMap<>();
        forEachCycle(frame, (cycle, x) -> starts.put(x, cycle));
        starts.forEach((x, cycle) -> {
            surface.fillBox(x, CYCLES_TOP, 1, timeTop - CYCLES_TOP, palette.border());
            boolean marked = marks.cycle().equals(OptionalInt.of(cycle));
            TextStyle style = marked ? new TextStyle(10, palette.accent()).inBold() : small;
            String number = Integer.toString(cycle);
            Double next = starts.higherKey(x);
            if (next == null || x + surface.textWidth(number, style) + 5 < next) {
                surface.text(number, x + 4, CYCLES_TOP + 9.5, style);
            }
        });
    }

    private void paintTimes() {
        double spacing = Seconds.roundStep(LEAST_TICK_GAP * frame.secondsPerPixel());
        TextStyle style = new TextStyle(10, palette.text());
        surface.fillBox(Frame.LABEL_WIDTH, timeTop, frame.plot().width(), LINE, palette.panel());
        long first = Math.max(0, (long) Math.ceil(frame.window().from() / spacing));
        for (long tick = first; tick * spacing <= frame.window().to(); tick++) {
            double x = frame.x(tick * spacing);
            String text = Seconds.text(tick * spacing);
            surface.fillBox(x, timeTop + 3, 1, LINE - 3, palette.mutedText());
            if (x + 4 + surface.textWidth(text, style) < frame.width()) {
                surface.text(text, x + 4, timeTop + 9.5, style);
            }
        }
    }

    private void paintRange(TimeWindow range) {
        double left = Math.max(Frame.LABEL_WIDTH, frame.x(range.from()));
        double right = Math.min(frame.width(), frame.x(range.to()));
        if (right > left) {
            surface.fillBox(left, timeTop, right - left, LINE, LabelPainter.highlight(palette));
            surface.fillBox(left, timeTop + 6, right - left, 1, palette.accent());
            glyphs.tag(Seconds.text(range.length()), (left + right) / 2, timeTop + 6, palette.accent());
        }
    }
}
