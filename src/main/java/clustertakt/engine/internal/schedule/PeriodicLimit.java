package clustertakt.engine.internal.schedule;

import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Workload;

/** The time per wafer that no schedule beats under periodic rules, whatever its order and however it batches wafers. */
public final class PeriodicLimit {
    private PeriodicLimit() {}

    public static double of(Itinerary itinerary) {
        double limit = 0;
        for (Workload load : Workload.of(itinerary)) {
            limit = Math.max(
                    limit,
                    load.leastInAnySchedule()
                            + (load.place() instanceof Place.OfStep step ? cleaningShare(itinerary, step) : 0));
        }
        return limit;
    }

    /** A cleaning can use the time that its chamber would stand empty anyway. */
    private static double cleaningShare(Itinerary itinerary, Place.OfStep place) {
        ProcessStep step = itinerary.tool().step(place);
        int visit = itinerary.visitTo(place);
        return step.cleanEvery()
                .map(rule -> Math.max(0, rule.duration() - itinerary.emptyTime(visit, visit))
                        / rule.wafers()
                        / step.chambersUp().size())
                .orElse(0.0);
    }
}
