package clustertakt.drawing.sweep.internal;

import clustertakt.analysis.internal.whatif.CleaningStudy;
import clustertakt.analysis.internal.whatif.PeriodCurve;
import clustertakt.drawing.Box;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The curves of a {@link StudyChart}, with the periods that its sentences name. */
final class PeriodPainter {
    private final CleaningStudy study;
    private final PeriodCurve curve;
    private final List<PeriodCurve.Point> points;
    private final PlotAxes axes;
    private final Surface surface;
    private final Palette palette;
    private final Box plot;
    private final Scale across;
    private final double step;
    private final Scale up;
    private final List<Box> labels = new ArrayList<>();

    PeriodPainter(CleaningStudy study, PlotAxes axes) {
        this.study = study;
        this.axes = axes;
        curve = study.curve();
        points = study.shown();
        surface = axes.surface;
        palette = axes.palette;
        plot = axes.plot;
        across = across(study);
        double least = points.stream()
                .mapToDouble(it -> Math.min(it.rate(), study.onSignal(it).orElse(it.rate())))
                .min()
                .orElseThrow();
        double greatest = points.stream()
                .mapToDouble(it -> Double.isFinite(it.limit()) ? it.limit() : it.rate())
                .reduce(curve.uncleaned(), Math::max);
        step = axes.upStep(Math.max(greatest / 50, greatest - least));
        up = Scale.around(least, greatest + 0.4 * step, step);
    }

    static Scale across(CleaningStudy study) {
        return new Scale(0, 1.02 * study.reach());
    }

    void paint(OptionalInt pointed) {
        axes.grid(up, step);
        Pen never = new Pen(palette.good(), 1.5);
        Pen limit = new Pen(palette.mutedText(), 1.2, 4);
        Pen signal = new Pen(palette.cleaning(), 2, 2);
        Pen periodic = new Pen(palette.process(), 2);
        double top = up.y(plot, curve.uncleaned());
        surface.line(plot.x(), top, plot.right(), top, never);
        TextStyle green = new TextStyle(11, palette.good()).inBold();
        surface.text(
                "No cleaning" + (study.hasOtherRules() ? " of this step: " : ": ") + Phrases.rate(curve.uncleaned()),
                plot.x() + 6,
                top - 5,
                green);
        line(it -> curve.servedBy(it).orElse(it).rate(), periodic);
        line(PeriodCurve.Point::limit, limit);
        line(it -> study.onSignal(it).orElse(Double.NaN), signal);
        for (PeriodCurve.Point point : points) {
            axes.marker(
                    across.x(plot, point.period()),
                    up.y(plot, point.rate()),
                    palette.process(),
                    curve.servedBy(point).isPresent());
        }
        markNamedPeriods();
        pointed.ifPresent(
                period -> surface.fillBox(across.x(plot, period) - 0.5, plot.y(), 1, plot.height(), palette.text()));
        if (points.stream().anyMatch(it -> curve.servedBy(it).isPresent())) {
            axes.footnote(PlotAxes.DIP);
        }
        if (points.stream().anyMatch(it -> Double.isFinite(it.limit()))) {
            axes.legend(isWide() ? "Limit of any schedule" : "Limit", limit);
        }
        if (points.stream().anyMatch(it -> study.onSignal(it).isPresent())) {
            axes.legend("On a signal", signal);
        }
        axes.legend("Fixed period", periodic);
        axes.upCaption("Wafers/h");
        axes.across(
                across,
                axes.wholeTicks(0, study.reach()),
                "Wafers that a chamber of " + study.stepName() + " processes between cleanings");
    }

    private void line(ToDoubleFunction<PeriodCurve.Point> value, Pen pen) {
        double[] corners = points.stream()
                .filter(it -> Double.isFinite(value.applyAsDouble(it)))
                .flatMapToDouble(
                        it -> DoubleStream.of(across.x(plot, it.period()), up.y(plot, value.applyAsDouble(it))))
                .toArray();
        if (corners.length > 2) {
            surface.stroke(Outline.polyline(corners), pen);
        }
    }

    private void markNamedPeriods() {
        Map<PeriodCurve.Point, String> names = new TreeMap<>(Comparator.comparingInt(PeriodCurve.Point::period));
        BiConsumer<Optional<PeriodCurve.Point>, String> name = (point, text) ->
                point.filter(points::contains).ifPresent(it -> names.merge(it, text, (a, b) -> a + ", " + b));
        name.accept(curve.at(study.period()), study.isCurrent() ? "now" : "for instance");
        name.accept(study.cheap(), "under " + Seconds.number(100 * CleaningStudy.CHEAP) + " %");
        name.accept(study.onTarget(), "target");
        names.keySet().forEach(point -> {
            double y = up.y(plot, point.rate());
            surface.line(
                    across.x(plot, point.period()),
                    y,
                    across.x(plot, point.period()),
                    plot.bottom(),
                    new Pen(palette.text(), 1, 3));
            surface.fill(Outline.circle(across.x(plot, point.period()), y, 4.5), palette.text());
        });
        names.forEach((point, text) -> label(
                String.format(Locale.ROOT, "%s: every %,d", text, point.period())
                        + (isWide() ? ", " + Phrases.rate(point.rate()) : ""),
                point));
    }

    private boolean isWide() {
        return plot.width() > 480;
    }

    /** Below the curve, which rises to the right, and below any label that is in the way. */
    private void label(String text, PeriodCurve.Point point) {
        double width = axes.tagWidth(text);
        double left = Math.min(across.x(plot, point.period()) - 8, plot.right() - width - 2);
        Box box = new Box(left, Math.min(plot.bottom() - 20, up.y(plot, point.rate()) + 16), width, 18);
        double stride = box.y() + 40 < plot.bottom() ? 19 : -19;
        while (overlaps(box)) {
            box = new Box(left, box.y() + stride, width, 18);
        }
        labels.add(box);
        axes.tag(text, box.centreX(), box.centreY());
    }

    private boolean overlaps(Box box) {
        return labels.stream()
                .anyMatch(it ->
                        it.x() < box.right() && box.x() < it.right() && it.y() < box.bottom() && box.y() < it.bottom());
    }
}
