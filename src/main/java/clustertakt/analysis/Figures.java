package clustertakt.analysis;

import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Transfer;
import java.util.List;
import java.util.Optional;

/**
 * The figures by which feasible plans are compared.
 *
 * @param wafersPerHour the tool's throughput: in the long run, with periodic cleanings but without triggered ones
 * @param throughput wafers an hour if the triggered cleanings came again with every run's worth of wafers
 * @param lostTime of this run alone
 * @param residencyMargin the least of any stay in this run; infinite where no step has a limit
 * @param triggeredLostTime what the triggered cleanings cost, once
 * @param longRunMargin under periodic rules the least of any stay in the long run, and of this run where it has triggered
 *     cleanings too; otherwise {@code residencyMargin}
 * @param longestHold the longest that a wafer waits on an arm, taken over the same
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
        double longestHold) {
    /** With the triggered cleanings' share and the hold unknown, which is NaN. */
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

    /** Empty where the plan is infeasible. */
    public static Optional<Figures> of(Plan plan) {
        if (!plan.feasible()) {
            return Optional.empty();
        }
        Run run = plan.run().orElseThrow();
        double rate = plan.wafersPerHour().orElseThrow();
        double triggered = Math.max(
                0,
                run.outcomes().stream().mapToDouble(CleaningOutcome::lostTime).sum());
        double margin = Double.POSITIVE_INFINITY;
        double hold = 0;
        List<Transfer> transfers = run.timeline().transfers();
        for (int index = 0; index < transfers.size(); index++) {
            Transfer transfer = transfers.get(index);
            hold = Math.max(hold, transfer.hold(plan.tool()));
            if (!(transfer.from() instanceof Station.LoadLock)) {
                margin = Math.min(
                        margin,
                        RunIndex.stay(plan.tool(), transfers.get(index - 1), transfer)
                                .residencyMargin());
            }
        }
        double lastingMargin = margin;
        if (run.longRun().isPresent()) {
            Run.LongRun longRun = run.longRun().get();
            boolean rulesOnly = run.outcomes().isEmpty();
            lastingMargin = rulesOnly ? longRun.residencyMargin() : Math.min(margin, longRun.residencyMargin());
            hold = rulesOnly ? longRun.longestHold() : Math.max(hold, longRun.longestHold());
        }
        return Optional.of(new Figures(
                plan.rhythm().orElseThrow().cycleTime(),
                rate,
                3600 / (3600 / rate + triggered / plan.tool().wafers()),
                run.lostTime(),
                run.virtualWafers(),
                tidy(margin),
                tidy(triggered),
                tidy(lastingMargin),
                tidy(hold)));
    }

    /** What the periodic cleanings add to each wafer's time in the long run. */
    public double lostTimePerWafer() {
        return tidy(Math.max(0, 3600 / wafersPerHour - cycleTime));
    }

    /** The wafers that the tool would have made in the time that the triggered cleanings cost. */
    public double triggeredLostWafers() {
        return triggeredLostTime * wafersPerHour / 3600;
    }

    private static double tidy(double seconds) {
        return Seconds.same(seconds, 0) ? 0 : seconds;
    }
}
