package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.kernel.DifferenceSystem;
import clustertakt.engine.internal.order.Rule;
import clustertakt.engine.internal.reason.Reason;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.model.Cleaning;
import clustertakt.model.internal.Itinerary;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * Explains a cleaning that has no plan. A positive cycle of arcs is the proof, and its labels name the limits and robots
 * that are in the way. Its excess is by how many seconds.
 */
final class Conflicts {
    private Conflicts() {}

    /** Explains a system that has no solution. The function gives the first period that works from a given one on. */
    static Reason explain(EventSystem events, Cleaning cleaning, boolean late, IntFunction<OptionalInt> shortestFrom) {
        Schedule schedule = events.past().schedule();
        DifferenceSystem system = events.system();
        int ownLabel = Rule.CLEANING.at(schedule.visitOf(cleaning));
        // Shorten the cleaning until it fits: the last cycle is the tightest, and the sum is the whole shortfall.
        List<Integer> labels = List.of();
        double shortfall = 0;
        while (system.earliest() instanceof DifferenceSystem.Conflict conflict) {
            labels = conflict.arcs().stream().map(system::label).toList();
            shortfall += conflict.excess();
            int own = labels.indexOf(ownLabel);
            if (own < 0
                    || labels.stream()
                                    .filter(label -> Rule.of(label) == Rule.CLEANING)
                                    .count()
                            > 1) {
                break;
            }
            system.tighten(conflict.arcs().get(own), -conflict.excess());
        }
        Itinerary itinerary = schedule.itinerary();
        OptionalInt shortest = shortestFrom.apply(1);
        return new Reason.CleaningOverruns(
                cleaning.chamber(),
                late,
                Rule.places(labels, itinerary, Rule.RESIDENCY, Rule.HOLD_LIMIT),
                Rule.places(labels.stream().filter(label -> label != ownLabel).toList(), itinerary, Rule.CLEANING),
                Rule.places(labels, itinerary, Rule.ROBOT),
                shortfall,
                shortest,
                shortest.orElse(Integer.MAX_VALUE) < cleaning.period()
                        ? shortestFrom.apply(cleaning.period() + 1)
                        : OptionalInt.empty());
    }
}
