package clustertakt.drawing.gantt;

import clustertakt.drawing.Box;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import java.util.List;

/** A slim strip of the whole run: its phases or its lots, and its cleanings and violations. */
public record Overview(Landmarks landmarks, Box box) {
    /** A line of lots has room for their names from this height on, at a projector's distance. */
    private static final double LOT_LINE = 15;

    /** The height at which a strip can name its lots, up to four at once; 0 for a run without lots. */
    public static double heightForLots(Landmarks landmarks) {
        return LOT_LINE * Math.min(RulerPainter.MOST_LOT_LINES, landmarks.lots.lines());
    }

    public double x(double time) {
        return box.x()
                + box.width() * Math.max(0, Math.min(1, landmarks.wholeRun().shareOf(time)));
    }

    /** A point beyond an end of the strip gives that end of the run. */
    public double timeAt(double x) {
        return landmarks.wholeRun().at(Math.max(0, Math.min(1, (x - box.x()) / box.width())));
    }

    public void paint(Surface surface, Palette palette) {
        double end = landmarks.wholeRun().to();
        double pixel = end / Math.max(1, box.width());
        surface.fillBox(box, palette.panel());
        if (landmarks.lots.lines() > 0) {
            landmarks.lots.paint(
                    surface, new Box(box.x(), box.y(), box.width(), box.height() - 3), this::x, List.of(), palette);
        } else {
            paintPhases(surface, pixel, palette);
        }
        landmarks.cleanings.thinned(0, end, 4 * pixel, bar -> {
            Box band = span(bar.start(), bar.end(), 1);
            surface.fillBox(band.x(), box.bottom() - 3, band.width(), 3, palette.cleaning());
        });
        Glyphs glyphs = new Glyphs(surface, palette);
        landmarks.triggered.thinned(0, end, 4 * pixel, bar -> {
            Box whole = span(bar.start(), bar.end(), 3);
            // At its full height it would hide the lots' names.
            Box band = landmarks.lots.lines() == 0 ? whole : new Box(whole.x(), box.bottom() - 7, whole.width(), 7);
            if (bar.planned()) {
                glyphs.cleaning(band, 0);
            } else {
                glyphs.unplanned(band);
            }
        });
        landmarks.violations.thinned(0, end, 24 * pixel, bar -> glyphs.violation(x(bar.start()), box.bottom() - 6, 10));
    }

    private void paintPhases(Surface surface, double pixel, Palette palette) {
        TextStyle style = new TextStyle(Math.max(10, Math.min(15, box.height() * 0.42)), palette.text()).centred();
        landmarks.phases.thinned(0, landmarks.wholeRun().to(), pixel, phase -> {
            Box band = span(phase.start(), phase.end(), 0);
            surface.fillBox(band, phase.kind().colour(palette));
            if (band.width() > 30 && surface.textWidth(phase.kind().title, style) + 6 < band.width()) {
                surface.text(phase.kind().title, band.centreX(), style.baselineAround(box.centreY()), style);
            }
        });
    }

    private Box span(double start, double end, double leastWidth) {
        return new Box(x(start), box.y(), Math.max(leastWidth, x(end) - x(start)), box.height());
    }

    /** Frames the part of the run that a chart shows. */
    public void paintViewport(Surface surface, TimeWindow window, Palette palette) {
        Box exact = span(window.from(), window.to(), 0);
        double width = Math.max(6, exact.width());
        Box shown = new Box(exact.centreX() - width / 2, box.y() - 1, width, box.height() + 2);
        surface.fillBox(shown, palette.accent().withOpacity(0.12));
        surface.stroke(Outline.rounded(shown, 2), new Pen(palette.accent(), 2));
    }

    public void paintPlayhead(Surface surface, double time, Palette palette) {
        double x = x(time);
        surface.fillBox(x - 1, box.y() - 2, 2, box.height() + 4, palette.text());
        surface.fill(Outline.polygon(x - 5, box.y() - 3, x + 5, box.y() - 3, x, box.y() + 4), palette.text());
    }
}
