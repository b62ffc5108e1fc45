package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.order.Sequence;
import clustertakt.engine.internal.schedule.Gap;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.engine.internal.schedule.Slots;
import clustertakt.model.Cleaning;
import clustertakt.model.Tool;
import java.util.OptionalInt;

/**
 * A triggered cleaning that has been signalled, and the virtual wafers that its chamber is owed.
 *
 * @param index its place in {@link Tool#cleanings()}
 * @param unfollowed true where no wafer of the run followed it when it was signalled. It is then owed its virtual wafers,
 *     and its time, only if a later cleaning pushes a wafer of the run behind it
 * @param module which of the {@code chambers} of its step that are up it cleans, from 0
 */
record SignalledCleaning(
        int index, Cleaning cleaning, int virtualWafers, boolean unfollowed, int visit, int module, int chambers) {
    static SignalledCleaning of(
            Schedule schedule, int index, Cleaning cleaning, int virtualWafers, boolean unfollowed) {
        int visit = schedule.visitOf(cleaning);
        return new SignalledCleaning(
                index,
                cleaning,
                virtualWafers,
                unfollowed,
                visit,
                schedule.moduleOf(cleaning.chamber()),
                schedule.itinerary().visit(visit).modules());
    }

    Gap gap(Slots slots) {
        int slot = slots.nthReal(module, chambers, cleaning.dueAfter());
        return new Gap(visit, slot, cleaning.duration(), OptionalInt.of(index));
    }

    /** The slot from which the rhythm must be back. Two whole toolfuls of wafers get the time to rejoin it. */
    int horizon(Sequence sequence, int dueSlot) {
        return dueSlot + Math.max(1, virtualWafers) * chambers + 2 * sequence.depth();
    }
}
