package clustertakt.engine.rhythm;

import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import java.util.Arrays;

/**
 * A plan in the making: which slots are virtual, and how late each operation is against the {@link Clock}. Production
 * goes on for ever; {@link Runs} cuts the run from it.
 */
public final class Schedule {
    private final Clock clock;
    private final int perCycle;
    private Slots slots = new Slots();
    private double[] lateness = new double[0];
    private int cycles;
    private double finalLateness;

    public Schedule(Clock clock) {
        this.clock = clock;
        this.perCycle = 2 * clock.route().legs();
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
    }

    /** How late the operation is; NaN where the planner gives an idle operation no time. */
    public double lateness(int cycle, int leg, boolean load) {
        if (cycle < 0) {
            return 0;
        }
        return cycle >= cycles ? finalLateness : lateness[cycle * perCycle + 2 * leg + (load ? 1 : 0)];
    }

    /** The lateness of everything once the rhythm is back. */
    public double finalLateness() {
        return finalLateness;
    }

    /** Makes every operation from this cycle on late by the same amount. Earlier cycles stay, and can then be set. */
    public void resumeRhythm(int cycle, double value) {
        if (cycle * perCycle > lateness.length) {
            lateness = Arrays.copyOf(lateness, Math.max(cycle * perCycle, lateness.length * 3 / 2));
        }
        if (cycle > cycles) {
            Arrays.fill(lateness, cycles * perCycle, cycle * perCycle, finalLateness);
        }
        cycles = cycle;
        finalLateness = value;
    }

    public void setLateness(int cycle, int leg, boolean load, double value) {
        lateness[cycle * perCycle + 2 * leg + (load ? 1 : 0)] = value;
    }

    /** When the slot's load or unload of this leg starts. */
    public double time(int slot, int leg, boolean load) {
        int cycle = slot + route().lead(leg);
        return clock.time(cycle, leg, load) + lateness(cycle, leg, load);
    }

    /** When it ends. */
    public double endTime(int slot, int leg, boolean load) {
        return time(slot, leg, load) + route().robot(leg).load();
    }

    /** The end of the load that raises the cleaning's signal. */
    public double signalTime(Cleaning cleaning) {
        return endTime(slotOfUse(cleaning.chamber(), cleaning.signalWafer()), legInto(cleaning), true);
    }

    /** The slot of the last wafer that the chamber processes before the cleaning. */
    public int dueSlot(Cleaning cleaning) {
        return slotOfUse(cleaning.chamber(), cleaning.dueAfter());
    }

    /** The slot of the chamber's {@code count}-th real wafer. */
    public int slotOfUse(Chamber chamber, int count) {
        return slots.nthReal(
                chamber.number() - 1, route().tool().step(chamber.ofStep()).chambers(), count);
    }

    public int legInto(Cleaning cleaning) {
        return route().legInto(cleaning.chamber().ofStep());
    }

    /** The slot of the run's last wafer. */
    public int lastSlot() {
        return slots.nthReal(0, 1, route().tool().wafers());
    }

    public double makespan() {
        return endTime(lastSlot(), route().legs() - 1, true);
    }

    /** How much later than in the undisturbed rhythm a wafer goes that is released after all cleanings. */
    public double lostTime() {
        return finalLateness + slots.virtualCount() * clock.cycleTime();
    }
}
