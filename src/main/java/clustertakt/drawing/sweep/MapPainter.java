package clustertakt.drawing.sweep;

import clustertakt.analysis.Axis;
import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Sweep;
import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.sweep.internal.PlotAxes;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The heat map. Shade gives the figure; dots within an outline mark where the closed form works, and hatching no plan. */
final class MapPainter {
    private static final int SHADES = 40;
    private static final int COARSEST_GRID = 8;
    private static final double DOT_GAP = 7;

    private final SweepChart chart;
    private final PlotAxes axes;
    private final Surface surface;
    private final Palette palette;
    private final DoubleSummaryStatistics range;
    /** The different values on the map, in rising order. */
    private final List<Double> levels;

    MapPainter(SweepChart chart, PlotAxes axes) {
        this.chart = chart;
        this.axes = axes;
        surface = axes.surface;
        palette = axes.palette;
        range = chart.range(point -> point.best().stream());
        levels = chart.points().stream()
                .flatMap(point -> point.flatMap(Sweep.Point::best).stream())
                .map(chart.metric()::of)
                .filter(Double::isFinite)
                .map(value -> Math.floor(value / Seconds.TOLERANCE) * Seconds.TOLERANCE)
                .distinct()
                .sorted()
                .toList();
    }

    void paint() {
        surface.fillBox(axes.plot, palette.panel());
        for (int point = 0; point < chart.points().size(); point++) {
            Box cell = cell(point);
            // A planned cell reaches under its later neighbours, or seams would show at fractional scales and in SVG.
            Box box = chart.points().get(point).isPresent()
                    ? new Box(cell.x(), cell.y() - 1, cell.width() + 1, cell.height() + 1)
                    : cell.grown(-0.5);
            nearestPlanned(point)
                    .map(it -> it.best()
                            .map(figures -> shade(share(chart.metric().of(figures))))
                            .orElseGet(axes::noPlan))
                    .ifPresent(colour -> surface.fillBox(box, colour));
        }
        forEachRun(Sweep.Zone.INFEASIBLE, axes::hatch);
        forEachRun(Sweep.Zone.CLOSED_FORM, this::dots);
        if (chart.points().stream().allMatch(Optional::isPresent)) {
            outlineClosedForm();
            name(Sweep.Zone.CLOSED_FORM, "The closed form works too");
            if (has(Sweep.Zone.CLOSED_FORM)) {
                name(Sweep.Zone.OPTIMAL_ONLY, "Beyond the closed form");
            }
            name(Sweep.Zone.INFEASIBLE, "No plan");
        }
        Axis up = chart.sweep().up().orElseThrow();
        markCurrent();
        for (double value : PlotAxes.ticks(up, axes.plot.height(), 22)) {
            axes.upTick(value, axes.plot.bottom() - PlotAxes.share(up, value) * axes.plot.height());
        }
        legend();
        axes.upCaption(chart.caption(up));
    }

    /** The point itself, or else its corner on the finest grid that has one: a sweep plans its coarse grids first. */
    private Optional<Sweep.Point> nearestPlanned(int point) {
        int column = point % chart.columns();
        int row = point / chart.columns();
        Optional<Sweep.Point> found = Optional.empty();
        for (int grid = 1; found.isEmpty() && grid <= COARSEST_GRID; grid *= 2) {
            found = chart.points().get((row - row % grid) * chart.columns() + column - column % grid);
        }
        return found;
    }

    private Box cell(int point) {
        return chart.cellIn(axes.plot, point);
    }

    /** Half by the value and half by its rank, so that a few extreme points do not leave all others in one shade. */
    private double share(double value) {
        double span = range.getMax() - range.getMin();
        if (span < Seconds.TOLERANCE) {
            return 0.3;
        }
        double rank = RunIndex.countUpTo(levels, Double::doubleValue, value + Seconds.TOLERANCE) - 1;
        return Math.min(1, ((value - range.getMin()) / span + rank / Math.max(1, levels.size() - 1)) / 2);
    }

    /** One hue that grows away from the background, so that it reads the same to every eye and in grey print. */
    private Colour shade(double share) {
        return share < 0.7
                ? palette.background().mix(palette.process(), 0.16 + 0.84 * share / 0.7)
                : palette.process().mix(palette.text(), 2 * (share - 0.7));
    }

    /** A point that only free order can plan is shaded like the others that have a plan. */
    private static Sweep.Zone zoneOf(Sweep.Point point) {
        return point.zone() == Sweep.Zone.INFEASIBLE && point.best().isPresent()
                ? Sweep.Zone.OPTIMAL_ONLY
                : point.zone();
    }

    private boolean in(Sweep.Zone zone, int column, int row) {
        return column >= 0
                && column < chart.columns()
                && row >= 0
                && row < chart.rows()
                && chart.points()
                        .get(row * chart.columns() + column)
                        .filter(point -> zoneOf(point) == zone)
                        .isPresent();
    }

    /** Visits the zone as upright runs of cells. */
    private void forEachRun(Sweep.Zone zone, Consumer<Box> action) {
        for (int column = 0; column < chart.columns(); column++) {
            int height = 0;
            for (int row = 0; row < chart.rows(); row++) {
                height = in(zone, column, row) ? height + 1 : 0;
                if (height > 0 && !in(zone, column, row + 1)) {
                    Box top = cell(row * chart.columns() + column);
                    double bottom =
                            cell((row - height + 1) * chart.columns() + column).bottom();
                    action.accept(new Box(top.x(), top.y(), top.width(), bottom - top.y()));
                }
            }
        }
    }

    private void dots(Box box) {
        Colour ink = palette.text().withOpacity(0.55);
        for (double x = Math.ceil(box.x() / DOT_GAP) * DOT_GAP; x < box.right(); x += DOT_GAP) {
            for (double y = Math.ceil(box.y() / DOT_GAP) * DOT_GAP; y < box.bottom(); y += DOT_GAP) {
                surface.fillBox(x - 0.7, y - 0.7, 1.4, 1.4, ink);
            }
        }
    }

    private void outlineClosedForm() {
        for (int point = 0; point < chart.points().size(); point++) {
            int column = point % chart.columns();
            int row = point / chart.columns();
            boolean inside = in(Sweep.Zone.CLOSED_FORM, column, row);
            Box cell = cell(point);
            if (column > 0 && inside != in(Sweep.Zone.CLOSED_FORM, column - 1, row)) {
                surface.fillBox(cell.x() - 1, cell.y(), 2, cell.height(), palette.good());
            }
            if (row > 0 && inside != in(Sweep.Zone.CLOSED_FORM, column, row - 1)) {
                surface.fillBox(cell.x(), cell.bottom() - 1, cell.width(), 2, palette.good());
            }
        }
    }

    /** Names the zone in the middle of its largest rectangle, where the name fits into that. */
    private void name(Sweep.Zone zone, String name) {
        double needed = surface.textWidth(name, axes.small) + 20;
        Box best = new Box(0, 0, 0, 0);
        int[] depths = new int[chart.columns()];
        for (int row = 0; row < chart.rows(); row++) {
            for (int column = 0; column < chart.columns(); column++) {
                depths[column] = in(zone, column, row) ? depths[column] + 1 : 0;
                int depth = depths[column];
                for (int left = column; left >= 0 && depths[left] > 0; left--) {
                    depth = Math.min(depth, depths[left]);
                    Box corner = cell(row * chart.columns() + left);
                    Box far = cell((row - depth + 1) * chart.columns() + column);
                    Box box = new Box(corner.x(), corner.y(), far.right() - corner.x(), far.bottom() - corner.y());
                    if (box.width() >= needed
                            && box.height() >= 18
                            && box.width() * box.height() > best.width() * best.height()) {
                        best = box;
                    }
                }
            }
        }
        if (best.width() > 0) {
            Box now = current();
            boolean covered =
                    Math.abs(now.x() - best.centreX()) < needed / 2 + 16 && Math.abs(now.y() - best.centreY()) < 34;
            double y = covered ? now.y() + (now.y() + 28 < best.bottom() ? 20 : -38) : best.centreY();
            if (best.contains(best.centreX(), y)) {
                axes.tag(name, best.centreX(), y);
            }
        }
    }

    /** Where the tool is now; not a number where it is off the map. */
    private Box current() {
        Tool tool = chart.sweep().tool();
        Axis across = chart.sweep().across();
        Axis up = chart.sweep().up().orElseThrow();
        return new Box(
                axes.plot.x()
                        + axes.plot.width()
                                * PlotAxes.share(across, across.parameter().valueIn(tool)),
                axes.plot.bottom()
                        - axes.plot.height() * PlotAxes.share(up, up.parameter().valueIn(tool)),
                0,
                0);
    }

    private void markCurrent() {
        double x = current().x();
        double y = current().y();
        if (!Double.isNaN(x + y)) {
            surface.fill(Outline.circle(x, y, 6), palette.background());
            surface.fill(Outline.circle(x, y, 4.5), palette.text());
            axes.tag("now", x, y - 17 < axes.plot.y() + 8 ? y + 17 : y - 17);
        }
    }

    private boolean has(Sweep.Zone zone) {
        return chart.points().stream().flatMap(Optional::stream).anyMatch(point -> zoneOf(point) == zone);
    }

    private void legend() {
        if (has(Sweep.Zone.INFEASIBLE)) {
            axes.legend("No plan", 16, axes::hatch);
        }
        if (has(Sweep.Zone.CLOSED_FORM)) {
            axes.legend("Closed form works", 16, box -> {
                dots(box);
                surface.stroke(Outline.rectangle(box), new Pen(palette.good(), 1.5));
            });
        }
        if (has(Sweep.Zone.CLOSED_FORM) || has(Sweep.Zone.OPTIMAL_ONLY)) {
            scale();
        }
    }

    private void scale() {
        String least = chart.metric().title() + "  " + Seconds.number(range.getMin());
        String greatest = Seconds.number(range.getMax()) + " " + chart.metric().unit();
        if (!axes.fits(least + "  " + greatest, 74)) {
            return;
        }
        axes.legend(greatest, 64, box -> {
            for (int step = 0; step < SHADES; step++) {
                surface.fillBox(
                        box.x() + step * box.width() / SHADES,
                        box.y(),
                        box.width() / SHADES,
                        box.height(),
                        shade(share(range.getMin() + (range.getMax() - range.getMin()) * step / (SHADES - 1))));
            }
        });
        axes.legend(least, 0, box -> {});
    }
}
