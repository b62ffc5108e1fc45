package clustertakt.engine.internal.wholerun;

import clustertakt.model.Robot;
import clustertakt.model.internal.Operations;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The tool after some order of loads and unloads. A state never changes; it shares with the next what a move leaves alone. */
final class State {
    /** In {@link #lastUses}: nothing yet. */
    private static final int NEVER = 0;

    final NumberedJob numbers;

    /** Those in the tool, in the order in which they left the load port. */
    final Wafer[] wafers;

    /** By lot, how many of its wafers have left the load port. */
    final int[] released;

    /** By slot. */
    final ChamberUse[] uses;

    final Times times;

    /** Null at the start of a search. */
    final @Nullable Move last;

    /** No operation from here on starts sooner: all before it is past. */
    final double moment;

    /** How many wafers have left the load port. */
    final int releasedInAll;

    /** The sum of the start times of all loads since the start of the search. */
    final double sumOfLoads;

    /** The same for the loads into the port. */
    final double sumOfExits;

    /** The sum of the times for which wafers were on an arm while their robot did other work. */
    final double holds;

    /** By index of {@link Times}: for a lock the robot that last opened it, and for a robot its last {@link #use}. */
    private final int[] lastUses;

    /** The empty tool at time 0. */
    State(NumberedJob numbers) {
        this.numbers = numbers;
        wafers = new Wafer[0];
        released = new int[numbers.job.lots().size()];
        uses = new ChamberUse[numbers.slots.length];
        Arrays.fill(uses, ChamberUse.NEW);
        times = Times.fixed(new double[numbers.timeCount()], wafers);
        lastUses = new int[numbers.timeCount()];
        last = null;
        moment = 0;
        releasedInAll = 0;
        sumOfLoads = 0;
        sumOfExits = 0;
        holds = 0;
    }

    /** The start of a new search: the same wafers in the same places, with these times, which are now past. */
    State(State same, double[] past, double moment, ChamberUse[] uses) {
        numbers = same.numbers;
        wafers = same.wafers;
        released = same.released;
        releasedInAll = same.releasedInAll;
        lastUses = same.lastUses;
        this.uses = uses;
        this.moment = moment;
        times = Times.fixed(past, wafers);
        last = null;
        sumOfLoads = 0;
        sumOfExits = 0;
        holds = 0;
    }

    private State(State before, Move move, Wafer moved, Times times) {
        numbers = before.numbers;
        moment = before.moment;
        this.times = times;
        last = move;
        Wafer wafer = move.wafer();
        wafers = withMoved(before.wafers, wafer, moved);
        boolean leavesPort = wafer.operation() == Operations.RELEASE;
        released = leavesPort ? before.released.clone() : before.released;
        if (leavesPort) {
            released[wafer.lot()]++;
        }
        releasedInAll = before.releasedInAll + (leavesPort ? 1 : 0);
        Slot slot = move.slot();
        if (slot != null && wafer.isOnArm() && wafer.stop().bank.isStep()) {
            uses = before.uses.clone();
            uses[slot.id()] = uses[slot.id()].loaded(wafer.stop().bank, wafer.lot(), move.preparation());
        } else {
            uses = before.uses;
        }
        lastUses = before.lastUses.clone();
        lastUses[move.robot()] = use(slot, wafer.isOnArm());
        if (slot != null && slot.lock() != Slot.NO_LOCK) {
            lastUses[slot.lock()] = wafer.robot();
        }
        double start = before.times.startOf(move);
        sumOfLoads = before.sumOfLoads + (wafer.isOnArm() ? start : 0);
        sumOfExits = before.sumOfExits + (move.holder() == Move.NONE ? start : 0);
        holds = before.holds + before.holdDuring(move, start);
    }

    private static Wafer[] withMoved(Wafer[] wafers, Wafer wafer, Wafer moved) {
        int index = 0;
        while (index < wafers.length && wafers[index].id() != wafer.id()) {
            index++;
        }
        if (moved.holder() == Move.NONE) {
            Wafer[] rest = Arrays.copyOf(wafers, wafers.length - 1);
            System.arraycopy(wafers, index + 1, rest, index, rest.length - index);
            return rest;
        }
        Wafer[] all = Arrays.copyOf(wafers, Math.max(wafers.length, index + 1));
        all[index] = moved;
        return all;
    }

    /** How long wafers wait on the robot's arms between its last operation and this one, where no later timing helps. */
    private double holdDuring(Move move, double start) {
        double[] at = times.values();
        double held = 0;
        for (Wafer wafer : wafers) {
            boolean justUnloaded = at[move.robot()] <= at[wafer.holder()] + wafer.lag();
            if (wafer.isOnArm() && wafer.robot() == move.wafer().robot() && !justUnloaded) {
                held += start - at[move.robot()];
            }
        }
        return held;
    }

    /** A number, other than {@link #NEVER}, for a load or unload at a module. Negating it gives its partner in a swap. */
    private static int use(@Nullable Slot slot, boolean isLoad) {
        return slot == null ? Integer.MAX_VALUE : (slot.module() + 1) * (isLoad ? 1 : -1);
    }

    /** The next wafer of a lot, which is still in the load port. */
    Wafer nextOf(int lot) {
        int id = numbers.job.firstWafer(lot) + released[lot];
        return Wafer.of(id, lot, numbers.stopsOfLot(lot), Operations.RELEASE, Move.NONE);
    }

    boolean hasReleased(int wafer) {
        int lot = numbers.job.lotOf(wafer);
        return wafer < numbers.job.firstWafer(lot) + released[lot];
    }

    /** The wafer as it stands: in the tool, or the next of its lot in the load port. */
    Wafer wafer(int id) {
        for (Wafer wafer : wafers) {
            if (wafer.id() == id) {
                return wafer;
            }
        }
        return nextOf(numbers.job.lotOf(id));
    }

    /** Whether the robot's last operation was the other half of a swap at this slot's module. */
    boolean swaps(int cluster, @Nullable Slot slot, boolean isLoad) {
        return slot != null && lastUses[numbers.robot(cluster)] == -use(slot, isLoad);
    }

    /** The least time from the end of the robot's last operation to its next. */
    double turn(int cluster, boolean swaps) {
        Robot robot = numbers.robots[cluster];
        return lastUses[numbers.robot(cluster)] == NEVER ? 0 : swaps ? robot.swap() : robot.move();
    }

    /** Whether the slot is in a lock that the other robot opened last, so that it must first pump or vent. */
    boolean needsPressureChange(Slot slot, int cluster) {
        return slot.lock() != Slot.NO_LOCK && lastUses[slot.lock()] != NEVER && lastUses[slot.lock()] != cluster;
    }

    /** By these times, the earliest that the robot can begin anything. */
    double robotReadyAt(int cluster, double[] at) {
        return Math.max(moment, at[numbers.robot(cluster)] + turn(cluster, true));
    }

    /** By these times, the earliest that the wafer's process, move or lock lets its next operation begin. */
    double waferReadyAt(Wafer wafer, double[] at) {
        double ready = at[wafer.holder()] + wafer.lag();
        Slot slot = wafer.isOnArm() ? null : numbers.slots[wafer.holder()];
        if (slot == null || slot.lock() == Slot.NO_LOCK) {
            return ready;
        }
        return Math.max(
                ready, at[slot.lock()] + (needsPressureChange(slot, wafer.robot()) ? wafer.stop().crossing : 0));
    }

    /** The wafer's next operation, which is an unload. Its robot must have an arm free. */
    Move unload(Wafer wafer) {
        Slot slot = wafer.holder() == Move.NONE ? null : numbers.slots[wafer.holder()];
        int firstArm = numbers.robot(wafer.robot()) + 1;
        int arm = firstArm;
        for (Wafer other : wafers) {
            arm = other.holder() == firstArm ? firstArm + 1 : arm;
        }
        double arrives = slot == null ? numbers.job.lots().get(wafer.lot()).arrives() : 0;
        return move(wafer, slot, arm, ChamberUse.Preparation.NONE, arrives);
    }

    /**
     * The wafer's next operation, which is a load into this empty slot, or with none into the load port.
     *
     * @param cleaning the chamber is first cleaned at least so long, and longer where that is due
     */
    Move load(Wafer wafer, @Nullable Slot slot, double cleaning) {
        if (slot == null) {
            return move(wafer, null, Move.NONE, ChamberUse.Preparation.NONE, 0);
        }
        ChamberUse use = uses[slot.id()];
        ChamberUse.Preparation preparation = use.preparation(numbers.job, wafer.stop().bank, wafer.lot(), cleaning);
        return move(wafer, slot, slot.id(), preparation, use.begun().until() + preparation.length());
    }

    private Move move(
            Wafer wafer, @Nullable Slot slot, int holder, ChamberUse.Preparation preparation, double notBefore) {
        Stop stop = wafer.stop();
        int cluster = wafer.robot();
        boolean isLoad = wafer.isOnArm();
        boolean changesPressure = slot != null && needsPressureChange(slot, cluster);
        return new Move(
                last,
                wafer,
                slot,
                holder,
                numbers.robot(cluster),
                isLoad ? stop.load : stop.unload,
                turn(cluster, swaps(cluster, slot, isLoad)),
                wafer.lag(),
                wafer.limit(),
                changesPressure ? (isLoad ? stop.reset : stop.crossing) : 0,
                preparation,
                Math.max(moment, notBefore));
    }

    /** Null where no timing keeps the wafer's residency or hold limit. */
    @Nullable
    State after(Move move) {
        Wafer moved = move.wafer().movedTo(move.holder());
        Times next = times.after(move, move.holder() == Move.NONE ? Double.POSITIVE_INFINITY : moved.limit());
        return next == null ? null : new State(this, move, moved, next);
    }

    /** The same move for a past, whose times are known and are put in afterwards. */
    State untimedAfter(Move move) {
        return new State(this, move, move.wafer().movedTo(move.holder()), times);
    }

    /** Whether the wafer's next operation can be made now, times aside; for a load, into this slot. */
    boolean allows(Wafer wafer, @Nullable Slot slot) {
        for (Wafer other : wafers) {
            boolean isAhead = other.lot() == wafer.lot() && other.id() < wafer.id();
            if ((isAhead && other.operation() <= wafer.operation())
                    || (wafer.isOnArm() && slot != null && other.holder() == slot.id())) {
                return false;
            }
        }
        return wafer.isOnArm()
                || (held(wafer.robot()) < numbers.robots[wafer.robot()].arms()
                        && (wafer.operation() != Operations.RELEASE || hasTurn(wafer.lot())));
    }

    /** Whether all the wafers of the groups before the lot's have left the port. */
    private boolean hasTurn(int lot) {
        int first = lot;
        while (numbers.job.lots().get(first).alongside()) {
            first--;
        }
        return releasedInAll >= numbers.job.firstWafer(first);
    }

    /** When the robot at the load port is done, which in an empty tool is the end of the run so far. */
    double end() {
        return times.values()[numbers.robot(1)];
    }

    /** How many wafers are on the robot's arms. */
    int held(int cluster) {
        int held = 0;
        for (Wafer wafer : wafers) {
            held += wafer.isOnArm() && wafer.robot() == cluster ? 1 : 0;
        }
        return held;
    }

    /** Whether some wafer's robot has done so much since that wafer's last operation that its limit is past saving. */
    boolean mustBreakALimit() {
        for (Wafer wafer : wafers) {
            int robot = wafer.robot();
            if (Double.isFinite(wafer.limit())
                    && times.lag(wafer.holder(), numbers.robot(robot)) + turn(robot, true)
                            > wafer.limit() + Times.ROUNDING) {
                return true;
            }
        }
        return false;
    }

    /** The same for states that have the same wafers equally far, whichever of like modules they are in. */
    long placing() {
        long key = releasedInAll;
        for (Wafer wafer : wafers) {
            int kind = wafer.isOnArm() ? 0 : numbers.slots[wafer.holder()].kind();
            key += Hashes.mix(((long) wafer.id() << 32) + ((long) wafer.operation() << 16) + kind);
        }
        return key;
    }
}
