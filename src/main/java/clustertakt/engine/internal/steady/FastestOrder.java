package clustertakt.engine.internal.steady;

import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.unloadFrom;

import clustertakt.engine.internal.order.Rule;
import clustertakt.engine.internal.order.Sequence;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The fastest order that is known for a {@link RhythmProblem}, and a bound that no order beats.
 *
 * @param bound equal to the order's cycle time where that is proved least
 */
record FastestOrder(TimedOrder order, double bound) {
    /**
     * Tries the backward order first. It often meets the workloads' bound, and then nothing is searched. It is also kept
     * on a tie, as it is the order of the paper and of most controllers.
     *
     * @param allowance in the steps that {@link OrderSearch} counts
     */
    static FastestOrder of(RhythmProblem problem, long allowance) {
        Itinerary itinerary = problem.itinerary();
        Optional<TimedOrder> backward = backward(problem);
        if (backward.isPresent() && Seconds.same(backward.get().cycleTime(), problem.lowest())) {
            return new FastestOrder(backward.get(), backward.get().cycleTime());
        }
        TimedOrder best = faster(problem.timed(oneByOne(itinerary)).orElseThrow(), backward);
        OrderSearch.Result result = new OrderSearch(problem, allowance).below(best.cycleTime());
        Optional<Dive.Found> found = result.better();
        // An order is read from start times, which tie where an operation takes no time. Search again without ties.
        if (found.isPresent() && itinerary.hasInstants()) {
            found = new OrderSearch(
                            problem.withoutInstants().from(found.get().branch().bound()), allowance)
                    .below(best.cycleTime())
                    .better();
        }
        Optional<TimedOrder> better = found.flatMap(it -> problem.timed(it.sequence(itinerary)));
        best = better.isPresent() ? faster(better.get(), Optional.of(best)) : best;
        return new FastestOrder(
                best, Seconds.atLeast(result.bound(), best.cycleTime()) ? best.cycleTime() : result.bound());
    }

    /** Exchanges the order for the {@link GentlestOrder} that is as fast. */
    FastestOrder gentlest(RhythmProblem problem) {
        TimedOrder other = GentlestOrder.of(problem, order);
        return new FastestOrder(other, bound == order.cycleTime() ? other.cycleTime() : bound);
    }

    private static TimedOrder faster(TimedOrder order, Optional<TimedOrder> preferredOnATie) {
        return preferredOnATie
                .filter(it -> Seconds.atLeast(order.cycleTime(), it.cycleTime()))
                .orElse(order);
    }

    /** As in the paper, no wafer is held, and an outgoing one leaves its buffer as soon as it can. */
    private static Optional<TimedOrder> backward(RhythmProblem problem) {
        Itinerary itinerary = problem.itinerary();
        Sequence sequence = Sequence.backward(itinerary);
        List<CyclicArc> arcs = CyclicArc.of(sequence);
        for (int leg = 0; leg < itinerary.legs(); leg++) {
            arcs.add(CyclicArc.holdAtMost(itinerary, leg, 0));
            if (itinerary.opposite(leg) > leg) {
                arcs.add(new CyclicArc(
                        unloadFrom(leg), loadInto(leg), -itinerary.stayLag(leg), 0, Rule.PROCESS.at(leg)));
            }
        }
        return TimedOrder.of(sequence, problem.system(arcs), problem.lowest());
    }

    /** Each wafer is back before the next leaves. This works whenever anything does. */
    private static Sequence oneByOne(Itinerary itinerary) {
        double[] starts =
                IntStream.range(0, itinerary.operations()).asDoubleStream().toArray();
        return Sequence.of(itinerary, starts.length, starts, new int[itinerary.legs() + 1]);
    }
}
