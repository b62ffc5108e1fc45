package clustertakt.engine.internal.steady;

import clustertakt.engine.internal.kernel.DifferenceSystem;
import clustertakt.engine.internal.order.Rule;
import clustertakt.engine.internal.order.Sequence;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An order at its least cycle time. That mostly leaves the start times some play, which {@link #starts} spends on the
 * wafers' behalf. Each preference is a number that is moved just as far as each positive cycle of arcs demands, which
 * takes a few longest-path computations.
 *
 * @param critical the cycle of arcs that sets the cycle time; empty where a workload does
 */
record TimedOrder(Sequence sequence, CyclicSystem system, double cycleTime, List<CyclicArc> critical) {
    /** Empty where no cycle time from {@code lowest} on has a solution. */
    static Optional<TimedOrder> of(Sequence sequence, CyclicSystem system, double lowest) {
        return system.leastFrom(lowest)
                .map(least -> new TimedOrder(sequence, system, least.cycleTime(), least.critical()));
    }

    /** The margin that no order can exceed: the least difference between a longest and a shortest stay. */
    static double narrowestWindow(Itinerary itinerary) {
        return IntStream.range(1, itinerary.legs())
                .mapToDouble(visit -> itinerary.longestStayLag(visit) - itinerary.stayLag(visit))
                .min()
                .orElseThrow();
    }

    /**
     * The start times of one wafer. Of all that the cycle time allows, they have the least {@link #parking}, then the
     * greatest {@link #margin}, then no needless hold, then the shortest time in the tool.
     */
    double[] starts() {
        CyclicSystem held = withParkingAtMost(parking());
        CyclicSystem kept = withFewestHolds(withMargin(held, margin(held)));
        return ((DifferenceSystem.Solution) kept.solve(cycleTime)).values();
    }

    /**
     * The arc that keeps a wafer in the tool no longer than the greatest margin does, with parking allowed. Every run ends
     * that much after its last release, so less parking is no gain where it breaks this arc.
     */
    CyclicArc timeInTool() {
        CyclicSystem kept = withFewestHolds(withMargin(system, margin(system)));
        int last = system.operations() - 1;
        double seconds = ((DifferenceSystem.Solution) kept.solve(cycleTime)).values()[last];
        return new CyclicArc(last, Operations.RELEASE, -seconds, 0, Rule.BOUND.at(0));
    }

    TimedOrder with(CyclicArc arc) {
        return new TimedOrder(sequence, system.with(List.of(arc)), cycleTime, critical);
    }

    /** The least time for which some wafer must be {@linkplain CyclicArc#parkingAtMost parked} on an arm. */
    double parking() {
        double hold = 0;
        while (true) {
            CyclicSystem tried = withParkingAtMost(hold);
            if (!(tried.solve(cycleTime) instanceof DifferenceSystem.Conflict conflict)) {
                return hold;
            }
            hold += conflict.excess() / count(tried, conflict, Rule.NO_HOLD);
        }
    }

    /** The greatest residency margin, beyond the tool's own, that goes with that parking; infinite with no limits. */
    double margin() {
        return margin(withParkingAtMost(parking()));
    }

    private double margin(CyclicSystem held) {
        double margin = narrowestWindow(sequence.itinerary());
        while (true) {
            CyclicSystem tried = withMargin(held, margin);
            if (!(tried.solve(cycleTime) instanceof DifferenceSystem.Conflict conflict)) {
                return margin;
            }
            margin = Math.max(0, margin - conflict.excess() / count(tried, conflict, Rule.RESIDENCY));
        }
    }

    private static double count(CyclicSystem tried, DifferenceSystem.Conflict conflict, Rule rule) {
        return (double) tried.arcsOf(conflict).stream()
                .filter(arc -> arc.rule() == rule)
                .count();
    }

    private CyclicSystem withParkingAtMost(double seconds) {
        return system.with(CyclicArc.parkingAtMost(sequence.itinerary(), seconds));
    }

    private static CyclicSystem withMargin(CyclicSystem start, double margin) {
        return new CyclicSystem(
                start.operations(),
                start.arcs().stream()
                        .map(arc -> arc.rule() == Rule.RESIDENCY ? arc.tightened(margin) : arc)
                        .toList());
    }

    /** First forbids each hold that can be done without, and then shortens the others in the order of the route. */
    private CyclicSystem withFewestHolds(CyclicSystem start) {
        Itinerary itinerary = sequence.itinerary();
        List<CyclicArc> noHolds = IntStream.range(0, itinerary.legs())
                .mapToObj(leg -> CyclicArc.holdAtMost(itinerary, leg, 0))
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
