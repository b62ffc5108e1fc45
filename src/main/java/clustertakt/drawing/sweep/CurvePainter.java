package clustertakt.drawing.sweep;

import clustertakt.analysis.Axis;
import clustertakt.analysis.Figures;
import clustertakt.analysis.Metric;
import clustertakt.analysis.Sweep;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.sweep.internal.PlotAxes;
import clustertakt.drawing.sweep.internal.Scale;
import clustertakt.model.Method;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The curve: a line for each planner that has a plan anywhere, broken where it has none. */
final class CurvePainter {
    private final SweepChart chart;
    private final PlotAxes axes;
    private final Surface surface;
    private final Palette palette;
    private final Scale across;
    private final double step;
    private final Scale up;

    CurvePainter(SweepChart chart, PlotAxes axes) {
        this.chart = chart;
        this.axes = axes;
        surface = axes.surface;
        palette = axes.palette;
        DoubleSummaryStatistics range = chart.range(
                point -> Stream.of(Method.values()).flatMap(method -> point.answer(method).figures().stream()));
        double least =
                chart.metric() == Metric.LOST_TIME || chart.metric() == Metric.RESIDENCY_MARGIN ? 0 : range.getMin();
        across = Scale.of(chart.sweep().across());
        step = axes.upStep(Math.max(0.5, range.getMax() - least));
        up = Scale.around(least, range.getMax(), step);
    }

    void paint() {
        for (int point = 0; point < chart.columns(); point++) {
            if (chart.points().get(point).filter(it -> it.best().isEmpty()).isPresent()) {
                axes.hatch(chart.cellIn(axes.plot, point));
            }
        }
        axes.grid(up, step);
        Axis axis = chart.sweep().across();
        double now = axes.plot.x()
                + axes.plot.width()
                        * PlotAxes.share(
                                axis, axis.parameter().valueIn(chart.sweep().tool()));
        if (!Double.isNaN(now)) {
            surface.line(now, axes.plot.y(), now, axes.plot.bottom(), new Pen(palette.text(), 1, 3));
            axes.tag("now", now, axes.plot.y());
        }
        if (chart.points().stream()
                .flatMap(Optional::stream)
                .anyMatch(it -> it.best().isEmpty())) {
            axes.legend("No plan", 16, axes::hatch);
        }
        line(Method.CLOSED_FORM, point -> point.closedForm().figures(), new Pen(palette.good(), 1.5, 3));
        line(Method.OPTIMAL, point -> point.optimal().figures(), new Pen(palette.process(), 2));
        line(
                Method.FREE_ORDER,
                point -> point.freeOrder().flatMap(Sweep.Answer::figures),
                new Pen(palette.cleaning(), 2, 7));
        if (chart.metric() == Metric.THROUGHPUT
                && IntStream.range(0, chart.columns())
                        .anyMatch(point -> chart.servedBy(point).isPresent())) {
            axes.footnote(PlotAxes.DIP);
        }
        axes.upCaption(chart.metric().title() + " (" + chart.metric().unit() + ")");
    }

    private void line(Method method, Function<Sweep.Point, Optional<Figures>> figures, Pen pen) {
        double before = Double.NaN;
        boolean drawn = false;
        for (int point = 0; point < chart.columns(); point++) {
            double x = across.x(axes.plot, chart.sweep().acrossAt(point));
            double y = chart.points()
                    .get(point)
                    .flatMap(figures)
                    .map(it -> up.y(axes.plot, chart.metric().of(it)))
                    .orElse(Double.NaN);
            if (Double.isFinite(before + y)) {
                surface.line(across.x(axes.plot, chart.sweep().acrossAt(point - 1)), before, x, y, pen);
            }
            if (Double.isFinite(y)) {
                marker(
                        method,
                        x,
                        y,
                        pen,
                        chart.metric() == Metric.THROUGHPUT
                                && chart.servedBy(point).isPresent());
                drawn = true;
            }
            before = y;
        }
        if (drawn) {
            axes.legend(method.title(), 20, box -> {
                surface.line(box.x(), box.centreY(), box.right(), box.centreY(), pen);
                marker(method, box.centreX(), box.centreY(), pen, false);
            });
        }
    }

    /** A ring, a dot and a cross, so that all show where they coincide. */
    private void marker(Method method, double x, double y, Pen pen, boolean dip) {
        Pen thin = new Pen(pen.colour(), 1.5);
        if (method == Method.CLOSED_FORM) {
            surface.stroke(Outline.circle(x, y, 4.5), thin);
        } else if (method == Method.OPTIMAL || dip) {
            axes.marker(x, y, pen.colour(), dip);
        } else {
            surface.line(x - 3.5, y - 3.5, x + 3.5, y + 3.5, thin);
            surface.line(x - 3.5, y + 3.5, x + 3.5, y - 3.5, thin);
        }
    }
}
