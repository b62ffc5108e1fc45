package clustertakt.engine.rhythm;

/**
 * Which slots hold a virtual wafer. All others, without end, hold a real one.
 *
 * @deprecated a run's timeline has its virtual stays
 */
@Deprecated
public final class Slots {
    final clustertakt.engine.internal.schedule.Slots inner;

    public Slots() {
        this(new clustertakt.engine.internal.schedule.Slots());
    }

    private Slots(clustertakt.engine.internal.schedule.Slots inner) {
        this.inner = inner;
    }

    /** A copy in which every slot from {@code end} on is real. */
    public Slots copyBefore(int end) {
        return new Slots(inner.copyBefore(end));
    }

    public void makeVirtual(int slot) {
        inner.makeVirtual(slot);
    }

    public boolean isReal(int slot) {
        return inner.isReal(slot);
    }

    public int virtualCount() {
        return inner.virtualCount();
    }

    public int virtualCountBetween(int first, int end) {
        return inner.virtualCountBetween(first, end);
    }

    /** The {@code count}-th real one among the slots first, first + stride, first + 2·stride, … */
    public int nthReal(int first, int stride, int count) {
        return inner.nthReal(first, stride, count);
    }

    /** The first real one among the slots slot + stride, slot + 2·stride, … */
    public int nextReal(int slot, int stride) {
        return inner.nextReal(slot, stride);
    }
}
