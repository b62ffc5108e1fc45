package clustertakt.engine.internal.forward;

import clustertakt.model.Lot;
import clustertakt.model.internal.Job;
import java.util.ArrayList;
import java.util.List;

/**
 * The order in which the wafers that are still in the load port are meant to leave it. States are compared by how soon they
 * could finish the same first wafers of this order. Among those, lots that run alongside each other may take turns as the
 * search finds best.
 */
final class ReleaseOrder {
    /** How the wafers of lots that run alongside each other are merged. */
    enum Merge {
        /** So that all end together, which suits lots that need different chambers. */
        IN_PROPORTION,
        /** One lot after another, which saves the cleanings between lots. */
        IN_TURN,
        /** The same, beginning with the last. */
        LAST_FIRST,
        /** One wafer of each lot, while they last. */
        EVENLY
    }

    /** No wafer is left behind in the port by more than so many later ones, which keeps finding the next one cheap. */
    private static final int OUT_OF_TURN = 12;

    private final Job job;
    private final int[] wafers;

    /** For each entry, the index of the first of its group of lots. */
    private final int[] groupStarts;

    private final int releasedBefore;
    private final boolean mixesLots;

    /** The first so many of the wafers that have not left the port in this state. */
    ReleaseOrder(State state, Merge merge, int count) {
        job = state.numbers.job;
        releasedBefore = state.releasedInAll;
        mixesLots = job.lots().stream().anyMatch(Lot::alongside);
        wafers = new int[Math.min(count, job.wafers() - releasedBefore)];
        groupStarts = new int[wafers.length];
        int[] gone = state.released.clone();
        double time = state.moment;
        int size = 0;
        for (int first = 0; size < wafers.length; ) {
            List<Integer> group = new ArrayList<>(List.of(first++));
            while (first < gone.length && job.lots().get(first).alongside()) {
                group.add(first++);
            }
            int groupStart = size;
            for (int lot = pick(state, group, gone, merge, time);
                    lot >= 0 && size < wafers.length;
                    lot = pick(state, group, gone, merge, time)) {
                groupStarts[size] = groupStart;
                wafers[size++] = job.firstWafer(lot) + gone[lot]++;
                time = Math.max(time, job.lots().get(lot).arrives())
                        + state.numbers.paceOf(state.numbers.stopsOfLot(lot));
            }
        }
    }

    /** The group's lot that is next: one that has arrived by then, or else the first to arrive; −1 where all have left. */
    private int pick(State state, List<Integer> group, int[] gone, Merge merge, double time) {
        int best = -1;
        double bestArrival = Double.POSITIVE_INFINITY;
        double bestRank = 0;
        for (int index : group) {
            Lot lot = job.lots().get(index);
            double arrival = Math.max(time, lot.arrives());
            int since = gone[index] - state.released[index];
            double rank = switch (merge) {
                case IN_PROPORTION -> (since + 0.5) / (lot.wafers() - state.released[index]);
                case IN_TURN -> index;
                case LAST_FIRST -> -index;
                case EVENLY -> since;
            };
            if (gone[index] < lot.wafers() && (arrival < bestArrival || (arrival == bestArrival && rank < bestRank))) {
                best = index;
                bestArrival = arrival;
                bestRank = rank;
            }
        }
        return best;
    }

    int size() {
        return wafers.length;
    }

    int wafer(int index) {
        return wafers[index];
    }

    /** How many of these wafers have left the port. */
    int gone(State state) {
        return state.releasedInAll - releasedBefore;
    }

    /** The index of the first wafer that has not left the port. */
    int firstWaiting(State state) {
        int index = mixesLots ? Math.max(0, gone(state) - OUT_OF_TURN) : gone(state);
        while (index < wafers.length && state.hasReleased(wafers[index])) {
            index++;
        }
        return index;
    }

    /** Whether the wafer is the next of its lot, and all earlier groups have left. */
    boolean mayLeave(State state, int index) {
        int lot = job.lotOf(wafers[index]);
        return wafers[index] == job.firstWafer(lot) + state.released[lot]
                && gone(state) >= groupStarts[index]
                && index - firstWaiting(state) < OUT_OF_TURN;
    }
}
