package clustertakt.engine.rhythm;

import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The operations of a tool and their order, with no times.
 *
 * <p>A <em>leg</em> is one transfer of a wafer's route, numbered from 0. <em>Slot</em> s leaves the load lock in cycle
 * s, does each leg in cycle s + lead, and uses chamber (s mod m) + 1 at every step.
 */
public final class Route {
    private final Tool tool;
    private final int[] clusters;
    private final int[] steps;
    private final int[] leads;
    private final Robot[] robots;
    private final int[][] legAt;
    private final int[] cycleOrder;
    private final Station[][] destinations;
    private final @Nullable ProcessStep[] processes;

    public Route(Tool tool) {
        this.tool = tool;
        int legs = 0;
        legAt = new int[tool.clusterCount() + 1][];
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            legAt[cluster] = new int[tool.cluster(cluster).stepCount() + 1];
            legs += legAt[cluster].length;
        }
        clusters = new int[legs];
        steps = new int[legs];
        leads = new int[legs];
        robots = new Robot[legs];
        destinations = new Station[legs][];
        processes = new ProcessStep[legs];
        int leg = 0;
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            for (int step = 0; step < turningStep(cluster); step++) {
                addLeg(leg++, cluster, step);
            }
        }
        for (int cluster = tool.clusterCount(); cluster >= 1; cluster--) {
            for (int step = turningStep(cluster); step < legAt[cluster].length; step++) {
                addLeg(leg++, cluster, step);
            }
        }
        cycleOrder = orderOfCycle();
    }

    /** The first step that is unloaded on the way back. */
    private int turningStep(int cluster) {
        return tool.cluster(cluster).bufferStep().orElse(1);
    }

    private void addLeg(int leg, int cluster, int step) {
        clusters[leg] = cluster;
        steps[leg] = step;
        robots[leg] = tool.cluster(cluster).robot();
        legAt[cluster][step] = leg;
        ProcessStep before = leg == 0 ? null : processes[leg - 1];
        leads[leg] = leg == 0 ? 0 : leads[leg - 1] + (before == null ? 0 : before.chambers());
        if (step == tool.cluster(cluster).stepCount()) {
            destinations[leg] = new Station[] {cluster == 1 ? Station.LOAD_LOCK : new Station.Buffer(cluster - 1)};
        } else if (tool.cluster(cluster).step(step + 1) instanceof ProcessStep process) {
            processes[leg] = process;
            destinations[leg] = new Station[process.chambers()];
            Arrays.setAll(destinations[leg], index -> new Chamber(cluster, step + 1, index + 1));
        } else {
            destinations[leg] = new Station[] {new Station.Buffer(cluster)};
        }
    }

    private int[] orderOfCycle() {
        int[] order = new int[legs()];
        int position = 0;
        for (int cluster = tool.clusterCount(); cluster >= 1; cluster--) {
            for (int step = legAt[cluster].length - 1; step >= turningStep(cluster); step--) {
                order[position++] = legAt[cluster][step];
            }
        }
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            for (int step = turningStep(cluster) - 1; step >= 0; step--) {
                order[position++] = legAt[cluster][step];
            }
        }
        return order;
    }

    public Tool tool() {
        return tool;
    }

    public int legs() {
        return leads.length;
    }

    /** The leg that unloads this step (0 to n). */
    public int leg(int cluster, int step) {
        return legAt[cluster][step];
    }

    /** The leg that loads this step. The next leg unloads it. */
    public int legInto(Place.OfStep step) {
        return legAt[step.cluster()][step.step() - 1];
    }

    /** The legs in an order that agrees with every robot's and every buffer's order within one cycle. */
    public int legAtPosition(int position) {
        return cycleOrder[position];
    }

    /** The leg that the same robot does before this one; for step n, that is in the cycle before. */
    public int robotsLegBefore(int leg) {
        int[] own = legAt[clusters[leg]];
        return own[(steps[leg] + 1) % own.length];
    }

    public boolean opensCycle(int leg) {
        return steps[leg] == legAt[clusters[leg]].length - 1;
    }

    public int cluster(int leg) {
        return clusters[leg];
    }

    /** The step that the leg unloads. */
    public int step(int leg) {
        return steps[leg];
    }

    public Robot robot(int leg) {
        return robots[leg];
    }

    public int lead(int leg) {
        return leads[leg];
    }

    /** The number of process chambers, which is how many cycles a wafer stays in the tool. */
    public int depth() {
        return leads[legs() - 1];
    }

    /** The chamber count of the widest step. */
    public int mostChambers() {
        int most = 1;
        for (Station[] stations : destinations) {
            most = Math.max(most, stations.length);
        }
        return most;
    }

    /** The process step that the leg loads; null where it loads a buffer or the load lock. */
    public @Nullable ProcessStep processAfter(int leg) {
        return processes[leg];
    }

    /** The process step, buffer or load lock that the leg loads. */
    public Place placeAfter(int leg) {
        return destinations[leg][0] instanceof Chamber chamber ? chamber.ofStep() : destinations[leg][0];
    }

    public Station to(int leg, int slot) {
        return destinations[leg][slot % destinations[leg].length];
    }

    public Station from(int leg, int slot) {
        return leg == 0 ? Station.LOAD_LOCK : to(leg - 1, slot);
    }
}
