package clustertakt.analysis.internal.whatif;

import clustertakt.analysis.Axis;
import clustertakt.analysis.Figures;
import clustertakt.analysis.Metric;
import clustertakt.analysis.Sweep;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A planned sweep in a sentence or two. */
public final class SweepWords {
    private SweepWords() {}

    /** The range of the figure, the point nearest to the tool at which it is best, and how many points have no plan. */
    public static String of(Sweep sweep, List<Sweep.Point> points, Metric metric) {
        List<Integer> planned = IntStream.range(0, points.size())
                .filter(it -> points.get(it).best().isPresent())
                .boxed()
                .toList();
        if (planned.isEmpty()) {
            return "No point of this range has a plan.";
        }
        Function<Integer, Figures> figures = point -> points.get(point).best().orElseThrow();
        Comparator<Integer> byFigure =
                Comparator.comparingDouble(point -> Math.rint(1e4 * metric.of(figures.apply(point))));
        int least = Collections.min(planned, byFigure);
        int greatest = Collections.max(planned, byFigure);
        int extreme = metric.lessIsBetter() ? least : greatest;
        int best = planned.stream()
                .filter(point -> byFigure.compare(point, extreme) == 0)
                .min(Comparator.comparingDouble(point -> distance(sweep, sweep.across(), sweep.acrossAt(point))
                        + sweep.up()
                                .map(up -> distance(sweep, up, sweep.upAt(point)))
                                .orElse(0.0)))
                .orElseThrow();
        String from = metric.text(figures.apply(least));
        String to = metric.text(figures.apply(greatest));
        String place = setting(sweep, sweep.across(), sweep.acrossAt(best))
                + sweep.up()
                        .map(up -> " and " + setting(sweep, up, sweep.upAt(best)))
                        .orElse("");
        int failed = points.size() - planned.size();
        return metric.title()
                + (from.equals(to)
                        ? " is " + from + " all over this range."
                        : " goes from " + from + " to " + to + " over this range. The nearest point with the best is "
                                + place + ".")
                + (failed == 0
                        ? ""
                        : " There is no plan at " + failed + " of " + Phrases.count(points.size(), "point") + ".");
    }

    /** From the tool's own value, as a share of the axis. */
    private static double distance(Sweep sweep, Axis axis, double value) {
        double own = Math.min(axis.last(), axis.parameter().valueIn(sweep.tool()));
        return Math.abs(value - own) / Math.max(Seconds.TOLERANCE, axis.last() - axis.first());
    }

    private static String setting(Sweep sweep, Axis axis, double value) {
        return "\"" + axis.parameter().title(sweep.tool()) + "\" at "
                + axis.parameter().text(value);
    }
}
