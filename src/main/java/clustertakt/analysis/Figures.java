package clustertakt.analysis;

import clustertakt.analysis.internal.Sojourns;
import clustertakt.analysis.internal.Yardstick;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Rhythm;
import clustertakt.engine.result.Run;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;

/**
 * The numbers of a feasible plan. Views, reports and commands take them from here and derive none of their own.
 *
 * <p>A tool is judged either by its long run or, with lots or as one lot, by {@linkplain #oneRun this run alone}. {@link
 * #rate}, {@link #margin} and {@link #longestHold} follow that, and are the ones to show.
 *
 * @param cycleTime of the steady rhythm, cleanings aside; NaN with lots
 * @param wafersPerHour in the long run, with periodic cleanings but without triggered ones; NaN with lots
 * @param throughput wafers an hour if the triggered cleanings came again with every run's worth of wafers; with lots, this
 *     run's rate
 * @param lostTime what all cleanings and seasonings cost this run
 * @param residencyMargin the least of any stay in this run; infinite where no step has a limit
 * @param triggeredLostTime the triggered cleanings' share of {@code lostTime}
 * @param longRunMargin under periodic rules the least of any stay in the long run, and of this run where it has triggered
 *     cleanings too; otherwise {@code residencyMargin}
 * @param longestHold the longest that a wafer waits on an arm, taken over the same wafers as {@link #margin}
 * @param runEnd when the last wafer is back in the load port
 * @param runWafersPerHour the rate of this run, from its start to its end
 * @param oneRun whether this run is all the work there is, and no sample of production without end
 */
public record Figures(
        double cycleTime,
        double wafersPerHour,
        double throughput,
        double lostTime,
        int virtualWafers,
        double residencyMargin,
        double triggeredLostTime,
        double longRunMargin,
        double longestHold,
        double runEnd,
        double runWafersPerHour,
        boolean oneRun) {
    /** With the run's end and rate unknown, which is NaN. */
    public Figures(
            double cycleTime,
            double wafersPerHour,
            double throughput,
            double lostTime,
            int virtualWafers,
            double residencyMargin,
            double triggeredLostTime,
            double longRunMargin,
            double longestHold) {
        this(
                cycleTime,
                wafersPerHour,
                throughput,
                lostTime,
                virtualWafers,
                residencyMargin,
                triggeredLostTime,
                longRunMargin,
                longestHold,
                Double.NaN,
                Double.NaN,
                false);
    }

    /** With the triggered cleanings' share and the hold unknown too. */
    public Figures(
            double cycleTime,
            double wafersPerHour,
            double throughput,
            double lostTime,
            int virtualWafers,
            double residencyMargin) {
        this(
                cycleTime,
                wafersPerHour,
                throughput,
                lostTime,
                virtualWafers,
                residencyMargin,
                Double.NaN,
                residencyMargin,
                Double.NaN);
    }

    /** Empty where the plan is infeasible. Takes time in proportion to the run; {@link Results#figures} has them ready. */
    public static Optional<Figures> of(Plan plan) {
        if (!plan.feasible()) {
            return Optional.empty();
        }
        Tool tool = plan.tool();
        Run run = plan.run().orElseThrow();
        boolean oneRun = Yardstick.isOneRun(tool);
        double runRate = plan.runWafersPerHour().orElseThrow();
        double longRate = plan.wafersPerHour().orElse(Double.NaN);
        double triggered = Math.max(
                0,
                run.outcomes().stream().mapToDouble(CleaningOutcome::lostTime).sum());
        DoubleSummaryStatistics margins = new DoubleSummaryStatistics();
        Sojourns.forEach(plan, (visit, sojourn) -> margins.accept(visit.longestStay() - sojourn));
        double margin = margins.getMin();
        double hold = run.timeline().transfers().stream()
                .mapToDouble(it -> it.hold(tool))
                .max()
                .orElse(0);
        double lastingMargin = margin;
        if (run.longRun().isPresent()) {
            Run.LongRun longRun = run.longRun().get();
            lastingMargin =
                    run.outcomes().isEmpty() ? longRun.residencyMargin() : Math.min(margin, longRun.residencyMargin());
            hold = oneRun ? hold : Math.max(hold, longRun.longestHold());
        }
        return Optional.of(new Figures(
                plan.rhythm().map(Rhythm::cycleTime).orElse(Double.NaN),
                longRate,
                tool.hasLots() ? runRate : 3600 / (3600 / longRate + triggered / tool.wafers()),
                run.lostTime(),
                run.virtualWafers(),
                tidy(margin),
                tidy(triggered),
                tidy(lastingMargin),
                tidy(hold),
                run.makespan(),
                runRate,
                oneRun));
    }

    /** The tool's throughput in wafers an hour: this run's with lots or as one lot, and otherwise the long run's. */
    public double rate() {
        return oneRun ? runWafersPerHour : wafersPerHour;
    }

    /** The least residency margin of any wafer in this run and, unless that is {@linkplain #oneRun all}, in the long run. */
    public double margin() {
        return oneRun ? residencyMargin : Math.min(residencyMargin, longRunMargin);
    }

    /** What the periodic cleanings add to each wafer's time in the long run; NaN with lots. */
    public double lostTimePerWafer() {
        return tidy(Math.max(0, 3600 / wafersPerHour - cycleTime));
    }

    /** What the periodic cleanings take off the long run's wafers an hour; NaN with lots. */
    public double lostWafersPerHour() {
        return lostTimePerWafer() / cycleTime * wafersPerHour;
    }

    /** The wafers that the tool would have made in the time that the triggered cleanings cost. */
    public double triggeredLostWafers() {
        return triggeredLostTime * rate() / 3600;
    }

    private static double tidy(double seconds) {
        return Seconds.same(seconds, 0) ? 0 : seconds;
    }
}
