package clustertakt.drawing.gantt;

import clustertakt.analysis.internal.run.Track;
import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Surface;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Station;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * One view of a chart: the one mapping between times and pixels, which painting and pointing share. The labels are at
 * the left and the ruler is at the top; the rest is the plot.
 *
 * @param scroll how far the rows are moved up
 */
public record Frame(Chart chart, Rows rows, TimeWindow window, double scroll, double width, double height) {
    public static final double LABEL_WIDTH = 156;

    /** Of most charts; see {@link Chart#rulerHeight}. */
    public static final double RULER_HEIGHT = 37;
    /** Left of this, a click on a robot's label is meant for its cluster. */
    static final double CLUSTER_LABEL_WIDTH = 102;

    private static final double REACH = 4;

    public Box plot() {
        return new Box(
                LABEL_WIDTH,
                chart.rulerHeight(),
                Math.max(1, width - LABEL_WIDTH),
                Math.max(0, height - chart.rulerHeight()));
    }

    public double secondsPerPixel() {
        return window.length() / Math.max(1, width - LABEL_WIDTH);
    }

    public double x(double time) {
        return LABEL_WIDTH + (time - window.from()) / secondsPerPixel();
    }

    public double timeAt(double x) {
        return window.from() + (x - LABEL_WIDTH) * secondsPerPixel();
    }

    /** As {@link #x}, but never far outside the plot, where a deep zoom would overflow a surface's coordinates. */
    double nearX(double time) {
        return Math.max(LABEL_WIDTH - 20, Math.min(width + 20, x(time)));
    }

    List<Rows.Row> visibleRows() {
        return rows.between(scroll, scroll + plot().height());
    }

    /** The row's part of the plot, on whole pixels. */
    Box boxOf(Rows.Row row) {
        double top = Math.round(chart.rulerHeight() + row.top() - scroll);
        return new Box(
                LABEL_WIDTH,
                top,
                plot().width(),
                Math.round(chart.rulerHeight() + row.top() + row.height() - scroll) - top);
    }

    /** Where a bar lies, cut off a little outside the plot. */
    public Box boxOf(Bar bar) {
        Box row = boxOf(rowOf(bar));
        return new Box(nearX(bar.start()), row.y(), nearX(bar.end()) - nearX(bar.start()), row.height());
    }

    private Rows.Row rowOf(Bar bar) {
        return chart.laneOf(bar)
                .map(lane -> rows.rowOf(lane.track))
                .or(() -> rows.rowOf(bar.place()))
                .orElseThrow();
    }

    private Optional<Rows.Row> rowAt(double y) {
        double down = y
                - chart.rulerHeight()
                + rows.pinnedAt(scroll)
                        .filter(arms -> y < chart.rulerHeight() + arms.height())
                        .map(Rows.Row::top)
                        .orElse(scroll);
        return y < chart.rulerHeight()
                ? Optional.empty()
                : rows.between(down, down).stream().findFirst();
    }

    /** A bar at the same time in the next row below (1) or above (−1) that has any. */
    public Optional<Bar> barAcross(Bar bar, int direction) {
        return rows.beyond(rowOf(bar), direction)
                .flatMap(row -> chart.lane(row.track()).barNear((bar.start() + bar.end()) / 2).stream())
                .findFirst();
    }

    /** The bar under a point of the plot, or the signal under a point of the ruler's top line. */
    public Optional<Bar> barAt(double x, double y) {
        double time = timeAt(x);
        double slack = REACH * secondsPerPixel();
        if (x < LABEL_WIDTH) {
            return Optional.empty();
        } else if (y < RulerPainter.LINE) {
            return chart.landmarks().signals.between(time - 2 * slack, time + slack).stream()
                    .<Bar>map(signal -> signal)
                    .findFirst();
        }
        return rowAt(y).flatMap(row -> lanesIn(row).stream()
                .skip(1)
                .flatMap(hidden -> hidden.barAt(time, slack).stream())
                .filter(bar -> bar instanceof Bar.OfViolation
                        || (bar instanceof Bar.OfCleaning && bar.trigger().isPresent()))
                .findFirst()
                .or(() -> chart.lane(row.track()).barAt(time, slack)));
    }

    /** The index in {@code Tool.lots()} of the lot whose bar in the ruler is under the point. */
    public OptionalInt lotAt(double x, double y) {
        return x < LABEL_WIDTH
                ? OptionalInt.empty()
                : chart.landmarks().lots.lotAt(timeAt(x), y / (chart.rulerHeight() - RulerPainter.LINE));
    }

    /** The row's own lane, and then those that are collapsed into it. */
    List<Lane> lanesIn(Rows.Row row) {
        return rows.isCollapsed(row.cluster())
                ? Track.ofCluster(chart.tool(), row.cluster()).stream()
                        .filter(track -> rows.rowOf(track).equals(row))
                        .map(chart::lane)
                        .toList()
                : List.of(chart.lane(row.track()));
    }

    /** Whether the point is on the handle at the end of the bar. A bar too narrow to have a middle has it outside. */
    public boolean isAtEnd(Bar bar, double x) {
        return x >= x(bar.end()) - Math.min(2 * REACH, (x(bar.end()) - x(bar.start())) / 3);
    }

    /** The cluster, robot, step, chamber or buffer whose label is under the point. */
    public Optional<Place> labelAt(double x, double y) {
        return rowAt(y).filter(row -> x < LABEL_WIDTH).map(row -> {
            if (row.place() instanceof Station.Buffer module) {
                return module.whole();
            } else if (x >= CLUSTER_LABEL_WIDTH || (row.isArm() && !row.isHead())) {
                return row.place();
            }
            return row.place() instanceof Chamber chamber ? chamber.ofStep() : new Place.OfCluster(row.cluster());
        });
    }

    /** The time under the point, drawn to the start or end of an operation that is within a few pixels. */
    public double snappedTimeAt(double x, double y) {
        double time = timeAt(x);
        return barAt(x, y).stream()
                .flatMap(Frame::edgesOf)
                .filter(edge -> Math.abs(edge - time) <= REACH * secondsPerPixel())
                .min(Comparator.comparingDouble(edge -> Math.abs(edge - time)))
                .orElseGet(() -> rounded(time));
    }

    /** A round number within a pixel of this many seconds. */
    public double rounded(double seconds) {
        int decimals = (int) -Math.floor(Math.log10(2 * secondsPerPixel()));
        return BigDecimal.valueOf(seconds)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }

    private static Stream<Double> edgesOf(Bar bar) {
        if (bar instanceof Bar.OfStay it) {
            return Stream.of(
                    bar.start(),
                    it.stay().start(),
                    it.stay().doneAt(),
                    it.stay().unloadAt(),
                    bar.end());
        } else if (bar instanceof Bar.OfTransfer it) {
            return Stream.of(
                    bar.start(), it.transfer().unloadAt(), it.transfer().loadAt(), bar.end());
        }
        return Stream.of(bar.start(), bar.end());
    }

    public void paint(Surface surface, Marks marks, Palette palette) {
        paintRows(surface, marks, palette);
        rows.pinnedAt(scroll).ifPresent(head -> {
            double bottom = chart.rulerHeight() + head.height();
            new Frame(chart, rows, window, head.top(), width, bottom).paintRows(surface, marks, palette);
            surface.fillBox(0, bottom, width, 1, palette.border());
        });
        new RulerPainter(surface, this, marks, palette).paint();
    }

    private void paintRows(Surface surface, Marks marks, Palette palette) {
        surface.fillBox(0, 0, width, height, palette.background());
        surface.clipped(plot(), new PlotPainter(surface, this, marks, palette)::paint);
        surface.clipped(
                new Box(0, chart.rulerHeight(), LABEL_WIDTH, plot().height()),
                new LabelPainter(surface, this, marks, palette)::paint);
    }
}
