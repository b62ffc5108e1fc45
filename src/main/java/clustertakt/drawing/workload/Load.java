package clustertakt.drawing.workload;

import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Workload;
import java.util.List;

/**
 * The cycle times that one step, robot or buffer allows.
 *
 * @param least Π_L of a step, or the time that a robot or a buffer needs for a wafer
 * @param greatest Π_U of a step; infinite for a robot or a buffer, and where there is no residency limit
 */
record Load(Place place, int cluster, double least, double greatest) {
    /** For each cluster, its robot and then its steps, the buffer among them. */
    static List<Load> of(Tool tool) {
        return Workload.of(new Itinerary(tool)).stream()
                .map(it -> new Load(it.place(), it.cluster(), it.least(), it.greatest()))
                .toList();
    }

    boolean isRobot() {
        return place instanceof Place.OfRobot;
    }

    boolean isStep() {
        return place instanceof Place.OfStep;
    }

    /** Whether a wafer would have to leave the step before it may. */
    boolean allowsNone() {
        return Seconds.less(greatest, least);
    }

    /** "59 – 69 s". */
    String figures() {
        if (!isStep()) {
            return Seconds.text(least);
        } else if (allowsNone()) {
            return "none";
        }
        return Double.isFinite(greatest)
                ? Seconds.number(least) + " – " + Seconds.text(greatest)
                : Seconds.text(least) + " or more";
    }

    boolean isAmong(List<Place> places) {
        return places.stream()
                .anyMatch(other -> other.equals(place)
                        || other.equals(new Place.OfCluster(cluster))
                        || (other instanceof Station.Buffer module
                                && module.whole().equals(place))
                        || (other instanceof Chamber chamber && chamber.ofStep().equals(place)));
    }
}
