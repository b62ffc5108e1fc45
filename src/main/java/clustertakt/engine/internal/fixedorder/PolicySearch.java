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
    /** A policy that can be timed, and its cost. */
    record Ranked(Policy policy, double cost) {}

    private final List<Function<Policy, List<Policy>>> moves;
    private final ToDoubleFunction<Policy> cost;
    private final double goal;
    private final int allowance;
    private final Map<Policy, Double> costs = new LinkedHashMap<>();

    /**
     * Prepares a search.
     *
     * @param moves each gives some neighbours of a policy
     * @param cost infinite for a policy that cannot be timed
     * @param goal a cost that nothing beats, at which the search stops
     */
    PolicySearch(
            List<Function<Policy, List<Policy>>> moves, ToDoubleFunction<Policy> cost, double goal, int allowance) {
        this.moves = moves;
        this.cost = cost;
        this.goal = goal;
        this.allowance = allowance;
    }

    /** Every policy tried that can be timed, best first. All starts are tried, whatever the allowance. */
    List<Ranked> rank(List<Policy> starts) {
        starts.forEach(this::costOf);
        for (Ranked start : ranked()) {
            if (!descend(start.policy)) {
                break;
            }
        }
        return ranked();
    }

    /** The first policy with each of the lowest few costs. */
    static List<Policy> bestFew(List<Ranked> ranking, int count) {
        Set<Long> seen = new HashSet<>();
        return ranking.stream()
                .filter(it -> seen.add(Math.round(it.cost / Seconds.TOLERANCE)))
                .limit(count)
                .map(Ranked::policy)
                .toList();
    }

    /** Up to so many of the policies that share the lowest cost. */
    static List<Policy> tied(List<Ranked> ranking, int most) {
        return ranking.stream()
                .takeWhile(it -> Seconds.same(it.cost, ranking.get(0).cost))
                .limit(most)
                .map(Ranked::policy)
                .toList();
    }

    /** Returns whether the search should go on. */
    private boolean descend(Policy start) {
        Policy best = start;
        for (boolean improved = true; improved; ) {
            improved = false;
            for (Function<Policy, List<Policy>> move : moves) {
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

    private List<Ranked> ranked() {
        return costs.entrySet().stream()
                .filter(entry -> Double.isFinite(entry.getValue()))
                .sorted(Map.Entry.comparingByValue())
                .map(entry -> new Ranked(entry.getKey(), entry.getValue()))
                .toList();
    }
}
