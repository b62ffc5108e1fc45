package clustertakt.analysis;

import java.util.OptionalLong;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;

/** Finds where a property first changes as a whole number of steps grows from 0. */
final class Edge {
    /** Up to here every step is tried. Beyond it, tries lie 6 % apart, and a narrower window can be missed. */
    private static final int FINE = 16;

    private Edge() {}

    /** A count from 1 to {@code most} that is reached while the one before it is not: the first that a scan meets. */
    static OptionalLong first(long most, LongPredicate reached) {
        return search(most, reached, before -> before + Math.max(1, before / FINE));
    }

    /** The same with far fewer tries, for a property that stays once it is reached. */
    static OptionalLong firstLasting(long most, LongPredicate reached) {
        return search(most, reached, before -> 1 + 4 * before);
    }

    private static OptionalLong search(long most, LongPredicate reached, LongUnaryOperator next) {
        long low = 0;
        while (low < most) {
            long high = Math.min(most, next.applyAsLong(low));
            if (reached.test(high)) {
                while (high - low > 1) {
                    long middle = (low + high) / 2;
                    if (reached.test(middle)) {
                        high = middle;
                    } else {
                        low = middle;
                    }
                }
                return OptionalLong.of(high);
            }
            low = high;
        }
        return OptionalLong.empty();
    }
}
