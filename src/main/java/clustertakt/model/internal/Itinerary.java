package clustertakt.model.internal;

import static clustertakt.model.internal.Operations.isLoad;
import static clustertakt.model.internal.Operations.legOf;
import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.unloadFrom;
import static clustertakt.model.internal.Operations.unloadOf;
import static clustertakt.model.internal.Operations.visitOf;

import clustertakt.model.BufferStep;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A wafer's route as visits, legs and {@link Operations}, with the <em>lags</em> that the physics puts between the starts
 * of two operations. Every planner takes its lags from here.
 */
public final class Itinerary {
    private static final double INSTANT = 1e-4;

    private final Tool tool;
    private final Visit[] visits;
    private final int[] opposite;
    private final Station[][] stations;
    private final int[][] legAt;
    private final int[] steps;
    private final Robot[] robots;
    private final double[] durations;
    private final double[] stayLags;
    private final double[] longestStayLags;
    private final int[] clusters;
    private final int mostModules;
    private final int mostBufferModules;

    public Itinerary(Tool tool) {
        this(tool, 0);
    }

    private Itinerary(Tool tool, double leastDuration) {
        this.tool = tool;
        List<Visit> route = new ArrayList<>(List.of(Visit.at(tool, Station.LOAD_LOCK, 1)));
        addVisits(1, route);
        route.add(route.get(0));
        visits = route.toArray(Visit[]::new);
        opposite = new int[visits.length];
        stations = new Station[visits.length][];
        legAt = new int[tool.clusterCount() + 1][];
        Arrays.setAll(
                legAt,
                cluster -> new int[cluster == 0 ? 0 : tool.cluster(cluster).stepCount() + 1]);
        clusters = route.stream().mapToInt(Visit::unloadedBy).toArray();
        steps = new int[legs()];
        robots = new Robot[legs()];
        int[] nextStep = new int[legAt.length];
        for (int leg = 0; leg < legs(); leg++) {
            robots[leg] = tool.cluster(clusterOfLeg(leg)).robot();
            steps[leg] = nextStep[clusterOfLeg(leg)]++;
            legAt[clusterOfLeg(leg)][steps[leg]] = leg;
        }
        for (int visit = 0; visit < visits.length; visit++) {
            stations[visit] = new Station[visits[visit].modules()];
            Arrays.setAll(stations[visit], visits[visit]::station);
            opposite[visit] = visit;
        }
        for (int cluster = 2; cluster <= tool.clusterCount(); cluster++) {
            int out = leg(cluster, 0);
            int back = leg(cluster, tool.cluster(cluster).stepCount()) + 1;
            opposite[out] = back;
            opposite[back] = out;
        }
        durations = new double[operations()];
        Arrays.setAll(
                durations,
                it -> Math.max(leastDuration, isLoad(it) ? visits[visitOf(it)].load() : visits[visitOf(it)].unload()));
        stayLags = new double[visits.length];
        longestStayLags = new double[visits.length];
        for (int visit = 1; visit < visits.length; visit++) {
            double load = durations[loadInto(visit)];
            stayLags[visit] = load + Math.max(visits[visit].shortestStay(), visits[visit].crossing());
            longestStayLags[visit] = load + visits[visit].longestStay() - tool.margin();
        }
        mostModules = route.stream().mapToInt(Visit::modules).max().orElseThrow();
        mostBufferModules = route.stream()
                .filter(Visit::isBuffer)
                .mapToInt(Visit::modules)
                .max()
                .orElse(1);
    }

    private void addVisits(int cluster, List<Visit> route) {
        for (int step = 1; step <= tool.cluster(cluster).stepCount(); step++) {
            if (tool.cluster(cluster).step(step) instanceof BufferStep) {
                route.add(Visit.toBuffer(tool, cluster, cluster));
                addVisits(cluster + 1, route);
                route.add(Visit.toBuffer(tool, cluster, cluster + 1));
            } else {
                route.add(Visit.toStep(tool, new Place.OfStep(cluster, step)));
            }
        }
    }

    /** Whether any load or unload takes no time to speak of, so that times alone do not tell an order. */
    public boolean hasInstants() {
        return Arrays.stream(durations).anyMatch(duration -> duration < INSTANT);
    }

    /** The same with those a little longer, for a search whose order is to be read from its times. */
    public Itinerary withoutInstants() {
        return hasInstants() ? new Itinerary(tool, INSTANT) : this;
    }

    public Tool tool() {
        return tool;
    }

    public int legs() {
        return visits.length - 1;
    }

    public int operations() {
        return 2 * legs();
    }

    /** The load back into the load port. */
    public int lastOperation() {
        return operations() - 1;
    }

    /** Visit 0 and visit {@link #legs} are the load port. */
    public Visit visit(int visit) {
        return visits[visit];
    }

    /** The process step of a visit to a chamber. */
    public ProcessStep step(int visit) {
        return tool.step((Place.OfStep) visits[visit].place());
    }

    public int visitTo(Place.OfStep step) {
        return legAt[step.cluster()][step.step()];
    }

    /** The leg that unloads this step (0 to n). */
    public int leg(int cluster, int step) {
        return legAt[cluster][step];
    }

    /** The step that the leg unloads. */
    public int stepOfLeg(int leg) {
        return steps[leg];
    }

    public int clusterOfLeg(int leg) {
        return clusters[leg];
    }

    public int clusterOf(int operation) {
        return clusterOfLeg(legOf(operation));
    }

    public Robot robotOf(int operation) {
        return robots[legOf(operation)];
    }

    public Station station(int visit, int module) {
        return stations[visit][module];
    }

    /** The other visit to the same buffer; for any other visit, itself. */
    public int opposite(int visit) {
        return opposite[visit];
    }

    /** The first visit to the same modules. */
    public int firstVisitThere(int visit) {
        return Math.min(visit, opposite[visit]);
    }

    /** Whether this is a buffer with one slot a module, for both directions. */
    public boolean sharesSlot(int visit) {
        return visits[visit].place() instanceof Station.Buffer at
                && tool.buffer(at.cluster()).slots() == 1;
    }

    public boolean isLock(int visit) {
        return visits[visit].place() instanceof Station.Buffer at
                && tool.buffer(at.cluster()).lock().isPresent();
    }

    /** The module count of the widest step or buffer. */
    public int mostModules() {
        return mostModules;
    }

    /** The module count of the widest buffer, or 1. */
    public int mostBufferModules() {
        return mostBufferModules;
    }

    public double duration(int operation) {
        return durations[operation];
    }

    /** Whether two operations of one robot are a load and an unload at the same step or buffer, but not the port. */
    public boolean canSwap(int first, int second) {
        return isLoad(first) != isLoad(second) && firstVisitThere(visitOf(first)) == firstVisitThere(visitOf(second));
    }

    /** From one operation to the same robot's next; a swap where that {@linkplain #canSwap can be} at one module. */
    public double robotLag(int first, int second, boolean sameModule) {
        Robot robot = robotOf(first);
        return durations[first]
                + (robot.arms() > 1 && sameModule && canSwap(first, second) ? robot.swap() : robot.move());
    }

    /** From an operation in a buffer to the next there by the other robot: in a lock, the pump or vent. */
    public double pressureLag(int operation) {
        Visit visit = visits[visitOf(operation)];
        return durations[operation] + (isLoad(operation) ? visit.crossing() : visit.reset());
    }

    /** From the load to the unload of a visit, at least. */
    public double stayLag(int visit) {
        return stayLags[visit];
    }

    /** The same at most, with the tool's margin kept. */
    public double longestStayLag(int visit) {
        return longestStayLags[visit];
    }

    /** From the unload to the load of a leg, with no hold. */
    public double carryLag(int leg) {
        return durations[unloadOf(leg)] + robots[leg].move();
    }

    /** The same at most. */
    public double longestCarryLag(int leg) {
        return carryLag(leg) + robots[leg].holdLimit();
    }

    /** From any operation but the last to its wafer's next, at least. */
    public double routeLag(int operation) {
        return isLoad(operation) ? stayLag(visitOf(operation)) : carryLag(legOf(operation));
    }

    /**
     * The least time that a slot stands empty from the end of one visit to the start of the next. One arm must first put
     * the old wafer away and fetch the new one, which in the paper's tool takes 2λ + 3μ.
     */
    public double emptyTime(int leaving, int coming) {
        int unload = unloadFrom(leaving);
        int load = loadInto(coming);
        Robot robot = robotOf(unload);
        if (clusterOf(unload) != clusterOf(load)) {
            return visits[leaving].reset();
        }
        return robot.arms() > 1 ? robot.swap() : durations[unload + 1] + durations[load - 1] + 3 * robot.move();
    }
}
