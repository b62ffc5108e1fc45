package clustertakt.engine.rhythm;

import clustertakt.engine.internal.reason.Wording;
import clustertakt.engine.internal.schedule.PapersWorkloads;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Cluster;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.model.internal.Equipment;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Workload;
import java.util.ArrayList;
import java.util.List;

/**
 * The bounds that the steps and robots put on the cycle time, each taken alone.
 *
 * @deprecated see {@link Rhythm#cycleTimeBound} and {@link Rhythm#bottleneck}, which cover buffers and locks too
 */
@Deprecated
public final class Workloads {
    private Workloads() {}

    /** Π: the greatest of all lower workloads and of all robots' work. */
    public static double lowerBound(Tool tool) {
        return Workload.bound(PapersWorkloads.of(new Itinerary(tool)));
    }

    /** The steps and robots whose workload is this cycle time. */
    public static List<Place> saturated(Tool tool, double cycleTime) {
        return new ArrayList<>(Workload.saturated(PapersWorkloads.of(new Itinerary(tool)), cycleTime));
    }

    /**
     * mΘ − (α + δ + c), or 0: the wait that this step's residency limit forces in the backward order.
     *
     * @throws IllegalStateException where {@link Cluster#robotWork} does
     */
    public static double forcedWait(Cluster cluster, int step, double cycleTime) {
        cluster.robotWork();
        return PapersWorkloads.forcedWait(cluster, step, cycleTime, 0);
    }

    /**
     * Says that a robot's forced waits exceed its spare time at this cycle time.
     *
     * @throws IllegalStateException unless the tool is of the paper's kind
     */
    public static Problem overload(Tool tool, int cluster, double cycleTime, List<Place> bottleneck) {
        requirePapersKind(tool);
        return Wording.problem(tool, PapersWorkloads.overload(tool, cluster, cycleTime, bottleneck));
    }

    static void requirePapersKind(Tool tool) {
        List<Equipment> equipment = Equipment.beyondThePaper(tool);
        if (!equipment.isEmpty()) {
            throw new IllegalStateException(
                    "This has a meaning only for the paper's kind of tool, but there is " + equipment);
        }
    }
}
