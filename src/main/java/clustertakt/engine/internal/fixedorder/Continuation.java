package clustertakt.engine.internal.fixedorder;

import java.util.List;

/** What comes after a signal: {@link EndlessProduction} in the rhythm, or a {@link FiniteRun} up to its last wafer. */
interface Continuation {
    /**
     * The ways to fill the unreleased slots that are worth timing; empty where they are too many to time.
     *
     * @param open the triggered cleanings that are signalled and not yet over, the newest last
     */
    List<SlotPlan> slotPlans(FixedPast past, List<SignalledCleaning> open);

    /** The second pass, towards the times that this continuation would like. */
    Timing polished(Timing earliest, SignalledCleaning newest);
}
