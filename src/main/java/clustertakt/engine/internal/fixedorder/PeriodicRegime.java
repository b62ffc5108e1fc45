package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.schedule.Gap;
import clustertakt.engine.internal.schedule.Schedule;
import java.util.List;
import java.util.stream.Stream;

/** Under periodic rules that fall due: the whole run is timed at once, by one policy. Linear in the run. */
final class PeriodicRegime implements Regime {
    private final Schedule schedule;
    private final List<Policy> policies;
    private List<Gap> gaps = List.of();
    private double lostTime;

    /** A triggered cleaning can upset the chosen policy's pattern, so the plain policy stands by. */
    PeriodicRegime(Schedule schedule, Policy chosen, Policy plain) {
        this.schedule = schedule;
        this.policies = Stream.of(chosen, plain).distinct().toList();
    }

    @Override
    public List<SlotPlan> slotPlans(FixedPast past, List<SignalledCleaning> open) {
        return policies.stream()
                .flatMap(it ->
                        new PolicyWalk(past, it, gaps).walk(schedule.tool().wafers(), open, slot -> {}).stream())
                .toList();
    }

    @Override
    public int commit(Timing timing, SignalledCleaning newest) {
        commit(timing);
        return 0;
    }

    void commit(Timing timing) {
        lostTime = timing.lostTime();
        gaps = timing.events().plan().gaps().stream()
                .filter(gap -> gap.trigger().isEmpty())
                .toList();
        timing.events().commit(timing.polishedRun());
    }

    @Override
    public double lostTime() {
        return lostTime;
    }

    @Override
    public List<Gap> periodicGaps() {
        return gaps;
    }
}
