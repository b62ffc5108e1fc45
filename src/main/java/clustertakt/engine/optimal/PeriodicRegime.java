package clustertakt.engine.optimal;

import clustertakt.engine.result.Run;
import clustertakt.engine.rhythm.Gap;
import clustertakt.engine.rhythm.Route;
import clustertakt.engine.rhythm.Schedule;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Under periodic rules: the whole run is timed at once, by the best policy that a search finds. The search has a fixed
 * allowance, so time and memory are linear in the run.
 */
final class PeriodicRegime implements Regime {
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
        Policies policies = new Policies(schedule.clock());
        PolicyChoice choice = new PolicyChoice(Past.none(schedule), policies);
        return choice.forTheRun()
                .flatMap(policy -> choice.longRun().map(longRun -> {
                    PeriodicRegime regime = new PeriodicRegime(schedule, policies, policy, longRun);
                    regime.commit(choice.timing(policy).orElseThrow());
                    return regime;
                }));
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
