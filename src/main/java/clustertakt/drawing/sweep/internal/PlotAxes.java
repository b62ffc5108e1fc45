package clustertakt.drawing.sweep.internal;

import clustertakt.analysis.Axis;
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
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** What the what-if charts share: the axes around the plot, and the legend above it. */
public final class PlotAxes {
    /** The note under a curve over a cleaning's period that falls somewhere. */
    public static final String DIP = "At a hollow point the shorter period's plan serves.";

    private static final double LEGEND = 30;
    private static final double LEFT = 62;
    private static final double BELOW = 38;
    private static final double RIGHT = 18;
    private static final double HATCH_GAP = 9;
    private static final double CAPTION_INDENT = 52;

    public final Surface surface;
    public final Box plot;
    public final Palette palette;
    public final TextStyle small;
    private double legendAt;

    public PlotAxes(Surface surface, Box plot, Palette palette) {
        this.surface = surface;
        this.plot = plot;
        this.palette = palette;
        small = new TextStyle(11, palette.mutedText());
        legendAt = plot.right();
    }

    /** The part of the bounds that the legend and the axes leave. */
    public static Box plotIn(Box bounds) {
        return new Box(
                bounds.x() + LEFT,
                bounds.y() + LEGEND,
                bounds.width() - LEFT - RIGHT,
                bounds.height() - LEGEND - BELOW);
    }

    /** The share of the axis at which a value lies; NaN where it is outside. */
    public static double share(Axis axis, double value) {
        return value < axis.first() || value > axis.last()
                ? Double.NaN
                : Scale.of(axis).share(value);
    }

    /** Round values of the axis, at least {@code gap} pixels apart. */
    public static List<Double> ticks(Axis axis, double length, double gap) {
        if (IntStream.range(1, axis.size())
                .allMatch(it -> length
                                * (share(axis, axis.values().get(it))
                                        - share(axis, axis.values().get(it - 1)))
                        >= gap)) {
            return axis.values();
        }
        double step = Seconds.roundStep(
                Math.max(axis.parameter().whole() ? 1 : 0, (axis.last() - axis.first()) * gap / length));
        return multiples(axis.first(), axis.last(), step);
    }

    List<Double> wholeTicks(int from, int to) {
        return multiples(from, to, Seconds.roundStep(Math.max(1, (to - from) * tickGap(to) / plot.width())));
    }

    private double tickGap(double last) {
        return surface.textWidth(Seconds.number(last), small) + 22;
    }

    private static List<Double> multiples(double from, double to, double step) {
        return LongStream.rangeClosed((long) Math.ceil(from / step - 1e-9), (long) Math.floor(to / step + 1e-9))
                .mapToObj(count -> Math.max(from, Math.min(to, count * step)))
                .toList();
    }

    public void across(Axis axis, String caption) {
        across(Scale.of(axis), ticks(axis, plot.width(), tickGap(axis.last())), caption);
    }

    void across(Scale scale, List<Double> ticks, String caption) {
        surface.stroke(Outline.rectangle(plot.grown(0.5)), new Pen(palette.border(), 1));
        for (double value : ticks) {
            double x = scale.x(plot, value);
            surface.fillBox(x - 0.5, plot.bottom(), 1, 4, palette.border());
            surface.text(Seconds.number(value), x, plot.bottom() + 15, small.centred());
        }
        TextStyle style = new TextStyle(12, palette.text()).centred();
        surface.text(surface.fit(caption, style, plot.width()), plot.centreX(), plot.bottom() + 32, style);
    }

    /** A round step that sets the lines of a grid over this span about 30 pixels apart or more. */
    public double upStep(double span) {
        return Seconds.roundStep(span * 30 / plot.height());
    }

    public void grid(Scale up, double step) {
        for (double value : multiples(up.low(), up.high(), step)) {
            surface.fillBox(plot.x(), up.y(plot, value) - 0.5, plot.width(), 1, palette.grid());
            upTick(value, up.y(plot, value));
        }
    }

    public void marker(double x, double y, Colour colour, boolean hollow) {
        surface.fill(Outline.circle(x, y, hollow ? 3.6 : 2.6), colour);
        if (hollow) {
            surface.fill(Outline.circle(x, y, 2.2), palette.background());
        }
    }

    /** A remark in the plot's lower right corner. */
    public void footnote(String text) {
        tag(text, plot.right(), plot.bottom() - 12);
    }

    public void upTick(double value, double y) {
        surface.fillBox(plot.x() - 4, y - 0.5, 4, 1, palette.border());
        surface.text(Seconds.number(value), plot.x() - 7, small.baselineAround(y), small.rightAligned());
    }

    /** Stands above the axis, in the room that the legend has left. */
    public void upCaption(String caption) {
        TextStyle style = new TextStyle(12, palette.text());
        double x = plot.x() - CAPTION_INDENT;
        surface.text(surface.fit("↑ " + caption, style, legendAt - x), x, style.baselineAround(legendLine()), style);
    }

    private double legendLine() {
        return plot.y() - 15;
    }

    /** Whether a key of this text and width still fits to the left of those there are. */
    public boolean fits(String text, double width) {
        return legendAt - surface.textWidth(text, small) - width - 10 >= plot.x() - CAPTION_INDENT;
    }

    void legend(String text, Pen pen) {
        legend(text, 20, box -> surface.line(box.x(), box.centreY(), box.right(), box.centreY(), pen));
    }

    /** Adds a key to the left of those there are, unless it would be cut off. */
    public void legend(String text, double width, Consumer<Box> swatch) {
        if (!fits(text, width)) {
            return;
        }
        legendAt -= surface.textWidth(text, small);
        surface.text(text, legendAt, small.baselineAround(legendLine()), small);
        legendAt -= width + (width > 0 ? 5 : 0);
        swatch.accept(new Box(legendAt, legendLine() - 6, width, 12));
        legendAt -= width > 20 ? 5 : 12;
    }

    public Colour noPlan() {
        return palette.background().mix(palette.danger(), 0.08);
    }

    /** The mark of "no plan". The lines keep their phase from one box to the next. */
    public void hatch(Box box) {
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

    double tagWidth(String text) {
        return surface.textWidth(text, small.inBold()) + 10;
    }

    /** A text on a plate, centred on the point but kept inside the plot. */
    public void tag(String whole, double x, double y) {
        TextStyle style = new TextStyle(11, palette.text()).inBold().centred();
        String text = surface.fit(whole, style, plot.width() - 14);
        double width = tagWidth(text);
        double centre = Math.max(plot.x() + width / 2 + 2, Math.min(plot.right() - width / 2 - 2, x));
        double middle = Math.max(plot.y() + 10, Math.min(plot.bottom() - 10, y));
        surface.fill(
                Outline.rounded(new Box(centre - width / 2, middle - 8, width, 16), 4),
                palette.background().withOpacity(0.88));
        surface.text(text, centre, style.baselineAround(middle), style);
    }
}
