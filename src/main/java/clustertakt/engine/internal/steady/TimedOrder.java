package clustertakt.engine.internal.steady;

import clustertakt.engine.internal.kernel.DifferenceSystem;
import clustertakt.engine.internal.order.Rule;
import clustertakt.engine.internal.order.Sequence;
import clustertakt.model.internal.Itinerary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * An order at its least cycle time.
 *
 * @param critical the cycle of arcs that sets it; empty where a workload does
 */
record TimedOrder(Sequence sequence, CyclicSystem system, double cycleTime, List<CyclicArc> critical) {
    /** Empty where the order has no steady state, with the given limits ignored. */
    static Optional<TimedOrder> of(Sequence sequence, Predicate<CyclicArc> ignored, double lowest) {
        return of(
                sequence,
                new CyclicSystem(sequence.itinerary().operations(), CyclicArc.of(sequence)).without(ignored),
                lowest);
    }

    static Optional<TimedOrder> of(Sequence sequence, CyclicSystem system, double lowest) {
        return system.leastFrom(lowest)
                .map(least -> new TimedOrder(sequence, system, least.cycleTime(), least.critical()));
    }

    /**
     * The start times of one wafer. Of all that the cycle time allows, they have the greatest residency margin, then no
     * needless hold, then the shortest time in the tool.
     */
    double[] starts() {
        CyclicSystem kept = withLeastHolds(withGreatestMargin());
        return ((DifferenceSystem.Solution) kept.solve(cycleTime)).values();
    }

    /** Begins at the narrowest window, and lets each positive cycle lower the margin. */
    private CyclicSystem withGreatestMargin() {
        Itinerary itinerary = sequence.itinerary();
        double margin = IntStream.range(1, itinerary.legs())
                .mapToDouble(visit -> itinerary.longestStayLag(visit) - itinerary.stayLag(visit))
                .min()
                .orElseThrow();
        while (true) {
            double tried = margin;
            CyclicSystem tightened = new CyclicSystem(
                    system.operations(),
                    system.arcs().stream()
                            .map(arc -> arc.rule() == Rule.RESIDENCY ? arc.tightened(tried) : arc)
                            .toList());
            if (!(tightened.solve(cycleTime) instanceof DifferenceSystem.Conflict conflict)) {
                return tightened;
            }
            long limits = tightened.arcsOf(conflict).stream()
                    .filter(arc -> arc.rule() == Rule.RESIDENCY)
                    .count();
            margin = Math.max(0, margin - conflict.excess() / (double) limits);
        }
    }

    /** First forbids each hold that can be done without, and then shortens the others in the order of the route. */
    private CyclicSystem withLeastHolds(CyclicSystem start) {
        Itinerary itinerary = sequence.itinerary();
        List<CyclicArc> noHolds = IntStream.range(0, itinerary.legs())
                .mapToObj(leg -> CyclicArc.noHold(itinerary, leg))
                .toList();
        if (start.with(noHolds).solve(cycleTime) instanceof DifferenceSystem.Solution) {
            return start.with(noHolds);
        }
        CyclicSystem kept = start;
        List<CyclicArc> needed = new ArrayList<>();
        for (CyclicArc noHold : noHolds) {
            CyclicSystem tried = kept.with(List.of(noHold));
            if (tried.solve(cycleTime) instanceof DifferenceSystem.Solution) {
                kept = tried;
            } else {
                needed.add(noHold);
            }
        }
        for (CyclicArc noHold : needed) {
            CyclicArc shortest = noHold;
            while (kept.with(List.of(shortest)).solve(cycleTime) instanceof DifferenceSystem.Conflict conflict) {
                shortest = shortest.tightened(-conflict.excess());
            }
            kept = kept.with(List.of(shortest));
        }
        return kept;
    }
}
