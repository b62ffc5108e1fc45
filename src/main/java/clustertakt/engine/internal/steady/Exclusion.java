package clustertakt.engine.internal.steady;

/**
 * Two things that must not overlap, such as two transfers of a one-armed robot: one of a wafer, and one of the wafer k
 * places later. For every k that it applies to, {@link #firstBefore} or {@link #secondBefore} must hold. Choosing one of the
 * two for each is choosing an order.
 *
 * @param before the first thing ends before the second begins, for k = 0
 * @param after the second ends before the first begins, for k = 0
 * @param modules wafers take a step's modules in turn, so a rule about one module applies to one k in so many
 * @param apart that k is the one at which the second thing is this many modules on from the first
 * @param backVisit where the first thing is on the way out and the second on the way back, the visit whose
 *     {@linkplain Branch shift} counts; otherwise 0, the load port, which has no shift
 */
public record Exclusion(CyclicArc before, CyclicArc after, int modules, int apart, int backVisit) {
    Exclusion(CyclicArc before, CyclicArc after) {
        this(before, after, 1, 0, 0);
    }

    CyclicArc firstBefore(int k) {
        return before.later(k);
    }

    CyclicArc secondBefore(int k) {
        return after.later(-k);
    }

    /** The greatest k, below the given number, that it applies to. */
    int lastBelow(double limit, int shift) {
        int k = (int) Math.ceil(limit) - 1;
        return modules == 1 ? k : k - Math.floorMod(k + shift - apart, modules);
    }
}
