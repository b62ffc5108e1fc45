package clustertakt.engine.optimal;

import clustertakt.engine.internal.fixedorder.FixedOrderPlanner;
import clustertakt.engine.internal.reason.Reason;
import clustertakt.engine.internal.steady.SteadySolver;
import clustertakt.engine.result.Plan;
import clustertakt.model.Method;
import clustertakt.model.Tool;

/** Plans by {@link Method#OPTIMAL}, the fixed order: the least cycle time over every order, and the cleanings on it. */
public final class OptimalPlanner {
    private OptimalPlanner() {}

    public static Plan plan(Tool tool) {
        if (tool.hasLots()) {
            return new SteadySolver.None(new Reason.Lots(Method.OPTIMAL))
                    .plan(tool, Method.OPTIMAL, FixedOrderPlanner::plan);
        }
        return SteadySolver.solve(tool).plan(tool, Method.OPTIMAL, FixedOrderPlanner::plan);
    }
}
