package clustertakt.drawing.sweep.internal;

import clustertakt.analysis.internal.whatif.WarningCurve;
import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.model.Phrases;
import java.util.List;

/** The time that one triggered cleaning loses, as a bar for each length of warning. */
public record WarningChart(WarningCurve curve) {
    public Picture picture(Palette palette, double width, double height) {
        return new Picture(width, height, surface -> paint(surface, new Box(0, 0, width, height), palette));
    }

    void paint(Surface surface, Box bounds, Palette palette) {
        Box plot = PlotAxes.plotIn(bounds);
        if (plot.width() < 20 || plot.height() < 20) {
            return;
        }
        PlotAxes axes = new PlotAxes(surface, plot, palette);
        List<WarningCurve.Point> points = curve.points();
        int last = points.get(points.size() - 1).warning();
        double greatest = points.stream()
                .flatMapToDouble(it -> it.lostTime().stream())
                .max()
                .orElse(0);
        double step = axes.upStep(Math.max(5, greatest));
        Scale up = Scale.around(0, greatest + 0.3 * step, step);
        Scale across = new Scale(0.5, last + 0.5);
        axes.grid(up, step);
        double width = Math.max(1, plot.width() / last);
        TextStyle value = new TextStyle(10.5, palette.text()).centred();
        for (WarningCurve.Point point : points) {
            double x = across.x(plot, point.warning());
            if (point.lostTime().isEmpty()) {
                axes.hatch(new Box(x - width / 2, plot.y(), width, plot.height()));
                continue;
            }
            double y = Math.min(plot.bottom() - 2, up.y(plot, point.lostTime().getAsDouble()));
            boolean asked = point.warning() == curve.warning();
            surface.fillBox(
                    x - 0.36 * width,
                    y,
                    0.72 * width,
                    plot.bottom() - y,
                    palette.background().mix(palette.cleaning(), asked ? 1 : 0.4));
            String text = Phrases.number(Math.rint(10 * point.lostTime().getAsDouble()) / 10);
            if (asked || surface.textWidth(text, value) + 6 < width) {
                double half = surface.textWidth(text, value.inBold()) / 2 + 2;
                surface.text(
                        text,
                        Math.max(plot.x() + half, Math.min(plot.right() - half, x)),
                        y - 4,
                        asked ? value.inBold() : value);
            }
        }
        long refused = points.stream().takeWhile(it -> it.lostTime().isEmpty()).count();
        if (points.stream().anyMatch(it -> it.lostTime().isEmpty())) {
            WarningCurve.Point first = points.stream()
                    .filter(it -> it.lostTime().isEmpty())
                    .findFirst()
                    .orElseThrow();
            axes.tag("No plan", across.x(plot, first.warning() + Math.max(0, refused - 1) / 2.0), plot.y());
        }
        axes.upCaption("Lost per " + Phrases.time(curve.duration()) + " cleaning (s)");
        axes.across(across, axes.wholeTicks(1, last), "Wafers of warning");
    }
}
