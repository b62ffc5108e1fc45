package clustertakt.engine.internal.wholerun;

import clustertakt.model.internal.Job;
import clustertakt.model.internal.Operations;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Cuts a job into stretches, gives each its share of the effort, and times the order that is found for it. */
final class Stretches {
    /** The effort for a run of a lot or two, which takes most of a second. */
    private static final long RUN_ALLOWANCE = 16_000_000;

    /**
     * From so many wafers on, a day of lots gets only {@link #DAY_ALLOWANCE}, a quarter of a second, so that editing it stays
     * quick. Four times as much gains the etcher's day of three lots about half a percent.
     */
    private static final int FULL_DAY = 60;

    private static final long DAY_ALLOWANCE = 5_500_000;

    /** A run of a few wafers has few orders. It gets no more than this times the square of its operations. */
    private static final long SMALL_RUN = 200;

    /** The wide beam for a few wafers gets four times that, up to this. Half as much again gained 0.01 % on 84 small days. */
    private static final long FEW_ALLOWANCE = 3_500_000;

    /** The effort for a trial run, of which a curve of periods needs a dozen. */
    private static final long TRIAL_ALLOWANCE = 13_000_000;

    /** A long run gets most of a trial's effort for each operation, until that is so much in all: a few seconds. */
    private static final long LONG_RUN_ALLOWANCE = 50_000_000;

    private static final long MOST_FOR_AN_OPERATION = 3_500;

    /** Beyond that, and after a signal that is met in haste, it gets enough for one weave. */
    private static final long LEAST_FOR_AN_OPERATION = 500;

    /** The shares of a run's allowance for one period of one signal. */
    static final double THOROUGH = 0.3;

    static final double HASTY = 0.1;

    /** Some 150 wafers of a usual tool. Longer stretches make signals slow, and shorter ones waste more on the overlap. */
    private static final int OPERATIONS = 3_000;

    /** So many wafers at a stretch's end are planned again with the next, because they were planned with none behind them. */
    private static final int OVERLAP = 8;

    /** The moves that {@link Tidying} may follow for each of a stretch's own, which keeps it a small part of the effort. */
    private static final int TIDYING = 12;

    /** Effort and memory grow with the chambers times the operations of a route. This is 50 chambers in 20 steps. */
    private static final int LARGEST = 2_500;

    final NumberedJob numbers;
    private final IntToDoubleFunction bound;
    private final long operations;

    Stretches(Job job, IntToDoubleFunction bound) {
        numbers = new NumberedJob(job);
        this.bound = bound;
        operations = 2L * job.tool().transferCount();
    }

    static boolean isAffordable(Job job) {
        return job.tool().chamberCount() * job.routeOf(0).operations() <= LARGEST;
    }

    private int wafers() {
        return Math.max(4 * OVERLAP, (int) ((long) OPERATIONS * numbers.job.wafers() / operations));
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
    Optional<StretchSearch.Found> search(State start, Optional<Order> known, Optional<Attempt> champion, double share) {
        int count = isLast(start) ? numbers.job.wafers() - start.releasedInAll : wafers();
        double part = (double) count / numbers.job.wafers();
        boolean isLong = count < numbers.job.wafers() && operations > OPERATIONS && share > HASTY;
        long each = Math.max(
                LEAST_FOR_AN_OPERATION, isLong ? Math.min(MOST_FOR_AN_OPERATION, LONG_RUN_ALLOWANCE / operations) : 0);
        boolean isFullDay = numbers.job.tool().hasLots() && numbers.job.wafers() >= FULL_DAY;
        long whole = numbers.job.wafers() <= StretchSearch.FEW_WAFERS
                ? Math.min(FEW_ALLOWANCE, 4 * SMALL_RUN * operations * operations)
                : Math.min(isFullDay ? DAY_ALLOWANCE : RUN_ALLOWANCE, SMALL_RUN * operations * operations);
        // What follows a signal is compared with the run without it, so a search that is much weaker would make it look
        // dear.
        double shared = Math.max(whole * share, share == THOROUGH ? (double) Math.min(whole, DAY_ALLOWANCE) : 0);
        double effort = Math.max(each * operations * part, shared * (champion.isEmpty() ? 1 : part));
        // One recipe under periodic rules is searched as its long-run rate was, so that a long run comes near that
        // rate.
        Optional<Attempt> first = isLast(start) || numbers.job.tool().hasLots()
                ? champion
                : champion.or(() -> Optional.of(new Attempt(Settings.FOR_LONG_RUNS, ReleaseOrder.Merge.IN_TURN)));
        return new StretchSearch(
                        start,
                        ReleaseOrder.firstWafers(start, count),
                        bound.applyAsDouble(start.releasedInAll + count),
                        new Allowance((long) effort, share == 1 && first.isEmpty() && !isFullDay))
                .run(known, first, start.releasedInAll);
    }

    /** An order of the first so many wafers, for measuring a rate. */
    Order trial(State start, int wafers) {
        return new StretchSearch(
                        start, ReleaseOrder.firstWafers(start, wafers), 0, new Allowance(TRIAL_ALLOWANCE, false))
                .trial();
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
