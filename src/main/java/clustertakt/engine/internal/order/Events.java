package clustertakt.engine.internal.order;

import clustertakt.model.Limits;
import java.util.Objects;

/** An event is one operation of one wafer or slot. A run has millions, so each is packed into a {@code long}. */
public final class Events {
    public static final long NONE = Long.MIN_VALUE;

    /** Enough for a load and an unload on each leg of the longest route. */
    private static final int OPERATION_BITS = Integer.SIZE - Integer.numberOfLeadingZeros(2 * Limits.LEGS);

    private Events() {}

    public static long of(int wafer, int operation) {
        return ((long) wafer << OPERATION_BITS) + Objects.checkIndex(operation, 1 << OPERATION_BITS);
    }

    public static int wafer(long event) {
        return (int) (event >> OPERATION_BITS);
    }

    public static int operation(long event) {
        return (int) event & ((1 << OPERATION_BITS) - 1);
    }

    /** The same wafer's operation before this one. */
    static long previous(long event) {
        return event - 1;
    }
}
