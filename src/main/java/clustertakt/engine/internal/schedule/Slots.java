package clustertakt.engine.internal.schedule;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Which slots hold a virtual wafer. All others, without end, hold a real one. */
public final class Slots {
    private final BitSet virtual;

    public Slots() {
        this(new BitSet());
    }

    private Slots(BitSet virtual) {
        this.virtual = virtual;
    }

    /** A copy in which every slot from {@code end} on is real. */
    public Slots copyBefore(int end) {
        return new Slots(virtual.get(0, end));
    }

    public void makeVirtual(int slot) {
        virtual.set(slot);
    }

    public boolean isReal(int slot) {
        return slot >= 0 && !virtual.get(slot);
    }

    public int virtualCount() {
        return virtual.cardinality();
    }

    /** From this slot on, all are real. */
    public int afterLastVirtual() {
        return virtual.length();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Slots slots && virtual.equals(slots.virtual);
    }

    @Override
    public int hashCode() {
        return virtual.hashCode();
    }

    public int virtualCountBetween(int first, int end) {
        return virtual.get(first, end).cardinality();
    }

    /** The {@code count}-th real one among the slots first, first + stride, first + 2·stride, … */
    public int nthReal(int first, int stride, int count) {
        int slot = first + (count - 1) * stride;
        for (int empty = virtual.nextSetBit(first);
                empty >= 0 && empty <= slot;
                empty = virtual.nextSetBit(empty + 1)) {
            if ((empty - first) % stride == 0) {
                slot += stride;
            }
        }
        return slot;
    }

    /** The first real one among the slots slot + stride, slot + 2·stride, … */
    public int nextReal(int slot, int stride) {
        int next = slot + stride;
        while (!isReal(next)) {
            next += stride;
        }
        return next;
    }
}
