package clustertakt.analysis.internal;

import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Station;

/**
 * The time that one robot, step or buffer needs, in seconds for each wafer of the run. Parallel modules share the work, so
 * two chambers with a process of 100 s need 50 s.
 *
 * @param processing a process, or in a buffer the pumping, venting and cooling
 * @param handling a robot's work; of a module, its loads and unloads and the least time for which it stands empty between them
 * @param cleaning what cleanings and seasonings take beyond that empty time
 */
public record Load(Place place, double processing, double handling, double cleaning) {
    /** No plan brings a wafer more often than this. */
    public double need() {
        return processing + handling + cleaning;
    }

    /** The step or buffer that a module belongs to; any other place itself. */
    public static Place partOf(Place place) {
        if (place instanceof Chamber chamber) {
            return chamber.ofStep();
        }
        return place instanceof Station.Buffer module ? module.whole() : place;
    }
}
