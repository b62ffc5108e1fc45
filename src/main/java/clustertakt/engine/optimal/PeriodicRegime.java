package clustertakt.engine.optimal;

import clustertakt.engine.result.Run;
import clustertakt.engine.rhythm.Gap;
import clustertakt.engine.rhythm.Route;
import clustertakt.engine.rhythm.Schedule;
import clustertakt.model.Seconds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Under periodic rules: the whole run is timed at once, by the best policy that a search finds. The search has a fixed
 * allowance, so time and memory are linear in the run.
 */
final class PeriodicRegime implements Regime {
    /** Loads and unloads that each of the two searches may time in all its trials. */
    private static final int EFFORT = 3_000_000;

    private static final int MOST_TRIALS = 500;
    private static final int FINALISTS = 4;

    private final Schedule schedule;
    private final Route route;
    private final Policies policies;
    private final Run.LongRun longRun;
    private final Policy policy;
    private List<Gap> gaps = List.of();
    private double lostTime;

    private PeriodicRegime(Schedule schedule, Policies policies, Policy policy, Run.LongRun longRun) {
        this.schedule = schedule;
        this.route = schedule.route();
        this.policies = policies;
        this.policy = policy;
        this.longRun = longRun;
    }

    /** Plans the run without its triggered cleanings; empty where it is too large. */
    static Optional<PeriodicRegime> start(Schedule schedule) {
        Route route = schedule.route();
        int wafers = route.tool().wafers();
        Past start = Past.none(schedule);
        Policies policies = new Policies(schedule.clock());
        int longest = Math.max(4 * route.depth(), EFFORT / (20 * route.legs()));
        int trial = Math.min(longest, Math.max(120, 5 * policies.longestSpan()) + 4 * route.depth());
        double limit = policies.limit();
        List<Policy> finalists = new PolicySearch(
                        policies, it -> Pace.of(start, it, trial).secondsPerWafer(), limit, allowance(route, trial))
                .rank(policies.starts());
        List<Policy> candidates = new ArrayList<>(finalists.subList(0, Math.min(FINALISTS, finalists.size())));
        candidates.addAll(policies.plain());
        Pace pace = candidates.stream()
                .map(it -> Pace.of(start, it, Math.min(longest, 4 * trial)))
                .min(Comparator.comparingDouble(Pace::secondsPerWafer))
                .orElseThrow();
        // A run that is short beside the rules' periods is best served by a policy of its own.
        ToDoubleFunction<Policy> lost =
                it -> time(start, it, wafers).map(Timing::lostTime).orElse(Double.POSITIVE_INFINITY);
        candidates.addAll(
                wafers <= 2 * trial
                        ? policies.starts()
                        : policies.starts().stream()
                                .skip(policies.starts().size() - 1L)
                                .toList());
        List<Policy> ranked = new PolicySearch(policies, lost, 0, wafers <= 2 * trial ? allowance(route, wafers) : 0)
                .rank(candidates);
        if (ranked.isEmpty() || !Double.isFinite(pace.secondsPerWafer())) {
            return Optional.empty();
        }
        double seconds = Math.max(limit, pace.secondsPerWafer());
        PeriodicRegime regime = new PeriodicRegime(
                schedule,
                policies,
                ranked.get(0),
                new Run.LongRun(3600 / seconds, 3600 / limit, pace.exact() && Seconds.same(seconds, limit)));
        regime.commit(time(start, ranked.get(0), wafers).orElseThrow());
        return Optional.of(regime);
    }

    private static int allowance(Route route, int wafers) {
        return Math.min(MOST_TRIALS, EFFORT / (2 * route.legs() * (wafers + route.depth())));
    }

    private static Optional<Timing> time(Past start, Policy policy, int wafers) {
        return new PolicyWalk(start, policy, List.of())
                .walk(wafers, List.of(), slot -> {})
                .flatMap(plan -> Timing.of(start, plan));
    }

    /** A triggered cleaning can upset the chosen pattern, so the plain policy stands by. */
    @Override
    public List<SlotPlan> slotPlans(Past past, List<Order> orders) {
        return Stream.of(policy, policies.plain().get(0))
                .distinct()
                .flatMap(it -> new PolicyWalk(past, it, gaps).walk(route.tool().wafers(), orders, slot -> {}).stream())
                .toList();
    }

    @Override
    public int commit(Timing timing, Order newest) {
        commit(timing);
        return 0;
    }

    /** No operation comes earlier than it would without cleaning, unless that ends the run sooner. */
    private void commit(Timing timing) {
        SlotPlan plan = timing.events().plan();
        double[] undisturbed = new double[plan.endSlot() + 1];
        for (int slot = 0; slot < plan.endSlot(); slot++) {
            undisturbed[slot + 1] = undisturbed[slot]
                    - (plan.slots().isReal(slot) ? 0 : schedule.clock().cycleTime());
        }
        lostTime = timing.lostTime();
        gaps = plan.gaps().stream().filter(gap -> gap.trigger().isEmpty()).toList();
        Polish.commit(timing, (cycle, leg, load) -> undisturbed[cycle - route.lead(leg)], Integer.MAX_VALUE);
    }

    @Override
    public double lostTime() {
        return lostTime;
    }

    @Override
    public List<Gap> periodicGaps() {
        return gaps;
    }

    @Override
    public Optional<Run.LongRun> longRun() {
        return Optional.of(longRun);
    }
}
