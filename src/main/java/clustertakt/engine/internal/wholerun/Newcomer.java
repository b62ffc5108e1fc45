package clustertakt.engine.internal.wholerun;

import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.unloadFrom;

import clustertakt.engine.internal.kernel.EarliestTimes;
import clustertakt.model.CleaningRule;
import clustertakt.model.internal.Job;
import clustertakt.model.internal.Route;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A wafer that has no place in the robots' orders yet, as nodes of a graph with the arcs that hold wherever it is put. Slots
 * that no route comes back to are filled first come, first served, so there it is given the one that is ready first.
 */
final class Newcomer {
    final int id;
    final int lot;
    final Stop[] stops;
    final Route route;

    /** Its first node; the others follow in the order of its operations. */
    final int first;

    /** By visit: the slot that it has been given, or null where that is left to the {@link Insertion}. */
    final @Nullable Slot[] slots;

    /** By visit: how long that chamber is cleaned first. */
    final double[] cleanings;

    private final EarliestTimes times;
    private final Job job;

    /** The last use of each slot, which each newcomer takes over from the one before. */
    static final class LastUses {
        /** The slot is empty from {@code offsets} after the start of this node. */
        final int[] nodes;

        final double[] offsets;
        final ChamberUse[] uses;

        /** At the end of an order that empties the tool. */
        LastUses(Order order, OrderGraph graph) {
            uses = order.last().uses.clone();
            nodes = new int[uses.length];
            offsets = new double[uses.length];
            Arrays.setAll(nodes, graph::startNode);
            for (int node = 0; node < order.size(); node++) {
                Move move = order.move(node);
                Slot slot = move.slot();
                if (slot != null && !move.wafer().isOnArm()) {
                    nodes[slot.id()] = node;
                    offsets[slot.id()] = move.duration();
                }
            }
        }
    }

    Newcomer(State start, int id, EarliestTimes times) {
        this.id = id;
        this.times = times;
        job = start.numbers.job;
        lot = job.lotOf(id);
        stops = start.numbers.stopsOfLot(lot);
        route = stops[0].route;
        slots = new Slot[stops.length];
        cleanings = new double[stops.length];
        first = times.nodeCount();
        double earliest = Math.max(start.moment, job.lots().get(lot).arrives());
        for (int operation = 0; operation < route.operations(); operation++) {
            times.addNode(earliest, false, Double.POSITIVE_INFINITY);
            earliest += operation < route.lastOperation() ? route.routeLag(operation) : 0;
        }
    }

    /** Adds its route's arcs. Doing that after the arcs from other wafers saves passing each of their delays along. */
    boolean addRoute() {
        for (int visit = 0; visit + 1 < stops.length; visit++) {
            Stop stop = stops[visit];
            int unload = first + unloadFrom(visit);
            if ((visit > 0 && !tie(unload - 1, stop.stay, stop.longestStay))
                    || !tie(unload, stop.carry, stop.longestCarry)) {
                return false;
            }
        }
        return true;
    }

    private boolean tie(int node, double least, double most) {
        return times.require(node, node + 1, least)
                && (Double.isInfinite(most) || times.require(node + 1, node, -most));
    }

    /** Keeps one operation behind the same one of the wafer before it in its lot. */
    boolean follow(int operation, int earlierNode) {
        return times.require(earlierNode, first + operation, route.robotLag(operation, operation, false));
    }

    /** Another wafer behind this one, to be looked ahead to; empty where it would break a limit. */
    Optional<Newcomer> followedBy(State start, int nextId, LastUses last, Settings.OfWeave settings, int wafersToCome) {
        EarliestTimes.Mark mark = times.mark();
        Newcomer next = new Newcomer(start, nextId, times);
        boolean fits = times.require(first, next.first, route.robotLag(0, 0, false));
        for (int operation = 0; fits && next.lot == lot && operation < route.operations(); operation++) {
            fits = next.follow(operation, first + operation);
        }
        if (fits && next.addRoute() && next.takeSlots(start.numbers, last, settings, wafersToCome)) {
            return Optional.of(next);
        }
        times.undoTo(mark);
        return Optional.empty();
    }

    /** A slot as the wafer before left it: empty from {@code offset} after the start of {@code node}. */
    private record Vacancy(Slot slot, int node, double offset, ChamberUse use) {}

    /** Takes its slots, and notes that in the last uses. */
    boolean takeSlots(NumberedJob numbers, LastUses last, Settings.OfWeave settings, int wafersToCome) {
        @Nullable Vacancy[] vacancies = new Vacancy[stops.length];
        for (int visit = 1; visit + 1 < stops.length; visit++) {
            if (!numbers.isRevisited(stops[visit])) {
                Slot slot = readyFirst(visit, last, settings);
                Vacancy vacancy =
                        new Vacancy(slot, last.nodes[slot.id()], last.offsets[slot.id()], last.uses[slot.id()]);
                slots[visit] = slot;
                vacancies[visit] = vacancy;
                last.nodes[slot.id()] = first + unloadFrom(visit);
                last.offsets[slot.id()] = stops[visit].unload;
                if (!enter(visit, vacancy, stagger(visit, slot, vacancy.use(), settings), last)) {
                    return false;
                }
            }
        }
        for (int visit = stops.length - 2; visit > 0 && settings.eagerness() >= 0; visit--) {
            Vacancy vacancy = vacancies[visit];
            if (vacancy != null) {
                cleanEarlyIfCheap(visit, vacancy, settings.eagerness(), wafersToCome, last);
            }
        }
        return true;
    }

    private Slot readyFirst(int visit, LastUses last, Settings.OfWeave settings) {
        Stop stop = stops[visit];
        Slot best = stop.slots[0];
        double bestRank = Double.POSITIVE_INFINITY;
        for (Slot slot : stop.slots) {
            ChamberUse use = last.uses[slot.id()];
            double preparation = use.preparation(job, stop.bank, lot, stagger(visit, slot, use, settings))
                    .length();
            double emptied = times.time(last.nodes[slot.id()]) + last.offsets[slot.id()];
            double rank = Math.max(
                    emptied + Math.max(stop.empty, preparation), use.begun().until() + preparation);
            if (settings.chambers() == Settings.Chambers.MOST_USED
                    && stop.bank.isCleaned()
                    && rank <= times.time(first + loadInto(visit))) {
                // Below any time: first the most used, and last those that need work.
                rank = preparation == 0 ? -2.0 - use.sinceCleaned() : -1;
            }
            if (rank < bestRank) {
                bestRank = rank;
                best = slot;
            }
        }
        return best;
    }

    /** The periodic cleaning, where this chamber's first is brought forward to spread a step's cleanings over one period. */
    private double stagger(int visit, Slot slot, ChamberUse use, Settings.OfWeave settings) {
        Bank bank = stops[visit].bank;
        CleaningRule rule = bank.rule();
        if (rule == null || settings.chambers() != Settings.Chambers.STAGGERED || use.stays() != use.sinceCleaned()) {
            return 0;
        }
        int period = settings.seed() == 0
                ? Math.max(1, rule.wafers() * (slot.id() - stops[visit].firstSlot + 1) / bank.modules())
                : 1 + Math.floorMod(Hashes.mix(settings.seed() + slot.id()), rule.wafers());
        return use.stays() >= period ? rule.duration() : 0;
    }

    /** Ties its load to the slot's last unload, with a cleaning at least so long between them. */
    private boolean enter(int visit, Vacancy vacancy, double cleaning, LastUses last) {
        Stop stop = stops[visit];
        ChamberUse.Preparation preparation = vacancy.use().preparation(job, stop.bank, lot, cleaning);
        cleanings[visit] = preparation.cleaning();
        if (stop.bank.isStep()) {
            last.uses[vacancy.slot().id()] = vacancy.use().loaded(stop.bank, lot, preparation);
        }
        // A slot that was emptied before the order's start has no offset, and the robot has since done what it had to.
        double gap = Math.max(vacancy.offset() > 0 ? stop.empty : 0, preparation.length());
        int load = first + loadInto(visit);
        return times.require(vacancy.node(), load, vacancy.offset() + gap)
                && times.raise(load, vacancy.use().begun().until() + preparation.length());
    }

    /**
     * The delay that is accepted grows with the square of how much of its period the chamber has used. In the first half it is
     * cleaned only in a gap that is long enough anyway, and never where the rest of the run needs no cleaning there.
     */
    private void cleanEarlyIfCheap(int visit, Vacancy vacancy, double eagerness, int wafersToCome, LastUses last) {
        Bank bank = stops[visit].bank;
        CleaningRule rule = bank.rule();
        ChamberUse use = vacancy.use();
        double length = use.signalledCleaning();
        double used = 1;
        int ownToCome = (wafersToCome + bank.modules() - 1) / bank.modules();
        if (length == 0 && rule != null && use.sinceCleaned() > 0 && use.sinceCleaned() + ownToCome > rule.wafers()) {
            length = rule.duration();
            used = (double) use.sinceCleaned() / rule.wafers();
        }
        double gap = times.time(first + loadInto(visit)) - times.time(vacancy.node()) - vacancy.offset();
        if (length > cleanings[visit] && (used >= 0.5 || gap >= length)) {
            int exit = first + route.lastOperation();
            double latest = times.time(exit) + eagerness * used * used * length + Times.ROUNDING;
            double planned = cleanings[visit];
            EarliestTimes.Mark mark = times.mark();
            if (!enter(visit, vacancy, length, last) || times.time(exit) > latest) {
                times.undoTo(mark);
                enter(visit, vacancy, planned, last);
            }
        }
    }
}
