package clustertakt.model.internal;

import static clustertakt.model.internal.Operations.isLoad;
import static clustertakt.model.internal.Operations.legOf;
import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.unloadFrom;
import static clustertakt.model.internal.Operations.unloadOf;
import static clustertakt.model.internal.Operations.visitOf;

import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Recipe;
import clustertakt.model.Robot;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A wafer's way through a tool as visits, legs and {@link Operations}, with the <em>lags</em> that the physics puts between
 * the starts of two operations. Every planner takes its lags from here.
 */
public class Route {
    /** The least length that a load or unload is given where an order is to be read from times. */
    static final double INSTANT = 1e-4;

    private final Tool tool;
    private final Recipe recipe;
    private final Visit[] visits;
    private final Station[][] stations;
    private final Robot[] robots;
    private final int[] clusters;
    private final int[] firstVisits;
    private final double[] durations;
    private final double[] stayLags;
    private final double[] longestStayLags;

    Route(Tool tool, Recipe recipe, double leastDuration) {
        this.tool = tool;
        this.recipe = recipe;
        visits = visitsOf(tool, recipe);
        clusters = Arrays.stream(visits).mapToInt(Visit::unloadedBy).toArray();
        robots = new Robot[visits.length - 1];
        Arrays.setAll(robots, leg -> tool.cluster(clusters[leg]).robot());
        stations = new Station[visits.length][];
        firstVisits = new int[visits.length];
        for (int visit = 0; visit < visits.length; visit++) {
            stations[visit] = new Station[visits[visit].modules()];
            Arrays.setAll(stations[visit], visits[visit]::station);
            while (!visits[firstVisits[visit]].place().equals(visits[visit].place())) {
                firstVisits[visit]++;
            }
        }
        firstVisits[visits.length - 1] = visits.length - 1;
        durations = new double[2 * robots.length];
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
    }

    /** The way of a recipe that fits the tool, whether or not a lot takes it. */
    public static Route of(Tool tool, Recipe recipe) {
        return new Route(tool, recipe, 0);
    }

    /** The load port, the recipe's stops with the buffers between them, and the load port again. */
    private static Visit[] visitsOf(Tool tool, Recipe recipe) {
        Visit port = Visit.at(tool, Station.LOAD_LOCK, 1);
        List<Visit> route = new ArrayList<>(List.of(port));
        int cluster = 1;
        for (Recipe.Stop stop : recipe.route()) {
            addCrossings(tool, cluster, stop.step().cluster(), route);
            cluster = stop.step().cluster();
            route.add(Visit.toStop(tool, stop));
        }
        addCrossings(tool, cluster, 1, route);
        route.add(port);
        return route.toArray(Visit[]::new);
    }

    private static void addCrossings(Tool tool, int from, int to, List<Visit> route) {
        for (int cluster = from; cluster < to; cluster++) {
            route.add(Visit.toBuffer(tool, cluster, cluster));
        }
        for (int cluster = from; cluster > to; cluster--) {
            route.add(Visit.toBuffer(tool, cluster - 1, cluster));
        }
    }

    /** Whether any load or unload takes no time to speak of, so that times alone do not tell an order. */
    public boolean hasInstants() {
        return Arrays.stream(durations).anyMatch(duration -> duration < INSTANT);
    }

    public Tool tool() {
        return tool;
    }

    /** One of the tool's recipes, or {@link Tool#ownRecipe}. */
    public Recipe recipe() {
        return recipe;
    }

    public int legs() {
        return visits.length - 1;
    }

    public int operations() {
        return durations.length;
    }

    /** The load back into the load port. */
    public int lastOperation() {
        return operations() - 1;
    }

    /** Visit 0 and visit {@link #legs} are the load port. */
    public Visit visit(int visit) {
        return visits[visit];
    }

    public List<Visit> visits() {
        return List.of(visits);
    }

    /** The process step of a visit to a chamber, with the step's own times. */
    public ProcessStep step(int visit) {
        return tool.step((Place.OfStep) visits[visit].place());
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

    /** One of the modules that the visit may use, counted from 0. */
    public Station station(int visit, int module) {
        return stations[visit][module];
    }

    /** The first visit to the same step or buffer. The return to the load port counts as a place of its own. */
    public int firstVisitThere(int visit) {
        return firstVisits[visit];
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

    /** From the start of an operation to the end of the route, with no wait. */
    public double timeToExit(int operation) {
        double time = durations[lastOperation()];
        for (int next = operation; next < lastOperation(); next++) {
            time += routeLag(next);
        }
        return time;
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
