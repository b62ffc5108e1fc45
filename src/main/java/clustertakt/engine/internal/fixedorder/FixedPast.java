package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.order.Sequence;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.engine.internal.schedule.Slots;
import clustertakt.model.Cleaning;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.BitSet;

/**
 * What a signal leaves as it is: every operation of the current schedule that starts before it.
 *
 * @param signalSlot with {@code signalLoad}, the load that raises the signal
 * @param firstUnreleased the first slot that can still be filled or left empty: mostly the one after the last wafer that
 *     has left the load port
 * @param lastFinished the slot of the last wafer that is back in it, or 0
 */
record FixedPast(
        Schedule schedule, double signal, int signalSlot, int signalLoad, int firstUnreleased, int lastFinished) {
    /** The start of the run, before anything has happened. */
    static FixedPast none(Schedule schedule) {
        return new FixedPast(schedule, 0, -1, -1, 0, 0);
    }

    static FixedPast before(Schedule schedule, Cleaning cleaning) {
        double signal = schedule.signalTime(cleaning);
        int signalSlot = schedule.slotOfUse(cleaning.chamber(), cleaning.signalWafer());
        Slots slots = schedule.slots();
        int released = signalSlot;
        while (started(schedule.start(slots.nextReal(released, 1), Operations.RELEASE), signal)) {
            released = slots.nextReal(released, 1);
        }
        int last = schedule.itinerary().lastOperation();
        int finished = signalSlot;
        while (finished > 0 && !(slots.isReal(finished) && started(schedule.start(finished, last), signal))) {
            finished--;
        }
        FixedPast past =
                new FixedPast(schedule, signal, signalSlot, schedule.loadInto(cleaning), released + 1, finished);
        int open = released + 1;
        while (!slots.isReal(open) && past.hasPassed(open)) {
            open++;
        }
        return new FixedPast(schedule, signal, signalSlot, past.signalLoad, open, finished);
    }

    /**
     * Whether a robot has skipped this virtual slot's turn and started something that comes after it in the order. The slot
     * can then no longer take a wafer, though none has left the port since.
     */
    private boolean hasPassed(int virtualSlot) {
        Sequence sequence = schedule.sequence();
        Itinerary itinerary = schedule.itinerary();
        BitSet skipping = new BitSet();
        for (int cycle = virtualSlot; cycle < firstUnreleased + sequence.depth(); cycle++) {
            for (int position = 0; position < itinerary.operations(); position++) {
                int operation = sequence.operationAt(position);
                int slot = cycle - sequence.lead(operation);
                if (slot == virtualSlot) {
                    skipping.set(itinerary.clusterOf(operation));
                } else if (skipping.get(itinerary.clusterOf(operation)) && slot >= 0 && holds(slot, operation)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A slot beyond the end of a schedule has no time, and has not started. */
    private static boolean started(double time, double signal) {
        return Schedule.isTimed(time) && Seconds.less(time, signal);
    }

    boolean isStart() {
        return signalSlot < 0;
    }

    /** The first slot that still bears on what comes: from it on, a finished wafer has used every buffer module. */
    int firstRelevantSlot() {
        int first = lastFinished;
        for (int cluster = 1; cluster < schedule.tool().clusterCount(); cluster++) {
            int modules = schedule.tool().buffer(cluster).modules();
            for (int turn = 0; turn < modules; turn++) {
                int slot = lastFinished - turn;
                while (slot > 0 && !schedule.slots().isReal(slot)) {
                    slot -= modules;
                }
                first = Math.min(first, Math.max(0, slot));
            }
        }
        return first;
    }

    /** Whether this operation of a real wafer is fixed. */
    boolean holds(int slot, int operation) {
        return slot < firstUnreleased
                && ((slot == signalSlot && operation <= signalLoad)
                        || started(schedule.start(slot, operation), signal));
    }
}
