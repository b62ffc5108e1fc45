package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.schedule.Extremes;
import clustertakt.engine.internal.schedule.Slope;
import clustertakt.model.internal.Operations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * A policy tried on a run of its own, and measured without the ends, where the tool fills and empties. Where the policy's
 * pattern repeats soon enough, the run is cut to whole rounds of it, and the measure is exact.
 */
final class TrialRun {
    private final Timing timing;
    private final List<Integer> slots;
    private final int first;
    private final int last;
    private final boolean exact;

    private TrialRun(Timing timing, List<Integer> slots, int first, int last, boolean exact) {
        this.timing = timing;
        this.slots = slots;
        this.first = first;
        this.last = last;
        this.exact = exact;
    }

    /** The slots and gaps of a trial, which is all that its result depends on, and the wafers to measure between. */
    record Pattern(SlotPlan plan, List<Integer> slots, int first, int last, boolean exact) {
        /**
         * Empty where the slots are too many to time.
         *
         * @param leastWafers to let pass before measuring, and again to measure over, in whole rounds
         */
        static Optional<Pattern> of(FixedPast start, Policy policy, int leastWafers, int mostWafers) {
            int depth = start.schedule().sequence().depth();
            PolicyWalk scout = new PolicyWalk(start, policy, List.of());
            int round = scout.wafersInARound(mostWafers / 2);
            int span = round == 0 ? 0 : Math.floorDiv(leastWafers + round - 1, round) * round;
            int settled = Math.max(scout.wafersBeforeRounds() + round, Math.max(leastWafers, depth));
            boolean exact = round > 0 && settled + span + depth < mostWafers + span / 2;
            int wafers = exact ? settled + span + depth + 1 : mostWafers;
            List<Integer> slots = new ArrayList<>(wafers);
            int first = exact ? settled : Math.max(depth, wafers / 6);
            return new PolicyWalk(start, policy, List.of())
                    .walk(wafers, List.of(), slots::add)
                    .map(plan -> new Pattern(plan, slots, first, wafers - depth - 1, exact));
        }

        /** Empty where the rules contradict each other. */
        Optional<TrialRun> timed(FixedPast start) {
            return Timing.of(start, plan).map(timing -> new TrialRun(timing, slots, first, last, exact));
        }
    }

    /** Releases can run ahead for a while, and exits catch up, so an exact measure takes the slower of the two. */
    double secondsPerWafer() {
        int exit = timing.events().past().schedule().itinerary().lastOperation();
        IntToDoubleFunction time = wafer -> timing.events().start(slots.get(wafer), exit, timing.values());
        IntToDoubleFunction release =
                wafer -> timing.events().start(slots.get(wafer), Operations.RELEASE, timing.values());
        return exact
                ? Math.max(
                                time.applyAsDouble(last) - time.applyAsDouble(first),
                                release.applyAsDouble(last) - release.applyAsDouble(first))
                        / (last - first)
                : Slope.of(first, last, time);
    }

    boolean exact() {
        return exact;
    }

    /** The least margin and the longest hold after the second pass. */
    Extremes extremes() {
        double[] values = timing.polishedRun();
        EventSystem events = timing.events();
        return Extremes.of(
                events.past().schedule().itinerary(),
                first,
                last,
                (wafer, operation) -> events.start(slots.get(wafer), operation, values));
    }
}
