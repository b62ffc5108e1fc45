package clustertakt.engine.rhythm;

import clustertakt.engine.result.CleaningOutcome;
import clustertakt.model.Cleaning;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import java.util.OptionalDouble;

/** Says what became of a triggered cleaning in a finished schedule. */
public final class Outcomes {
    private Outcomes() {}

    /** Whether a wafer of the run enters the chamber after the one that makes the cleaning due. */
    public static boolean hasFollower(Schedule schedule, Cleaning cleaning) {
        return schedule.slotOfUse(cleaning.chamber(), cleaning.dueAfter() + 1) <= schedule.lastSlot();
    }

    /** A cleaning for which the planner changed nothing: it is free, not due, or could not be planned. */
    public static CleaningOutcome withoutEffect(Schedule schedule, Cleaning cleaning) {
        CleaningOutcome.Status status;
        String note;
        if (schedule.dueSlot(cleaning) > schedule.lastSlot()) {
            status = CleaningOutcome.Status.NOT_DUE;
            note = "The run ends before " + cleaning.chamber().id() + " has processed " + cleaning.dueAfter()
                    + " wafers, so this cleaning is never due and costs nothing.";
        } else if (hasFollower(schedule, cleaning)) {
            status = CleaningOutcome.Status.UNPLANNED;
            note = "The cleaning of " + cleaning.chamber().id() + " is not planned.";
        } else {
            status = CleaningOutcome.Status.FREE;
            note = "No wafer of this run enters " + cleaning.chamber().id()
                    + " after the cleaning is due, so it costs nothing.";
        }
        return new CleaningOutcome(status, signalAt(schedule, cleaning), OptionalDouble.empty(), 0, 0, note);
    }

    public static CleaningOutcome planned(
            Schedule schedule, Cleaning cleaning, double recoveredAt, double lostTime, int virtualWafers) {
        double lost = Seconds.same(lostTime, 0) ? 0 : lostTime;
        String wafers = virtualWafers == 0 ? "no virtual wafer" : Phrases.count(virtualWafers, "virtual wafer");
        String cost = lost > 0 ? "costs " + Seconds.text(lost) : "costs no time";
        if (lost < 0) {
            cost += ": planning again at its signal wins back " + Seconds.text(-lost);
        }
        double makespan = schedule.makespan();
        return new CleaningOutcome(
                CleaningOutcome.Status.PLANNED,
                signalAt(schedule, cleaning),
                OptionalDouble.of(Math.min(recoveredAt, makespan)),
                lost,
                virtualWafers,
                "The cleaning of " + cleaning.chamber().id() + " takes " + wafers + " and " + cost + "."
                        + (Seconds.less(makespan, recoveredAt) ? " The run ends before the rhythm is back." : ""));
    }

    private static OptionalDouble signalAt(Schedule schedule, Cleaning cleaning) {
        return schedule.slotOfUse(cleaning.chamber(), cleaning.signalWafer()) > schedule.lastSlot()
                ? OptionalDouble.empty()
                : OptionalDouble.of(schedule.signalTime(cleaning));
    }
}
