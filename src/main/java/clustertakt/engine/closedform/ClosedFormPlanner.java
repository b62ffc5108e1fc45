package clustertakt.engine.closedform;

import clustertakt.engine.result.CleaningAnalysis;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.ClosedFormReport;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Rhythm;
import clustertakt.engine.result.Run;
import clustertakt.engine.rhythm.Clock;
import clustertakt.engine.rhythm.Gap;
import clustertakt.engine.rhythm.Outcomes;
import clustertakt.engine.rhythm.Route;
import clustertakt.engine.rhythm.Runs;
import clustertakt.engine.rhythm.Schedule;
import clustertakt.engine.rhythm.Workloads;
import clustertakt.model.Cleaning;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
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
    private final Schedule schedule;
    private final List<Problem> problems = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();
    private final Map<Integer, CleaningAnalysis> analyses = new TreeMap<>();
    private final Map<Integer, Transient> applied = new HashMap<>();
    private int busyUntilCycle = Integer.MIN_VALUE;

    private ClosedFormPlanner(Tool tool, Rhythm rhythm) {
        this.tool = tool;
        this.schedule = new Schedule(new Clock(new Route(tool), rhythm));
    }

    public static Plan plan(Tool tool) {
        SteadyWaits steady = new SteadyWaits(tool);
        Rhythm rhythm = steady.rhythm();
        for (ClosedFormReport.Balance balance : steady.balances()) {
            if (!balance.schedulable()) {
                return new Plan(
                        tool,
                        Method.CLOSED_FORM,
                        Optional.of(
                                Workloads.overload(tool, balance.cluster(), rhythm.cycleTime(), rhythm.bottleneck())),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.of(new ClosedFormReport(rhythm.cycleTime(), steady.balances(), List.of(), List.of())));
            }
        }
        return new ClosedFormPlanner(tool, rhythm).plan(steady);
    }

    private Plan plan(SteadyWaits steady) {
        List<ClosedFormReport.BufferCheck> buffers = steady.buffers();
        buffers.stream().filter(check -> !check.holds()).forEach(check -> problems.add(clash(check)));
        List<Place> periodic = new ArrayList<>(tool.processSteps().stream()
                .filter(place -> tool.step(place).cleanEvery().isPresent())
                .toList());
        if (!periodic.isEmpty()) {
            problems.add(new Problem(
                    Problem.Kind.OUTSIDE_METHOD,
                    "The periodic cleaning of " + tool.namesOf(periodic) + " is outside the closed-form method.",
                    periodic));
        }
        planCleanings();
        Run run = Runs.of(schedule, gaps, outcomes(), schedule.lostTime(), Optional.empty());
        boolean anyCondition =
                analyses.values().stream().anyMatch(it -> !it.conditions().isEmpty());
        Runs.replayProblem(
                        run,
                        (anyCondition ? "Conditions (19)–(24) hold, but the" : "The") + " replay rejects the plan.")
                .ifPresent(problems::add);
        Rhythm rhythm = schedule.clock().rhythm();
        return new Plan(
                tool,
                Method.CLOSED_FORM,
                problems.stream().findFirst(),
                Optional.of(rhythm),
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
                        + tool.step(cleaning.chamber().ofStep()).chambers();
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
        Transient change = new Transient(schedule, cleaning);
        Conditions conditions = change.conditions();
        analyses.put(index, change.analysis(conditions));
        if (!change.needed()) {
            gaps.add(change.gap(index));
            return;
        }
        Optional<Problem> refusal =
                change.firstCycle() <= busyUntilCycle ? Optional.of(overlap(cleaning)) : change.refusal();
        refusal.or(() -> conditions.problem(tool)).ifPresent(problem -> problems.add(problem.ofCleaning(index)));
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
                                    schedule.endTime(change.lastCycle(), 0, true),
                                    change.lostTime(),
                                    1));
        }
        return outcomes;
    }

    private Problem overlap(Cleaning cleaning) {
        return new Problem(
                Problem.Kind.OUTSIDE_METHOD,
                "The cleaning of " + tool.nameOf(cleaning.chamber())
                        + " overlaps the recovery from an earlier one, which is outside the closed-form method.",
                List.of(cleaning.chamber()));
    }

    private static Problem clash(ClosedFormReport.BufferCheck check) {
        int cluster = check.cluster();
        return new Problem(
                        Problem.Kind.BUFFER_CLASH,
                        "With the waits of Algorithms 1–3, robots " + cluster + " and " + (cluster + 1)
                                + " clash at buffer B" + cluster + ": they need it for " + Seconds.text(check.right())
                                + " in a cycle of " + Seconds.text(check.left()) + ".",
                        List.of(
                                new Station.Buffer(cluster),
                                new Place.OfRobot(cluster),
                                new Place.OfRobot(cluster + 1)))
                .by(check.right() - check.left());
    }
}
