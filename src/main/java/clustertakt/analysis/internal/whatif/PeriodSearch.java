package clustertakt.analysis.internal.whatif;

import clustertakt.analysis.internal.Yardstick;
import clustertakt.model.Limits;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
import clustertakt.model.internal.Job;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;

/** Plans the periods of a {@link PeriodCurve}: those that are asked for, and those that lead to the shortest for a rate. */
final class PeriodSearch {
    private static final int FIRST_PERIOD = 25;
    private static final int GUESSES = 5;

    private final Tool tool;
    private final WhatIf.Question question;
    private final Trials trials;
    private final double uncleaned;
    private final Map<Integer, PeriodCurve.Point> points = new ConcurrentSkipListMap<>();

    PeriodSearch(Tool tool, WhatIf.Question question, Trials trials, double uncleaned) {
        this.tool = tool;
        this.question = question;
        this.trials = trials;
        this.uncleaned = uncleaned;
    }

    /** The quickest tool to plan that has the same throughput. A long run's does not depend on this run, so one wafer will do. */
    static Tool withSameRate(Tool tool) {
        return Yardstick.isOneRun(tool) ? tool : tool.withCleanings(List.of()).withWafers(1);
    }

    /** In a run that is all the work, no period longer than the step's number of stays can fall due. */
    int longestPeriod() {
        if (!Yardstick.isOneRun(tool)) {
            return Limits.WAFERS;
        }
        long stays = new Job(tool)
                .lots().stream()
                        .mapToLong(lot -> lot.wafers()
                                * tool.recipeOf(lot).route().stream()
                                        .filter(stop -> stop.step().equals(question.step()))
                                        .count())
                        .sum();
        return (int) Math.max(1, Math.min(Limits.WAFERS, stays));
    }

    PeriodCurve curve() {
        return new PeriodCurve(uncleaned, List.copyOf(points.values()));
    }

    /** Empty where the period is too large to plan. Thread-safe. */
    Optional<PeriodCurve.Point> plan(int period) {
        Trials.Trial trial = trials.of(withSameRate(CleaningStudy.ruled(tool, question, period)));
        Optional<PeriodCurve.Point> point =
                trial.figures().map(figures -> new PeriodCurve.Point(period, figures, trial.limit()));
        point.ifPresent(it -> points.put(period, it));
        return point;
    }

    /**
     * Narrows down until a period gives the rate and the one before it does not. The time lost for each wafer falls
     * about as 1 / period, which guesses the edge in a few plans; after those, it is halved.
     *
     * @param afterEach runs after each period that it plans
     */
    void narrow(double rate, Runnable afterEach) {
        if (rate > uncleaned + 1e-9) {
            return;
        }
        for (int round = 0; ; round++) {
            PeriodCurve curve = curve();
            int high = curve.firstWith(rate).map(PeriodCurve.Point::period).orElse(longestPeriod() + 1);
            Optional<PeriodCurve.Point> below =
                    curve.points().stream().filter(it -> it.period() < high).reduce((first, last) -> last);
            int low = below.map(PeriodCurve.Point::period).orElse(0);
            if (high - low <= 1) {
                return;
            }
            int next = round < GUESSES
                    ? below.or(() -> curve.at(high))
                            .map(near -> guess(near, rate))
                            .orElse(FIRST_PERIOD)
                    : Math.min((low + high) / 2, 2 * low + FIRST_PERIOD);
            if (plan(Math.max(low + 1, Math.min(high - 1, next))).isEmpty()) {
                return;
            }
            afterEach.run();
        }
    }

    private int guess(PeriodCurve.Point near, double rate) {
        double lost = 1 / near.rate() - 1 / uncleaned;
        double allowed = Math.max(1e-12, 1 / rate - 1 / uncleaned);
        return (int) Math.ceil(near.period() * lost / allowed - 1e-6);
    }
}
