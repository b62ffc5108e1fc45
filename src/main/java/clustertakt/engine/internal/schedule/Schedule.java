package clustertakt.engine.internal.schedule;

import clustertakt.engine.internal.order.Sequence;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import clustertakt.model.internal.Visit;
import java.util.Arrays;

/**
 * A run in the making: which slots hold a virtual wafer, and how late each operation is against the {@link Clock}.
 *
 * <p>Only the disturbed cycles are stored. After the last of them every operation has one final lateness, so a schedule
 * describes production without end, and {@link Runs} cuts the user's run from it. A schedule that stops with its run has no
 * final lateness: it is {@link #UNTIMED}.
 */
public final class Schedule {
    /** The lateness of an operation that a planner gives no time: a virtual wafer's, or one after the run's end. */
    public static final double UNTIMED = Double.NaN;

    /** A slot beyond the end of every run, and far enough below the largest int to be added to. */
    public static final int NEVER = Integer.MAX_VALUE / 2;

    private final Clock clock;
    private final Clock ownClock;
    private final Sequence sequence;
    private final int perCycle;
    private Slots slots = new Slots();
    private double[] lateness = new double[0];
    private int cycles;
    private double finalLateness;

    public Schedule(Clock clock) {
        this(clock, clock);
    }

    /** On another rhythm than the tool's own, against which time is lost all the same. */
    public Schedule(Clock clock, Clock ownClock) {
        this.clock = clock;
        this.ownClock = ownClock;
        this.sequence = clock.sequence();
        this.perCycle = clock.itinerary().operations();
    }

    public Schedule copy() {
        Schedule copy = new Schedule(clock, ownClock);
        copy.slots = slots.copyBefore(slots.afterLastVirtual());
        copy.lateness = lateness.clone();
        copy.cycles = cycles;
        copy.finalLateness = finalLateness;
        return copy;
    }

    /** Whether a lateness or a time from this class is a real one, and not {@link #UNTIMED}. */
    public static boolean isTimed(double value) {
        return !Double.isNaN(value);
    }

    public Clock clock() {
        return clock;
    }

    /** The tool's fastest rhythm with no cleaning, which is mostly the {@link #clock}. */
    public Clock ownClock() {
        return ownClock;
    }

    /** How much later an undisturbed run of so many wafers ends on this clock than on the tool's own. */
    public double behindOwnClock(int wafers) {
        int last = itinerary().lastOperation();
        return clock.start(wafers - 1, last) - ownClock.start(wafers - 1, last);
    }

    public Sequence sequence() {
        return sequence;
    }

    public Itinerary itinerary() {
        return clock.itinerary();
    }

    public Tool tool() {
        return clock.itinerary().tool();
    }

    public Slots slots() {
        return slots;
    }

    public void setSlots(Slots value) {
        slots = value;
    }

    public double lateness(int cycle, int operation) {
        if (cycle < 0) {
            return 0;
        }
        return cycle >= cycles ? finalLateness : lateness[cycle * perCycle + operation];
    }

    /** The lateness of everything once the rhythm is back. */
    public double finalLateness() {
        return finalLateness;
    }

    /** From this cycle on, every operation has the final lateness. */
    public int firstCycleInRhythm() {
        return cycles;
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

    public void setLateness(int cycle, int operation, double value) {
        lateness[cycle * perCycle + operation] = value;
    }

    /** When the slot's operation starts. */
    public double start(int slot, int operation) {
        int cycle = slot + sequence.lead(operation);
        return clock.time(cycle, operation) + lateness(cycle, operation);
    }

    public double end(int slot, int operation) {
        return start(slot, operation) + itinerary().duration(operation);
    }

    /** The end of the load that raises the cleaning's signal. */
    public double signalTime(Cleaning cleaning) {
        return end(slotOfUse(cleaning.chamber(), cleaning.signalWafer()), loadInto(cleaning));
    }

    /** The slot of the last wafer that the chamber processes before the cleaning. */
    public int dueSlot(Cleaning cleaning) {
        return slotOfUse(cleaning.chamber(), cleaning.dueAfter());
    }

    /** The slot of the first wafer that the chamber processes after the cleaning. */
    public int followerSlot(Cleaning cleaning) {
        return slotOfUse(cleaning.chamber(), cleaning.dueAfter() + 1);
    }

    /** The slot of the chamber's {@code count}-th real wafer; {@link #NEVER} for a chamber that is down. */
    public int slotOfUse(Chamber chamber, int count) {
        int module = moduleOf(chamber);
        return module < 0 ? NEVER : slots.nthReal(module, visitTo(chamber).modules(), count);
    }

    /** The chamber's place among those of its step that are up, from 0; −1 where it is down. */
    public int moduleOf(Chamber chamber) {
        return visitTo(chamber).stations().indexOf(chamber);
    }

    private Visit visitTo(Chamber chamber) {
        return itinerary().visit(itinerary().visitTo(chamber.ofStep()));
    }

    public int visitOf(Cleaning cleaning) {
        return itinerary().visitTo(cleaning.chamber().ofStep());
    }

    /** The operation that loads the cleaning's step. */
    public int loadInto(Cleaning cleaning) {
        return Operations.loadInto(visitOf(cleaning));
    }

    /** The slot of the run's last wafer. */
    public int lastSlot() {
        return slots.nthReal(0, 1, tool().wafers());
    }

    public double makespan() {
        return end(lastSlot(), itinerary().lastOperation());
    }

    /**
     * How much later than in the undisturbed rhythm a wafer goes that is released after all cleanings. Where the schedule
     * stops with the run, how much later the run ends.
     */
    public double lostTime() {
        if (!isTimed(finalLateness)) {
            int last = itinerary().lastOperation();
            return start(lastSlot(), last) - ownClock.start(tool().wafers() - 1, last);
        }
        return finalLateness + slots.virtualCount() * clock.cycleTime();
    }
}
