package clustertakt.engine.internal.steady;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set of orders: those that keep the arcs chosen so far, with the shifts chosen so far. It is a linked list of choices,
 * so branches share what they have in common.
 *
 * <p>Outgoing wafers take a buffer's modules in turn, and so do returning ones. The <em>shift</em> says how many modules on
 * from its outgoing one a wafer returns.
 *
 * @param bound no order in it has a shorter cycle time
 * @param shifts by visit, or {@link Clashes#UNDECIDED}
 * @param swapsDecided how many of the tool's {@link Swap}s have had their turn
 */
@SuppressWarnings("ArrayRecordComponent") // Shared between branches, and never changed or compared.
record Branch(@Nullable Branch parent, @Nullable CyclicArc arc, int[] shifts, int swapsDecided, double bound) {
    Branch with(CyclicArc chosen, double newBound) {
        return new Branch(this, chosen, shifts, swapsDecided, newBound);
    }

    Branch withBound(double newBound) {
        return new Branch(parent, arc, shifts, swapsDecided, newBound);
    }

    Branch withShift(int visit, int shift) {
        int[] changed = shifts.clone();
        changed[visit] = shift;
        return new Branch(parent, arc, changed, swapsDecided, bound);
    }

    Branch withNextSwap() {
        return new Branch(parent, arc, shifts, swapsDecided + 1, bound);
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
