package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.schedule.Gap;
import java.util.List;

/** How production goes on around the triggered cleanings: in the steady rhythm, or under periodic rules. */
interface Regime {
    /** The ways to fill the unreleased slots that are worth timing; empty where they are too many to time. */
    List<SlotPlan> slotPlans(FixedPast past, List<SignalledCleaning> open);

    /** Makes the timing the current schedule, and returns the cycle from which that cleaning is over and done with. */
    int commit(Timing timing, SignalledCleaning newest);

    double lostTime();

    List<Gap> periodicGaps();
}
