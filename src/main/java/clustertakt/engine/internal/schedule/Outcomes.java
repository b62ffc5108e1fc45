package clustertakt.engine.internal.schedule;

import clustertakt.engine.result.CleaningOutcome;
import clustertakt.model.Cleaning;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import java.util.OptionalDouble;

/** Says what became of a triggered cleaning in a finished run. */
public final class Outcomes {
    private Outcomes() {}

    /** Whether a wafer of the run enters the chamber after the one that makes the cleaning due. */
    public static boolean hasFollower(Schedule schedule, Cleaning cleaning) {
        return schedule.followerSlot(cleaning) <= schedule.lastSlot();
    }

    /** A cleaning for which the planner changed nothing: it is free, not due, or could not be planned. */
    public static CleaningOutcome withoutEffect(Schedule schedule, Cleaning cleaning) {
        if (schedule.moduleOf(cleaning.chamber()) < 0) {
            return ofChamberDown(cleaning);
        }
        CleaningOutcome.Status status = schedule.dueSlot(cleaning) > schedule.lastSlot()
                ? CleaningOutcome.Status.NOT_DUE
                : hasFollower(schedule, cleaning) ? CleaningOutcome.Status.UNPLANNED : CleaningOutcome.Status.FREE;
        return withoutEffect(cleaning, status, signalAt(schedule, cleaning));
    }

    public static CleaningOutcome withoutEffect(
            Cleaning cleaning, CleaningOutcome.Status status, OptionalDouble signalAt) {
        String id = cleaning.chamber().id();
        String note = switch (status) {
            case NOT_DUE ->
                "The run ends before " + id + " has processed " + cleaning.dueAfter()
                        + " wafers, so this cleaning is never due and costs nothing.";
            case FREE -> "No wafer of this run enters " + id + " after the cleaning is due, so it costs nothing.";
            default -> "The cleaning of " + id + " is not planned.";
        };
        return new CleaningOutcome(status, signalAt, OptionalDouble.empty(), 0, 0, note);
    }

    /** A chamber that is down takes no wafer, so it never raises its signal. */
    public static CleaningOutcome ofChamberDown(Cleaning cleaning) {
        return new CleaningOutcome(
                CleaningOutcome.Status.NOT_DUE,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                0,
                0,
                cleaning.chamber().id()
                        + " is down and takes no wafer, so this cleaning is never due and costs nothing.");
    }

    /** In a rhythm, where a virtual wafer is the usual way to make room, so that the note also says where none is needed. */
    public static CleaningOutcome planned(
            Schedule schedule, Cleaning cleaning, double recoveredAt, double lostTime, int virtualWafers) {
        return planned(
                cleaning,
                signalAt(schedule, cleaning),
                recoveredAt,
                schedule.makespan(),
                lostTime,
                virtualWafers,
                "takes no virtual wafer and ");
    }

    /** In free order, whose note speaks of virtual wafers only where it has some. */
    public static CleaningOutcome planned(
            Cleaning cleaning,
            OptionalDouble signalAt,
            double recoveredAt,
            double makespan,
            double lostTime,
            int virtualWafers) {
        return planned(cleaning, signalAt, recoveredAt, makespan, lostTime, virtualWafers, "");
    }

    private static CleaningOutcome planned(
            Cleaning cleaning,
            OptionalDouble signalAt,
            double recoveredAt,
            double makespan,
            double lostTime,
            int virtualWafers,
            String takesNone) {
        double lost = Seconds.same(lostTime, 0) ? 0 : lostTime;
        String takes =
                virtualWafers == 0 ? takesNone : "takes " + Phrases.count(virtualWafers, "virtual wafer") + " and ";
        String cost = lost > 0 ? "costs " + Seconds.text(lost) : "costs no time";
        if (lost < 0) {
            cost += ": planning again at its signal wins back " + Seconds.text(-lost);
        }
        return new CleaningOutcome(
                CleaningOutcome.Status.PLANNED,
                signalAt,
                OptionalDouble.of(Math.min(recoveredAt, makespan)),
                lost,
                virtualWafers,
                "The cleaning of " + cleaning.chamber().id() + " " + takes + cost + "."
                        + (Seconds.less(makespan, recoveredAt) ? " The run ends before the rhythm is back." : ""));
    }

    /** Adds that the cleaning was planned for the wafers of this run alone, as those after them would have had no plan. */
    public static CleaningOutcome endingProduction(CleaningOutcome planned) {
        return new CleaningOutcome(
                planned.status(),
                planned.signalAt(),
                planned.recoveredAt(),
                planned.lostTime(),
                planned.virtualWafers(),
                planned.note()
                        + " This works because the run ends: with further wafers behind its last, no plan was found.");
    }

    private static OptionalDouble signalAt(Schedule schedule, Cleaning cleaning) {
        return schedule.slotOfUse(cleaning.chamber(), cleaning.signalWafer()) > schedule.lastSlot()
                ? OptionalDouble.empty()
                : OptionalDouble.of(schedule.signalTime(cleaning));
    }
}
