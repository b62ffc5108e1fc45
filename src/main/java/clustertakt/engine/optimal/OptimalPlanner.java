package clustertakt.engine.optimal;

import clustertakt.engine.result.CleaningOutcome;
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
import clustertakt.model.Cleaning;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Plans the least cycle time and, for a triggered cleaning, the least lost time.
 *
 * <p>"Least" and "infeasible" hold within a class: the backward sequence, chambers used in turn, the chosen steady
 * rhythm, virtual wafers only in slots that reach the cleaned chamber, and the rhythm regained within 2·depth slots.
 * Several cleanings are taken greedily, signal by signal, and periodic rules by a search, so neither is called least.
 */
public final class OptimalPlanner {
    private record Effect(double lostTime, int recoveredCycle) {}

    private final Schedule schedule;
    private final Tool tool;
    private final Regime regime;
    private final List<Order> open = new ArrayList<>();
    private final Map<Integer, Order> signalled = new TreeMap<>();
    private final Map<Integer, Effect> effects = new HashMap<>();

    private OptimalPlanner(Schedule schedule, Regime regime) {
        this.schedule = schedule;
        this.tool = schedule.route().tool();
        this.regime = regime;
    }

    public static Plan plan(Tool tool) {
        Route route = new Route(tool);
        SteadySolver.Result steady = SteadySolver.solve(route);
        if (steady instanceof SteadySolver.None none) {
            return new Plan(
                    tool,
                    Method.OPTIMAL,
                    Optional.of(none.problem()),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty());
        }
        return plan(route, ((SteadySolver.Found) steady).rhythm());
    }

    /** Plans from a given steady rhythm, which must be feasible. */
    static Plan plan(Route route, Rhythm rhythm) {
        Schedule schedule = new Schedule(new Clock(route, rhythm));
        Regime regime = new SteadyRegime(schedule);
        if (route.tool().hasPeriodicRules()) {
            Optional<PeriodicRegime> periodic = PeriodicRegime.start(schedule);
            if (periodic.isEmpty()) {
                return new OptimalPlanner(schedule, regime)
                        .finish(Optional.of(Refusals.tooLarge("With its periodic cleanings the run", List.of())));
            }
            regime = periodic.get();
        }
        OptimalPlanner planner = new OptimalPlanner(schedule, regime);
        return planner.finish(planner.takeSignals());
    }

    private Optional<Problem> takeSignals() {
        SignalQueue queue = new SignalQueue(schedule);
        for (OptionalInt next = queue.take(); next.isPresent(); next = queue.take()) {
            int index = next.getAsInt();
            Cleaning cleaning = tool.cleanings().get(index);
            Past past = Past.before(schedule, cleaning);
            open.removeIf(order -> isOver(order, past));
            Signal signal = new Signal(regime, past, open, index, cleaning);
            Order order = new Order(index, cleaning, signal.ampleCount(), true);
            if (Outcomes.hasFollower(schedule, cleaning)) {
                Optional<CountSearch.Choice> choice = signal.choose();
                if (choice.isEmpty()) {
                    return Optional.of(signal.refusal());
                }
                order = signal.order(choice.get().count());
                double lostBefore = regime.lostTime();
                int recovered = regime.commit(choice.get().timing(), order);
                effects.put(index, new Effect(regime.lostTime() - lostBefore, recovered));
            }
            open.add(order);
            signalled.put(index, order);
        }
        return Optional.empty();
    }

    private boolean isOver(Order order, Past past) {
        int dueSlot = schedule.dueSlot(order.cleaning());
        int follower = schedule.slots().nextReal(dueSlot, order.chambers(schedule.route()));
        return Math.max(follower, order.horizon(schedule.route(), dueSlot)) < past.lastFinished();
    }

    private Plan finish(Optional<Problem> refusal) {
        List<Gap> gaps = new ArrayList<>(regime.periodicGaps());
        signalled.values().forEach(order -> gaps.add(order.gap(schedule.route(), schedule.slots())));
        List<CleaningOutcome> outcomes = IntStream.range(0, tool.cleanings().size())
                .mapToObj(this::outcome)
                .toList();
        Run run = Runs.of(schedule, gaps, outcomes, regime.lostTime(), regime.longRun());
        return new Plan(
                tool,
                Method.OPTIMAL,
                refusal.or(() -> Runs.replayProblem(run, "The replay rejects the plan.")),
                Optional.of(schedule.clock().rhythm()),
                Optional.of(run),
                Optional.empty());
    }

    private CleaningOutcome outcome(int index) {
        Cleaning cleaning = tool.cleanings().get(index);
        Order order = signalled.get(index);
        if (order == null || (order.idle() && !Outcomes.hasFollower(schedule, cleaning))) {
            return Outcomes.withoutEffect(schedule, cleaning);
        }
        int refill = schedule.slotOfUse(cleaning.chamber(), cleaning.dueAfter() + 1)
                + schedule.route().lead(schedule.legInto(cleaning));
        Effect effect = effects.getOrDefault(index, new Effect(0, refill));
        int slot = schedule.slots().nextReal(Math.max(refill, effect.recoveredCycle()) - 1, 1);
        double recoveredAt = schedule.endTime(slot, 0, true);
        return Outcomes.planned(
                schedule,
                cleaning,
                Double.isNaN(recoveredAt) ? schedule.makespan() : recoveredAt,
                effect.lostTime(),
                order.virtualWafers());
    }
}
