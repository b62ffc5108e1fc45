package clustertakt.engine.result;

import clustertakt.model.Method;
import clustertakt.model.Tool;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One planner's answer for one tool.
 *
 * @param problem why it is infeasible; empty only where the replay has passed the timeline
 * @param rhythm the steady state; empty where there is none
 * @param run present whenever there is a rhythm. An infeasible plan keeps a run so that a chart can show what breaks;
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

    /** The long-run rate: that of the rhythm, or less under periodic rules. */
    public OptionalDouble wafersPerHour() {
        Optional<Run.LongRun> periodic = run.flatMap(Run::longRun);
        if (periodic.isPresent()) {
            return OptionalDouble.of(periodic.get().wafersPerHour());
        }
        return rhythm.isPresent() ? OptionalDouble.of(rhythm.get().wafersPerHour()) : OptionalDouble.empty();
    }
}
