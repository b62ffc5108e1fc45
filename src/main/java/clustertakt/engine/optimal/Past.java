package clustertakt.engine.optimal;

import clustertakt.engine.rhythm.Schedule;
import clustertakt.engine.rhythm.Slots;
import clustertakt.model.Cleaning;
import clustertakt.model.Seconds;

/**
 * What a signal leaves as it is: every operation of the current schedule that starts before it.
 *
 * @param signalSlot with {@code signalLeg}, the load that raises the signal
 * @param firstUnreleased the slot after the last wafer that has left the load lock
 * @param lastFinished the slot of the last wafer that is back in it, or 0
 */
record Past(Schedule schedule, double signal, int signalSlot, int signalLeg, int firstUnreleased, int lastFinished) {

    /** The start of the run, before anything has happened. */
    static Past none(Schedule schedule) {
        return new Past(schedule, 0, -1, -1, 0, 0);
    }

    static Past before(Schedule schedule, Cleaning cleaning) {
        double signal = schedule.signalTime(cleaning);
        int signalSlot = schedule.slotOfUse(cleaning.chamber(), cleaning.signalWafer());
        Slots slots = schedule.slots();
        int released = signalSlot;
        while (started(schedule.time(slots.nextReal(released, 1), 0, false), signal)) {
            released = slots.nextReal(released, 1);
        }
        int lastLeg = schedule.route().legs() - 1;
        int finished = signalSlot;
        while (finished > 0 && !(slots.isReal(finished) && started(schedule.time(finished, lastLeg, true), signal))) {
            finished--;
        }
        return new Past(schedule, signal, signalSlot, schedule.legInto(cleaning), released + 1, finished);
    }

    /** A slot beyond the end of a schedule has no time, and has not started. */
    private static boolean started(double time, double signal) {
        return !Double.isNaN(time) && Seconds.less(time, signal);
    }

    boolean isStart() {
        return signalSlot < 0;
    }

    /** Whether this operation of a real wafer is fixed. */
    boolean holds(int slot, int leg, boolean load) {
        return slot < firstUnreleased
                && ((slot == signalSlot && leg <= signalLeg) || started(schedule.time(slot, leg, load), signal));
    }
}
