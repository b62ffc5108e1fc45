package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.model.Place;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import clustertakt.model.internal.Workload;
import java.util.List;

/**
 * A bound on the lost time of a slot plan, which is far cheaper than timing it. A chamber of a step that sets the pace has
 * no time to spare, so it makes up one turn for each virtual wafer that it gets, and nothing else.
 */
final class LossBound {
    private LossBound() {}

    static double of(FixedPast past, SlotPlan plan) {
        Schedule schedule = past.schedule();
        Itinerary itinerary = schedule.itinerary();
        double cycleTime = schedule.clock().cycleTime();
        double lateness = Double.NEGATIVE_INFINITY;
        for (Place place : plan.resumes() ? schedule.clock().rhythm().bottleneck() : List.<Place>of()) {
            if (place instanceof Place.OfStep step
                    && Workload.ofStep(itinerary, itinerary.visitTo(step)).least() >= cycleTime) {
                lateness = Math.max(lateness, finalLateness(past, plan, itinerary.visitTo(step)));
            }
        }
        return lateness + plan.slots().virtualCount() * cycleTime;
    }

    /** Goes back through each chamber's slots to its last load that is past. */
    private static double finalLateness(FixedPast past, SlotPlan plan, int visit) {
        Schedule schedule = past.schedule();
        int chambers = schedule.itinerary().visit(visit).modules();
        int load = Operations.loadInto(visit);
        double greatest = Double.NEGATIVE_INFINITY;
        for (int last = plan.endSlot(); last < plan.endSlot() + chambers; last++) {
            int slot = last;
            int virtual = 0;
            for (; slot >= 0 && !(plan.slots().isReal(slot) && past.holds(slot, load)); slot -= chambers) {
                virtual += plan.slots().isReal(slot) ? 0 : 1;
            }
            if (slot >= 0) {
                double lateness = schedule.lateness(slot + schedule.sequence().lead(load), load);
                greatest = Math.max(
                        greatest,
                        lateness - virtual * chambers * schedule.clock().cycleTime());
            }
        }
        return greatest;
    }
}
