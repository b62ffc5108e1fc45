package clustertakt.engine.internal.rejoin;

import static clustertakt.model.internal.Operations.isLoad;
import static clustertakt.model.internal.Operations.loadOf;
import static clustertakt.model.internal.Operations.unloadOf;

import clustertakt.engine.internal.kernel.EarliestTimes;
import clustertakt.model.Limits;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The order of each robot's operations in a {@link PartialRun}, as linked lists, and the places in them for a new leg. A
 * place is named by the entry that it follows: a robot's number for the head of its list, or else a node after the heads.
 */
final class RobotOrders {
    /** A delay counts a little even where the score ignores it, so that of two equal ways the harmless one comes first. */
    private static final double TIE_BREAK = 1e-3;

    private static final int END = 0;
    private static final int HEADS = Limits.CLUSTERS + 1;

    private final PartialRun run;
    private final Itinerary itinerary;
    private final EarliestTimes times;
    private final UndoLog.Table next;
    private final UndoLog.Table previous;

    /** How many wafers are on the arms after each entry. */
    private final UndoLog.Table held;

    /** Begins with the operations that are past. */
    RobotOrders(PartialRun run) {
        this.run = run;
        itinerary = run.itinerary();
        times = run.times();
        next = run.log().newTable();
        previous = run.log().newTable();
        held = run.log().newTable();
        int[] last = IntStream.range(0, HEADS).toArray();
        IntStream.range(0, times.nodeCount())
                .filter(times::isFixed)
                .boxed()
                .sorted(Comparator.comparingDouble(times::time))
                .forEachOrdered(node -> {
                    int cluster = itinerary.clusterOf(run.operationOf(node));
                    link(last[cluster], node + HEADS);
                    last[cluster] = node + HEADS;
                });
    }

    private void link(int after, int entry) {
        int following = next.get(after);
        next.set(entry, following);
        previous.set(entry, after);
        next.set(after, entry);
        previous.set(following, entry);
        held.set(entry, held.get(after) + (isLoad(operation(entry)) ? -1 : 1));
    }

    private int operation(int entry) {
        return run.operationOf(entry - HEADS);
    }

    private double time(int entry) {
        return entry < HEADS ? Double.NEGATIVE_INFINITY : times.time(entry - HEADS);
    }

    private int entry(int wafer, int operation) {
        return run.node(wafer, operation) + HEADS;
    }

    private double lag(int from, int to) {
        if (from < HEADS) {
            return 0;
        }
        int first = operation(from);
        int second = operation(to);
        boolean sameModule = itinerary.canSwap(first, second)
                && run.module(run.waferOf(from - HEADS), Operations.visitOf(first))
                        == run.module(run.waferOf(to - HEADS), Operations.visitOf(second));
        return itinerary.robotLag(first, second, sameModule);
    }

    /** The last entry from this one on that starts by then. */
    private int lastBy(int from, double time) {
        int entry = from;
        while (next.get(entry) != END && time(next.get(entry)) <= time) {
            entry = next.get(entry);
        }
        return entry;
    }

    /** Up to so many entries back, but not before {@code limit} nor into the past. */
    private int stepBack(int from, int count, int limit) {
        int entry = from;
        for (int step = 0; step < count && entry != limit && !times.isFixed(entry - HEADS); step++) {
            entry = previous.get(entry);
        }
        return entry;
    }

    /**
     * Offers the places for a leg near its earliest time, as the entries that its unload and its load follow. The same entry
     * twice means one right after the other. An unload that is past keeps its place.
     *
     * @param reach how many entries to look either way
     */
    void offer(int wafer, int leg, Score score, int reach, Decision.Ways ways) {
        int unload = entry(wafer, unloadOf(leg));
        int load = unload + 1;
        if (times.isFixed(unload - HEADS)) {
            int after = lastBy(unload, Math.nextDown(run.signal()));
            for (; after != END; after = next.get(after)) {
                ways.offer(END, after, 0);
            }
            return;
        }
        int cluster = itinerary.clusterOfLeg(leg);
        int arms = itinerary.robotOf(loadOf(leg)).arms();
        int limit = wafer > run.first() ? entry(wafer - 1, unloadOf(leg)) : cluster;
        int earliest = lastBy(limit, time(unload));
        double inTimeForLoad = time(load) - itinerary.carryLag(leg);
        int sinceEarliest = -reach;
        int beyond = 0;
        for (int after = stepBack(earliest, reach, limit); after != END; after = next.get(after), sinceEarliest++) {
            beyond += time(after) > inTimeForLoad ? 1 : 0;
            boolean near = sinceEarliest <= reach || time(after) > inTimeForLoad - 2 * reach * itinerary.carryLag(leg);
            if (held.get(after) < arms && ((near && beyond <= 2 * reach) || next.get(after) == END)) {
                offerLoads(after, unload, score, reach, ways);
            }
        }
    }

    private void offerLoads(int unloadAfter, int unload, Score score, int reach, Decision.Ways ways) {
        int load = unload + 1;
        int operation = operation(unload);
        double unloadAt = Math.max(time(unload), time(unloadAfter) + lag(unloadAfter, unload));
        double arrival = Math.max(time(load), unloadAt + itinerary.carryLag(Operations.legOf(operation)));
        double delay = score.ofOwn(unload - HEADS, operation, unloadAt);
        ways.offer(unloadAfter, unloadAfter, delay + delayOfLoad(load, arrival, next.get(unloadAfter), score));
        int last = unload;
        double lastAt = unloadAt;
        int beyond = 0;
        int arms = itinerary.robotOf(operation).arms();
        for (int after = next.get(unloadAfter);
                after != END && held.get(after) < arms && beyond <= reach;
                after = next.get(after)) {
            lastAt = Math.max(time(after), lastAt + lag(last, after));
            last = after;
            delay += score.ofOlder(after - HEADS, lastAt);
            beyond += lastAt > arrival ? 1 : 0;
            ways.offer(
                    unloadAfter,
                    after,
                    delay + delayOfLoad(load, Math.max(arrival, lastAt + lag(after, load)), next.get(after), score));
        }
    }

    /**
     * What a load at this time does to the rest of its wafer's route, and to the next two transfers of its robot. Their delay
     * always counts a little, so that of two equal ways the one that disturbs nothing comes first.
     */
    private double delayOfLoad(int load, double start, int following, Score score) {
        double sum = 0;
        double tardiness = start - times.due(load - HEADS);
        double at = start;
        for (int operation = operation(load), entry = load; at > time(entry); operation++, entry++) {
            sum += score.ofOwn(entry - HEADS, operation, at);
            if (operation == itinerary.lastOperation()) {
                break;
            }
            at += itinerary.routeLag(operation);
        }
        at = start;
        for (int entry = following, last = load, count = 0;
                entry != END && count < 4;
                last = entry, entry = next.get(entry), count++) {
            at += lag(last, entry);
            if (at <= time(entry)) {
                break;
            }
            sum += score.ofOlder(entry - HEADS, at) + TIE_BREAK * (at - time(entry));
            tardiness = Math.max(tardiness, at - times.due(entry - HEADS));
        }
        return sum + score.ofTardiness(tardiness);
    }

    /** Takes a place that was offered; false where the times then have no solution. */
    boolean place(int wafer, int leg, int unloadAfter, int loadAfter) {
        int unload = entry(wafer, unloadOf(leg));
        int load = unload + 1;
        if (unloadAfter == END) {
            link(loadAfter, load);
            for (int entry = next.get(load); entry != END; entry = next.get(entry)) {
                held.set(entry, held.get(entry) - 1);
            }
            return tie(previous.get(load), load) && tie(load, next.get(load));
        }
        link(unloadAfter, unload);
        int last = unloadAfter == loadAfter ? unload : loadAfter;
        for (int entry = unload; entry != last; ) {
            entry = next.get(entry);
            held.set(entry, held.get(entry) + 1);
        }
        link(last, load);
        return tie(unloadAfter, unload)
                && (last == unload || (tie(unload, next.get(unload)) && tie(last, load)))
                && tie(load, next.get(load));
    }

    /** The arc that two old neighbours had stays, since a new entry between them can only part them further. */
    private boolean tie(int from, int to) {
        return from < HEADS || to == END || times.require(from - HEADS, to - HEADS, lag(from, to));
    }
}
