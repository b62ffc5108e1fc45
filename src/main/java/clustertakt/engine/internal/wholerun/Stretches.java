package clustertakt.engine.internal.wholerun;

import clustertakt.model.internal.Job;
import clustertakt.model.internal.Operations;
import java.util.Optional;

/** Cuts a job into stretches, gives each its share of the effort, and times the order that is found for it. */
final class Stretches {
    /** The effort for a run of any length, which takes about a third of a second. Four times as much gains half a percent. */
    private static final long RUN_ALLOWANCE = Long.getLong("allow", 14_000_000);

    /** A long run gets more: so much for each operation, which plans 10,000 wafers in some seconds. */
    private static final long EACH_OPERATION = Long.getLong("each", 1_100);

    /** The shares of that for one period of one signal. */
    static final double THOROUGH = 0.3;

    static final double HASTY = 0.1;

    /** Some 150 wafers of a usual tool. Longer stretches make signals slow, and shorter ones waste more on the overlap. */
    private static final int OPERATIONS = 3_000;

    /** So many wafers at a stretch's end are planned again with the next, because they were planned with none behind them. */
    private static final int OVERLAP = 8;

    /** The moves that {@link Tidying} may follow for each of a stretch's own, which is a tenth of a long run's effort. */
    private static final int TIDYING = 12;

    /** Effort and memory grow with the chambers times the operations of a route. This is 50 chambers in 20 steps. */
    private static final int LARGEST = 2_500;

    final NumberedJob numbers;
    private final double bound;
    private final long operations;

    Stretches(Job job, double bound) {
        numbers = new NumberedJob(job);
        this.bound = bound;
        operations = 2L * job.tool().transferCount();
    }

    static boolean isAffordable(Job job) {
        return job.tool().chamberCount() * job.routeOf(0).operations() <= LARGEST;
    }

    private int wafers() {
        return Math.max(4 * OVERLAP, (int) (OPERATIONS * numbers.job.wafers() / operations));
    }

    /** A last stretch may be half as long again, so that none is left very short. */
    boolean isLast(State start) {
        return 2 * (numbers.job.wafers() - start.releasedInAll) <= 3 * wafers();
    }

    /**
     * The best order found for the next stretch; empty where there is no way for the wafers in the tool.
     *
     * @param share of the run's allowance, which the first stretch has to find out what suits the job
     */
    Optional<StretchSearch.Found> search(
            State start, Optional<Order> known, Optional<StretchSearch.Attempt> champion, double share) {
        int count = isLast(start) ? numbers.job.wafers() - start.releasedInAll : wafers();
        double part = (double) count / numbers.job.wafers();
        double effort =
                Math.max(EACH_OPERATION * operations * part, RUN_ALLOWANCE * share * (champion.isEmpty() ? 1 : part));
        return new StretchSearch(
                        start,
                        ReleaseOrder.firstWafers(start, count),
                        bound,
                        (long) effort,
                        share == 1 && champion.isEmpty())
                .run(known, champion, start.releasedInAll + 1000 * Long.getLong("seed", 0));
    }

    /** A trial cannot afford the usual opening. Where a rule limits the rate, a narrow beam does best. */
    Order trial(State start, int wafers) {
        long effort = EACH_OPERATION * operations * wafers / numbers.job.wafers();
        StretchSearch.Attempt attempt = new StretchSearch.Attempt(Settings.FOR_TRIALS, ReleaseOrder.Merge.IN_TURN, 0);
        return new StretchSearch(start, ReleaseOrder.firstWafers(start, wafers), 0, effort, false)
                .run(Optional.empty(), Optional.of(attempt), 0)
                .orElseThrow()
                .order();
    }

    Stretch timed(Order found) {
        boolean endsTheRun = found.last().releasedInAll == numbers.job.wafers();
        Order order = Tidying.of(found, (long) TIDYING * found.size() * (operations > 2 * OPERATIONS ? 1 : 4));
        int cut = order.size();
        for (int releases = 0; !endsTheRun && releases < OVERLAP; ) {
            releases += order.move(--cut).wafer().operation() == Operations.RELEASE ? 1 : 0;
        }
        double[] starts = Timing.of(order, cut);
        return Stretch.of(order, starts, endsTheRun ? Double.POSITIVE_INFINITY : starts[cut])
                .orElseThrow();
    }
}
