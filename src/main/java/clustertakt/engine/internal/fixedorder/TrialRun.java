package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.schedule.Extremes;
import clustertakt.model.internal.Operations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A policy tried on a long run, and measured without the ends, where the tool fills and empties. */
final class TrialRun {
    private final Timing timing;
    private final List<Integer> slots;
    private final int first;
    private final int last;
    private final boolean exact;

    private TrialRun(Timing timing, List<Integer> slots, List<Long> states) {
        this.timing = timing;
        this.slots = slots;
        int wafers = slots.size();
        int depth = timing.events().past().schedule().sequence().depth();
        first = Math.max(depth, wafers / 6);
        int repeat = first + states.subList(first, wafers - depth).lastIndexOf(states.get(first));
        exact = repeat - first >= wafers / 3;
        last = exact ? repeat : wafers - depth - 1;
    }

    /** Empty where the policy cannot be timed. */
    static Optional<TrialRun> of(FixedPast start, Policy policy, int wafers) {
        PolicyWalk walk = new PolicyWalk(start, policy, List.of());
        List<Integer> slots = new ArrayList<>(wafers);
        List<Long> states = new ArrayList<>(wafers);
        return walk.walk(wafers, List.of(), slot -> {
                    slots.add(slot);
                    states.add(walk.state(slot));
                })
                .flatMap(plan -> Timing.of(start, plan))
                .map(timing -> new TrialRun(timing, slots, states));
    }

    double secondsPerWafer() {
        EventSystem events = timing.events();
        return (events.start(slots.get(last), Operations.RELEASE, timing.values())
                        - events.start(slots.get(first), Operations.RELEASE, timing.values()))
                / (last - first);
    }

    /** Whether it was measured between two wafers at which the pattern repeats. */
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
