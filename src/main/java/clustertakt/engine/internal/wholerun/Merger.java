package clustertakt.engine.internal.wholerun;

import static clustertakt.model.internal.Operations.isLoad;
import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.loadOf;
import static clustertakt.model.internal.Operations.unloadFrom;
import static clustertakt.model.internal.Operations.unloadOf;
import static clustertakt.model.internal.Operations.visitOf;

import clustertakt.engine.internal.kernel.EarliestTimes;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Merges one wafer's operations into an order that is sorted by time. An operation's <em>place</em> is the number of the order's
 * moves that come before it, and that alone fixes its turn at its robot, its slot and its lock. Placing it adds the arcs to its
 * neighbours there, which may delay other wafers. The caller takes a placing back by undoing the times.
 */
final class Merger {
    /**
     * One way to make a leg.
     *
     * @param slot where it ends; null at the load port
     * @param cleaning in a chamber that routes come back to, how long that is first cleaned at least
     */
    record Way(int unloadPlace, int loadPlace, @Nullable Slot slot, double cleaning) {}

    final Order order;
    final Move[] moves;
    final EarliestTimes times;
    final Newcomer wafer;

    /** By operation of the wafer: the first place that keeps it behind its lot and after its slot's last wafer. */
    final int[] firstPlaces;

    /** By operation, and by visit: as far as they are placed. */
    final int[] places;

    final @Nullable Slot[] slots;

    private final List<Order.Choice> choices;
    private final State start;
    private final NumberedJob numbers;
    private final OrderGraph graph;
    private final boolean possible;

    /**
     * @param choices those that the order follows. They ask only for the cleanings that are early, so the others can move
     * @param index of the wafer in the release order
     */
    Merger(List<Order.Choice> choices, Order order, ReleaseOrder releases, int index, Settings.OfWeave settings) {
        this.choices = choices;
        this.order = order;
        start = order.start();
        numbers = start.numbers;
        moves = new Move[order.size()];
        Arrays.setAll(moves, order::move);
        graph = new OrderGraph(order);
        times = graph.times;
        wafer = new Newcomer(start, releases.wafer(index), times);
        firstPlaces = new int[wafer.route.operations()];
        places = new int[firstPlaces.length];
        Newcomer.LastUses last = new Newcomer.LastUses(order, graph);
        int toCome = numbers.job.wafers() - order.last().releasedInAll;
        possible = addWafer(last, settings, toCome);
        slots = wafer.slots.clone();
        Optional<Newcomer> previous = Optional.of(wafer).filter(unused -> possible);
        for (int ahead = 1;
                ahead <= settings.lookahead() && index + ahead < releases.size() && previous.isPresent();
                ahead++) {
            previous = previous.get().followedBy(start, releases.wafer(index + ahead), last, settings, toCome - ahead);
        }
    }

    private boolean addWafer(Newcomer.LastUses last, Settings.OfWeave settings, int toCome) {
        boolean fits = times.require(graph.startNode(numbers.robot(1)), wafer.first, 0);
        for (int node = 0; node < moves.length; node++) {
            Wafer other = moves[node].wafer();
            if (other.id() == wafer.id - 1 && other.lot() == wafer.lot) {
                firstPlaces[other.operation()] = node + 1;
                fits = fits && wafer.follow(other.operation(), node);
            }
        }
        int[] vacated = last.nodes.clone();
        fits = fits && wafer.addRoute() && wafer.takeSlots(numbers, last, settings, toCome);
        for (int visit = 1; visit < wafer.stops.length; visit++) {
            Slot slot = wafer.slots[visit];
            if (slot != null && vacated[slot.id()] < moves.length) {
                firstPlaces[loadInto(visit)] = Math.max(firstPlaces[loadInto(visit)], vacated[slot.id()] + 1);
            }
        }
        return fits;
    }

    /** False where the wafer breaks a limit wherever it is put. */
    boolean isPossible() {
        return possible;
    }

    /** Keeps the wafer in the port so much longer, before any leg is placed; false where it already comes after all others. */
    boolean releaseLater(double delay) {
        if (firstPlaces[0] == moves.length) {
            return false;
        }
        double release = times.time(wafer.first) + delay;
        while (firstPlaces[0] < moves.length && times.time(firstPlaces[0]) < release) {
            firstPlaces[0]++;
        }
        return times.raise(wafer.first, Math.min(release, times.time(moves.length - 1)));
    }

    /** Places a leg whose earlier legs are placed; false where the times then have no solution. */
    boolean place(int leg, Way way) {
        int visit = leg + 1;
        slots[visit] = way.slot();
        boolean isShared = way.slot() != null && wafer.slots[visit] == null;
        if (isShared) {
            wafer.cleanings[visit] = way.cleaning();
        }
        return place(unloadOf(leg), way.unloadPlace())
                && place(loadOf(leg), way.loadPlace())
                && (!isShared || share(visit));
    }

    private boolean place(int operation, int place) {
        places[operation] = place;
        Slot slot = slots[visitOf(operation)];
        return tieToRobot(operation, place, slot)
                && (slot == null || slot.lock() == Slot.NO_LOCK || tieToLock(operation, place, slot));
    }

    /** The robot's last move before this place, or −1. */
    int robotsMoveBefore(int robot, int place) {
        int before = place - 1;
        while (before >= 0 && moves[before].wafer().robot() != robot) {
            before--;
        }
        return before;
    }

    private boolean tieToRobot(int operation, int place, @Nullable Slot slot) {
        int node = wafer.first + operation;
        int robot = wafer.route.clusterOf(operation);
        boolean loads = isLoad(operation);
        int before = robotsMoveBefore(robot, place);
        int own = operation - 1;
        while (own >= 0 && wafer.route.clusterOf(own) != robot) {
            own--;
        }
        boolean fits;
        if (own >= 0 && places[own] > before) {
            double turn = turn(robot, slots[visitOf(own)], slot, isLoad(own) != loads);
            fits = times.require(wafer.first + own, node, wafer.route.duration(own) + turn);
        } else if (before >= 0) {
            double turn = turn(
                    robot, moves[before].slot(), slot, moves[before].wafer().isOnArm() != loads);
            fits = times.require(before, node, moves[before].duration() + turn);
        } else {
            fits = times.require(
                    graph.startNode(numbers.robot(robot)), node, start.turn(robot, start.swaps(robot, slot, loads)));
        }
        for (int after = place; after < moves.length; after++) {
            if (moves[after].wafer().robot() == robot) {
                double turn = turn(
                        robot, slot, moves[after].slot(), moves[after].wafer().isOnArm() != loads);
                return fits && times.require(node, after, wafer.route.duration(operation) + turn);
            }
        }
        return fits;
    }

    private double turn(int robot, @Nullable Slot from, @Nullable Slot to, boolean oneLoads) {
        boolean swaps = oneLoads && from != null && to != null && from.module() == to.module();
        return swaps ? numbers.robots[robot].swap() : numbers.robots[robot].move();
    }

    private boolean isAt(int move, Slot slot) {
        Slot own = moves[move].slot();
        return own != null && own.module() == slot.module();
    }

    private boolean tieToLock(int operation, int place, Slot slot) {
        int node = wafer.first + operation;
        int robot = wafer.route.clusterOf(operation);
        Stop stop = wafer.stops[visitOf(operation)];
        double toOpen = isLoad(operation) ? stop.reset : stop.crossing;
        int before = place - 1;
        while (before >= 0 && !isAt(before, slot)) {
            before--;
        }
        boolean fits = before >= 0
                ? moves[before].wafer().robot() == robot
                        || times.require(before, node, moves[before].duration() + toOpen)
                : !start.needsPressureChange(slot, robot) || times.require(graph.startNode(slot.lock()), node, toOpen);
        for (int after = place; after < moves.length; after++) {
            if (isAt(after, slot) && moves[after].wafer().robot() != robot) {
                return fits && times.require(node, after, wafer.route.pressureLag(operation));
            }
        }
        return fits;
    }

    /** The first move at this slot from this place on, or the number of moves. */
    int nextUse(Slot slot, int place) {
        int next = place;
        while (next < moves.length && !slot.is(moves[next].slot())) {
            next++;
        }
        return next;
    }

    /**
     * Ties a stay in a slot that routes come back to between the stays before and after it. One more stay moves the chamber's
     * periodic cleanings, so all its gaps are worked out again. The arcs of the cleanings as they were remain, which is only
     * too careful: the next wafer's graph is built without them.
     */
    private boolean share(int lastVisit) {
        Slot slot = Objects.requireNonNull(slots[lastVisit]);
        Stop stop = wafer.stops[lastVisit];
        int next = nextUse(slot, places[loadInto(lastVisit)]);
        boolean needsReset = next < moves.length && moves[next].wafer().robot() != stop.unloadedBy;
        boolean fits = next == moves.length
                || times.require(
                        wafer.first + unloadFrom(lastVisit), next, stop.unload + (needsReset ? stop.reset : 0));
        ChamberUse use = start.uses[slot.id()];
        int emptiedBy = graph.startNode(slot.id());
        double offset = 0;
        for (int place = 0, visit = 1; fits && place <= moves.length; place++) {
            for (; visit <= lastVisit && places[loadInto(visit)] <= place; visit++) {
                if (slot.is(slots[visit])) {
                    ChamberUse.Preparation preparation =
                            use.preparation(numbers.job, stop.bank, wafer.lot, wafer.cleanings[visit]);
                    fits = fits
                            && times.require(emptiedBy, wafer.first + loadInto(visit), offset + preparation.length());
                    use = use.loaded(stop.bank, wafer.lot, preparation);
                    emptiedBy = wafer.first + unloadFrom(visit);
                    offset = wafer.stops[visit].unload;
                }
            }
            if (place == moves.length || !slot.is(moves[place].slot())) {
                continue;
            }
            if (moves[place].wafer().isOnArm()) {
                int lot = moves[place].wafer().lot();
                ChamberUse.Preparation preparation = use.preparation(
                        numbers.job, stop.bank, lot, choices.get(place).cleaning());
                fits = fits
                        && (preparation.length() == 0
                                || times.require(emptiedBy, place, offset + preparation.length()));
                use = use.loaded(stop.bank, lot, preparation);
            } else {
                emptiedBy = place;
                offset = moves[place].duration();
            }
        }
        return fits;
    }

    /** The order with the wafer, once all its legs are placed: sorted by time again, and settled up to the wafer's release. */
    Optional<Weave.Draft> draft(double settledTimes, double score) {
        Order.Choice[] merged = new Order.Choice[moves.length + places.length];
        double[] starts = new double[merged.length];
        int filled = 0;
        for (int place = 0, operation = 0; place <= moves.length; place++) {
            for (; operation < places.length && places[operation] == place; operation++) {
                int visit = visitOf(operation);
                merged[filled] =
                        new Order.Choice(wafer.id, slots[visit], isLoad(operation) ? wafer.cleanings[visit] : 0);
                starts[filled++] = times.time(wafer.first + operation);
            }
            if (place < moves.length) {
                merged[filled] = choices.get(place);
                starts[filled++] = times.time(place);
            }
        }
        Order.sortByTime(merged, starts);
        int settled = 0;
        double sum = settledTimes;
        do {
            sum += starts[settled];
        } while (merged[settled++].wafer() != wafer.id);
        List<Order.Choice> all = Arrays.asList(merged);
        double total = sum;
        return Order.following(start, all.subList(0, settled))
                .map(first -> new Weave.Draft(first.last(), all.subList(first.size(), all.size()), total, score));
    }
}
