package clustertakt.engine.result;

import clustertakt.model.Place;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Why there is no feasible plan.
 *
 * @param sentence the reason, in an engineer's words
 * @param places the steps, robots and modules in conflict
 * @param shortfall by how many seconds they conflict, where that has a meaning
 * @param cleaning the index in {@code Tool.cleanings()} of the cleaning at fault, if one is
 * @param shortestPeriod the least period at which that cleaning's signal is in time, if one was found
 */
public record Problem(
        Kind kind,
        String sentence,
        List<Place> places,
        OptionalDouble shortfall,
        OptionalInt cleaning,
        OptionalInt shortestPeriod) {

    /** The sorts of reason. Later versions may add more. */
    public enum Kind {
        NO_STEADY_STATE,
        BUFFER_CLASH,
        /** The closed form does not cover the case, which says nothing about whether a plan exists. */
        OUTSIDE_METHOD,
        LATE_SIGNAL,
        CONDITION_FAILS,
        /** The limits contradict each other around a cleaning, whatever the number of virtual wafers. */
        CONFLICT,
        REPLAY_FAILS,
        /** The cleaning spans more operations than fit in memory, so nothing is known about it. */
        TOO_LARGE,
        /** A search has failed, which says nothing about whether a plan exists. */
        NO_PLAN_FOUND
    }

    public Problem {
        places = List.copyOf(places);
    }

    public Problem(Kind kind, String sentence, List<Place> places) {
        this(kind, sentence, places, OptionalDouble.empty(), OptionalInt.empty(), OptionalInt.empty());
    }

    public Problem by(double seconds) {
        return new Problem(kind, sentence, places, OptionalDouble.of(seconds), cleaning, shortestPeriod);
    }

    public Problem ofCleaning(int index) {
        return new Problem(kind, sentence, places, shortfall, OptionalInt.of(index), shortestPeriod);
    }
}
