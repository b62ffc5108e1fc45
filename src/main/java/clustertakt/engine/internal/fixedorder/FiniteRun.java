package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.schedule.Gap;
import clustertakt.engine.internal.schedule.Schedule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * The run is timed to its last wafer, and its lost time is the delay of its end. That is needed where periodic rules
 * fall due, as the rhythm then never comes back, and where a signal near the end leaves no way for production to go on.
 * Each timing is linear in the rest of the run.
 *
 * @param policies the ways to meet the periodic rules that are tried at a signal
 * @param cleaned the periodic cleanings of the current schedule
 */
record FiniteRun(List<Policy> policies, NeededCleanings cleaned) implements Continuation {
    /** With the plain policy, which for a tool without rules adds no virtual wafer. */
    static FiniteRun plain(Schedule schedule) {
        Policies policies = new Policies(schedule.clock(), PeriodicRules.of(schedule.tool(), schedule.itinerary()));
        return new FiniteRun(List.of(policies.plain().get(0)), NeededCleanings.NONE);
    }

    /** A triggered cleaning can upset the chosen policy's pattern, so the plain policy stands by. */
    static FiniteRun with(Schedule schedule, Policy chosen) {
        return new FiniteRun(
                Stream.of(chosen, plain(schedule).policies.get(0)).distinct().toList(), NeededCleanings.NONE);
    }

    @Override
    public List<SlotPlan> slotPlans(FixedPast past, List<SignalledCleaning> open) {
        int wafers = past.schedule().tool().wafers();
        return policies.stream()
                .flatMap(it -> new PolicyWalk(past, it, cleaned.restarts()).walk(wafers, open).stream())
                .distinct()
                .toList();
    }

    @Override
    public Timing polished(Timing earliest, SignalledCleaning newest) {
        return earliest.polishedRun();
    }

    /**
     * Makes a polished timing the current schedule, without the periodic cleanings that it turns out not to need.
     *
     * @param signalled every triggered cleaning so far
     */
    FiniteRun commit(Timing timing, Collection<SignalledCleaning> signalled) {
        SlotPlan plan = timing.plan();
        List<Gap> triggered = signalled.stream().map(it -> it.gap(plan.slots())).toList();
        NeededCleanings needed = NeededCleanings.of(timing, triggered);
        List<Gap> gaps = new ArrayList<>(needed.restarts());
        plan.gaps().stream().filter(gap -> gap.trigger().isPresent()).forEach(gaps::add);
        // A cleaning that has gone may have made wafers wait, so the rest is timed again.
        Timing kept = gaps.size() >= plan.gaps().size()
                ? timing
                : Timing.of(timing.past(), new SlotPlan(plan.slots(), gaps, plan.endSlot(), false))
                        .map(Timing::polishedRun)
                        .orElse(timing);
        kept.commit();
        return new FiniteRun(policies, needed);
    }
}
