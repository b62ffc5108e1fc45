package clustertakt.engine.internal.wholerun;

import clustertakt.model.internal.Operations;
import java.util.Arrays;

/**
 * Runs wafers on from a state to the end of their routes in a simplified tool, in which robots never get in their own way.
 * Wafers go one after another, each to the slot that is ready first. One that finds no slot blocks the one that it is in,
 * and comes later where it would overstay. O(visits) a wafer, with no allocation: the search spends most of its time here.
 */
final class Lookahead implements Outlook {
    private static final double UNUSED = Double.NEGATIVE_INFINITY;

    private final NumberedJob numbers;
    private final Lanes lanes;

    /** By bank and by cluster: when all the work so far would be done, if it came without a gap. Banks sum their modules. */
    private final double[] bankWork;

    private final double[] robotWork;

    /** By bank and by cluster: from the last work there to its wafer's exit, or {@link #UNUSED}. */
    private final double[] bankTail;

    private final double[] robotTail;

    /** By cluster: its robot's next load and next unload start no sooner. */
    private final double[] loadFrom;

    private final double[] unloadFrom;

    /** By slot or arm: its wafer's next operation starts no sooner. */
    private final double[] leaves;

    // By visit of the wafer being run.
    private final double[] loads;
    private final int[] taken;

    private double delay;
    private double sumOfExits;
    private double sumOfLoads;
    private double lastExit;
    private boolean overstays;
    private long visits;

    Lookahead(NumberedJob numbers) {
        this.numbers = numbers;
        lanes = new Lanes(numbers);
        bankWork = new double[numbers.banks.length];
        bankTail = new double[numbers.banks.length];
        robotWork = new double[numbers.robots.length];
        robotTail = new double[numbers.robots.length];
        loadFrom = new double[numbers.robots.length];
        unloadFrom = new double[numbers.robots.length];
        leaves = new double[numbers.timeCount()];
        loads = new double[numbers.longestRoute()];
        taken = new int[loads.length];
    }

    @Override
    public void runTool(State state, double[] at) {
        runTool(state, at, 0);
    }

    /** @param robotDelay each unload comes later by so many of its robot's transfers, for the conflicts that are left out */
    void runTool(State state, double[] at, double robotDelay) {
        delay = robotDelay;
        sumOfLoads = 0;
        sumOfExits = 0;
        lastExit = at[numbers.robot(1)];
        overstays = false;
        visits += numbers.slots.length;
        Arrays.fill(bankTail, UNUSED);
        Arrays.fill(robotTail, UNUSED);
        for (int robot = 1; robot < robotWork.length; robot++) {
            robotWork[robot] = at[numbers.robot(robot)];
            loadFrom[robot] = state.robotReadyAt(robot, at);
            unloadFrom[robot] = loadFrom[robot];
        }
        for (Wafer wafer : state.wafers) {
            leaves[wafer.holder()] = Math.max(state.waferReadyAt(wafer, at), loadFrom[wafer.robot()]);
        }
        lanes.reset(state, at, leaves, loadFrom, bankWork);
        waitForFullArms(state);
        for (Wafer wafer : state.wafers) {
            runOn(wafer, at[wafer.holder()]);
        }
    }

    /** A robot whose arms are full unloads nothing before its next load. */
    private void waitForFullArms(State state) {
        for (Wafer wafer : state.wafers) {
            int robot = wafer.robot();
            if (wafer.isOnArm() && state.held(robot) == numbers.robots[robot].arms()) {
                Stop stop = wafer.stop();
                double swap = numbers.robots[robot].swap();
                double load = Math.max(leaves[wafer.holder()], lanes.readyAt(stop, wafer.lot()));
                boolean isFirst = unloadFrom[robot] == loadFrom[robot];
                if (isFirst || load + stop.load + swap < unloadFrom[robot]) {
                    unloadFrom[robot] = load + stop.load + swap;
                    robotWork[robot] = load - swap;
                }
            }
        }
    }

    private void runOn(Wafer wafer, double last) {
        int leg = Operations.legOf(wafer.operation());
        Stop stop = wafer.stops()[leg];
        int holder = wafer.holder();
        if (wafer.isOnArm()) {
            robotWork[stop.unloadedBy] -= stop.carry;
            run(wafer.stops(), wafer.lot(), leg, leaves[holder]);
            leaves[holder] = loads[leg + 1];
        } else {
            double unload = Math.max(leaves[holder], unloadFrom[stop.unloadedBy]);
            // Before the rest of its route, which may come back to this bank with less still to do.
            bankTail[stop.bank.id()] = stop.toExit;
            run(wafer.stops(), wafer.lot(), leg, unload + stop.carry);
            double blockedUntil = loads[leg + 1] - stop.carry;
            lanes.occupy(lanes.lane(stop, holder), blockedUntil + stop.unload);
            // A second arm can take a wafer out in time and hold it; one arm that did so would stop its robot.
            boolean canHold = numbers.robots[stop.unloadedBy].arms() > 1;
            leaves[holder] = canHold ? Math.max(unload, loads[leg + 1] - stop.longestCarry) : blockedUntil;
        }
        overstays |= leaves[holder] - last > wafer.limit() + Times.ROUNDING;
    }

    /** Runs a wafer that leaves the port no sooner than this, and returns when the next one can. */
    double runFromPort(int lot, double release) {
        Stop[] stops = numbers.stopsOfLot(lot);
        run(stops, lot, 0, Math.max(release, unloadFrom[1]) + stops[0].carry);
        return loads[1] - stops[0].carry + stops[0].robotWork;
    }

    private void run(Stop[] stops, int lot, int firstLeg, double firstArrival) {
        int port = stops.length - 1;
        visits += port - firstLeg;
        double load = firstArrival;
        robotWork[stops[firstLeg].unloadedBy] += stops[firstLeg].robotWork;
        for (int visit = firstLeg + 1; visit < port; visit++) {
            Stop stop = stops[visit];
            taken[visit] = lanes.take(stop, lot);
            load = Math.max(load, lanes.takenAt());
            loads[visit] = load;
            sumOfLoads += load;
            bankWork[stop.bank.id()] += lanes.takenFor();
            bankTail[stop.bank.id()] = stop.toExit;
            robotWork[stop.unloadedBy] += stop.robotWork;
            robotTail[stop.loadedBy] = stop.toExit + stop.unload + stop.stay - stop.load;
            load = Math.max(load + (stop.stay + delay * stop.robotWork), unloadFrom[stop.unloadedBy]) + stop.carry;
        }
        loads[port] = load;
        sumOfLoads += load;
        robotTail[1] = 0;
        sumOfExits += load;
        lastExit = Math.max(lastExit, load + stops[port].load);
        for (int visit = port - 1; visit > firstLeg; visit--) {
            Stop stop = stops[visit];
            lanes.occupy(taken[visit], load - stop.carry + stop.unload);
            load = Math.max(loads[visit], load - (stop.carry + stop.longestStay + delay * stop.robotWork));
            loads[visit] = load;
        }
    }

    @Override
    public boolean overstays() {
        return overstays;
    }

    @Override
    public double[] leaves() {
        return leaves;
    }

    /** Of all the loads that were run. */
    double sumOfLoads() {
        return sumOfLoads;
    }

    /** Of the wafers that were run, when they are back in the port. */
    double sumOfExits() {
        return sumOfExits;
    }

    /** The visits that have been run in all, as a measure of effort that is the same on every machine. */
    long effort() {
        return visits;
    }

    /**
     * Writes several estimates of when the last wafer is back in the port: that wafer's own, and one for each bank and robot
     * from the work that it has. Returns how many.
     *
     * @param wafersToCome those of the job that were not run, for which cleanings will fall due
     */
    int ends(double[] ends, int wafersToCome) {
        int count = 0;
        ends[count++] = lastExit;
        for (Bank bank : numbers.banks) {
            if (bankTail[bank.id()] != UNUSED) {
                double done = Math.max(lanes.sumOfFreeTimes(bank), bankWork[bank.id()]);
                ends[count++] = (done + lanes.cleaningOwed(bank, wafersToCome)) / bank.modules() + bankTail[bank.id()];
            }
        }
        for (int robot = 1; robot < robotWork.length; robot++) {
            if (robotTail[robot] != UNUSED) {
                ends[count++] = robotWork[robot] + robotTail[robot];
            }
        }
        return count;
    }
}
