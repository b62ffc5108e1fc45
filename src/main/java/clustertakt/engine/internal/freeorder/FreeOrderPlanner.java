package clustertakt.engine.internal.freeorder;

import clustertakt.engine.internal.fixedorder.FixedOrderPlanner;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.result.Plan;
import clustertakt.model.Method;
import java.util.Optional;

/** Plans in free order. The fixed-order plan is its one candidate. */
public final class FreeOrderPlanner {
    private FreeOrderPlanner() {}

    public static Plan plan(Clock clock) {
        Plan fixed = FixedOrderPlanner.plan(clock);
        return new Plan(fixed.tool(), Method.FREE_ORDER, fixed.problem(), fixed.rhythm(), fixed.run(), Optional.empty());
    }
}
