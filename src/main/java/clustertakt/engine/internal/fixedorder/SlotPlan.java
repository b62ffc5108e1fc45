package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.schedule.Gap;
import clustertakt.engine.internal.schedule.Slots;
import java.util.Comparator;
import java.util.List;

/**
 * Which operations there are from a signal on, with no times yet.
 *
 * @param gaps the cleanings that the timing must make room for
 * @param endSlot the first slot that is not timed freely
 * @param resumes whether the steady rhythm goes on from {@code endSlot}; otherwise the run ends there
 */
record SlotPlan(Slots slots, List<Gap> gaps, int endSlot, boolean resumes) {
    static final Comparator<SlotPlan> FEWEST_AND_LATEST_CLEANINGS = Comparator.<SlotPlan>comparingInt(
                    plan -> plan.gaps.size())
            .thenComparingLong(plan -> -plan.gaps.stream()
                    .mapToLong(gap -> gap.slot() - plan.slots.virtualCountBetween(0, gap.slot()))
                    .sum());
}
