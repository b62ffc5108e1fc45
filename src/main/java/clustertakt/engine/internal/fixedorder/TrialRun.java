package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.schedule.Slope;
import clustertakt.model.internal.Operations;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * A policy tried on a run of its own, and measured without the ends, where the tool fills and empties. Where the policy's
 * pattern repeats soon enough, the run is cut to whole rounds of it, and the measure is exact.
 *
 * @param plan its slots and gaps, which are all that the result depends on
 * @param first with {@code last}, the wafers to measure between, counted from 0
 */
record TrialRun(SlotPlan plan, int first, int last, boolean exact) {
    /**
     * Empty where the slots are too many to time.
     *
     * @param leastWafers to let pass before measuring, and again to measure over, in whole rounds
     */
    static Optional<TrialRun> of(FixedPast start, Policy policy, int leastWafers, int mostWafers) {
        int depth = start.schedule().sequence().depth();
        PolicyWalk scout = new PolicyWalk(start, policy, List.of());
        int round = scout.wafersInARound(mostWafers / 2);
        int span = round == 0 ? 0 : Math.floorDiv(leastWafers + round - 1, round) * round;
        int settled = Math.max(scout.wafersBeforeRounds() + round, Math.max(leastWafers, depth));
        boolean exact = round > 0 && settled + span + depth < mostWafers + span / 2;
        int wafers = exact ? settled + span + depth + 1 : mostWafers;
        // With no round to go by, the first sixth is left for the run to settle.
        int first = exact ? settled : Math.max(depth, wafers / 6);
        return new PolicyWalk(start, policy, List.of())
                .walk(wafers, List.of())
                .map(plan -> new TrialRun(plan, first, wafers - depth - 1, exact));
    }

    /** Infinite where the rules contradict each other. */
    double secondsPerWafer(FixedPast start) {
        return Timing.of(start, plan).map(this::secondsPerWafer).orElse(Double.POSITIVE_INFINITY);
    }

    /** Releases can run ahead for a while, and exits catch up, so an exact measure takes the slower of the two. */
    private double secondsPerWafer(Timing timing) {
        int[] slots = measuredSlots();
        int exit = timing.past().schedule().itinerary().lastOperation();
        IntToDoubleFunction between =
                operation -> timing.start(slots[last - first], operation) - timing.start(slots[0], operation);
        return exact
                ? Math.max(between.applyAsDouble(exit), between.applyAsDouble(Operations.RELEASE)) / (last - first)
                : Slope.of(0, last - first, wafer -> timing.start(slots[wafer], exit));
    }

    /** After the second pass, of a trial that can be timed. */
    Strain strain(FixedPast start) {
        return Timing.of(start, plan).orElseThrow().polishedRun().strain(measuredSlots());
    }

    private int[] measuredSlots() {
        int[] slots = new int[last + 1];
        slots[0] = plan.slots().nthReal(0, 1, 1);
        for (int wafer = 1; wafer <= last; wafer++) {
            slots[wafer] = plan.slots().nextReal(slots[wafer - 1], 1);
        }
        return Arrays.copyOfRange(slots, first, last + 1);
    }
}
