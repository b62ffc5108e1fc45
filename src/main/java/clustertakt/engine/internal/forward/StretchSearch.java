package clustertakt.engine.internal.forward;

import clustertakt.model.Lot;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Operations;
import java.util.List;
import java.util.Optional;

/** Finds the best order for a stretch that a fixed allowance can, and times it. */
final class StretchSearch {
    private static final int STRETCH_OPERATIONS = 3_000;
    private static final int OVERLAP = 8;

    private final NumberedJob numbers;
    private final Deadlocks deadlocks;
    private final double bound;

    StretchSearch(NumberedJob numbers, double bound) {
        this.numbers = numbers;
        this.bound = bound;
        deadlocks = new Deadlocks(numbers);
    }

    private int wafersFor(State start) {
        int count = Math.max(4 * OVERLAP, STRETCH_OPERATIONS / (2 * numbers.longestRoute()));
        int left = numbers.job.wafers() - start.releasedInAll;
        return 2 * left <= 3 * count ? left : count;
    }

    Optional<Order> best(State start, double share) {
        List<ReleaseOrder.Merge> merges = numbers.job.lots().stream().anyMatch(Lot::alongside)
                ? List.of(ReleaseOrder.Merge.IN_PROPORTION, ReleaseOrder.Merge.IN_TURN)
                : List.of(ReleaseOrder.Merge.IN_TURN);
        boolean isLong = numbers.job.wafers() > 400;
        State best = null;
        for (Strategy strategy : isLong ? Strategy.ALL.subList(0, 1) : Strategy.ALL) {
            for (ReleaseOrder.Merge merge : merges) {
                Optional<State> end = new Beam(
                                numbers,
                                new ReleaseOrder(start, merge, wafersFor(start)),
                                deadlocks,
                                strategy,
                                isLong ? 4 : 8)
                        .run(start);
                if (end.isPresent() && (best == null || Seconds.less(end.get().end(), best.end()))) {
                    best = end.get();
                }
            }
        }
        return Optional.ofNullable(best).map(end -> Order.between(start, end));
    }

    /** The given choices, and then whatever more wafers a stretch has. */
    Optional<Order> continuing(State start, List<Order.Choice> choices) {
        return Order.following(start, choices).flatMap(order -> {
            int more = Math.max(0, wafersFor(start) - (order.last().releasedInAll - start.releasedInAll));
            ReleaseOrder rest = new ReleaseOrder(order.last(), ReleaseOrder.Merge.IN_TURN, more);
            return new Beam(numbers, rest, deadlocks, Strategy.ALL.get(0), 4)
                    .run(order.last())
                    .map(end -> Order.between(start, end));
        });
    }

    Stretch timed(Order found) {
        Order order = Tidying.of(found, 60_000);
        int cut = order.size();
        if (order.last().releasedInAll < numbers.job.wafers()) {
            for (int releases = 0; releases < OVERLAP; ) {
                releases += order.move(--cut).wafer().operation() == Operations.RELEASE ? 1 : 0;
            }
        }
        double[] starts = Timing.of(order, cut);
        return Stretch.of(order, starts, cut < starts.length ? starts[cut] : Double.POSITIVE_INFINITY)
                .orElseThrow();
    }
}
