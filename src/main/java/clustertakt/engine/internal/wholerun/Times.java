package clustertakt.engine.internal.wholerun;

import clustertakt.model.Seconds;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that the future needs to know of the times of an order: when each robot, lock and empty slot was last used, and when
 * the last operation of each wafer in the tool began. Each is the earliest that the order allows.
 *
 * <p>Residency and hold limits reach back in time. If a wafer cannot be unloaded soon enough after its load, the load must
 * come later, and with it all that follows from it. So each wafer with a running limit has a <em>row</em>: for every time
 * above, how long after that wafer's last operation it comes at least. Delaying the operation is then one pass over its
 * row, and the order itself need not be kept. This is variable elimination in a system of difference constraints; a move
 * costs O(rows · times).
 */
final class Times {
    /** In a row: the time does not depend on the wafer. */
    private static final double UNRELATED = Double.NEGATIVE_INFINITY;

    /** A limit that is broken by less is rounding. It lies below the replay's tolerance. */
    static final double ROUNDING = Seconds.TOLERANCE / 2;

    /** The last entry is time 0 itself. An operation in the past is tied to it, so delaying that operation raises it. */
    private final double[] times;

    /** By the slot or arm that holds the wafer. Most states are dropped at once, so rows are made only when asked for. */
    private double @Nullable [][] rows;

    private @Nullable Times before;
    private @Nullable Move move;
    private double nextLimit;

    private Times(double[] times) {
        this.times = times;
    }

    /** Times that lie in the past, so that none of these wafers' operations can be delayed. */
    static Times fixed(double[] past, Wafer[] wafers) {
        Times fixed = new Times(Arrays.copyOf(past, past.length + 1));
        double[][] rows = new double[past.length][];
        for (Wafer wafer : wafers) {
            if (Double.isFinite(wafer.limit())) {
                rows[wafer.holder()] = unrelated(past.length + 1);
                rows[wafer.holder()][wafer.holder()] = 0;
                rows[wafer.holder()][past.length] = -past[wafer.holder()];
            }
        }
        fixed.rows = rows;
        return fixed;
    }

    private static double[] unrelated(int length) {
        double[] row = new double[length];
        Arrays.fill(row, UNRELATED);
        return row;
    }

    /** The times themselves, which the caller must not change. */
    double[] values() {
        return times;
    }

    double startOf(Move next) {
        return Math.max(next.notBefore(), next.startAfter(times));
    }

    /**
     * The times after one more move; null where no timing keeps its wafer's limit.
     *
     * @param limitAfterwards how long after this move the wafer's next must begin
     */
    @Nullable
    Times after(Move next, double limitAfterwards) {
        double start = startOf(next);
        double[] values = times.clone();
        if (Double.isFinite(next.limit())) {
            double[] row = rows()[next.wafer().holder()];
            if (next.startAfter(row) > next.limit() + ROUNDING
                    || !delay(values, next.wafer().holder(), start - next.limit())) {
                return null;
            }
        }
        next.write(values, start);
        Times after = new Times(values);
        after.before = this;
        after.move = next;
        after.nextLimit = limitAfterwards;
        return after;
    }

    /** Delays in {@code values} the last operation of the holder's wafer, which has a limit; false if that moves the past. */
    boolean delay(double[] values, int holder, double until) {
        if (until > values[holder]) {
            raise(values, rows()[holder], until);
        }
        return pastMovedBy(values) <= ROUNDING;
    }

    /** By how much the delays made in these times would have to move what is past. */
    static double pastMovedBy(double[] values) {
        return values[values.length - 1];
    }

    private static void raise(double[] values, double[] row, double from) {
        for (int index = 0; index < values.length; index++) {
            values[index] = Math.max(values[index], from + row[index]);
        }
    }

    /** How long after the last operation of the holder's wafer, which has a limit, that time comes at least. */
    double lag(int holder, int time) {
        return rows()[holder][time];
    }

    private double[][] rows() {
        if (rows == null) {
            rows = rowsAfter(Objects.requireNonNull(before).rows(), Objects.requireNonNull(move));
            before = null;
        }
        return rows;
    }

    private double[][] rowsAfter(double[][] old, Move made) {
        double[][] next = old.clone();
        double[] closed = null;
        if (made.wafer().holder() != Move.NONE) {
            closed = old[made.wafer().holder()];
            next[made.wafer().holder()] = null;
        }
        for (int holder = 0; holder < next.length; holder++) {
            double[] row = next[holder];
            double start = row == null ? UNRELATED : made.startAfter(row);
            // A row that the move does not depend on is unrelated at all that the move writes, so it can be shared.
            if (row != null && start != UNRELATED) {
                next[holder] = withMove(row.clone(), made, start, closed);
            }
        }
        if (Double.isFinite(nextLimit)) {
            next[made.holder()] = withMove(unrelated(times.length), made, 0, closed);
        }
        return next;
    }

    /** What delays the move also delays its wafer's operation before, once the limit between them is reached. */
    private static double[] withMove(double[] row, Move made, double start, double @Nullable [] closed) {
        if (closed != null) {
            raise(row, closed, start - made.limit());
        }
        made.write(row, start);
        return row;
    }
}
