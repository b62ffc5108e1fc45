package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Extremes;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.model.Seconds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Searches for the policy that is fastest in the long run, on one rhythm and under one set of rules. A
 * {@link PolicySearch} judges policies by short {@link TrialRun}s, and its finalists are then measured on longer ones.
 */
final class PolicyTrials {
    /** Loads and unloads that a search may time in all its trials. Ten times as many gain about 0.2 %. */
    private static final int EFFORT = 1_500_000;

    /** A small tool has met all the policies near its starts by then. */
    private static final int MOST_TRIALS = 250;

    /** Enough for one descent from the best start under a single rule. Such a search is one of many, so it is kept short. */
    private static final int TRIALS_AT_ONE_PERIOD = 50;

    /** A short trial can put close rivals in the wrong order, so the best few are all measured. */
    private static final int FINALISTS = 3;

    /** A short trial is taken to be no further off than this factor. */
    private static final double TRIAL_ERROR = 1.02;

    /**
     * A policy on its rhythm.
     *
     * @param seconds per wafer in the long run
     * @param exact whether that was measured over whole rounds of a pattern that repeats
     */
    record Measured(Clock clock, Policy policy, double seconds, boolean exact) {}

    private final Clock clock;
    private final FixedPast start;
    private final int depth;
    private final Policies policies;
    private final int trialWafers;
    private final List<PolicySearch.Ranked> ranking;
    private final double bound;
    private @Nullable List<Measured> finalists;
    private @Nullable Extremes extremes;

    /** Runs the search. With {@code triesShorterPeriods} false, the caller sees to cleaning sooner than the rules ask. */
    PolicyTrials(Clock clock, PeriodicRules rules, boolean triesShorterPeriods) {
        this.clock = clock;
        start = FixedPast.none(new Schedule(clock));
        depth = clock.sequence().depth();
        policies = new Policies(clock, rules);
        trialWafers = trialWafers(clock, rules);
        Map<SlotPlan, Double> paces = new HashMap<>();
        // A dozen wafers even out the ripples of a short pattern well enough to rank it; the long trial takes five
        // times that.
        ToDoubleFunction<Policy> pace = policy -> TrialRun.of(start, policy, Math.max(depth, 12), trialWafers)
                .map(it -> paces.computeIfAbsent(it.plan(), plan -> it.secondsPerWafer(start)))
                .orElse(Double.POSITIVE_INFINITY);
        List<Policy> starts = new ArrayList<>(policies.starts());
        starts.addAll(policies.plain());
        int allowance =
                Math.min(triesShorterPeriods ? MOST_TRIALS : TRIALS_AT_ONE_PERIOD, allowance(clock, trialWafers / 2));
        starts.addAll(triesShorterPeriods && allowance > 3 * starts.size() ? policies.sooner() : List.of());
        double goal = Math.max(rules.limit(), clock.cycleTime());
        ranking = new PolicySearch(policies.moves(triesShorterPeriods), pace, goal, allowance).rank(starts);
        bound = ranking.isEmpty()
                ? Double.POSITIVE_INFINITY
                : Math.max(goal, ranking.get(0).cost() / TRIAL_ERROR);
    }

    /** The longest trial: a tenth of the effort, but long enough to fill and empty the tool twice. */
    static int mostWafers(Clock clock) {
        return Math.max(
                4 * clock.sequence().depth(), EFFORT / (10 * clock.itinerary().legs()));
    }

    /** Of a short trial: enough for every rule to fall due four times. */
    static int trialWafers(Clock clock, PeriodicRules rules) {
        return Math.min(
                mostWafers(clock),
                Math.max(80, 4 * rules.longestSpan()) + 4 * clock.sequence().depth());
    }

    /** How many runs of so many wafers a search may time. */
    static int allowance(Clock clock, int wafers) {
        return Math.min(
                MOST_TRIALS,
                EFFORT
                        / (clock.itinerary().operations()
                                * (wafers + clock.sequence().depth())));
    }

    Clock clock() {
        return clock;
    }

    /** No finalist is said to be faster than this, so a search that cannot win need not be measured. */
    double bound() {
        return bound;
    }

    /** The fastest first; empty where every policy has too many slots to time. */
    synchronized List<Measured> finalists() {
        if (finalists == null) {
            Map<SlotPlan, Double> paces = new HashMap<>();
            finalists = Stream.of(
                            PolicySearch.bestFew(ranking, FINALISTS),
                            PolicySearch.tied(ranking, FINALISTS),
                            policies.plain())
                    .flatMap(List::stream)
                    .distinct()
                    .flatMap(policy -> longTrial(policy).stream()
                            .map(trial -> new Measured(
                                    clock,
                                    policy,
                                    Math.max(
                                            bound,
                                            paces.computeIfAbsent(trial.plan(), plan -> trial.secondsPerWafer(start))),
                                    trial.exact())))
                    .filter(it -> Double.isFinite(it.seconds))
                    .sorted(Comparator.comparingDouble(Measured::seconds))
                    .toList();
        }
        return finalists;
    }

    /** The seconds per wafer of the fastest finalist, or infinity. */
    double seconds() {
        return finalists().isEmpty() ? Double.POSITIVE_INFINITY : finalists().get(0).seconds;
    }

    /** The least margin and the longest hold of the gentlest among the fastest finalists. */
    synchronized Extremes extremes() {
        if (extremes == null) {
            extremes = leastStrain().extremes();
        }
        return extremes;
    }

    private Strain leastStrain() {
        Strain least = null;
        Set<SlotPlan> seen = new HashSet<>();
        for (Measured finalist : finalists()) {
            TrialRun trial = longTrial(finalist.policy).orElseThrow();
            if (Seconds.less(seconds(), finalist.seconds)
                    || (least != null && !Strain.of(clock).isLessThan(least))) {
                break;
            } else if (seen.add(trial.plan())) {
                Strain strain = trial.strain(start);
                least = least == null || strain.isLessThan(least) ? strain : least;
            }
        }
        return Objects.requireNonNull(least);
    }

    private Optional<TrialRun> longTrial(Policy policy) {
        return TrialRun.of(start, policy, Math.max(4 * depth, 60), Math.min(mostWafers(clock), 4 * trialWafers));
    }
}
