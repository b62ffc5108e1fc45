package clustertakt.engine.rhythm;

import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;

/**
 * Which slots are virtual, and how late each operation is against the {@link Clock}. Latenesses go by the cycles of the
 * backward order, so setting one throws {@link IllegalStateException} on a rhythm of another.
 *
 * @deprecated the planners return whole runs
 */
@Deprecated
public final class Schedule {
    final clustertakt.engine.internal.schedule.Schedule inner;
    private final Clock clock;
    private Slots slots = new Slots();

    public Schedule(Clock clock) {
        this.clock = clock;
        inner = new clustertakt.engine.internal.schedule.Schedule(clock.inner);
        inner.setSlots(slots.inner);
    }

    public Clock clock() {
        return clock;
    }

    public Route route() {
        return clock.route();
    }

    public Slots slots() {
        return slots;
    }

    public void setSlots(Slots value) {
        slots = value;
        inner.setSlots(value.inner);
    }

    /** How late the operation is; NaN where it has no time. */
    public double lateness(int cycle, int leg, boolean load) {
        return inner.lateness(cycle, Route.operation(leg, load));
    }

    /** The lateness of everything once the rhythm is back. */
    public double finalLateness() {
        return inner.finalLateness();
    }

    /** Makes every operation from this cycle on late by the same amount. Earlier cycles stay, and can then be set. */
    public void resumeRhythm(int cycle, double value) {
        requireBackward();
        inner.resumeRhythm(cycle, value);
    }

    public void setLateness(int cycle, int leg, boolean load, double value) {
        requireBackward();
        inner.setLateness(cycle, Route.operation(leg, load), value);
    }

    private void requireBackward() {
        if (!inner.sequence().isBackward()) {
            throw new IllegalStateException(
                    "The cycles of a Route are those of the backward order, and this rhythm has another");
        }
    }

    /** When the slot's load or unload of this leg starts. */
    public double time(int slot, int leg, boolean load) {
        return inner.start(slot, Route.operation(leg, load));
    }

    /** When it ends. */
    public double endTime(int slot, int leg, boolean load) {
        return inner.end(slot, Route.operation(leg, load));
    }

    /** The end of the load that raises the cleaning's signal. */
    public double signalTime(Cleaning cleaning) {
        return inner.signalTime(cleaning);
    }

    /** The slot of the last wafer that the chamber processes before the cleaning. */
    public int dueSlot(Cleaning cleaning) {
        return inner.dueSlot(cleaning);
    }

    /** The slot of the chamber's {@code count}-th real wafer. */
    public int slotOfUse(Chamber chamber, int count) {
        return inner.slotOfUse(chamber, count);
    }

    public int legInto(Cleaning cleaning) {
        return route().legInto(cleaning.chamber().ofStep());
    }

    /** The slot of the run's last wafer. */
    public int lastSlot() {
        return inner.lastSlot();
    }

    public double makespan() {
        return inner.makespan();
    }

    /** How much later than in the undisturbed rhythm a wafer goes that is released after all cleanings. */
    public double lostTime() {
        return inner.lostTime();
    }
}
