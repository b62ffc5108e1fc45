package clustertakt.engine.optimal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The time per wafer of a policy in the long run, measured on a trial run.
 *
 * @param exact whether it was measured between two wafers at which the pattern repeats
 */
record Pace(double secondsPerWafer, boolean exact) {
    private static final Pace NONE = new Pace(Double.POSITIVE_INFINITY, false);

    static Pace of(Past start, Policy policy, int wafers) {
        PolicyWalk walk = new PolicyWalk(start, policy, List.of());
        List<Integer> slots = new ArrayList<>(wafers);
        List<Long> states = new ArrayList<>(wafers);
        Optional<Timing> timing = walk.walk(wafers, List.of(), slot -> {
                    slots.add(slot);
                    states.add(walk.state(slot));
                })
                .flatMap(plan -> Timing.of(start, plan));
        if (timing.isEmpty()) {
            return NONE;
        }
        // Leave out the ends, where the tool fills and empties.
        int depth = start.schedule().route().depth();
        int first = Math.max(depth, wafers / 6);
        int last = first + states.subList(first, wafers - depth).lastIndexOf(states.get(first));
        boolean exact = last - first >= wafers / 3;
        last = exact ? last : wafers - depth - 1;
        EventSystem events = timing.get().events();
        double[] values = timing.get().values();
        double time = events.releaseTime(slots.get(last), values) - events.releaseTime(slots.get(first), values);
        return new Pace(time / (last - first), exact);
    }
}
