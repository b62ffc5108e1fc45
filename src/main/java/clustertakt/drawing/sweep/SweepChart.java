package clustertakt.drawing.sweep;

import clustertakt.analysis.Axis;
import clustertakt.analysis.Figures;
import clustertakt.analysis.Metric;
import clustertakt.analysis.Sweep;
import clustertakt.drawing.Box;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Picture;
import clustertakt.drawing.Surface;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A sweep as far as it is planned: a heat map where it has two axes, and otherwise a curve.
 *
 * @param points one for each of the sweep's, empty where it is not planned yet
 */
public record SweepChart(Sweep sweep, List<Optional<Sweep.Point>> points, Metric metric) {
    private static final double LEGEND = 30;
    private static final double LEFT = 62;
    private static final double BELOW = 38;
    private static final double RIGHT = 18;

    public Picture picture(Palette palette) {
        Box all = new Box(0, 0, 960, 540);
        return new Picture(all.width(), all.height(), surface -> paint(surface, all, OptionalInt.empty(), palette));
    }

    public void paint(Surface surface, Box bounds, OptionalInt pointed, Palette palette) {
        surface.fillBox(bounds, palette.background());
        Box plot = plot(bounds);
        if (plot.width() < 20 || plot.height() < 20) {
            return;
        }
        PlotAxes axes = new PlotAxes(surface, plot, palette);
        if (sweep.up().isPresent()) {
            new MapPainter(this, axes).paint();
        } else {
            new CurvePainter(this, axes).paint();
        }
        axes.across(sweep.across(), caption(sweep.across()));
        pointed.ifPresent(point ->
                surface.stroke(Outline.rectangle(cell(point, bounds).grown(0.5)), new Pen(palette.text(), 1.5)));
    }

    String caption(Axis axis) {
        return axis.parameter().title(sweep.tool()) + " (" + axis.parameter().unit() + ")";
    }

    private static Box plot(Box bounds) {
        return new Box(
                bounds.x() + LEFT,
                bounds.y() + LEGEND,
                bounds.width() - LEFT - RIGHT,
                bounds.height() - LEGEND - BELOW);
    }

    int columns() {
        return sweep.across().size();
    }

    int rows() {
        return sweep.size() / columns();
    }

    /** Where the point lies; on a curve, that is a column of full height. */
    public Box cell(int point, Box bounds) {
        return cellIn(plot(bounds), point);
    }

    Box cellIn(Box plot, int point) {
        double width = plot.width() / columns();
        double height = plot.height() / rows();
        int row = point / columns();
        return new Box(plot.x() + (point % columns()) * width, plot.bottom() - (row + 1) * height, width, height);
    }

    public OptionalInt pointAt(double x, double y, Box bounds) {
        Box plot = plot(bounds);
        if (!plot.contains(x, y)) {
            return OptionalInt.empty();
        }
        int row = rows() - 1 - (int) ((y - plot.y()) / plot.height() * rows());
        return OptionalInt.of(row * columns() + (int) ((x - plot.x()) / plot.width() * columns()));
    }

    /** The least and greatest finite value of the metric in these answers; 0 where there is none. */
    DoubleSummaryStatistics range(Function<Sweep.Point, Stream<Figures>> figures) {
        DoubleSummaryStatistics range = points.stream()
                .flatMap(Optional::stream)
                .flatMap(figures)
                .mapToDouble(metric::of)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (range.getCount() == 0) {
            range.accept(0);
        }
        return range;
    }

    /** The point's inputs, and each planner's figures or reason, a line each. */
    public String describe(int index) {
        StringJoiner lines = new StringJoiner("\n");
        lines.add(setting(sweep.across(), sweep.acrossAt(index)));
        sweep.up().ifPresent(axis -> lines.add(setting(axis, sweep.upAt(index))));
        points.get(index)
                .ifPresentOrElse(
                        point -> {
                            lines.add("Optimal: " + answer(point.optimal()));
                            boolean same = point.best().isEmpty()
                                    && point.closedForm()
                                            .reason()
                                            .equals(point.optimal().reason());
                            lines.add("Closed form: " + (same ? "no plan either." : answer(point.closedForm())));
                        },
                        () -> lines.add("Not planned yet."));
        return lines.toString();
    }

    private String setting(Axis axis, double value) {
        return axis.parameter().title(sweep.tool()) + ": " + axis.parameter().text(value);
    }

    private static String answer(Sweep.Answer answer) {
        return answer.figures()
                .map(it -> Metric.THROUGHPUT.text(it) + ", lost " + Metric.LOST_TIME.text(it) + ", margin "
                        + Metric.RESIDENCY_MARGIN.text(it))
                .orElse(answer.reason());
    }
}
