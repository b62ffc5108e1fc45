package clustertakt.engine.rhythm;

import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Run;
import clustertakt.model.Cleaning;

/**
 * Says what became of a triggered cleaning in a finished schedule.
 *
 * @deprecated see {@link Run#outcomes}
 */
@Deprecated
public final class Outcomes {
    private Outcomes() {}

    /** Whether a wafer of the run enters the chamber after the one that makes the cleaning due. */
    public static boolean hasFollower(Schedule schedule, Cleaning cleaning) {
        return clustertakt.engine.internal.schedule.Outcomes.hasFollower(schedule.inner, cleaning);
    }

    /** A cleaning for which nothing was changed: it is free, not due, or could not be planned. */
    public static CleaningOutcome withoutEffect(Schedule schedule, Cleaning cleaning) {
        return clustertakt.engine.internal.schedule.Outcomes.withoutEffect(schedule.inner, cleaning);
    }

    public static CleaningOutcome planned(
            Schedule schedule, Cleaning cleaning, double recoveredAt, double lostTime, int virtualWafers) {
        return clustertakt.engine.internal.schedule.Outcomes.planned(
                schedule.inner, cleaning, recoveredAt, lostTime, virtualWafers);
    }
}
