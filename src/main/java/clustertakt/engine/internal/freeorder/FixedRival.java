package clustertakt.engine.internal.freeorder;

import clustertakt.engine.internal.fixedorder.FixedOrderPlanner;
import clustertakt.engine.internal.reason.Reason;
import clustertakt.engine.internal.reason.Wording;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.result.Problem;
import clustertakt.model.Tool;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** The fixed-order plans of a tool, signal by signal, which free order must beat or take. */
final class FixedRival {
    private final Clock clock;
    private final Function<IntPredicate, FixedOrderPlanner.Result> planning;
    private final FixedOrderPlanner.Result undisturbed;

    FixedRival(Clock clock) {
        this.clock = clock;
        planning = FixedOrderPlanner.planning(clock);
        undisturbed = planning.apply(index -> false);
    }

    Clock clock() {
        return clock;
    }

    /** With no triggered cleaning. */
    FixedOrderPlanner.Result undisturbed() {
        return undisturbed;
    }

    /** With the triggered cleanings that have these indices. */
    FixedOrderPlanner.Result with(Set<Integer> signals) {
        return planning.apply(signals::contains);
    }

    /** Says that no plan was found for a cleaning, with what the fixed order knows of it where that had the same past. */
    static Problem noPlanFound(Tool tool, int index, Optional<FixedOrderPlanner.Result> fixed) {
        Optional<Problem> known = fixed.flatMap(it -> it.plan().problem());
        OptionalInt period = known.map(Problem::shortestPeriod).orElse(OptionalInt.empty());
        return known.filter(it -> it.kind() == Problem.Kind.TOO_LARGE)
                .orElseGet(() -> Wording.problem(
                                tool,
                                new Reason.NoPlanFound(
                                        tool.cleanings().get(index).chamber(), period))
                        .ofCleaning(index));
    }
}
