package clustertakt.engine.internal.steady;

import clustertakt.engine.internal.kernel.DifferenceSystem;
import clustertakt.engine.internal.order.Rule;
import clustertakt.engine.internal.reason.Reason;
import clustertakt.engine.internal.reason.Wording;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.CleaningRule;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import clustertakt.model.internal.Visit;
import clustertakt.model.internal.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds a tool's fastest steady rhythm and what sets its pace, or shows that not even one wafer can pass through it.
 *
 * <p>In a rhythm one wafer enters in each cycle and is timed like the one before, so the start times of one wafer and the
 * cycle time describe it all. What is hard is the <em>order</em>: how that wafer's operations interleave with those of the
 * wafers ahead and behind. {@link FastestOrder} finds it, {@link GentlestOrder} chooses among equally fast ones, and
 * {@link TimedOrder} gives it its times. docs/fixed-order.md has a worked example.
 */
public final class SteadySolver {
    /** A rhythm, or the reason why there is none. */
    public sealed interface Result {
        /** The planner's plan on the rhythm, or else a plan with nothing but the reason. */
        default Plan plan(Tool tool, Method method, Function<Clock, Plan> planner) {
            return this instanceof None none
                    ? new Plan(
                            tool,
                            method,
                            Optional.of(Wording.problem(tool, none.reason())),
                            Optional.empty(),
                            Optional.empty(),
                            Optional.empty())
                    : planner.apply(((Found) this).clock());
        }
    }

    public record Found(Clock clock) implements Result {}

    public record None(Reason reason) implements Result {}

    /** For a search that only explains the rhythm or competes with another plan, and needs no proof. */
    private static final long SIDE_ALLOWANCE = OrderSearch.ALLOWANCE / 10;

    private SteadySolver() {}

    public static Result solve(Tool tool) {
        Itinerary itinerary = new Itinerary(tool);
        CyclicSystem alone = new CyclicSystem(itinerary.operations(), OrderRules.ofOneWafer(itinerary));
        if (alone.solve(0) instanceof DifferenceSystem.Conflict conflict) {
            return new None(impassable(itinerary, alone.arcsOf(conflict), conflict.excess()));
        }
        List<Workload> loads = Workload.of(itinerary);
        RhythmProblem problem = RhythmProblem.of(itinerary);
        FastestOrder fastest = FastestOrder.of(problem, OrderSearch.ALLOWANCE).gentlest(problem);
        TimedOrder order = fastest.order();
        Optional<TimedOrder> unlimited = fasterWithoutLimits(problem, fastest);
        Clock.Pace pace = new Clock.Pace(
                order.cycleTime(),
                fastest.bound(),
                bottleneck(unlimited.orElse(order), loads),
                unlimited.map(it -> new Rhythm.LimitCost(limitsInTheWay(it), order.cycleTime() - it.cycleTime())));
        return new Found(Clock.of(order.sequence(), order.starts(), pace));
    }

    /**
     * The fastest rhythm in which the chambers of these visits are cleaned after every wafer, whatever their rules' periods.
     * It can have another order than the tool's own rhythm, and mostly leaves some chambers empty.
     *
     * @param own the tool's own rhythm, whose bound holds for this one too
     */
    public static Clock cleaningAfterEachWafer(Clock own, Map<Integer, CleaningRule> rulesByVisit) {
        Itinerary itinerary = own.itinerary();
        RhythmProblem problem = RhythmProblem.of(itinerary).from(own.rhythm().cycleTimeBound());
        for (Map.Entry<Integer, CleaningRule> rule : rulesByVisit.entrySet()) {
            double duration = rule.getValue().duration();
            problem = problem.with(List.of(CyclicArc.cleaningAfterEachWafer(itinerary, rule.getKey(), duration)))
                    .from(Workload.withCleaning(itinerary, rule.getKey(), new CleaningRule(1, duration)));
        }
        FastestOrder fastest = FastestOrder.of(problem, SIDE_ALLOWANCE).gentlest(problem);
        TimedOrder order = fastest.order();
        return Clock.of(
                order.sequence(),
                order.starts(),
                new Clock.Pace(order.cycleTime(), fastest.bound(), List.of(), Optional.empty()));
    }

    private static Reason impassable(Itinerary itinerary, List<CyclicArc> cycle, double excess) {
        for (int index = 1; index < itinerary.legs(); index++) {
            Visit visit = itinerary.visit(index);
            double allowed = visit.longestStay() - itinerary.tool().margin();
            double turn = visit.isBuffer()
                    ? visit.crossing()
                    : itinerary.robotOf(Operations.loadInto(index)).swap();
            if (Seconds.less(allowed, Math.max(visit.shortestStay(), turn))) {
                return new Reason.NoWindow(visit, turn, allowed);
            }
        }
        // What is left: a robot is slower from its load of a buffer to its unload there than the wafer may be.
        int robot = cycle.stream()
                .mapToInt(arc -> itinerary.clusterOf(arc.from()))
                .min()
                .orElseThrow();
        List<Integer> labels = cycle.stream().map(CyclicArc::label).toList();
        return new Reason.BackTooSoon(robot, Rule.places(labels, itinerary, Rule.RESIDENCY, Rule.HOLD_LIMIT), excess);
    }

    /** Present only where the limits are shown to cost time: no rhythm that keeps them is as fast. */
    private static Optional<TimedOrder> fasterWithoutLimits(RhythmProblem problem, FastestOrder fastest) {
        TimedOrder order = fastest.order();
        if (Seconds.atLeast(problem.lowest(), order.cycleTime())
                || fastest.bound() < order.cycleTime()
                || order.system().arcs().stream().noneMatch(CyclicArc::isLimit)) {
            return Optional.empty();
        }
        return Optional.of(
                        FastestOrder.of(problem.withoutLimits(), SIDE_ALLOWANCE).order())
                .filter(it -> Seconds.less(it.cycleTime(), order.cycleTime()));
    }

    /** Drops the limits of one positive cycle after another, until the faster order keeps the rest. */
    private static List<Place> limitsInTheWay(TimedOrder unlimited) {
        Itinerary itinerary = unlimited.sequence().itinerary();
        CyclicSystem system = new CyclicSystem(itinerary.operations(), CyclicArc.of(unlimited.sequence()));
        List<Integer> labels = new ArrayList<>();
        while (system.solve(unlimited.cycleTime()) instanceof DifferenceSystem.Conflict conflict) {
            List<CyclicArc> limits =
                    system.arcsOf(conflict).stream().filter(CyclicArc::isLimit).toList();
            limits.forEach(arc -> labels.add(arc.label()));
            system = system.without(limits::contains);
        }
        return Rule.places(labels, itinerary, Rule.RESIDENCY, Rule.HOLD_LIMIT);
    }

    /** Those whose workload is the cycle time, or else those that wait for each other round the critical cycle. */
    private static List<Place> bottleneck(TimedOrder order, List<Workload> loads) {
        List<Place> saturated = Workload.saturated(loads, order.cycleTime());
        if (!saturated.isEmpty()) {
            return saturated;
        }
        List<Integer> labels = order.critical().stream().map(CyclicArc::label).toList();
        Itinerary itinerary = order.sequence().itinerary();
        return Stream.of(
                        Rule.places(labels, itinerary, Rule.PROCESS, Rule.VACANCY, Rule.PRESSURE),
                        Rule.places(labels, itinerary, Rule.ROBOT))
                .flatMap(List::stream)
                .toList();
    }
}
