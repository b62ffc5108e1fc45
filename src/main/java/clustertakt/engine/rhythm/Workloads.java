package clustertakt.engine.rhythm;

import clustertakt.engine.result.Problem;
import clustertakt.model.Cluster;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Seconds;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;

/** The bounds that the steps and robots put on the cycle time, each taken alone. */
public final class Workloads {
    private Workloads() {}

    /** Π: the greatest of all lower workloads and of all robots' work. */
    public static double lowerBound(Tool tool) {
        double bound = 0;
        for (Cluster cluster : tool.clusters()) {
            bound = Math.max(bound, cluster.robotWork());
            for (Step step : cluster.steps()) {
                if (step instanceof ProcessStep process) {
                    bound = Math.max(bound, process.lowerWorkload(cluster.robot()));
                }
            }
        }
        return bound;
    }

    /** The steps and robots whose workload is this cycle time. */
    public static List<Place> saturated(Tool tool, double cycleTime) {
        List<Place> places = new ArrayList<>();
        for (Place.OfStep place : tool.processSteps()) {
            if (Seconds.atLeast(
                    tool.step(place).lowerWorkload(tool.cluster(place.cluster()).robot()), cycleTime)) {
                places.add(place);
            }
        }
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            if (Seconds.atLeast(tool.cluster(cluster).robotWork(), cycleTime)) {
                places.add(new Place.OfRobot(cluster));
            }
        }
        return places;
    }

    /** mΘ − (α + δ + c), or 0: the wait before the previous step that this step's residency limit forces. */
    public static double forcedWait(Cluster cluster, int step, double cycleTime) {
        if (!(cluster.step(step) instanceof ProcessStep process)) {
            return 0;
        }
        double wait = process.chambers() * cycleTime
                - process.longestStay()
                - cluster.robot().swapTime();
        return wait > 1e-9 ? wait : 0;
    }

    /** Says that a robot's forced waits exceed its spare time at this cycle time. */
    public static Problem overload(Tool tool, int cluster, double cycleTime, List<Place> bottleneck) {
        List<Place> steps = new ArrayList<>();
        double forced = 0;
        for (int step = 1; step <= tool.cluster(cluster).stepCount(); step++) {
            double wait = forcedWait(tool.cluster(cluster), step, cycleTime);
            if (wait > 0) {
                forced += wait;
                steps.add(new Place.OfStep(cluster, step));
            }
        }
        double spare = cycleTime - tool.cluster(cluster).robotWork();
        String sentence = "Robot " + cluster + " must wait " + Seconds.text(forced) + " a cycle to meet the residency "
                + (steps.size() == 1 ? "limit" : "limits") + " of " + tool.namesOf(steps) + ", and has only "
                + Seconds.text(Seconds.same(spare, 0) ? 0 : spare) + " to spare at the cycle time of "
                + Seconds.text(cycleTime) + " set by "
                + tool.namesOf(bottleneck) + ".";
        List<Place> places = new ArrayList<>(steps);
        places.add(new Place.OfRobot(cluster));
        return new Problem(Problem.Kind.NO_STEADY_STATE, sentence, places).by(forced - spare);
    }
}
