package clustertakt.engine.optimal;

import clustertakt.engine.result.Run;
import clustertakt.engine.rhythm.Gap;
import java.util.List;
import java.util.Optional;

/** How production goes on around the triggered cleanings: in the steady rhythm, or under periodic rules. */
interface Regime {
    /** The ways to fill the unreleased slots that are worth timing; empty where they are too many to time. */
    List<SlotPlan> slotPlans(Past past, List<Order> orders);

    /** Makes the timing the current schedule, and returns the cycle from which that cleaning is over and done with. */
    int commit(Timing timing, Order newest);

    double lostTime();

    List<Gap> periodicGaps();

    Optional<Run.LongRun> longRun();
}
