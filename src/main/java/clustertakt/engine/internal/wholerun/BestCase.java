package clustertakt.engine.internal.wholerun;

import clustertakt.model.Lot;
import clustertakt.model.internal.Operations;
import java.util.Arrays;

/**
 * Runs wafers on from a state as though each lot had the tool to itself, and cleanings only took from their steps' capacity.
 * A {@link Lookahead} lets wafers queue first come, first served, and so misjudges a state whose merit is that one lot will
 * pass another or find a chamber kept fresh. This hopes for the best instead: a state that is too late even here is dropped.
 * O(visits) a wafer, with no allocation.
 */
final class BestCase implements Outlook {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final double LONG_AGO = Double.NEGATIVE_INFINITY;

    private final NumberedJob numbers;
    private final ReleaseOrder order;
    private final WorkLeft work;

    /** By slot: when it is empty, and whether a wafer must first leave it. */
    private final double[] emptyAt;

    private final boolean[] occupied;

    /** By slot or arm: its wafer's next operation starts no sooner. */
    private final double[] leaves;

    /** By cluster: its robot's next load and next unload start no sooner. */
    private final double[] loadFrom;

    private final double[] unloadFrom;

    /** By visit of the lot being run, and by slot: when that can next be loaded. Each visit has the slots to itself. */
    private final double[][] readyAt;

    /** By visit: the load of the wafer that was run last, and the slot that it took. */
    private final double[] loads;

    private final int[] taken;

    /** When each lot that was run is back in the port. */
    private final double[] lotEnds;

    private int runningLot;
    private int lotCount;
    private double sumOfLoads;
    private boolean overstays;
    private long visits;

    BestCase(ReleaseOrder order) {
        this.order = order;
        numbers = order.numbers;
        work = new WorkLeft(numbers);
        emptyAt = new double[numbers.slots.length];
        occupied = new boolean[numbers.slots.length];
        leaves = new double[numbers.timeCount()];
        loadFrom = new double[numbers.robots.length];
        unloadFrom = new double[numbers.robots.length];
        readyAt = new double[numbers.longestRoute()][numbers.slots.length];
        loads = new double[numbers.longestRoute()];
        taken = new int[loads.length];
        lotEnds = new double[numbers.job.lots().size()];
    }

    @Override
    public void runTool(State state, double[] at) {
        run(state, at, 0);
    }

    /**
     * Runs the wafers in the tool, and those of the release order up to the horizon.
     *
     * @param at the state's times, or later ones
     */
    void run(State state, double[] at, int horizon) {
        reset(state, at);
        int firstWaiting = order.firstWaiting(state);
        int firstLot = Integer.MAX_VALUE;
        int lastLot = -1;
        for (Wafer wafer : state.wafers) {
            firstLot = Math.min(firstLot, wafer.lot());
            lastLot = Math.max(lastLot, wafer.lot());
        }
        for (int index = firstWaiting; index < horizon; index++) {
            firstLot = Math.min(firstLot, order.lot(index));
            lastLot = Math.max(lastLot, order.lot(index));
        }
        double earlierGroupsLeft = 0;
        double allLeft = 0;
        for (int lot = firstLot; lot <= lastLot; lot++) {
            Lot own = numbers.job.lots().get(lot);
            Stop[] stops = numbers.stopsOfLot(lot);
            earlierGroupsLeft = own.alongside() ? earlierGroupsLeft : allLeft;
            beginLot(state, at, lot);
            for (Wafer wafer : state.wafers) {
                if (wafer.lot() == lot) {
                    runOn(wafer, at[wafer.holder()]);
                }
            }
            double release = Math.max(Math.max(earlierGroupsLeft, own.arrives()), unloadFrom[1]);
            for (int index = firstWaiting; index < horizon; index++) {
                if (order.lot(index) == lot && !state.hasReleased(order.wafer(index))) {
                    release = runFromPort(stops, release);
                    allLeft = Math.max(allLeft, release);
                }
            }
            lotEnds[lotCount++] = Math.max(state.end(), loads[stops.length - 1] + stops[stops.length - 1].load);
        }
    }

    private void reset(State state, double[] at) {
        lotCount = 0;
        sumOfLoads = 0;
        overstays = false;
        work.reset(state);
        for (int robot = 1; robot < loadFrom.length; robot++) {
            loadFrom[robot] = state.robotReadyAt(robot, at);
            unloadFrom[robot] = state.held(robot) < numbers.robots[robot].arms() ? loadFrom[robot] : NEVER;
        }
        System.arraycopy(at, 0, emptyAt, 0, emptyAt.length);
        Arrays.fill(occupied, false);
        for (Wafer wafer : state.wafers) {
            leaves[wafer.holder()] = Math.max(state.waferReadyAt(wafer, at), loadFrom[wafer.robot()]);
            noteLeaving(wafer);
        }
        // A robot whose arms are full unloads nothing before its next load.
        for (Wafer wafer : state.wafers) {
            if (wafer.isOnArm()) {
                Stop stop = wafer.stop();
                double room = stop.slots.length == 0 ? 0 : NEVER;
                for (Slot slot : stop.slots) {
                    room = Math.min(room, firstReadyAt(state, at, stop, slot, wafer.lot()));
                }
                double free = Math.max(room, leaves[wafer.holder()]) + stop.load + numbers.robots[wafer.robot()].swap();
                unloadFrom[wafer.robot()] = Math.min(unloadFrom[wafer.robot()], free);
            }
        }
        for (Wafer wafer : state.wafers) {
            if (!wafer.isOnArm()) {
                leaves[wafer.holder()] = Math.max(leaves[wafer.holder()], unloadFrom[wafer.robot()]);
                noteLeaving(wafer);
            }
        }
    }

    private void noteLeaving(Wafer wafer) {
        if (!wafer.isOnArm()) {
            occupied[wafer.holder()] = true;
            emptyAt[wafer.holder()] = leaves[wafer.holder()] + wafer.stop().unload;
        }
    }

    private double firstReadyAt(State state, double[] at, Stop stop, Slot slot, int lot) {
        if (slot.lock() != Slot.NO_LOCK) {
            double pressure = state.needsPressureChange(slot, stop.loadedBy) ? stop.reset : 0;
            return Math.max(emptyAt[slot.id()], at[slot.lock()] + pressure);
        }
        ChamberUse use = state.uses[slot.id()];
        return emptyAt[slot.id()]
                + (use.needsNothingFor(stop.bank, lot)
                        ? 0
                        : use.preparation(numbers.job, stop.bank, lot, 0).length());
    }

    private void beginLot(State state, double[] at, int lot) {
        Stop[] stops = numbers.stopsOfLot(lot);
        runningLot = lot;
        Arrays.fill(loads, LONG_AGO);
        visits += numbers.slots.length;
        for (int visit = 1; visit < stops.length; visit++) {
            Stop stop = stops[visit];
            for (Slot slot : stop.slots) {
                double exchange = occupied[slot.id()] && stop.bank.isStep() ? stop.empty : 0;
                readyAt[visit][slot.id()] =
                        Math.max(firstReadyAt(state, at, stop, slot, lot), emptyAt[slot.id()] + exchange);
            }
        }
    }

    private void runOn(Wafer wafer, double last) {
        Stop[] stops = wafer.stops();
        int leg = Operations.legOf(wafer.operation());
        int holder = wafer.holder();
        if (wafer.isOnArm()) {
            work.addToRobot(wafer.robot(), loadFrom[wafer.robot()], -stops[leg].carry, NEVER);
            run(stops, leg, leaves[holder]);
            leaves[holder] = loads[leg + 1];
        } else {
            run(stops, leg, leaves[holder] + stops[leg].carry);
            leaves[holder] = unloadAt(stops, leg, leaves[holder]);
            readyAt[leg][holder] =
                    Math.max(readyAt[leg][holder], leaves[holder] + stops[leg].unload + stops[leg].empty);
        }
        overstays |= leaves[holder] - last > wafer.limit() + Times.ROUNDING;
    }

    /** Returns when the lot's next wafer can leave the port. */
    private double runFromPort(Stop[] stops, double release) {
        run(stops, 0, release + stops[0].carry);
        return numbers.robots[1].arms() == 1
                ? loads[1] - stops[0].carry + stops[0].robotWork
                : unloadAt(stops, 0, release) + stops[0].unload;
    }

    /** Forward with each wait for a slot, and then back, since such a wait keeps the wafer in the slots before. */
    private void run(Stop[] stops, int firstLeg, double firstArrival) {
        int port = stops.length - 1;
        visits += port - firstLeg;
        double arrival = firstArrival;
        for (int visit = firstLeg + 1; visit <= port; visit++) {
            Stop from = stops[visit - 1];
            Stop stop = stops[visit];
            int robot = stop.loadedBy;
            double load =
                    Math.max(arrival, loads[visit] + (numbers.robots[robot].arms() == 1 ? from.robotWork : stop.load));
            double toExit = visit == port ? 0 : stop.stay + stop.unload + stop.toExit - stop.load;
            work.addToRobot(
                    robot,
                    Math.max(loadFrom[robot], arrival - from.carry),
                    from.robotWork,
                    toExit - numbers.robots[robot].move());
            if (visit < port) {
                taken[visit] = readyFirst(stop, readyAt[visit]);
                load = Math.max(load, readyAt[visit][taken[visit]]);
                work.addStay(stop, runningLot, load);
                arrival = Math.max(load + stop.stay, unloadFrom[stop.unloadedBy]) + stop.carry;
            }
            loads[visit] = load;
            sumOfLoads += load;
        }
        for (int visit = port - 1; visit > firstLeg; visit--) {
            Stop stop = stops[visit];
            double unload = unloadAt(stops, visit, loads[visit] + stop.stay);
            readyAt[visit][taken[visit]] = unload + stop.unload + stop.empty;
            loads[visit] = Math.max(loads[visit], unload - stop.longestStay);
        }
    }

    private static int readyFirst(Stop stop, double[] readyAt) {
        int first = stop.slots[0].id();
        for (Slot slot : stop.slots) {
            first = readyAt[slot.id()] < readyAt[first] ? slot.id() : first;
        }
        return first;
    }

    /** A wafer can wait for its next slot on an arm, unless that is the only arm and would have to empty the slot itself. */
    private double unloadAt(Stop[] stops, int visit, double ready) {
        Stop stop = stops[visit];
        Bank next = stops[visit + 1].bank;
        boolean cannotWait = numbers.robots[stop.unloadedBy].arms() == 1 && next.isStep() && !next.isCleaned();
        return Math.max(ready, loads[visit + 1] - (cannotWait ? stop.carry : stop.longestCarry));
    }

    /** Writes when the last wafer is back at best, by each lot and by each step's and robot's work. Returns how many. */
    int ends(double[] ends) {
        System.arraycopy(lotEnds, 0, ends, 0, lotCount);
        return work.ends(ends, lotCount, emptyAt, occupied);
    }

    @Override
    public boolean overstays() {
        return overstays;
    }

    @Override
    public double[] leaves() {
        return leaves;
    }

    double sumOfLoads() {
        return sumOfLoads;
    }

    /** In visits of a {@link Lookahead}, which take about half as long as those here. */
    long effort() {
        return 2 * visits;
    }
}
