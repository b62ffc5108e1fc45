package clustertakt.drawing.sweep;

import clustertakt.analysis.Axis;
import clustertakt.analysis.Metric;
import clustertakt.analysis.Sweep;
import clustertakt.drawing.Box;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.model.Seconds;
import java.util.DoubleSummaryStatistics;
import java.util.function.Function;
import java.util.stream.Stream;

/** The curve: a line for each planner, broken where it has no plan. */
final class CurvePainter {
    private final SweepChart chart;
    private final PlotAxes axes;
    private final Surface surface;
    private final Palette palette;
    private final double step;
    private final double low;
    private final double high;

    CurvePainter(SweepChart chart, PlotAxes axes) {
        this.chart = chart;
        this.axes = axes;
        surface = axes.surface;
        palette = axes.palette;
        DoubleSummaryStatistics range = chart.range(
                point -> Stream.concat(point.optimal().figures().stream(), point.closedForm().figures().stream()));
        double least = chart.metric() == Metric.THROUGHPUT ? range.getMin() : 0;
        step = Seconds.roundStep(Math.max(0.5, range.getMax() - least) * 30 / axes.plot.height());
        low = Math.max(0, Math.ceil(least / step - 1.2) * step);
        high = Math.floor(range.getMax() / step + 1.2) * step;
    }

    void paint() {
        for (int point = 0; point < chart.columns(); point++) {
            if (chart.points()
                    .get(point)
                    .filter(it -> it.zone() == Sweep.Zone.INFEASIBLE)
                    .isPresent()) {
                axes.hatch(chart.cellIn(axes.plot, point));
            }
        }
        for (double value : PlotAxes.multiples(low, high, step)) {
            surface.fillBox(axes.plot.x(), y(value) - 0.5, axes.plot.width(), 1, palette.grid());
            axes.upTick(value, y(value));
        }
        Axis across = chart.sweep().across();
        double now = axes.plot.x()
                + axes.plot.width()
                        * PlotAxes.share(
                                across, across.parameter().valueIn(chart.sweep().tool()));
        if (!Double.isNaN(now)) {
            surface.line(now, axes.plot.y(), now, axes.plot.bottom(), new Pen(palette.text(), 1, 3));
            axes.tag("now", now, axes.plot.y());
        }
        Pen optimal = new Pen(palette.process(), 2);
        Pen closedForm = new Pen(palette.good(), 1.5, 3);
        line(Sweep.Point::optimal, optimal);
        line(Sweep.Point::closedForm, closedForm);
        axes.legend("No plan", 16, axes::hatch);
        axes.legend("Closed form", 20, box -> key(box, closedForm));
        axes.legend("Optimal", 20, box -> key(box, optimal));
        axes.upCaption(chart.metric().title() + " (" + chart.metric().unit() + ")");
    }

    private double y(double value) {
        return axes.plot.bottom() - (value - low) / (high - low) * axes.plot.height();
    }

    private void line(Function<Sweep.Point, Sweep.Answer> planner, Pen pen) {
        double before = Double.NaN;
        for (int point = 0; point < chart.columns(); point++) {
            Box cell = chart.cellIn(axes.plot, point);
            double y = chart.points()
                    .get(point)
                    .flatMap(it -> planner.apply(it).figures())
                    .map(it -> y(chart.metric().of(it)))
                    .orElse(Double.NaN);
            if (Double.isFinite(before + y)) {
                surface.line(cell.centreX() - cell.width(), before, cell.centreX(), y, pen);
            }
            if (Double.isFinite(y)) {
                marker(cell.centreX(), y, pen);
            }
            before = y;
        }
    }

    private void key(Box box, Pen pen) {
        surface.line(box.x(), box.centreY(), box.right(), box.centreY(), pen);
        marker(box.centreX(), box.centreY(), pen);
    }

    /** A ring on the dashed line and a dot on the solid one, so that both show where they coincide. */
    private void marker(double x, double y, Pen pen) {
        if (pen.dash() > 0) {
            surface.stroke(Outline.circle(x, y, 4.5), new Pen(pen.colour(), 1.5));
        } else {
            surface.fill(Outline.circle(x, y, 2.6), pen.colour());
        }
    }
}
