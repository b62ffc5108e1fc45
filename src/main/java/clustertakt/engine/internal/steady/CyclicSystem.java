package clustertakt.engine.internal.steady;

import clustertakt.engine.internal.kernel.DifferenceSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The start times of one wafer under {@link CyclicArc}s, whose weights are linear in the cycle time.
 *
 * <p>The cycle times that have a solution form an interval. Its lower end is found by Newton's method for ratio problems
 * (Dinkelbach, 1967): each positive cycle raises the cycle time to where it is 0, or shows that none will do. That takes
 * a few longest-path computations in practice.
 */
record CyclicSystem(int operations, List<CyclicArc> arcs) {
    /**
     * The least cycle time.
     *
     * @param critical the cycle that sets it; empty where it is the one that the search began at
     */
    record Least(double cycleTime, List<CyclicArc> critical) {}

    /** Empty where no cycle time from this one on has a solution. */
    Optional<Least> leastFrom(double lowest) {
        double cycleTime = lowest;
        List<CyclicArc> critical = List.of();
        while (solve(cycleTime) instanceof DifferenceSystem.Conflict conflict) {
            critical = arcsOf(conflict);
            int wafers = critical.stream().mapToInt(CyclicArc::wafers).sum();
            if (wafers <= 0) {
                return Optional.empty();
            }
            cycleTime = Math.max(
                    Math.nextUp(cycleTime),
                    critical.stream().mapToDouble(CyclicArc::lag).sum() / wafers);
        }
        return Optional.of(new Least(cycleTime, critical));
    }

    /** A node is an operation, which makes the release the origin. */
    DifferenceSystem.Outcome solve(double cycleTime) {
        DifferenceSystem system = new DifferenceSystem(operations, arcs.size(), operations);
        for (int operation = 1; operation < operations; operation++) {
            system.addNode();
        }
        for (CyclicArc arc : arcs) {
            system.require(arc.from(), arc.to(), arc.weight(cycleTime), arc.label());
        }
        return system.earliest();
    }

    List<CyclicArc> arcsOf(DifferenceSystem.Conflict conflict) {
        return conflict.arcs().stream().map(arcs::get).toList();
    }

    CyclicSystem with(List<CyclicArc> more) {
        List<CyclicArc> all = new ArrayList<>(arcs);
        all.addAll(more);
        return new CyclicSystem(operations, all);
    }

    CyclicSystem without(Predicate<CyclicArc> dropped) {
        return new CyclicSystem(
                operations, arcs.stream().filter(dropped.negate()).toList());
    }
}
