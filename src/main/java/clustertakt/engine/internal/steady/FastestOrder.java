package clustertakt.engine.internal.steady;

import clustertakt.engine.internal.kernel.DifferenceSystem;
import clustertakt.engine.internal.order.Rule;
import clustertakt.engine.internal.order.Sequence;
import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The best order that is known for a tool, and a bound that no order beats.
 *
 * @param bound equal to the order's cycle time where that is proved least
 */
record FastestOrder(TimedOrder order, double bound) {
    /**
     * Begins with the backward order, which often meets the workloads' bound and is kept on a tie.
     *
     * @param lowest that bound
     * @param ignored limits to plan without
     */
    static FastestOrder of(Itinerary itinerary, double lowest, Predicate<CyclicArc> ignored, long allowance) {
        Optional<TimedOrder> backward = backward(itinerary, lowest, ignored);
        if (backward.isPresent() && Seconds.same(backward.get().cycleTime(), lowest)) {
            return new FastestOrder(backward.get(), backward.get().cycleTime());
        }
        TimedOrder best =
                faster(TimedOrder.of(oneByOne(itinerary), ignored, lowest).orElseThrow(), backward);
        OrderSearch.Result result =
                new OrderSearch(new OrderRules(itinerary, ignored), lowest, allowance).below(best.cycleTime());
        Optional<Dive.Found> found = result.better();
        if (found.isPresent() && itinerary.hasInstants()) {
            found = new OrderSearch(
                            new OrderRules(itinerary.withoutInstants(), ignored),
                            found.get().branch().bound(),
                            allowance)
                    .below(best.cycleTime())
                    .better();
        }
        Optional<TimedOrder> better = found.flatMap(it -> TimedOrder.of(it.sequence(itinerary), ignored, lowest));
        best = better.isPresent() ? faster(better.get(), Optional.of(best)) : best;
        return new FastestOrder(
                best, Seconds.atLeast(result.bound(), best.cycleTime()) ? best.cycleTime() : result.bound());
    }

    /**
     * An order that is as fast and holds no wafer for longer than a swap takes, if this one does and a short search finds
     * another. The search for the cycle time takes the first order that it meets, which may park a wafer for a whole cycle.
     */
    FastestOrder withShortHolds(double lowest) {
        Itinerary itinerary = order.sequence().itinerary();
        List<CyclicArc> shortHolds = IntStream.range(0, itinerary.legs())
                .mapToObj(leg -> CyclicArc.noHold(itinerary, leg).tightened(-swapHold(itinerary, leg)))
                .toList();
        if (itinerary.hasInstants()
                || order.system().with(shortHolds).solve(order.cycleTime()) instanceof DifferenceSystem.Solution) {
            return this;
        }
        OrderRules rules = new OrderRules(itinerary, arc -> false).with(shortHolds);
        return new OrderSearch(rules, order.cycleTime(), OrderSearch.ALLOWANCE / 20)
                .diveAt(order.cycleTime())
                .flatMap(found -> TimedOrder.of(found.sequence(itinerary), arc -> false, lowest))
                .filter(other -> Seconds.atLeast(order.cycleTime(), other.cycleTime()))
                .map(other -> new FastestOrder(other, bound == order.cycleTime() ? other.cycleTime() : bound))
                .orElse(this);
    }

    /** With two arms, a wafer waits for the other's load where it was, and for the other's unload where it goes. */
    private static double swapHold(Itinerary itinerary, int leg) {
        Robot robot = itinerary.robotOf(Operations.loadOf(leg));
        return robot.arms() == 1
                ? 0
                : itinerary.visit(leg).load() + itinerary.visit(leg + 1).unload() + 2 * robot.move();
    }

    private static TimedOrder faster(TimedOrder order, Optional<TimedOrder> preferred) {
        return preferred
                .filter(it -> Seconds.atLeast(order.cycleTime(), it.cycleTime()))
                .orElse(order);
    }

    /** As in the paper, no wafer is held, and an outgoing one leaves its buffer as soon as it can. */
    private static Optional<TimedOrder> backward(Itinerary itinerary, double lowest, Predicate<CyclicArc> ignored) {
        Sequence sequence = Sequence.backward(itinerary);
        List<CyclicArc> arcs = CyclicArc.of(sequence);
        for (int leg = 0; leg < itinerary.legs(); leg++) {
            arcs.add(CyclicArc.noHold(itinerary, leg));
            if (itinerary.opposite(leg) > leg) {
                arcs.add(new CyclicArc(
                        Operations.unloadFrom(leg),
                        Operations.loadInto(leg),
                        -itinerary.stayLag(leg),
                        0,
                        Rule.PROCESS.at(leg)));
            }
        }
        arcs.removeIf(ignored);
        return TimedOrder.of(sequence, new CyclicSystem(itinerary.operations(), arcs), lowest);
    }

    /** Each wafer is back before the next leaves. This works whenever anything does. */
    private static Sequence oneByOne(Itinerary itinerary) {
        double[] starts =
                IntStream.range(0, itinerary.operations()).asDoubleStream().toArray();
        return Sequence.of(itinerary, starts.length, starts, new int[itinerary.legs() + 1]);
    }
}
