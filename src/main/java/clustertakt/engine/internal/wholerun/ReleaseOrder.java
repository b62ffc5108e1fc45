package clustertakt.engine.internal.wholerun;

import clustertakt.model.Lot;
import clustertakt.model.internal.Job;
import java.util.Arrays;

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

    final NumberedJob numbers;
    private final Job job;
    private final int[] wafers;

    /** For each entry, the index of the first of its group of lots. */
    private final int[] groupStarts;

    private final int releasedBefore;
    private final boolean mixesLots;

    /** @param until by lot, how many of its wafers have left the port at the end of this order */
    ReleaseOrder(State state, Merge merge, int[] until) {
        numbers = state.numbers;
        job = numbers.job;
        releasedBefore = state.releasedInAll;
        mixesLots = job.lots().stream().anyMatch(Lot::alongside);
        int count = 0;
        for (int lot = 0; lot < until.length; lot++) {
            count += Math.max(0, until[lot] - state.released[lot]);
        }
        wafers = new int[count];
        groupStarts = new int[count];
        int[] gone = state.released.clone();
        double time = Math.max(state.moment, state.end());
        for (int first = 0, size = 0; size < count; ) {
            int end = groupEnd(job, first);
            int groupStart = size;
            for (int lot = pick(state, first, end, gone, until, merge, time);
                    lot >= 0;
                    lot = pick(state, first, end, gone, until, merge, time)) {
                groupStarts[size] = groupStart;
                wafers[size++] = job.firstWafer(lot) + gone[lot]++;
                time = Math.max(time, job.lots().get(lot).arrives()) + numbers.paceOfLot(lot);
            }
            first = end;
        }
    }

    /** The lot after the last that runs alongside this one. */
    private static int groupEnd(Job job, int lot) {
        int end = lot + 1;
        while (end < job.lots().size() && job.lots().get(end).alongside()) {
            end++;
        }
        return end;
    }

    /** By lot, how many have left the port after so many more wafers, with lots alongside each other in proportion. */
    static int[] firstWafers(State state, int count) {
        Job job = state.numbers.job;
        int[] until = state.released.clone();
        for (int first = 0, wafers = 0; wafers < count; first = groupEnd(job, first)) {
            for (int lot = first; lot < groupEnd(job, first); lot++) {
                until[lot] = job.lots().get(lot).wafers();
                wafers += until[lot] - state.released[lot];
            }
        }
        ReleaseOrder order = new ReleaseOrder(state, Merge.IN_PROPORTION, until);
        int[] first = state.released.clone();
        for (int index = 0; index < count; index++) {
            first[order.lot(index)]++;
        }
        return first;
    }

    /** The group's lot that is next: one that has arrived by then, or else the first to arrive; −1 where all have left. */
    private int pick(State state, int first, int end, int[] gone, int[] until, Merge merge, double time) {
        int best = -1;
        double bestArrival = Double.POSITIVE_INFINITY;
        double bestRank = 0;
        for (int lot = first; lot < end; lot++) {
            double arrival = Math.max(time, job.lots().get(lot).arrives());
            int since = gone[lot] - state.released[lot];
            double rank = switch (merge) {
                case IN_PROPORTION -> (since + 0.5) / (until[lot] - state.released[lot]);
                case IN_TURN -> lot;
                case LAST_FIRST -> -lot;
                case EVENLY -> since;
            };
            if (gone[lot] < until[lot] && (arrival < bestArrival || (arrival == bestArrival && rank < bestRank))) {
                best = lot;
                bestArrival = arrival;
                bestRank = rank;
            }
        }
        return best;
    }

    /** How many loads and unloads its wafers have. */
    int operations() {
        return Arrays.stream(wafers)
                .map(wafer -> job.routeOf(wafer).operations())
                .sum();
    }

    int size() {
        return wafers.length;
    }

    int wafer(int index) {
        return wafers[index];
    }

    int lot(int index) {
        return job.lotOf(wafers[index]);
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
        int lot = lot(index);
        return wafers[index] == job.firstWafer(lot) + state.released[lot]
                && gone(state) >= groupStarts[index]
                && index - firstWaiting(state) < OUT_OF_TURN;
    }
}
