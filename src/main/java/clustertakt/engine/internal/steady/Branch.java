package clustertakt.engine.internal.steady;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set of orders: those that keep the arcs chosen so far, with the shifts chosen so far.
 *
 * @param bound no order in it has a shorter cycle time
 * @param shifts by visit, or {@link Clashes#UNDECIDED}
 */
@SuppressWarnings("ArrayRecordComponent") // Shared between branches, and never changed or compared.
record Branch(@Nullable Branch parent, @Nullable CyclicArc arc, int[] shifts, double bound) {
    Branch with(CyclicArc chosen, double newBound) {
        return new Branch(this, chosen, shifts, newBound);
    }

    Branch withBound(double newBound) {
        return new Branch(parent, arc, shifts, newBound);
    }

    Branch withShift(int visit, int shift) {
        int[] changed = shifts.clone();
        changed[visit] = shift;
        return new Branch(parent, arc, changed, bound);
    }

    List<CyclicArc> arcs() {
        List<CyclicArc> arcs = new ArrayList<>();
        for (Branch branch = this; branch != null; branch = branch.parent) {
            if (branch.arc != null) {
                arcs.add(branch.arc);
            }
        }
        return arcs;
    }
}
