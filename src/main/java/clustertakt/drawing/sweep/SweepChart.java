package clustertakt.drawing.sweep;

import clustertakt.analysis.Axis;
import clustertakt.analysis.Figures;
import clustertakt.analysis.Metric;
import clustertakt.analysis.Parameter;
import clustertakt.analysis.Sweep;
import clustertakt.analysis.internal.Yardstick;
import clustertakt.drawing.Box;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Picture;
import clustertakt.drawing.Surface;
import clustertakt.drawing.sweep.internal.PlotAxes;
import clustertakt.drawing.sweep.internal.Scale;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Tool;
import clustertakt.model.internal.Equipment;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sweep as far as it is planned: a heat map where it has two axes, and otherwise a curve.
 *
 * @param points one for each of the sweep's, empty where it is not planned yet
 */
public record SweepChart(Sweep sweep, List<Optional<Sweep.Point>> points, Metric metric) {
    /** The scatter of the search for a periodic plan below which a fall is no dip. */
    private static final double LEAST_DIP = 1e-3;

    public Picture picture(Palette palette) {
        Box all = new Box(0, 0, 960, 540);
        return new Picture(all.width(), all.height(), surface -> paint(surface, all, OptionalInt.empty(), palette));
    }

    public void paint(Surface surface, Box bounds, OptionalInt pointed, Palette palette) {
        surface.fillBox(bounds, palette.background());
        Box plot = PlotAxes.plotIn(bounds);
        if (plot.width() < 20 || plot.height() < 20) {
            return;
        }
        PlotAxes axes = new PlotAxes(surface, plot, palette);
        if (sweep.up().isPresent()) {
            new MapPainter(this, axes).paint();
        } else {
            new CurvePainter(this, axes).paint();
        }
        if (metric == Metric.THROUGHPUT
                && !Yardstick.isOneRun(sweep.tool())
                && sweep.across().parameter().cleaning().isPresent()) {
            axes.footnote("A triggered cleaning costs time once, not throughput: show the lost time.");
        }
        axes.across(sweep.across(), caption(sweep.across()));
        pointed.ifPresent(point ->
                surface.stroke(Outline.rectangle(cell(point, bounds).grown(0.5)), new Pen(palette.text(), 1.5)));
    }

    String caption(Axis axis) {
        String unit = axis.parameter().unit();
        String title = axis.parameter().title(sweep.tool());
        return title.toLowerCase(Locale.ROOT).startsWith(unit + " ") ? title : title + " (" + unit + ")";
    }

    int columns() {
        return sweep.across().size();
    }

    int rows() {
        return sweep.size() / columns();
    }

    /** Where the point lies; on a curve, that is a column of full height. */
    public Box cell(int point, Box bounds) {
        return cellIn(PlotAxes.plotIn(bounds), point);
    }

    Box cellIn(Box plot, int point) {
        double left = Scale.edge(sweep.across(), point % columns());
        double right = Scale.edge(sweep.across(), point % columns() + 1);
        double low = sweep.up().map(axis -> Scale.edge(axis, point / columns())).orElse(0.0);
        double high =
                sweep.up().map(axis -> Scale.edge(axis, point / columns() + 1)).orElse(1.0);
        return new Box(
                plot.x() + left * plot.width(),
                plot.bottom() - high * plot.height(),
                (right - left) * plot.width(),
                (high - low) * plot.height());
    }

    public OptionalInt pointAt(double x, double y, Box bounds) {
        Box plot = PlotAxes.plotIn(bounds);
        if (!plot.contains(x, y)) {
            return OptionalInt.empty();
        }
        int row = sweep.up()
                .map(axis -> Scale.indexAt(axis, (plot.bottom() - y) / plot.height()))
                .orElse(0);
        return OptionalInt.of(row * columns() + Scale.indexAt(sweep.across(), (x - plot.x()) / plot.width()));
    }

    /** The point with a shorter period of cleaning and a faster plan, which is valid at this point too. */
    Optional<Integer> servedBy(int point) {
        IntStream shorter = IntStream.empty();
        if (sweep.across().parameter().kind() == Parameter.Kind.RULE_PERIOD) {
            shorter = IntStream.range(point - point % columns(), point);
        } else if (sweep.up()
                .filter(axis -> axis.parameter().kind() == Parameter.Kind.RULE_PERIOD)
                .isPresent()) {
            shorter = IntStream.iterate(point % columns(), it -> it < point, it -> it + columns());
        }
        return shorter.filter(it -> rate(it) > (1 + LEAST_DIP) * rate(point))
                .boxed()
                .max(Comparator.comparingDouble(this::rate));
    }

    private double rate(int point) {
        return points.get(point)
                .filter(sweep::isComplete)
                .flatMap(Sweep.Point::best)
                .map(Figures::rate)
                .orElse(Double.NaN);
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
        points.get(index).ifPresentOrElse(point -> addAnswers(lines, point), () -> lines.add("Not planned yet."));
        servedBy(index)
                .ifPresent(shorter -> lines.add("The plan of a shorter period serves here too, and gives "
                        + Phrases.rate(rate(shorter)) + "."));
        return lines.toString();
    }

    /** The tool's own method comes first. Where the closed form does not cover the case, it is left out unless it is that. */
    private void addAnswers(StringJoiner lines, Sweep.Point point) {
        Method own = sweep.tool().method();
        Tool tool = sweep.tool();
        boolean covered = !tool.hasPeriodicRules()
                && !tool.hasLots()
                && Equipment.beyondThePaper(tool).isEmpty();
        Set<String> reasons = new HashSet<>();
        Stream.of(own, tool.hasLots() ? own : Method.OPTIMAL, covered ? Method.CLOSED_FORM : own)
                .distinct()
                .forEach(method -> {
                    Sweep.Answer answer = point.answer(method);
                    boolean pending =
                            method == Method.FREE_ORDER && point.freeOrder().isEmpty();
                    boolean repeated = !pending && answer.figures().isEmpty() && !reasons.add(answer.reason());
                    lines.add(method.title() + ": "
                            + (pending ? "not planned yet." : repeated ? "no plan either." : answer(answer)));
                });
    }

    private String setting(Axis axis, double value) {
        return axis.parameter().title(sweep.tool()) + ": " + axis.parameter().text(value);
    }

    private String answer(Sweep.Answer answer) {
        return answer.figures()
                .map(it -> Metric.THROUGHPUT.text(it) + lost(it) + ", margin " + Metric.RESIDENCY_MARGIN.text(it))
                .orElse(answer.reason());
    }

    private String lost(Figures figures) {
        if (figures.oneRun()) {
            return ", ends at " + Metric.RUN_END.text(figures) + ", lost " + Metric.LOST_TIME.text(figures);
        } else if (!sweep.tool().hasPeriodicRules()) {
            return ", lost " + Metric.LOST_TIME.text(figures);
        }
        return ", cleaning " + Phrases.time(figures.lostTimePerWafer()) + " a wafer, lost in this run "
                + Metric.LOST_TIME.text(figures);
    }
}
