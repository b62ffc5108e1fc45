package clustertakt.engine.optimal;

import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Rhythm;
import clustertakt.engine.rhythm.Route;
import clustertakt.engine.rhythm.Workloads;
import clustertakt.model.Cluster;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the least cycle time Θ and, at that Θ, a rhythm whose smallest residency margin is greatest.
 *
 * <p>The unknowns are the unload times of one cycle, and arc weights are linear in Θ and in the margin. Each positive
 * cycle raises Θ, lowers the margin, or proves that there is no rhythm (Newton's method; a few rounds in practice). Of
 * the tied rhythms it takes the earliest, in which wafers leave their chambers soonest.
 */
final class SteadySolver {
    /** A rhythm, or the reason why there is none. */
    sealed interface Result {}

    record Found(Rhythm rhythm) implements Result {}

    record None(Problem problem) implements Result {}

    /** The weight is {@code constant + cycles·Θ}, plus the margin on a residency arc. */
    private record Arc(int from, int to, double constant, int cycles, Rule rule, int leg) {}

    private final Route route;
    private final Tool tool;
    private final List<Arc> arcs = new ArrayList<>();

    private SteadySolver(Route route) {
        this.route = route;
        this.tool = route.tool();
        for (int leg = 0; leg < route.legs(); leg++) {
            Robot robot = route.robot(leg);
            int cycles = route.opensCycle(leg) ? -1 : 0;
            arcs.add(new Arc(route.robotsLegBefore(leg), leg, 2 * robot.operationTime(), cycles, Rule.ROBOT, leg));
            double carry = robot.operationTime() + robot.load();
            ProcessStep step = route.processAfter(leg);
            if (step != null) {
                arcs.add(new Arc(leg, leg + 1, carry + step.process(), -step.chambers(), Rule.PROCESS, leg));
                if (step.hasResidencyLimit()) {
                    arcs.add(new Arc(leg + 1, leg, -carry - step.longestStay(), step.chambers(), Rule.RESIDENCY, leg));
                }
            } else if (leg + 1 < route.legs()) {
                arcs.add(new Arc(leg, leg + 1, carry, 0, Rule.BUFFER, leg));
                if (route.step(leg + 1) == 0) {
                    arcs.add(new Arc(leg + 1, leg, -carry, 0, Rule.BUFFER, leg));
                }
            }
        }
    }

    static Result solve(Route route) {
        return new SteadySolver(route).solve();
    }

    private Result solve() {
        double cycleTime = Workloads.lowerBound(tool);
        List<Place> bottleneck = Workloads.saturated(tool, cycleTime);
        while (system(cycleTime, 0).earliest() instanceof DifferenceSystem.Conflict conflict) {
            List<Arc> cycle = conflict.arcs().stream().map(arcs::get).toList();
            int cycles = cycle.stream().mapToInt(Arc::cycles).sum();
            if (cycles >= 0) {
                return new None(Workloads.overload(tool, mostOverloaded(cycleTime), cycleTime, bottleneck));
            }
            cycleTime = Math.max(
                    Math.nextUp(cycleTime),
                    cycle.stream().mapToDouble(Arc::constant).sum() / -cycles);
            bottleneck = cycle.stream()
                    .filter(arc -> arc.rule() == Rule.BUFFER)
                    .map(arc -> route.placeAfter(arc.leg()))
                    .distinct()
                    .toList();
        }
        double margin = tool.processSteps().stream()
                .mapToDouble(place -> tool.step(place).residencyLimit())
                .min()
                .orElseThrow();
        while (true) {
            DifferenceSystem.Outcome outcome = system(cycleTime, margin).earliest();
            if (outcome instanceof DifferenceSystem.Conflict conflict) {
                long limits = conflict.arcs().stream()
                        .filter(arc -> arcs.get(arc).rule() == Rule.RESIDENCY)
                        .count();
                margin = Math.max(0, margin - conflict.excess() / (double) limits);
            } else {
                return new Found(rhythm(cycleTime, ((DifferenceSystem.Solution) outcome).values(), bottleneck));
            }
        }
    }

    /** Residency limits are the only lower bounds on waits, so a cycle that a greater Θ cannot mend lies in one cluster. */
    private int mostOverloaded(double cycleTime) {
        return IntStream.rangeClosed(1, tool.clusterCount())
                .boxed()
                .max(Comparator.comparingDouble(number -> {
                    Cluster cluster = tool.cluster(number);
                    return cluster.robotWork()
                            + IntStream.rangeClosed(1, cluster.stepCount())
                                    .mapToDouble(step -> Workloads.forcedWait(cluster, step, cycleTime))
                                    .sum();
                }))
                .orElseThrow();
    }

    /** Node r is leg r, which makes the unload from the load lock the origin. */
    private DifferenceSystem system(double cycleTime, double margin) {
        DifferenceSystem system = new DifferenceSystem(route.legs(), arcs.size(), route.legs());
        for (int leg = 1; leg < route.legs(); leg++) {
            system.addNode();
        }
        for (Arc arc : arcs) {
            double weight = arc.constant() + arc.cycles() * cycleTime + (arc.rule() == Rule.RESIDENCY ? margin : 0);
            system.require(arc.from(), arc.to(), weight, 0);
        }
        return system;
    }

    private Rhythm rhythm(double cycleTime, double[] unloads, List<Place> bottleneck) {
        List<List<Double>> waits = new ArrayList<>();
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            List<Double> own = new ArrayList<>();
            for (int step = 0; step <= tool.cluster(cluster).stepCount(); step++) {
                int leg = route.leg(cluster, step);
                double wait = unloads[leg]
                        - unloads[route.robotsLegBefore(leg)]
                        - 2 * route.robot(leg).operationTime()
                        + (route.opensCycle(leg) ? cycleTime : 0);
                own.add(wait < 1e-9 ? 0 : wait);
            }
            waits.add(own);
        }
        return new Rhythm(cycleTime, waits, bottleneck);
    }
}
