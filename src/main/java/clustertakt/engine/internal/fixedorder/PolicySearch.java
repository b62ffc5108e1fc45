package clustertakt.engine.internal.fixedorder;

import clustertakt.model.Seconds;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A local search over policies: from each start, best first, take any move that lowers the cost, until none does or the
 * allowance of trials is spent. The allowance is a count, not a time, so the result is the same on every machine.
 */
final class PolicySearch {
    private final Policies policies;
    private final ToDoubleFunction<Policy> cost;
    private final double goal;
    private final int allowance;
    private final Map<Policy, Double> costs = new LinkedHashMap<>();

    /**
     * Prepares a search.
     *
     * @param cost infinite for a policy that cannot be timed
     * @param goal a cost that nothing beats, at which the search stops
     */
    PolicySearch(Policies policies, ToDoubleFunction<Policy> cost, double goal, int allowance) {
        this.policies = policies;
        this.cost = cost;
        this.goal = goal;
        this.allowance = allowance;
    }

    /** Every policy tried that can be timed, best first, and of those with one cost the first. */
    List<Policy> rank(List<Policy> starts) {
        for (Policy start : starts) {
            if (Seconds.atLeast(goal, costOf(start))) {
                return ranked(true);
            }
        }
        for (Policy start : ranked(false)) {
            if (!descend(start)) {
                break;
            }
        }
        return ranked(true);
    }

    /** Returns whether the search should go on. */
    private boolean descend(Policy start) {
        Policy best = start;
        for (boolean improved = true; improved; ) {
            improved = false;
            for (Function<Policy, List<Policy>> move : policies.moves()) {
                for (Policy neighbour : move.apply(best)) {
                    if (costs.size() >= allowance || Seconds.atLeast(goal, costOf(best))) {
                        return false;
                    }
                    if (Seconds.less(costOf(neighbour), costOf(best))) {
                        best = neighbour;
                        improved = true;
                    }
                }
            }
        }
        return true;
    }

    private double costOf(Policy policy) {
        return costs.computeIfAbsent(policy, cost::applyAsDouble);
    }

    private List<Policy> ranked(boolean distinct) {
        Set<Long> seen = new HashSet<>();
        return costs.entrySet().stream()
                .filter(entry -> Double.isFinite(entry.getValue()))
                .sorted(Map.Entry.comparingByValue())
                .filter(entry -> !distinct || seen.add(Math.round(entry.getValue() / Seconds.TOLERANCE)))
                .map(Map.Entry::getKey)
                .toList();
    }
}
