package clustertakt.engine.optimal;

import clustertakt.engine.result.Run;
import clustertakt.engine.rhythm.Route;
import clustertakt.model.Seconds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Searches for the policy that is fastest in the long run, and for the one that ends this run soonest. */
final class PolicyChoice {
    /** Loads and unloads that each of the two searches may time in all its trials. Ten times as many gain about 0.2 %. */
    private static final int EFFORT = 1_500_000;

    private static final int MOST_TRIALS = 250;
    private static final int FINALISTS = 4;

    private final Past start;
    private final Route route;
    private final Policies policies;
    private final int trialWafers;
    private final int finalWafers;
    private final List<Policy> finalists;

    PolicyChoice(Past start, Policies policies) {
        this.start = start;
        this.policies = policies;
        route = start.schedule().route();
        int most = Math.max(4 * route.depth(), EFFORT / (10 * route.legs()));
        trialWafers = Math.min(most, Math.max(120, 5 * policies.longestSpan()) + 4 * route.depth());
        finalWafers = Math.min(most, 4 * trialWafers);
        List<Policy> ranked = new PolicySearch(
                        policies,
                        it -> Pace.of(start, it, trialWafers).secondsPerWafer(),
                        policies.limit(),
                        allowance(trialWafers))
                .rank(policies.starts());
        finalists = Stream.concat(ranked.stream().limit(FINALISTS), policies.plain().stream())
                .distinct()
                .toList();
    }

    /** Empty where every policy has too many slots to time. */
    Optional<Run.LongRun> longRun() {
        double limit = policies.limit();
        return finalists.stream()
                .map(it -> Pace.of(start, it, finalWafers))
                .filter(pace -> Double.isFinite(pace.secondsPerWafer()))
                .min(Comparator.comparingDouble(Pace::secondsPerWafer))
                .map(pace -> {
                    // A trial that ends just before a cleaning can seem to beat the limit.
                    double seconds = Math.max(limit, pace.secondsPerWafer());
                    return new Run.LongRun(3600 / seconds, 3600 / limit, pace.exact() && Seconds.same(seconds, limit));
                });
    }

    /** A run that is short beside the rules' periods gets a search of its own. */
    Optional<Policy> forTheRun() {
        int wafers = route.tool().wafers();
        boolean isShort = wafers <= 2 * trialWafers;
        List<Policy> starts = new ArrayList<>(finalists);
        starts.addAll(isShort ? policies.starts() : List.of(policies.emptying()));
        ToDoubleFunction<Policy> lost = it -> timing(it).map(Timing::lostTime).orElse(Double.POSITIVE_INFINITY);
        return new PolicySearch(policies, lost, 0, isShort ? allowance(wafers) : 0)
                .rank(starts).stream().findFirst();
    }

    Optional<Timing> timing(Policy policy) {
        return new PolicyWalk(start, policy, List.of())
                .walk(route.tool().wafers(), List.of(), slot -> {})
                .flatMap(plan -> Timing.of(start, plan));
    }

    private int allowance(int wafers) {
        return Math.min(MOST_TRIALS, EFFORT / (2 * route.legs() * (wafers + route.depth())));
    }
}
