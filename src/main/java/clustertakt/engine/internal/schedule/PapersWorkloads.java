package clustertakt.engine.internal.schedule;

import clustertakt.engine.internal.reason.Reason;
import clustertakt.model.Cluster;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Workload;
import java.util.ArrayList;
import java.util.List;

/** The paper's figures for its own kind of tool in the backward order. */
public final class PapersWorkloads {
    private PapersWorkloads() {}

    /** Those that make up its bound Π, which leaves the buffers out. */
    public static List<Workload> of(Itinerary itinerary) {
        return Workload.of(itinerary).stream()
                .filter(load -> !(load.place() instanceof Station.Buffer))
                .toList();
    }

    /** mΘ − (α + δ + c), or 0: the wait before the previous step that this step's residency limit forces. */
    public static double forcedWait(Cluster cluster, int step, double cycleTime, double margin) {
        if (!(cluster.step(step) instanceof ProcessStep process)) {
            return 0;
        }
        double wait = process.chambersUp().size() * cycleTime
                - (process.longestStay() - margin)
                - cluster.robot().swapTime();
        return wait > 1e-9 ? wait : 0;
    }

    /** A robot's forced waits beside its spare time. */
    public static Reason overload(Tool tool, int cluster, double cycleTime, List<Place> bottleneck) {
        List<Place> steps = new ArrayList<>();
        double forced = 0;
        for (int step = 1; step <= tool.cluster(cluster).stepCount(); step++) {
            double wait = forcedWait(tool.cluster(cluster), step, cycleTime, tool.margin());
            if (wait > 0) {
                forced += wait;
                steps.add(new Place.OfStep(cluster, step));
            }
        }
        return new Reason.Overload(
                cluster, steps, forced, cycleTime - tool.cluster(cluster).robotWork(), cycleTime, bottleneck);
    }
}
