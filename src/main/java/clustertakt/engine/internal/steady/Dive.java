package clustertakt.engine.internal.steady;

import clustertakt.engine.internal.kernel.Cancellation;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search for an order at one cycle time. The choices that need a longer cycle are set aside with their
 * bounds. It begins again, with twice the patience, where it keeps failing: by then {@link Clashes} knows the hard rules.
 */
final class Dive {
    private static final int FIRST_PATIENCE = 40;

    /** The start times of one wafer in a rhythm that keeps every rule. */
    @SuppressWarnings("ArrayRecordComponent") // Handed on and never compared.
    record Found(double cycleTime, double[] starts, int[] shifts) {}

    private final Itinerary itinerary;
    private final Distances distances;
    private final Clashes clashes;
    private final List<Branch> setAside = new ArrayList<>();
    private double worthless;
    private long effortLimit;
    private long patience;
    private boolean complete;

    Dive(OrderRules rules) {
        itinerary = rules.itinerary();
        distances = new Distances(itinerary.operations());
        clashes = new Clashes(rules, distances);
    }

    /**
     * Searches a branch at its bound.
     *
     * @param arcs all its arcs, which have a solution there
     * @param ceiling a choice with this bound or more is dropped
     */
    Optional<Found> search(Branch branch, List<CyclicArc> arcs, double ceiling, long limit) {
        worthless = ceiling;
        effortLimit = limit;
        distances.reset(arcs, branch.bound());
        for (long allowed = FIRST_PATIENCE; ; allowed *= 2) {
            Cancellation.check();
            setAside.clear();
            patience = allowed;
            complete = true;
            Found found = descend(branch);
            if (found != null || complete || effort() >= limit) {
                return Optional.ofNullable(found);
            }
            distances.undoTo(0);
        }
    }

    /** Whether the last search, if it found nothing, has shown that there is nothing. */
    boolean complete() {
        return complete;
    }

    List<Branch> setAside() {
        return setAside;
    }

    long effort() {
        return distances.effort();
    }

    /** Forced choices are taken in a loop, so that only real ones cost stack. */
    private @Nullable Found descend(Branch start) {
        Branch branch = start;
        while (branch != null) {
            if (patience < 0 || effort() >= effortLimit) {
                complete = false;
                return null;
            }
            Clashes.Clash clash = clashes.next(branch.shifts());
            int undecided = clash != null && clash.forced() ? -1 : firstUndecided(branch.shifts());
            if (undecided >= 0) {
                return tryShifts(branch, undecided);
            } else if (clash == null) {
                double[] starts = new double[itinerary.operations()];
                Arrays.setAll(starts, distances::earliest);
                return new Found(distances.cycleTime(), starts, branch.shifts());
            } else if (!clash.forced()) {
                return tryOptions(branch, clash.options());
            }
            Branch parent = branch;
            branch = null;
            for (CyclicArc option : clash.options()) {
                Branch child = child(parent, option);
                branch = child == null ? branch : child;
            }
            if (branch != null) {
                distances.add(Objects.requireNonNull(branch.arc()));
            }
        }
        patience--;
        return null;
    }

    private @Nullable Found tryShifts(Branch branch, int visit) {
        int mark = distances.mark();
        for (int shift = 0; shift < itinerary.visit(visit).modules() && complete; shift++) {
            Found found = descend(branch.withShift(visit, shift));
            if (found != null) {
                return found;
            }
            distances.undoTo(mark);
        }
        return null;
    }

    /** The roomiest first. An option that has failed is ruled out for those after it, so that no order is met twice. */
    private @Nullable Found tryOptions(Branch start, List<CyclicArc> options) {
        List<CyclicArc> sorted = new ArrayList<>(options);
        sorted.sort(Comparator.comparingDouble(option -> -distances.slack(option)));
        Branch branch = start;
        for (int index = 0; index < sorted.size() && complete; index++) {
            CyclicArc option = sorted.get(index);
            Branch child = child(branch, option);
            if (child != null) {
                int mark = distances.mark();
                distances.add(option);
                Found found = descend(child);
                if (found != null) {
                    return found;
                }
                distances.undoTo(mark);
            }
            // Two options are each other's opposites already. More are a load before an unload of one robot.
            if (sorted.size() > 2 && index + 1 < sorted.size()) {
                CyclicArc opposite = OrderRules.robotArc(itinerary, option.to(), option.from()).later(-option.wafers());
                branch = child(branch, opposite);
                if (branch == null) {
                    return null;
                }
                distances.add(opposite);
            }
        }
        return null;
    }

    /** Null where the arc does not fit at this cycle time. */
    private @Nullable Branch child(Branch parent, CyclicArc arc) {
        double bound = distances.boundWith(arc);
        if (bound == distances.cycleTime()) {
            return parent.with(arc, bound);
        } else if (Seconds.less(bound, worthless)) {
            setAside.add(parent.with(arc, bound));
        }
        return null;
    }

    private static int firstUndecided(int[] shifts) {
        for (int visit = 0; visit < shifts.length; visit++) {
            if (shifts[visit] == Clashes.UNDECIDED) {
                return visit;
            }
        }
        return -1;
    }
}
