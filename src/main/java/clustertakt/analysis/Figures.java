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
 * @param wafersPerHour in the long run, with periodic cleanings but without triggered ones
 * @param throughput wafers an hour where the triggered cleanings come again with every run's worth of wafers
 * @param residencyMargin the least of any stay in the run; infinite where no step has a limit
 */
public record Figures(
        double cycleTime,
        double wafersPerHour,
        double throughput,
        double lostTime,
        int virtualWafers,
        double residencyMargin) {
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
        List<Transfer> transfers = run.timeline().transfers();
        for (int index = 1; index < transfers.size(); index++) {
            if (!(transfers.get(index).from() instanceof Station.LoadLock)) {
                margin = Math.min(
                        margin,
                        RunIndex.stay(plan.tool(), transfers.get(index - 1), transfers.get(index))
                                .residencyMargin());
            }
        }
        return Optional.of(new Figures(
                plan.rhythm().orElseThrow().cycleTime(),
                rate,
                3600 / (3600 / rate + triggered / plan.tool().wafers()),
                run.lostTime(),
                run.virtualWafers(),
                Seconds.same(margin, 0) ? 0 : margin));
    }
}
