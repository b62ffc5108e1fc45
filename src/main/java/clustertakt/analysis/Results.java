package clustertakt.analysis;

import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import java.util.Optional;

/** A tool planned by both methods: what the window shows and a report prints. */
public record Results(Plan closedForm, Plan optimal, Optional<RunIndex> index) {
    /** Plans by both methods and indexes the run of the tool's own. */
    public static Results of(Tool tool) {
        Plan closedForm = Planner.plan(tool, Method.CLOSED_FORM);
        Plan optimal = Planner.plan(tool, Method.OPTIMAL);
        return new Results(closedForm, optimal, RunIndex.of(tool.method() == Method.OPTIMAL ? optimal : closedForm));
    }

    public Tool tool() {
        return optimal.tool();
    }

    /** The plan by the tool's own method, which gives the verdict. */
    public Plan chosen() {
        return plan(tool().method());
    }

    public Plan plan(Method method) {
        return method == Method.OPTIMAL ? optimal : closedForm;
    }
}
