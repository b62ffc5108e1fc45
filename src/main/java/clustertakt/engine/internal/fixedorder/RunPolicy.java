package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.model.Seconds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The policy that ends one run soonest under its periodic rules, with its polished timing. It is sought among the long
 * run's finalists. A run that is short beside the rules' periods gets a {@link PolicySearch} of its own, as it matters
 * there how many cleanings fall into it.
 */
record RunPolicy(Policy policy, Timing timing) {
    /** Policies that end the run equally soon are compared for their {@link Strain}, up to so many. */
    private static final int TIES = 6;

    /** Empty where every policy has too many slots to time. */
    static Optional<RunPolicy> best(Clock own, PeriodicRules rules, List<PolicyTrials.Measured> finalists) {
        return Stream.concat(Stream.of(own), finalists.stream().map(PolicyTrials.Measured::clock))
                .distinct()
                .flatMap(clock -> on(
                        new Schedule(clock, own),
                        rules,
                        finalists.stream().map(PolicyTrials.Measured::policy).toList())
                        .stream())
                .min(Comparator.comparingDouble(it -> it.timing.lostTime()));
    }

    private static Optional<RunPolicy> on(Schedule schedule, PeriodicRules rules, List<Policy> finalists) {
        Clock clock = schedule.clock();
        FixedPast start = FixedPast.none(schedule);
        Policies policies = new Policies(clock, rules);
        int wafers = schedule.tool().wafers();
        boolean isShort = wafers <= 3 * PolicyTrials.trialWafers(clock, rules);
        List<Policy> starts = new ArrayList<>();
        for (Policy finalist : finalists) {
            starts.addAll(
                    finalist.steps().size() == rules.byVisit().size()
                            ? List.of(finalist, policies.stretched(finalist))
                            : List.of());
        }
        starts.addAll(policies.plain());
        // A run with few cleanings may be longer than any trial, and the finalists were then found at shorter periods.
        starts.addAll(isShort || rules.longestSpan() > wafers / 12 ? policies.starts() : List.of(policies.emptying()));
        Function<Policy, Optional<SlotPlan>> slots =
                policy -> new PolicyWalk(start, policy, List.of()).walk(wafers, List.of());
        Map<SlotPlan, Double> losses = new HashMap<>();
        ToDoubleFunction<Policy> lost = policy -> slots.apply(policy)
                .map(it -> losses.computeIfAbsent(
                        it, plan -> Timing.of(start, plan).map(Timing::lostTime).orElse(Double.POSITIVE_INFINITY)))
                .orElse(Double.POSITIVE_INFINITY);
        List<PolicySearch.Ranked> ranking = new PolicySearch(
                        policies.moves(true), lost, 0, isShort ? PolicyTrials.allowance(clock, wafers) : 0)
                .rank(starts);
        if (ranking.isEmpty()) {
            return Optional.empty();
        }
        Map<SlotPlan, Policy> tied = new LinkedHashMap<>();
        Stream.concat(
                        policies.lessEager(ranking.get(0).policy()).stream(),
                        PolicySearch.tied(ranking, 10 * TIES).stream())
                .filter(policy -> Seconds.atLeast(ranking.get(0).cost(), lost.applyAsDouble(policy)))
                .forEach(policy -> tied.putIfAbsent(slots.apply(policy).orElseThrow(), policy));
        Iterator<RunPolicy> polished = tied.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(SlotPlan.FEWEST_AND_LATEST_CLEANINGS))
                .limit(TIES)
                .toList()
                .stream()
                .map(it -> new RunPolicy(
                        it.getValue(),
                        Timing.of(start, it.getKey()).orElseThrow().polishedRun()))
                .iterator();
        return Optional.of(Strain.gentlest(polished, RunPolicy::timing));
    }
}
