package clustertakt.engine.closedform;

import clustertakt.engine.internal.reason.Reason;
import clustertakt.engine.internal.reason.Wording;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Gap;
import clustertakt.engine.internal.schedule.Outcomes;
import clustertakt.engine.internal.schedule.Runs;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.engine.result.CleaningAnalysis;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.ClosedFormReport;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Rhythm;
import clustertakt.engine.result.Run;
import clustertakt.model.Cleaning;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.model.internal.Equipment;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Plans by the paper's method. A plan is feasible when the steady state is, each virtual wafer is in time, (19)–(24)
 * hold, and the replay passes, which the conditions alone do not ensure.
 */
public final class ClosedFormPlanner {
    private final Tool tool;
    private final Rhythm rhythm;
    private final Schedule schedule;
    private final List<Problem> problems = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();
    private final Map<Integer, CleaningAnalysis> analyses = new TreeMap<>();
    private final Map<Integer, Transient> applied = new HashMap<>();
    private int busyUntilCycle = Integer.MIN_VALUE;

    private ClosedFormPlanner(Itinerary itinerary, Rhythm rhythm) {
        this.tool = itinerary.tool();
        this.rhythm = rhythm;
        Clock.Pace pace = new Clock.Pace(rhythm.cycleTime(), rhythm.cycleTime(), rhythm.bottleneck(), Optional.empty());
        this.schedule = new Schedule(Clock.backward(itinerary, pace, rhythm.waits()));
    }

    public static Plan plan(Tool tool) {
        if (tool.hasLots()) {
            return refused(tool, new Reason.Lots(Method.CLOSED_FORM), Optional.empty());
        }
        List<Equipment> equipment = Equipment.beyondThePaper(tool);
        if (!equipment.isEmpty()) {
            return refused(tool, new Reason.OtherEquipment(equipment), Optional.empty());
        }
        Itinerary itinerary = new Itinerary(tool);
        SteadyWaits steady = new SteadyWaits(itinerary);
        Rhythm rhythm = steady.rhythm();
        Optional<Reason> refusal = steady.refusal();
        if (refusal.isPresent()) {
            return refused(
                    tool,
                    refusal.get(),
                    Optional.of(new ClosedFormReport(rhythm.cycleTime(), steady.balances(), List.of(), List.of())));
        }
        return new ClosedFormPlanner(itinerary, rhythm).plan(steady);
    }

    private static Plan refused(Tool tool, Reason reason, Optional<ClosedFormReport> report) {
        return new Plan(
                tool,
                Method.CLOSED_FORM,
                Optional.of(Wording.problem(tool, reason)),
                Optional.empty(),
                Optional.empty(),
                report);
    }

    private Plan plan(SteadyWaits steady) {
        List<ClosedFormReport.BufferCheck> buffers = steady.buffers();
        buffers.stream()
                .filter(check -> !check.holds())
                .forEach(check -> problems.add(Wording.problem(tool, new Reason.BufferClash(check))));
        List<Place> periodic = new ArrayList<>(tool.processSteps().stream()
                .filter(place -> tool.step(place).cleanEvery().isPresent())
                .toList());
        if (!periodic.isEmpty()) {
            problems.add(Wording.problem(tool, new Reason.PeriodicRules(periodic)));
        }
        planCleanings();
        Run run = Runs.of(schedule, gaps, outcomes(), schedule.lostTime(), Optional.empty());
        boolean anyCondition =
                analyses.values().stream().anyMatch(it -> !it.conditions().isEmpty());
        Runs.replayProblem(tool, run, anyCondition).ifPresent(problems::add);
        return new Plan(
                tool,
                Method.CLOSED_FORM,
                problems.stream().findFirst(),
                Optional.of(schedule.clock().rhythm()),
                Optional.of(run),
                Optional.of(new ClosedFormReport(
                        rhythm.cycleTime(), steady.balances(), buffers, List.copyOf(analyses.values()))));
    }

    /** Takes the cleanings by their virtual wafers, since each one shifts the wafers that the later ones count. */
    private void planCleanings() {
        List<Integer> open = new ArrayList<>(
                IntStream.range(0, tool.cleanings().size()).boxed().toList());
        while (!open.isEmpty()) {
            int next = 0;
            int earliest = Integer.MAX_VALUE;
            for (int position = 0; position < open.size(); position++) {
                Cleaning cleaning = tool.cleanings().get(open.get(position));
                int slot = schedule.dueSlot(cleaning)
                        + tool.step(cleaning.chamber().ofStep()).chambersUp().size();
                if (slot < earliest) {
                    earliest = slot;
                    next = position;
                }
            }
            planCleaning(open.remove(next));
        }
    }

    private void planCleaning(int index) {
        Cleaning cleaning = tool.cleanings().get(index);
        if (schedule.moduleOf(cleaning.chamber()) < 0) {
            Conditions none = Conditions.noneApply(tool, "the chamber is down");
            analyses.put(
                    index, new CleaningAnalysis(0, 0, true, 0, 0, 0, 0, List.of(), none.rows(), none.exemptions()));
            return;
        }
        Transient change = new Transient(schedule, rhythm, cleaning);
        Conditions conditions = change.conditions();
        analyses.put(index, change.analysis(conditions));
        if (!change.needed()) {
            gaps.add(change.gap(index));
            return;
        }
        Optional<Reason> refusal = change.firstCycle() <= busyUntilCycle
                ? Optional.of(new Reason.OverlappingRecovery(cleaning.chamber()))
                : change.refusal();
        refusal.or(conditions::failure)
                .ifPresent(reason -> problems.add(Wording.problem(tool, reason).ofCleaning(index)));
        if (refusal.isEmpty()) {
            gaps.add(change.gap(index));
            change.apply();
            applied.put(index, change);
            busyUntilCycle = change.lastCycle();
        }
    }

    private List<CleaningOutcome> outcomes() {
        List<CleaningOutcome> outcomes = new ArrayList<>();
        for (int index = 0; index < tool.cleanings().size(); index++) {
            Cleaning cleaning = tool.cleanings().get(index);
            Transient change = applied.get(index);
            outcomes.add(
                    change == null
                            ? Outcomes.withoutEffect(schedule, cleaning)
                            : Outcomes.planned(
                                    schedule,
                                    cleaning,
                                    schedule.end(change.lastCycle(), Operations.loadOf(0)),
                                    change.lostTime(),
                                    1));
        }
        return outcomes;
    }
}
