package clustertakt.engine.result;

import clustertakt.model.Lot;
import clustertakt.model.Method;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One planner's answer for one tool.
 *
 * @param problem why it is infeasible; empty only where the replay has passed the timeline
 * @param rhythm the steady state; empty where there is none, as with lots
 * @param run present whenever there is a rhythm, and with lots wherever a run was planned. An infeasible plan keeps a run so that a chart can show what breaks;
 *     a cleaning that could not be planned is left out of it, and its outcome says so
 * @param closedForm the paper's figures and conditions, from the closed-form planner only
 */
public record Plan(
        Tool tool,
        Method method,
        Optional<Problem> problem,
        Optional<Rhythm> rhythm,
        Optional<Run> run,
        Optional<ClosedFormReport> closedForm) {

    public boolean feasible() {
        return problem.isEmpty();
    }

    /** The rate of this run, from its start to its end. */
    public OptionalDouble runWafersPerHour() {
        return run.stream()
                .mapToDouble(it -> 3600 * tool.wafers() / it.makespan())
                .findAny();
    }

    /** When each of the tool's lots runs, in their order; empty without lots or without a run. */
    public List<LotTimes> lots() {
        List<LotTimes> times = new ArrayList<>();
        int first = 1;
        for (Lot lot : run.isPresent() ? tool.lots() : List.<Lot>of()) {
            Timeline timeline = run.orElseThrow().timeline();
            List<Transfer> last = timeline.transfersOf(first + lot.wafers() - 1);
            times.add(new LotTimes(
                    lot,
                    first,
                    timeline.transfersOf(first).get(0).unloadAt(),
                    last.get(last.size() - 1).loadedAt()));
            first += lot.wafers();
        }
        return times;
    }

    /**
     * One lot of the run.
     *
     * @param firstWafer counted from 1 through the lots as listed
     * @param start of its first unload from the load port
     * @param end of its last load into the load port
     */
    public record LotTimes(Lot lot, int firstWafer, double start, double end) {
        public double wafersPerHour() {
            return 3600 * lot.wafers() / (end - start);
        }
    }

    /** The long-run rate: that of the rhythm, or less under periodic rules. Empty with lots. */
    public OptionalDouble wafersPerHour() {
        Optional<Run.LongRun> periodic = run.flatMap(Run::longRun);
        if (periodic.isPresent()) {
            return OptionalDouble.of(periodic.get().wafersPerHour());
        }
        return rhythm.isPresent() ? OptionalDouble.of(rhythm.get().wafersPerHour()) : OptionalDouble.empty();
    }
}
