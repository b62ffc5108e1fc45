package clustertakt.analysis.internal.whatif;

import clustertakt.analysis.Figures;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The throughput against the period of one step's cleaning, as far as it is planned.
 *
 * @param uncleaned wafers an hour where this step is never cleaned; the rules of other steps hold
 * @param points by rising period
 */
public record PeriodCurve(double uncleaned, List<Point> points) {
    /** A smaller difference does not show in a rate as it is written. */
    private static final double VISIBLE_DIP = 0.05;

    /**
     * One period's plan.
     *
     * @param limit the wafers an hour that no schedule beats at this period; infinite where none is known
     */
    public record Point(int period, Figures figures, double limit) {
        public double rate() {
            return figures.rate();
        }

        /** Of the long run, or of this run where that is all: the one wafer that stands for a long run does not count. */
        public double margin() {
            return figures.oneRun() ? figures.margin() : figures.longRunMargin();
        }
    }

    public PeriodCurve {
        points = List.copyOf(points);
    }

    public Optional<Point> at(int period) {
        return points.stream().filter(it -> it.period == period).findFirst();
    }

    /** Wafers an hour. */
    public double cost(Point point) {
        return Math.max(0, uncleaned - point.rate());
    }

    /** A plan is valid for every longer period too, so where a shorter period has a faster one, that serves. */
    public Optional<Point> servedBy(Point point) {
        return points.stream()
                .filter(it -> it.period < point.period
                        && it.rate() > point.rate() + Math.min(VISIBLE_DIP, point.rate() / 1000))
                .max(Comparator.comparingDouble(Point::rate));
    }

    /** The shortest of the planned periods that gives this rate. */
    public Optional<Point> firstWith(double rate) {
        return points.stream().filter(it -> it.rate() >= rate - 1e-9).findFirst();
    }

    /** Whether the limit rules this rate out for every period below the point's. */
    public boolean provesShortest(Point point, double rate) {
        return point.period == 1
                || at(point.period - 1).filter(it -> it.limit < rate).isPresent();
    }
}
