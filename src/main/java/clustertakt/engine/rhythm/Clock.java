package clustertakt.engine.rhythm;

import clustertakt.engine.result.Rhythm;
import clustertakt.model.Robot;
import clustertakt.model.Tool;

/** When the steady rhythm does each operation. A time is one product and one sum, so long runs do not drift. */
public final class Clock {
    private final Route route;
    private final Rhythm rhythm;
    private final double[] unloadOffsets;
    private final double[] loadOffsets;

    public Clock(Route route, Rhythm rhythm) {
        this.route = route;
        this.rhythm = rhythm;
        unloadOffsets = new double[route.legs()];
        loadOffsets = new double[route.legs()];
        Tool tool = route.tool();
        double entry = 0;
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            Robot robot = tool.cluster(cluster).robot();
            double offset = entry;
            for (int step = 0; step <= tool.cluster(cluster).stepCount(); step++) {
                unloadOffsets[route.leg(cluster, step)] = offset;
                loadOffsets[route.leg(cluster, step)] = offset + robot.operationTime();
                offset -= rhythm.waitBefore(cluster, step) + 2 * robot.operationTime();
            }
            int buffer = tool.cluster(cluster).bufferStep().orElse(1);
            entry = loadOffsets[route.leg(cluster, buffer - 1)] + robot.load();
        }
    }

    public Route route() {
        return route;
    }

    public Rhythm rhythm() {
        return rhythm;
    }

    public double cycleTime() {
        return rhythm.cycleTime();
    }

    /** When the leg's load or unload starts in cycle 0. */
    public double offset(int leg, boolean load) {
        return load ? loadOffsets[leg] : unloadOffsets[leg];
    }

    public double time(int cycle, int leg, boolean load) {
        return cycle * rhythm.cycleTime() + offset(leg, load);
    }

    /** ω before the leg's unload. */
    public double waitBefore(int leg) {
        return rhythm.waitBefore(route.cluster(leg), route.step(leg));
    }
}
