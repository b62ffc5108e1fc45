package clustertakt.engine.internal.wholerun;

import clustertakt.model.Seconds;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best order of a stretch so far. It takes from each attempt whatever is better: all of it, its beginning or its end. */
final class BestOrder {
    /** Following and sorting a move takes as long as so many visits of a {@link Lookahead}. */
    private static final long EFFORT_OF_A_MOVE = 25;

    private final Allowance allowance;
    private @Nullable Order order;

    BestOrder(Allowance allowance) {
        this.allowance = allowance;
    }

    Optional<Order> order() {
        return Optional.ofNullable(order);
    }

    /** Infinite while there is none. */
    double end() {
        return order == null ? Double.POSITIVE_INFINITY : order.last().end();
    }

    boolean endsBy(double time) {
        return order != null && Seconds.atLeast(time, end());
    }

    double wafersUnderWay() {
        return order == null ? 0 : order.wafersUnderWay();
    }

    /** @param other an order of all the stretch's wafers, in time order */
    void offer(Order other) {
        order = isBetter(other) ? other : order;
    }

    /** @param goesToTheEnd whether the attempt has all the stretch's wafers, or only the first of them */
    void learnFrom(Order attempt, boolean goesToTheEnd) {
        Order old = order;
        allowance.spend(EFFORT_OF_A_MOVE * attempt.size());
        if (goesToTheEnd) {
            offer(attempt);
        }
        if (old != null) {
            offerSpliced(attempt, old);
        }
        if (old != null && goesToTheEnd) {
            offerSpliced(old, attempt);
        }
    }

    private void offerSpliced(Order beginning, Order ending) {
        Optional<Order> spliced = Splice.of(beginning, ending, end());
        allowance.spend(EFFORT_OF_A_MOVE * spliced.map(Order::size).orElse(0));
        spliced.filter(this::isBetter).map(Order::inTimeOrder).ifPresent(this::offer);
    }

    /** Of two that end together, the one whose wafers wait less on arms. */
    private boolean isBetter(Order other) {
        State last = other.last();
        return order == null
                || Seconds.less(last.end(), end())
                || (Seconds.same(last.end(), end()) && Seconds.less(last.holds, order.last().holds));
    }
}
