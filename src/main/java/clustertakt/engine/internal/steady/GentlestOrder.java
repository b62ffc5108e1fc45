package clustertakt.engine.internal.steady;

import clustertakt.engine.internal.order.Rule;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Exchanges an order that parks a wafer on an arm, or leaves it no residency margin, for an equally fast one that parks
 * it less and then has the greater margin. The search for the cycle time stops at the first order that it meets, and
 * that may park a wafer for a whole cycle.
 *
 * <p>An order with neither fault stays. Squeezing the last seconds out of its holds mostly gives up swaps, and with them
 * the slack that makes a cleaning cheap.
 *
 * <p>One dive asks for an order with no parking at all. From there on a wafer's time in the tool may not grow, and
 * each of the two figures is improved by bisection: demand a better value as extra arcs, and dive once for an order
 * that keeps them at the same cycle time. A dive may give up, so the result is not proved best.
 */
final class GentlestOrder {
    /** In seconds. A smaller gain is within the jitter of a real robot, and not worth another dive. */
    private static final double LEAST_GAIN = 0.5;

    /** Of all dives together: a fifth of what the cycle time may take, so that a large tool gets one or two dives. */
    private static final long ALLOWANCE = OrderSearch.ALLOWANCE / 5;

    private final RhythmProblem problem;
    private final Itinerary itinerary;
    private TimedOrder best;
    private long effort;

    private GentlestOrder(RhythmProblem problem, TimedOrder order) {
        this.problem = problem;
        itinerary = problem.itinerary();
        best = order;
    }

    /** The backward order, which holds no wafer, stays. So does any order that start times alone would not fix. */
    static TimedOrder of(RhythmProblem problem, TimedOrder order) {
        Itinerary itinerary = problem.itinerary();
        if (order.sequence().isBackward()) {
            return order;
        } else if (itinerary.hasInstants()) {
            return order.with(order.timeInTool());
        }
        TimedOrder first = Seconds.same(order.parking(), 0)
                ? order
                : new GentlestOrder(problem, order)
                        .dive(CyclicArc.parkingAtMost(itinerary, 0))
                        .orElse(order);
        CyclicArc timeInTool = first.timeInTool();
        GentlestOrder search = new GentlestOrder(problem.with(List.of(timeInTool)), first.with(timeInTool));
        search.lower(TimedOrder::parking, seconds -> CyclicArc.parkingAtMost(itinerary, seconds));
        double window = TimedOrder.narrowestWindow(itinerary);
        if (Double.isFinite(window) && search.best.margin() < LEAST_GAIN) {
            List<CyclicArc> holds = CyclicArc.parkingAtMost(itinerary, search.best.parking());
            search.lower(it -> window - it.margin(), used -> search.marginAtLeast(window - used, holds));
        }
        return search.best;
    }

    /** Lowers a figure of the best order towards 0. It asks for 0 first, and then halves. */
    private void lower(ToDoubleFunction<TimedOrder> figure, DoubleFunction<List<CyclicArc>> atMost) {
        double failed = 0;
        double reached = figure.applyAsDouble(best);
        for (double target = 0; reached - failed >= LEAST_GAIN && effort < ALLOWANCE; target = (failed + reached) / 2) {
            Optional<TimedOrder> found = dive(atMost.apply(target));
            if (found.isPresent()) {
                best = found.get();
                reached = Math.min(target, figure.applyAsDouble(best));
            } else {
                failed = target;
            }
        }
    }

    private Optional<TimedOrder> dive(List<CyclicArc> demands) {
        double cycleTime = best.cycleTime();
        OrderSearch search = new OrderSearch(problem.with(demands), ALLOWANCE);
        Optional<Dive.Found> found = search.diveAt(cycleTime);
        effort += search.effort();
        return found.flatMap(it -> problem.timed(it.sequence(itinerary)))
                .filter(other -> Seconds.atLeast(cycleTime, other.cycleTime()));
    }

    private List<CyclicArc> marginAtLeast(double margin, List<CyclicArc> holds) {
        return Stream.concat(
                        holds.stream(),
                        OrderRules.ofOneWafer(itinerary).stream()
                                .filter(arc -> arc.rule() == Rule.RESIDENCY)
                                .map(arc -> arc.tightened(margin)))
                .toList();
    }
}
