package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Extremes;
import clustertakt.engine.internal.schedule.PeriodicLimit;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.engine.result.Run;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches for the policy that is fastest in the long run, and for the one that ends this run soonest. */
final class PolicyChoice {
    /** Loads and unloads that each of the two searches may time in all its trials. Ten times as many gain about 0.2 %. */
    private static final int EFFORT = 1_500_000;

    private static final int MOST_TRIALS = 250;
    private static final int FINALISTS = 3;

    private final FixedPast start;
    private final Itinerary itinerary;
    private final int depth;
    private final Policies policies;
    private final double limit;
    private final int trialWafers;
    private final List<Policy> finalists;
    private final Optional<Run.LongRun> longRun;
    private @Nullable List<Policy> rankedForTheRun;

    PolicyChoice(Clock clock) {
        start = FixedPast.none(new Schedule(clock));
        itinerary = clock.itinerary();
        depth = clock.sequence().depth();
        policies = new Policies(clock);
        limit = PeriodicLimit.of(itinerary);
        int most = Math.max(4 * depth, EFFORT / (10 * itinerary.legs()));
        trialWafers = Math.min(most, Math.max(80, 4 * policies.longestSpan()) + 4 * depth);
        Map<SlotPlan, Double> paces = new HashMap<>();
        ToDoubleFunction<Policy> pace = policy -> TrialRun.Pattern.of(start, policy, Math.max(depth, 12), trialWafers)
                .map(it -> paces.computeIfAbsent(
                        it.plan(),
                        plan -> it.timed(start).map(TrialRun::secondsPerWafer).orElse(Double.POSITIVE_INFINITY)))
                .orElse(Double.POSITIVE_INFINITY);
        List<Policy> starts = new ArrayList<>(policies.starts());
        starts.addAll(policies.plain());
        starts.addAll(allowance(trialWafers / 2) > 3 * starts.size() ? policies.sooner() : List.of());
        finalists = new PolicySearch(policies, pace, Math.max(limit, clock.cycleTime()), allowance(trialWafers / 2))
                .rank(starts).stream().limit(FINALISTS).toList();
        longRun = measure(Math.min(most, 4 * trialWafers));
    }

    /** Keeps the rhythm, and releases a virtual wafer whenever a chamber on its way is due. */
    Policy plain() {
        return policies.plain().get(0);
    }

    /** Empty where every policy has too many slots to time. */
    Optional<Run.LongRun> longRun() {
        return longRun;
    }

    private Optional<Run.LongRun> measure(int mostWafers) {
        return Stream.concat(finalists.stream(), policies.plain().stream())
                .flatMap(it -> TrialRun.Pattern.of(start, it, Math.max(4 * depth, 60), mostWafers).stream())
                .distinct()
                .flatMap(it -> it.timed(start).stream())
                .min(Comparator.comparingDouble(TrialRun::secondsPerWafer))
                .map(trial -> {
                    // A trial whose pattern does not repeat can seem to beat the limit.
                    double seconds = Math.max(limit, trial.secondsPerWafer());
                    Extremes extremes = trial.extremes();
                    return new Run.LongRun(
                            3600 / seconds,
                            3600 / limit,
                            trial.exact() && Seconds.same(seconds, limit),
                            extremes.residencyMargin(),
                            extremes.longestHold());
                });
    }

    /** A run that is short beside the rules' periods gets a search of its own. */
    Optional<Policy> forTheRun() {
        if (rankedForTheRun == null) {
            rankedForTheRun = rankForTheRun();
        }
        return rankedForTheRun.stream().findFirst();
    }

    private List<Policy> rankForTheRun() {
        int wafers = itinerary.tool().wafers();
        boolean isShort = wafers <= 3 * trialWafers;
        List<Policy> starts = new ArrayList<>(finalists);
        starts.addAll(policies.plain());
        starts.addAll(isShort ? policies.starts() : List.of(policies.emptying()));
        Map<SlotPlan, Double> losses = new HashMap<>();
        ToDoubleFunction<Policy> lost = policy -> slotPlan(start, policy)
                .map(it -> losses.computeIfAbsent(
                        it, plan -> Timing.of(start, plan).map(Timing::lostTime).orElse(Double.POSITIVE_INFINITY)))
                .orElse(Double.POSITIVE_INFINITY);
        return new PolicySearch(policies, lost, 0, isShort ? allowance(wafers) : 0).rank(starts);
    }

    private Optional<SlotPlan> slotPlan(FixedPast from, Policy policy) {
        return new PolicyWalk(from, policy, List.of()).walk(itinerary.tool().wafers(), List.of(), slot -> {});
    }

    Optional<Timing> timing(FixedPast from, Policy policy) {
        return slotPlan(from, policy).flatMap(plan -> Timing.of(from, plan));
    }

    private int allowance(int wafers) {
        return Math.min(MOST_TRIALS, EFFORT / (itinerary.operations() * (wafers + depth)));
    }
}
