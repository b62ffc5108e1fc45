package clustertakt.engine.internal.wholerun;

import static clustertakt.model.internal.Operations.loadOf;
import static clustertakt.model.internal.Operations.unloadFrom;
import static clustertakt.model.internal.Operations.unloadOf;

import clustertakt.engine.internal.kernel.EarliestTimes;
import clustertakt.model.CleaningRule;
import java.util.function.ObjDoubleConsumer;

/**
 * Lists the ways to place a wafer's next leg in a {@link Merger}: near its earliest time, where the robot has an arm free and
 * the slot is empty. Each comes with a guess, on the low side, at what it adds to the score.
 */
final class Openings {
    /** A guess follows the delay of a load through so many of its robot's next moves, which is two transfers. */
    private static final int MOVES_PUSHED = 4;

    private final Merger merger;
    private final Move[] moves;
    private final EarliestTimes times;
    private final Newcomer wafer;
    private final InsertionScore score;
    private final NumberedJob numbers;
    private final boolean cleansEarly;

    /** By cluster and place, how many other wafers are on the robot's arms. */
    private final int[][] held;

    /** Counts the ways offered whose slot is empty for long enough. Only those use up the reach. */
    private int roomy;

    Openings(Merger merger, InsertionScore score, Settings.OfWeave settings) {
        this.merger = merger;
        this.score = score;
        moves = merger.moves;
        times = merger.times;
        wafer = merger.wafer;
        numbers = merger.order.start().numbers;
        cleansEarly = settings.eagerness() >= 0;
        held = new int[numbers.robots.length][moves.length + 1];
        for (int robot = 1; robot < held.length; robot++) {
            held[robot][0] = merger.order.start().held(robot);
            for (int place = 0; place < moves.length; place++) {
                Wafer moved = moves[place].wafer();
                held[robot][place + 1] = held[robot][place] + (moved.robot() != robot ? 0 : moved.isOnArm() ? -1 : 1);
            }
        }
    }

    /** Whether it matters if an operation at this stop comes before or after the move. */
    private boolean parts(int move, int robot, Stop stop) {
        Wafer other = moves[move].wafer();
        return other.robot() == robot
                || (!stop.bank.isStep() && stop.bank.id() == other.stop().bank.id());
    }

    /**
     * Offers unloads round the earliest time and round the time that the load needs, and always the last place of all.
     *
     * @param reach how many places to look either way
     */
    void offer(int leg, int reach, ObjDoubleConsumer<Merger.Way> ways) {
        Stop from = wafer.stops[leg];
        int robot = from.unloadedBy;
        Slot source = merger.slots[leg];
        int loadedAt = leg == 0 ? 0 : merger.places[unloadOf(leg) - 1];
        int lowest = Math.max(loadedAt, merger.firstPlaces[unloadOf(leg)]);
        int highest = source == null || wafer.slots[leg] != null ? moves.length : merger.nextUse(source, loadedAt);
        double earliest = times.time(wafer.first + unloadOf(leg));
        double inTimeForLoad = times.time(wafer.first + loadOf(leg)) - from.carry;
        int[] places = new int[moves.length - lowest + 1];
        int count = 0;
        int atEarliest = 0;
        for (int place = lowest; place <= highest; place++) {
            if ((place == lowest || parts(place - 1, robot, from))
                    && held[robot][place] < numbers.robots[robot].arms()) {
                atEarliest = place == lowest || times.time(place - 1) <= earliest ? count : atEarliest;
                places[count++] = place;
            }
        }
        int beyond = 0;
        for (int index = Math.max(0, atEarliest - reach); index < count; index++) {
            double at = places[index] == lowest ? earliest : times.time(places[index] - 1);
            boolean near = index <= atEarliest + reach || at > inTimeForLoad - 2 * reach * from.carry;
            if ((near && beyond < 2 * reach) || index + 1 == count) {
                int before = roomy;
                offerLoads(leg, places[index], reach, ways);
                beyond += at > inTimeForLoad && roomy > before ? 1 : 0;
            }
        }
    }

    /** The load can come right after the unload or, with a second arm, after some of the robot's other moves. */
    private void offerLoads(int leg, int unloadPlace, int reach, ObjDoubleConsumer<Merger.Way> ways) {
        Stop from = wafer.stops[leg];
        Stop to = wafer.stops[leg + 1];
        int robot = from.unloadedBy;
        double swap = numbers.robots[robot].swap();
        int before = merger.robotsMoveBefore(robot, unloadPlace);
        double unloadAt = Math.max(
                times.time(wafer.first + unloadOf(leg)),
                before < 0 ? 0 : times.time(before) + moves[before].duration() + swap);
        double delay = score.ofOwn(unloadOf(leg), unloadAt);
        double arrival = Math.max(times.time(wafer.first + loadOf(leg)), unloadAt + from.carry);
        double robotFree = unloadAt + from.unload + swap;
        int lowest = Math.max(unloadPlace, merger.firstPlaces[loadOf(leg)]);
        int beyond = 0;
        int counted = roomy;
        boolean isNew = true;
        for (int place = unloadPlace;
                place <= moves.length && held[robot][place] < numbers.robots[robot].arms() && beyond <= reach;
                place++) {
            if (place >= lowest && isNew) {
                isNew = false;
                double loadAt = Math.max(arrival, robotFree);
                offerSlots(leg, unloadPlace, place, loadAt, delay + delayOfLoad(leg, loadAt, place), ways);
            }
            if (place < moves.length && parts(place, robot, to)) {
                isNew = true;
                if (moves[place].wafer().robot() == robot) {
                    delay += score.ofOlder(place, robotFree);
                    robotFree = Math.max(robotFree, times.time(place)) + moves[place].duration() + swap;
                }
                beyond += roomy > counted && times.time(place) > arrival ? 1 : 0;
                counted = roomy;
            }
        }
    }

    private void offerSlots(
            int leg, int unloadPlace, int loadPlace, double loadAt, double delay, ObjDoubleConsumer<Merger.Way> ways) {
        Stop to = wafer.stops[leg + 1];
        if (wafer.slots[leg + 1] != null || to.slots.length == 0) {
            roomy++;
            ways.accept(new Merger.Way(unloadPlace, loadPlace, wafer.slots[leg + 1], 0), delay);
            return;
        }
        // Plain chambers that no later wafer uses are all alike to one arm.
        boolean areAlike = to.bank.isStep()
                && !to.bank.isCleaned()
                && to.bank.isUniform()
                && numbers.robots[to.loadedBy].arms() == 1;
        boolean offeredUnused = false;
        double emptiedAt = Math.max(loadAt + to.stay, times.time(wafer.first + unloadFrom(leg + 1))) + to.unload;
        for (Slot slot : to.slots) {
            int next = merger.nextUse(slot, loadPlace);
            boolean isUnused = next == moves.length;
            if (isUnused ? !(areAlike && offeredUnused) : moves[next].wafer().isOnArm()) {
                offeredUnused |= isUnused;
                roomy += isUnused || emptiedAt <= times.time(next) + to.carry ? 1 : 0;
                double all = delay + (isUnused ? 0 : score.ofOlder(next, emptiedAt));
                ways.accept(new Merger.Way(unloadPlace, loadPlace, slot, 0), all);
                double early = earlyCleaning(to.bank, merger.order.before(loadPlace).uses[slot.id()]);
                if (early > 0) {
                    ways.accept(new Merger.Way(unloadPlace, loadPlace, slot, early), all + Times.ROUNDING);
                }
            }
        }
    }

    /** A signalled cleaning, or the periodic one from half way through its period. */
    private double earlyCleaning(Bank bank, ChamberUse use) {
        CleaningRule rule = bank.rule();
        boolean isHalfUsed =
                rule != null && 2 * use.sinceCleaned() >= rule.wafers() && use.sinceCleaned() < rule.wafers();
        return cleansEarly ? Math.max(use.signalledCleaning(), rule != null && isHalfUsed ? rule.duration() : 0) : 0;
    }

    /** What a load at this time does to the rest of its wafer's route, and to its robot's next moves. */
    private double delayOfLoad(int leg, double start, int place) {
        double sum = 0;
        double at = start;
        for (int operation = loadOf(leg);
                operation < merger.places.length && at > times.time(wafer.first + operation);
                operation++) {
            sum += score.ofOwn(operation, at);
            at += operation < wafer.route.lastOperation() ? wafer.route.routeLag(operation) : 0;
        }
        int robot = wafer.stops[leg].unloadedBy;
        double swap = numbers.robots[robot].swap();
        at = start + wafer.stops[leg + 1].load + swap;
        for (int move = place, count = 0; move < moves.length && count < MOVES_PUSHED; move++) {
            if (moves[move].wafer().robot() == robot) {
                if (at <= times.time(move)) {
                    break;
                }
                sum += score.ofOlder(move, at);
                at += moves[move].duration() + swap;
                count++;
            }
        }
        return sum;
    }
}
