package clustertakt.engine.internal.wholerun;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One load or unload, with all that ties it to the operations before it. Its indices are those of {@link Times}.
 *
 * @param previous the move before it in the order, so that a state's last move holds its whole order
 * @param wafer as it stood before this move
 * @param slot the one that is loaded or unloaded; null at the load port
 * @param holder where the wafer is afterwards: a slot, an arm, or {@link #NONE} back in the port
 * @param robot the index of the robot
 * @param turn the robot's move or swap before it
 * @param ownLag from the start of the wafer's operation before, at least
 * @param limit the same at most: a residency or hold limit, or infinite
 * @param pressure the pump or vent since the lock was last opened
 * @param preparation what is done to the chamber before a load
 * @param notBefore a fixed time, such as the lot's arrival
 */
record Move(
        @Nullable Move previous,
        Wafer wafer,
        @Nullable Slot slot,
        int holder,
        int robot,
        double duration,
        double turn,
        double ownLag,
        double limit,
        double pressure,
        ChamberUse.Preparation preparation,
        double notBefore) {
    static final int NONE = -1;

    /** The earliest start that the given times allow, {@link #notBefore} aside. */
    double startAfter(double[] times) {
        double start = times[robot] + turn;
        if (wafer.holder() != NONE) {
            start = Math.max(start, times[wafer.holder()] + ownLag);
        }
        if (slot != null) {
            if (wafer.isOnArm()) {
                start = Math.max(start, times[slot.id()] + preparation.length());
            }
            if (slot.lock() != Slot.NO_LOCK) {
                start = Math.max(start, times[slot.lock()] + pressure);
            }
        }
        return start;
    }

    /** Is told that a move starts at least {@code lag} after one of the times. */
    interface Tie {
        void after(int time, double lag);
    }

    /** The terms of {@link #startAfter} one by one, for timing a finished order. */
    void forEachTie(Tie tie) {
        tie.after(robot, turn);
        if (wafer.holder() != NONE) {
            tie.after(wafer.holder(), ownLag);
        }
        if (slot != null && wafer.isOnArm()) {
            tie.after(slot.id(), preparation.length());
        }
        if (slot != null && slot.lock() != Slot.NO_LOCK) {
            tie.after(slot.lock(), pressure);
        }
    }

    /** The times that {@link #write} sets. */
    void forEachWritten(IntConsumer time) {
        time.accept(robot);
        if (slot != null) {
            time.accept(slot.id());
        }
        if (slot != null && slot.lock() != Slot.NO_LOCK) {
            time.accept(slot.lock());
        }
        if (holder != NONE) {
            time.accept(holder);
        }
    }

    /** Notes in the times that this move starts then. */
    void write(double[] times, double start) {
        times[robot] = start + duration;
        if (slot != null) {
            times[slot.id()] = start + duration;
            if (slot.lock() != Slot.NO_LOCK) {
                times[slot.lock()] = start + duration;
            }
        }
        if (holder != NONE) {
            times[holder] = start;
        }
    }

    // A record's own versions would follow the whole chain of moves.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    @Override
    public String toString() {
        return "wafer " + wafer.id() + ", operation " + wafer.operation();
    }
}
