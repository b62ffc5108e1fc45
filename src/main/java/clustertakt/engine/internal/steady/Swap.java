package clustertakt.engine.internal.steady;

import clustertakt.engine.internal.order.Rule;
import clustertakt.model.Place;
import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import clustertakt.model.internal.Workload;
import java.util.ArrayList;
import java.util.List;

/**
 * The choice whether two arms swap at a step. The robot's workload counts on every swap, so a busy robot can forgo only so
 * many, which the rules on pairs of operations do not see until its whole order is fixed.
 *
 * @param made the next wafer is loaded within a move of the unload
 * @param forgone it is loaded no sooner
 * @param work the robot's workload
 * @param saving what each swap takes off it
 */
record Swap(int cluster, CyclicArc made, CyclicArc forgone, double work, double saving) {
    /** Leaves out a step so short that the robot could also swap by waiting for it. */
    static List<Swap> of(Itinerary itinerary) {
        List<Swap> swaps = new ArrayList<>();
        for (Place.OfStep step : itinerary.tool().processSteps()) {
            int visit = itinerary.visitTo(step);
            int unload = Operations.unloadFrom(visit);
            int load = Operations.loadInto(visit);
            Robot robot = itinerary.robotOf(load);
            if (robot.swap() < robot.move() && itinerary.visit(visit).shortestStay() >= robot.move()) {
                double lag = itinerary.robotLag(unload, load, false);
                int turn = itinerary.visit(visit).modules();
                int label = Rule.ROBOT.at(Operations.legOf(load));
                swaps.add(new Swap(
                        step.cluster(),
                        new CyclicArc(load, unload, -lag, -turn, label),
                        new CyclicArc(unload, load, lag, turn, label),
                        Workload.ofRobot(itinerary, step.cluster()).least(),
                        robot.move() - robot.swap()));
            }
        }
        return swaps;
    }

    /** The robot's work with this swap forgone, and those that are among the arcs. */
    double workWithout(List<Swap> all, List<CyclicArc> arcs) {
        return work
                + saving
                        * (1
                                + all.stream()
                                        .filter(it -> it.cluster == cluster && arcs.contains(it.forgone))
                                        .count());
    }

    /** Whether the robot is too busy to do without all its swaps. */
    boolean matters(List<Swap> all, double cycleTime) {
        return Seconds.less(
                cycleTime,
                work
                        + saving
                                * (1
                                        + all.stream()
                                                .filter(it -> it.cluster == cluster)
                                                .count()));
    }
}
