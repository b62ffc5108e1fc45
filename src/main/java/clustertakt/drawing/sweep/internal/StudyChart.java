package clustertakt.drawing.sweep.internal;

import clustertakt.analysis.internal.whatif.CleaningStudy;
import clustertakt.analysis.internal.whatif.StudyWords;
import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import java.util.Comparator;
import java.util.OptionalInt;

/**
 * Wafers an hour against the period of a step's cleaning, under the line of no cleaning and the limit. Where the study
 * has cleaning on a signal, that is a further line, and the worth of warning a second chart.
 */
public record StudyChart(CleaningStudy study) {
    private static final double WARNING_SHARE = 0.3;

    public Picture picture(Palette palette, double width, double height) {
        return new Picture(
                width, height, surface -> paint(surface, new Box(0, 0, width, height), OptionalInt.empty(), palette));
    }

    /** The chart under its answer, to stand alone on a slide. */
    public Picture titled(Palette palette) {
        Box all = new Box(0, 0, 960, 540);
        return new Picture(all.width(), all.height(), surface -> {
            TextStyle style = new TextStyle(14, palette.text()).inBold();
            surface.fillBox(all, palette.background());
            surface.text(surface.fit(StudyWords.answer(study), style, all.width() - 20), 10, 24, style);
            paint(surface, new Box(0, 34, all.width(), all.height() - 40), OptionalInt.empty(), palette);
        });
    }

    /** The pointed one is a period. */
    public void paint(Surface surface, Box bounds, OptionalInt pointed, Palette palette) {
        surface.fillBox(bounds, palette.background());
        Box plot = plot(bounds);
        if (plot.width() < 20 || plot.height() < 20 || study.shown().isEmpty()) {
            return;
        }
        new PeriodPainter(study, new PlotAxes(surface, plot, palette)).paint(pointed);
        double width = bounds.width() * WARNING_SHARE;
        study.warnings()
                .ifPresent(warnings -> new WarningChart(warnings)
                        .paint(surface, new Box(bounds.right() - width, bounds.y(), width, bounds.height()), palette));
    }

    private Box plot(Box bounds) {
        double share = study.warnings().isPresent() ? 1 - WARNING_SHARE : 1;
        return PlotAxes.plotIn(new Box(bounds.x(), bounds.y(), share * bounds.width(), bounds.height()));
    }

    /** The upright line on which the period lies. */
    public Box column(int period, Box bounds) {
        Box plot = plot(bounds);
        return new Box(PeriodPainter.across(study).x(plot, period), plot.y(), 0, plot.height());
    }

    /** The planned period nearest to the pointer. */
    public OptionalInt periodAt(double x, double y, Box bounds) {
        return study.shown().stream()
                .filter(point -> plot(bounds).contains(x, y))
                .min(Comparator.comparingDouble(
                        point -> Math.abs(column(point.period(), bounds).x() - x)))
                .map(point -> OptionalInt.of(point.period()))
                .orElse(OptionalInt.empty());
    }
}
