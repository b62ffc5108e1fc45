package clustertakt.engine.internal.schedule;

import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.loadOf;
import static clustertakt.model.internal.Operations.unloadFrom;
import static clustertakt.model.internal.Operations.unloadOf;

import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;

/** The least residency margin and the longest hold of some wafers of a run. */
public record Extremes(double residencyMargin, double longestHold) {
    /** When a wafer's operation starts. */
    public interface Times {
        double start(int wafer, int operation);
    }

    public static Extremes of(Itinerary itinerary, int firstWafer, int lastWafer, Times times) {
        double margin = Double.POSITIVE_INFINITY;
        double hold = 0;
        for (int wafer = firstWafer; wafer <= lastWafer; wafer++) {
            for (int leg = 0; leg < itinerary.legs(); leg++) {
                hold = Math.max(
                        hold,
                        times.start(wafer, loadOf(leg)) - times.start(wafer, unloadOf(leg)) - itinerary.carryLag(leg));
            }
            for (int visit = 1; visit < itinerary.legs(); visit++) {
                double lag = times.start(wafer, unloadFrom(visit)) - times.start(wafer, loadInto(visit));
                margin = Math.min(
                        margin,
                        itinerary.longestStayLag(visit) + itinerary.tool().margin() - lag);
            }
        }
        return new Extremes(Seconds.same(margin, 0) ? 0 : margin, Seconds.same(hold, 0) ? 0 : hold);
    }
}
