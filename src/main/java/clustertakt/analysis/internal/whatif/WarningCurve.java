package clustertakt.analysis.internal.whatif;

import clustertakt.analysis.internal.Workers;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Limits;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What one triggered cleaning costs against its wafers of warning, in a tool with no other cleaning.
 *
 * @param duration of the cleaning
 * @param points by rising warning
 * @param warning the one that is asked about: the user's, or that of the step's own triggered cleaning, or else the
 *     shortest that has a plan
 */
public record WarningCurve(double duration, List<Point> points, int warning) {
    private static final int MOST_POINTS = 16;

    /** The lost time is empty where there is no plan, for this reason. */
    public record Point(int warning, OptionalDouble lostTime, String reason) {}

    public WarningCurve {
        points = List.copyOf(points);
    }

    /** The chamber and the signal are those of the step's first triggered cleaning, or else it comes in the steady state. */
    public static WarningCurve of(Tool tool, WhatIf.Question question, Trials trials) {
        Place.OfStep step = question.step();
        List<Integer> up = tool.step(step).chambersUp();
        int chambers = up.size();
        int turnover = (tool.chamberCount() + 2 * tool.clusterCount()) / chambers + 2;
        Optional<Cleaning> own = Questions.triggered(tool, step);
        Cleaning cleaning = own.orElse(
                        new Cleaning(new Chamber(step.cluster(), step.step(), up.get(0)), turnover, 1, 0))
                .withDuration(question.duration());
        OptionalInt asked = question.warning().isPresent() || own.isEmpty()
                ? question.warning()
                : OptionalInt.of(cleaning.period());
        int most = Math.max(8, 2 * tool.chamberCount() / chambers);
        int stride = (most + MOST_POINTS - 1) / MOST_POINTS;
        int[] warnings = IntStream.concat(
                        IntStream.iterate(1, it -> it <= most, it -> it + stride),
                        asked.stream().flatMap(it -> IntStream.of(it, Math.min(Limits.WAFERS, it + 1))))
                .sorted()
                .distinct()
                .toArray();
        Tool plain = tool.withoutCleaning().withLot(false);
        IntFunction<Tool> variant = warning -> plain.withWafers(
                        tool.hasLots()
                                ? tool.wafers()
                                : Math.min(Limits.WAFERS, chambers * (cleaning.signalWafer() + warning + 3 * turnover)))
                .withCleanings(List.of(cleaning.withPeriod(warning)));
        Point[] points = new Point[warnings.length];
        Workers.run(variant.apply(warnings[warnings.length - 1]), warnings.length, index -> {
            Tool tried = variant.apply(warnings[index]);
            points[index] = chambers * (cleaning.signalWafer() + warnings[index]) > tried.wafers()
                    ? new Point(
                            warnings[index],
                            OptionalDouble.empty(),
                            tool.hasLots()
                                    ? "The cleaning would fall after the last lot."
                                    : "The cleaning would fall after the longest run that can be planned.")
                    : point(warnings[index], trials.of(tried));
        });
        int shortest = Arrays.stream(points)
                .filter(it -> it.lostTime.isPresent())
                .mapToInt(Point::warning)
                .findFirst()
                .orElse(1);
        return new WarningCurve(question.duration(), List.of(points), asked.orElse(shortest));
    }

    private static Point point(int warning, Trials.Trial trial) {
        return new Point(
                warning,
                trial.figures().map(it -> OptionalDouble.of(it.lostTime())).orElse(OptionalDouble.empty()),
                trial.reason());
    }

    /** At the warning that is asked about. */
    public OptionalDouble lostTime() {
        return points.stream().filter(it -> it.warning == warning).findFirst().orElseThrow().lostTime;
    }

    /** The longer warnings that cost less than all before them. */
    public List<Point> improvements() {
        List<Point> better = new ArrayList<>();
        double least = lostTime().orElse(Double.POSITIVE_INFINITY);
        for (Point point : points) {
            if (point.warning > warning
                    && point.lostTime.isPresent()
                    && Seconds.less(point.lostTime.getAsDouble(), least)) {
                better.add(point);
                least = point.lostTime.getAsDouble();
            }
        }
        return better;
    }
}
