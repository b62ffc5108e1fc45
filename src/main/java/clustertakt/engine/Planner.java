package clustertakt.engine;

import clustertakt.engine.closedform.ClosedFormPlanner;
import clustertakt.engine.result.Plan;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import java.util.OptionalInt;

/**
 * Plans a tool. Every method is safe to call from any thread, and throws {@link java.util.concurrent.CancellationException}
 * soon after that thread is interrupted.
 */
public final class Planner {
    private Planner() {}

    /** Plans with the tool's own method. */
    public static Plan plan(Tool tool) {
        return plan(tool, tool.method());
    }

    public static Plan plan(Tool tool, Method method) {
        return ClosedFormPlanner.plan(tool);
    }

    /** The least period with which the cleaning at this index of {@link Tool#cleanings()} leaves the tool feasible. */
    public static OptionalInt shortestPeriod(Tool tool, int cleaning) {
        for (int period = 1; period <= Math.min(tool.wafers(), 300); period++) {
            int tried = period;
            if (plan(tool.withCleaning(cleaning, it -> it.withPeriod(tried))).feasible()) {
                return OptionalInt.of(period);
            }
        }
        return OptionalInt.empty();
    }
}
