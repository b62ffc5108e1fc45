package clustertakt.drawing.sweep;

import clustertakt.analysis.Axis;
import clustertakt.analysis.RunIndex;
import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.model.Seconds;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** What curve and map share: the axes around the plot, and the legend above it. */
final class PlotAxes {
    private static final double HATCH_GAP = 9;
    private static final double CAPTION_INDENT = 52;

    final Surface surface;
    final Box plot;
    final Palette palette;
    final TextStyle small;
    private double legendAt;

    PlotAxes(Surface surface, Box plot, Palette palette) {
        this.surface = surface;
        this.plot = plot;
        this.palette = palette;
        small = new TextStyle(11, palette.mutedText());
        legendAt = plot.right();
    }

    /** The share of the axis at which a value lies, each value having a cell of equal size; NaN where it is outside. */
    static double share(Axis axis, double value) {
        if (value < axis.first() || value > axis.last()) {
            return Double.NaN;
        }
        int below = RunIndex.countUpTo(axis.values(), Double::doubleValue, value) - 1;
        double low = axis.values().get(below);
        double between = value == low ? 0 : (value - low) / (axis.values().get(below + 1) - low);
        return (below + between + 0.5) / axis.size();
    }

    /** Round values of the axis, at least {@code gap} pixels apart. */
    static List<Double> ticks(Axis axis, double length, double gap) {
        if (length / axis.size() >= gap || axis.size() == 1) {
            return axis.values();
        }
        double step = Seconds.roundStep(
                Math.max(axis.parameter().whole() ? 1 : 0, (axis.last() - axis.first()) * gap / length));
        return multiples(axis.first(), axis.last(), step);
    }

    static List<Double> multiples(double from, double to, double step) {
        return LongStream.rangeClosed((long) Math.ceil(from / step - 1e-9), (long) Math.floor(to / step + 1e-9))
                .mapToObj(count -> Math.max(from, Math.min(to, count * step)))
                .toList();
    }

    void across(Axis axis, String caption) {
        surface.stroke(Outline.rectangle(plot.grown(0.5)), new Pen(palette.border(), 1));
        double gap = surface.textWidth(Seconds.number(axis.last()), small) + 22;
        for (double value : ticks(axis, plot.width(), gap)) {
            double x = plot.x() + share(axis, value) * plot.width();
            surface.fillBox(x - 0.5, plot.bottom(), 1, 4, palette.border());
            surface.text(Seconds.number(value), x, plot.bottom() + 15, small.centred());
        }
        TextStyle style = new TextStyle(12, palette.text()).centred();
        surface.text(surface.fit(caption, style, plot.width()), plot.centreX(), plot.bottom() + 32, style);
    }

    void upTick(double value, double y) {
        surface.fillBox(plot.x() - 4, y - 0.5, 4, 1, palette.border());
        surface.text(Seconds.number(value), plot.x() - 7, small.baselineAround(y), small.rightAligned());
    }

    /** Stands above the axis, in the room that the legend has left. */
    void upCaption(String caption) {
        TextStyle style = new TextStyle(12, palette.text());
        double x = plot.x() - CAPTION_INDENT;
        surface.text(surface.fit("↑ " + caption, style, legendAt - x), x, style.baselineAround(legendLine()), style);
    }

    private double legendLine() {
        return plot.y() - 15;
    }

    /** Whether a key of this text and width still fits to the left of those there are. */
    boolean fits(String text, double width) {
        return legendAt - surface.textWidth(text, small) - width - 10 >= plot.x() - CAPTION_INDENT;
    }

    /** Adds a key to the left of those there are, unless it would be cut off. */
    void legend(String text, double width, Consumer<Box> swatch) {
        if (!fits(text, width)) {
            return;
        }
        legendAt -= surface.textWidth(text, small);
        surface.text(text, legendAt, small.baselineAround(legendLine()), small);
        legendAt -= width + (width > 0 ? 5 : 0);
        swatch.accept(new Box(legendAt, legendLine() - 6, width, 12));
        legendAt -= width > 20 ? 5 : 12;
    }

    Colour noPlan() {
        return palette.background().mix(palette.danger(), 0.08);
    }

    /** The mark of "no plan". The lines keep their phase from one box to the next. */
    void hatch(Box box) {
        surface.fillBox(box, noPlan());
        Outline lines = tracer -> {
            for (double sum = Math.ceil((box.x() + box.y()) / HATCH_GAP) * HATCH_GAP;
                    sum < box.right() + box.bottom();
                    sum += HATCH_GAP) {
                double left = Math.max(box.x(), sum - box.bottom());
                double right = Math.min(box.right(), sum - box.y());
                tracer.moveTo(left, sum - left);
                tracer.lineTo(right, sum - right);
            }
        };
        surface.stroke(lines, new Pen(palette.background().mix(palette.danger(), 0.45), 1));
    }

    /** A text on a plate, centred on the point but kept inside the plot. */
    void tag(String text, double x, double y) {
        TextStyle style = new TextStyle(11, palette.text()).inBold().centred();
        double width = surface.textWidth(text, style) + 10;
        double centre = Math.max(plot.x() + width / 2 + 2, Math.min(plot.right() - width / 2 - 2, x));
        double middle = Math.max(plot.y() + 10, Math.min(plot.bottom() - 10, y));
        surface.fill(
                Outline.rounded(new Box(centre - width / 2, middle - 8, width, 16), 4),
                palette.background().withOpacity(0.88));
        surface.text(text, centre, style.baselineAround(middle), style);
    }
}
