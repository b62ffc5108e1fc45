package clustertakt.drawing.gantt;

import clustertakt.analysis.internal.run.Track;
import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.model.Seconds;
import java.util.List;

/** Paints the plot from back to front: bands, rows, bars, signals and violations, and then what the user has marked. */
final class PlotPainter {
    private final Surface surface;
    private final Frame frame;
    private final Marks marks;
    private final Palette palette;
    private final Glyphs glyphs;
    private final Box plot;
    private final double from;
    private final double to;

    PlotPainter(Surface surface, Frame frame, Marks marks, Palette palette) {
        this.surface = surface;
        this.frame = frame;
        this.marks = marks;
        this.palette = palette;
        glyphs = new Glyphs(surface, palette);
        plot = frame.plot();
        from = frame.window().from();
        to = frame.window().to();
    }

    void paint() {
        frame.chart().landmarks().phases.thinned(from, to, 2 * frame.secondsPerPixel(), phase -> {
            if (phase.kind() == Phase.Kind.CLEANING) {
                column(
                        phase.start(),
                        phase.end(),
                        palette.background().mix(phase.kind().colour(palette), 0.3));
            }
        });
        List<Rows.Row> rows = frame.visibleRows();
        rows.forEach(this::paintBehind);
        RulerPainter.forEachCycle(frame, (cycle, x) -> surface.fillBox(x, plot.y(), 1, plot.height(), palette.grid()));
        for (Rows.Row row : rows) {
            LanePainter painter = new LanePainter(surface, frame, marks, palette, row);
            painter.paint();
            frame.lanesIn(row).forEach(painter::paintCleanings);
        }
        rows.stream()
                .filter(row -> row.track().part() == Track.Part.SECOND_ARM)
                .forEach(row -> new SwapPainter(surface, frame, marks, palette).paint(row.cluster()));
        rows.forEach(this::paintPoints);
        marks.cycle().ifPresent(cycle -> bracket(frame.chart().cycle(cycle), palette.accent(), 0.1));
        marks.wafer().ifPresent(wafer -> new RoutePainter(surface, frame, palette).paint(wafer));
        marks.picked().ifPresent(this::paintPicked);
        marks.range().ifPresent(range -> bracket(range, palette.accent(), 0.16));
        double end = frame.chart().landmarks().wholeRun().to();
        if (from > end && rows.size() > 1) {
            TextStyle style = new TextStyle(13, palette.mutedText()).centred();
            String hint = "The run ends at " + Seconds.text(end) + ". Press Home to see all of it.";
            surface.text(hint, plot.centreX(), plot.centreY(), style);
        }
    }

    private void column(double start, double end, Colour colour) {
        surface.fillBox(frame.nearX(start), plot.y(), frame.nearX(end) - frame.nearX(start), plot.height(), colour);
    }

    private void paintBehind(Rows.Row row) {
        Box box = frame.boxOf(row);
        if (marks.highlights(row, frame.rows())) {
            surface.fillBox(box, LabelPainter.highlight(palette));
        } else if (row.isArm()) {
            surface.fillBox(box, palette.panel());
        }
        if (row.isHead() && row.cluster() > 1) {
            surface.fillBox(box.x(), box.y(), box.width(), 1, palette.border());
        }
    }

    private void paintPoints(Rows.Row row) {
        Box box = frame.boxOf(row);
        double size = Math.max(11, Math.min(15, box.height()));
        double grain = 2 * size * frame.secondsPerPixel();
        frame.chart()
                .lane(row.track())
                .signals
                .thinned(
                        from,
                        to,
                        grain,
                        signal -> glyphs.signal(frame.x(signal.start()), box.y() + 1, box.height() - 1));
        for (Lane lane : frame.lanesIn(row)) {
            // Hundreds of triangles would cost more than the rest of the frame, and hide it.
            if (lane.violations.between(from, to).size() > plot.width() / 60) {
                lane.violations.thinned(
                        from,
                        to,
                        5 * frame.secondsPerPixel(),
                        bar -> glyphs.excess(new Box(frame.x(bar.start()) - 1, box.y(), 3, box.height())));
            }
            lane.violations.thinned(
                    from,
                    to,
                    lane.violations.between(from, to).size() > plot.width() / 60
                            ? frame.window().length() / 4
                            : 0,
                    bar -> glyphs.violation(frame.x(bar.start()), box.centreY(), size));
        }
    }

    private void paintPicked(Bar bar) {
        Box box = frame.boxOf(bar);
        if (box.width() < 6) {
            box = new Box(box.centreX() - 7, box.y() - 1, 14, box.height() + 2);
        }
        surface.stroke(Outline.rounded(box.grown(0.5), 2), new Pen(palette.text(), 1.5));
        if (bar instanceof Bar.OfCleaning && box.width() > 14) {
            Outline grip = Outline.rounded(new Box(box.right() - 2.5, box.y() - 2, 5, box.height() + 4), 2);
            surface.fill(grip, palette.background());
            surface.stroke(grip, new Pen(palette.text(), 1.2));
        }
        if (bar instanceof Bar.OfStay it && Double.isFinite(it.stay().deadline())) {
            double limit = frame.nearX(it.stay().deadline());
            double done = frame.nearX(it.stay().doneAt());
            surface.stroke(
                    Outline.polyline(done, box.bottom() + 1.5, limit, box.bottom() + 1.5, limit, box.y() - 2),
                    new Pen(palette.waiting(), 2));
        }
    }

    private void bracket(TimeWindow range, Colour colour, double opacity) {
        column(range.from(), range.to(), colour.withOpacity(opacity));
        surface.fillBox(frame.nearX(range.from()), plot.y(), 1, plot.height(), colour);
        surface.fillBox(frame.nearX(range.to()), plot.y(), 1, plot.height(), colour);
    }
}
