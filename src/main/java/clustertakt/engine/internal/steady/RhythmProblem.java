package clustertakt.engine.internal.steady;

import clustertakt.engine.internal.order.Sequence;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Workload;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a rhythm is sought for: a tool, with some of its rules dropped or some added. The same search then also answers
 * "how fast without the limits?", "how fast with a cleaning after every wafer?" and "as fast with shorter holds?".
 *
 * @param lowest a cycle time that no answer is below, from the workloads
 * @param keepsLimits false to ignore the residency and hold limits
 * @param extra arcs that must hold in every order, beside the physics
 */
record RhythmProblem(Itinerary itinerary, double lowest, boolean keepsLimits, List<CyclicArc> extra) {
    /** The tool as it is, with no cleaning. */
    static RhythmProblem of(Itinerary itinerary) {
        return new RhythmProblem(itinerary, Workload.bound(Workload.of(itinerary)), true, List.of());
    }

    RhythmProblem withoutLimits() {
        return new RhythmProblem(itinerary, lowest, false, extra);
    }

    RhythmProblem withoutInstants() {
        return new RhythmProblem(itinerary.withoutInstants(), lowest, keepsLimits, extra);
    }

    RhythmProblem with(List<CyclicArc> more) {
        return new RhythmProblem(
                itinerary,
                lowest,
                keepsLimits,
                Stream.concat(extra.stream(), more.stream()).toList());
    }

    RhythmProblem from(double cycleTime) {
        return new RhythmProblem(itinerary, Math.max(lowest, cycleTime), keepsLimits, extra);
    }

    /** These arcs of the physics, with this problem's changes. */
    CyclicSystem system(List<CyclicArc> physics) {
        CyclicSystem system = new CyclicSystem(itinerary.operations(), physics);
        return (keepsLimits ? system : system.without(CyclicArc::isLimit)).with(extra);
    }

    /** The order at its least cycle time; empty where it has no steady state. */
    Optional<TimedOrder> timed(Sequence sequence) {
        return TimedOrder.of(sequence, system(CyclicArc.of(sequence)), lowest);
    }
}
