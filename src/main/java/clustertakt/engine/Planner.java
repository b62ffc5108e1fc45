package clustertakt.engine;

import clustertakt.engine.closedform.ClosedFormPlanner;
import clustertakt.engine.internal.freeorder.FreeOrderPlanner;
import clustertakt.engine.optimal.OptimalPlanner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;

/**
 * Plans a tool. Every method is safe to call from any thread, and gives the same answer every time. An interrupt stops
 * long planning with a {@link CancellationException}.
 */
public final class Planner {
    private Planner() {}

    /** Plans with the tool's own method. */
    public static Plan plan(Tool tool) {
        return plan(tool, tool.method());
    }

    public static Plan plan(Tool tool, Method method) {
        return switch (method) {
            case CLOSED_FORM -> ClosedFormPlanner.plan(tool);
            case OPTIMAL -> OptimalPlanner.plan(tool);
            case FREE_ORDER -> FreeOrderPlanner.plan(tool);
        };
    }

    /** The least period with which the cleaning at this index of {@link Tool#cleanings()} leaves the tool feasible. */
    public static OptionalInt shortestPeriod(Tool tool, int cleaning) {
        int longest = Math.min(tool.wafers(), 3 * tool.transferCount() / tool.wafers() + 3 * tool.chamberCount());
        for (int period = 1; period <= longest; ) {
            int tried = period;
            Optional<Problem> problem = plan(tool.withCleaning(cleaning, it -> it.withPeriod(tried)))
                    .problem();
            if (problem.isEmpty()) {
                return OptionalInt.of(period);
            } else if (problem.get().kind() == Problem.Kind.NO_STEADY_STATE) {
                break;
            }
            boolean own = problem.get().cleaning().equals(OptionalInt.of(cleaning));
            period = Math.max(period + 1, own ? problem.get().shortestPeriod().orElse(0) : 0);
        }
        return OptionalInt.empty();
    }
}
