package clustertakt.engine.internal.order;

import static clustertakt.model.internal.Operations.isLoad;
import static clustertakt.model.internal.Operations.legOf;
import static clustertakt.model.internal.Operations.visitOf;

import clustertakt.model.ProcessStep;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.Arrays;

/**
 * Turns an order into difference constraints.
 *
 * <p>Once it is known what comes before what, the physics leaves no choice. An operation follows its robot's previous one by
 * a move, an unload follows its load by the process and by no more than the residency limit, and a lock pumps or vents
 * between the two robots. This class is told the {@link Events} one by one, in an order that agrees with every robot's,
 * slot's and lock's, and ties each to those that come directly before it. Constant time an event.
 *
 * <p>It trusts that order: it does not check that a chamber is unloaded before it is loaded again.
 */
public final class Arcs {
    /** Is told that event {@code to} starts at least {@code lag} after event {@code from}. */
    public interface Sink {
        void require(long from, long to, double lag, int label);
    }

    private final Itinerary itinerary;
    private final Sink sink;
    private final long[] robotsLast;
    private final int[] robotsModule;

    /** By visit and module. The two visits to a buffer share a row where they share a slot, and other visits have an empty one. */
    private final long[][] lastUnloads;

    /** The same for locks, whose visits always share a row; other visits have an empty one. */
    private final long[][] lastAtLock;

    public Arcs(Itinerary itinerary, Sink sink) {
        this.itinerary = itinerary;
        this.sink = sink;
        robotsLast = none(itinerary.tool().clusterCount() + 1);
        robotsModule = new int[robotsLast.length];
        lastUnloads = new long[itinerary.legs() + 1][];
        lastAtLock = new long[itinerary.legs() + 1][];
        for (int visit = 0; visit <= itinerary.legs(); visit++) {
            int modules =
                    itinerary.visit(visit).isBuffer() ? itinerary.visit(visit).modules() : 0;
            int first = itinerary.firstVisitThere(visit);
            lastUnloads[visit] = first < visit && itinerary.sharesSlot(visit) ? lastUnloads[first] : none(modules);
            lastAtLock[visit] = first < visit ? lastAtLock[first] : none(itinerary.isLock(visit) ? modules : 0);
        }
    }

    private static long[] none(int count) {
        long[] events = new long[count];
        Arrays.fill(events, Events.NONE);
        return events;
    }

    /** The next event, at this module of its visit, with all the arcs between it and earlier ones. */
    public void add(long event, int module) {
        int operation = Events.operation(event);
        int cluster = itinerary.clusterOf(operation);
        long before = robotsLast[cluster];
        if (before != Events.NONE) {
            double lag = itinerary.robotLag(Events.operation(before), operation, robotsModule[cluster] == module);
            sink.require(before, event, lag, Rule.ROBOT.at(legOf(operation)));
        }
        int visit = visitOf(operation);
        if (isLoad(operation)) {
            addHoldLimit(event, legOf(operation));
        } else if (operation != Operations.RELEASE) {
            addStay(event, visit);
        }
        if (lastUnloads[visit].length > 0) {
            addBuffer(event, cluster, visit, module);
        }
        pass(event, module);
    }

    /** The next event, where it is fixed already and only those after it need arcs. */
    public void pass(long event, int module) {
        int operation = Events.operation(event);
        int visit = visitOf(operation);
        int cluster = itinerary.clusterOf(operation);
        robotsLast[cluster] = event;
        robotsModule[cluster] = module;
        if (!isLoad(operation) && lastUnloads[visit].length > 0) {
            lastUnloads[visit][module] = event;
        }
        if (lastAtLock[visit].length > 0) {
            lastAtLock[visit][module] = event;
        }
    }

    /** A cleaning lies between the unload of one wafer and the load of the chamber's next. */
    public void addCleaning(long unload, long load, double duration) {
        int operation = Events.operation(unload);
        sink.require(unload, load, itinerary.duration(operation) + duration, Rule.CLEANING.at(visitOf(operation)));
    }

    /** The robot's own order sees to the move. */
    private void addHoldLimit(long load, int leg) {
        double longest = itinerary.longestCarryLag(leg);
        if (longest != ProcessStep.NO_LIMIT) {
            sink.require(load, Events.previous(load), -longest, Rule.HOLD_LIMIT.at(leg));
        }
    }

    /** A robot's own order also sees to a slot that it has emptied itself, so a chamber needs no such arcs. */
    private void addBuffer(long event, int cluster, int visit, int module) {
        long vacated = lastUnloads[visit][module];
        if (isLoad(Events.operation(event)) && byOtherRobot(vacated, cluster)) {
            sink.require(vacated, event, itinerary.duration(Events.operation(vacated)), Rule.VACANCY.at(visit));
        }
        if (lastAtLock[visit].length > 0 && byOtherRobot(lastAtLock[visit][module], cluster)) {
            long other = lastAtLock[visit][module];
            sink.require(other, event, itinerary.pressureLag(Events.operation(other)), Rule.PRESSURE.at(visit));
        }
    }

    private void addStay(long unload, int visit) {
        sink.require(Events.previous(unload), unload, itinerary.stayLag(visit), Rule.PROCESS.at(visit));
        double longest = itinerary.longestStayLag(visit);
        if (longest != ProcessStep.NO_LIMIT) {
            sink.require(unload, Events.previous(unload), -longest, Rule.RESIDENCY.at(visit));
        }
    }

    private boolean byOtherRobot(long event, int cluster) {
        return event != Events.NONE && itinerary.clusterOf(Events.operation(event)) != cluster;
    }
}
