package clustertakt.engine.internal.steady;

import clustertakt.engine.internal.kernel.Cancellation;
import clustertakt.engine.internal.order.Sequence;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search for an order at one cycle time.
 *
 * <p>It keeps the earliest start times that the arcs chosen so far allow. While those break a rule that leaves a choice,
 * such as two operations of one robot that overlap, it takes one way out as a further arc, and backtracks where none fits.
 * When no rule is broken, the times are a rhythm. A way out that would fit a longer cycle is set aside with its bound.
 *
 * <p>Such searches are mostly quick and sometimes stuck for very long on a bad early choice. So after some dead ends it
 * begins again, with the next {@link Clashes.Priority} and half as much patience more. By then {@link Clashes} knows the
 * hard rules and takes them first. Patience grows without end, so the search is complete unless its effort runs out.
 */
final class Dive {
    /** Dead ends before the first restart: enough for an easy tool to finish, and few enough to leave a bad start soon. */
    private static final int FIRST_PATIENCE = 40;

    /** Solving a system from scratch follows each arc some tens of times, which is counted as so many steps an arc. */
    private static final int STEPS_TO_SOLVE = 40;

    private static final List<Clashes.Priority> PRIORITIES = List.of(Clashes.Priority.values());

    /** The start times of one wafer in a rhythm that keeps every rule, at the branch's bound. */
    @SuppressWarnings("ArrayRecordComponent") // Handed on and never compared.
    record Found(Branch branch, double[] starts) {
        Sequence sequence(Itinerary itinerary) {
            return Sequence.of(itinerary, branch.bound(), starts, branch.shifts());
        }
    }

    /**
     * A point to backtrack to, with the ways that are still to try from {@code next} on.
     *
     * @param options the ways out of a clash; with none, the ways are the shifts of {@code visit}
     * @param mark the state of the distances before any of them
     */
    private record Choice(Branch branch, List<CyclicArc> options, int visit, int next, int mark) {}

    private final Itinerary itinerary;
    private final Distances distances;
    private final Clashes clashes;
    private final List<Swap> swaps;
    private final List<Branch> setAside = new ArrayList<>();

    /** A choice that needs this cycle time or more cannot beat the order in hand. */
    private double worthless;

    private long effortLimit;
    private long patience;
    private boolean complete;

    Dive(OrderRules rules) {
        itinerary = rules.itinerary();
        distances = new Distances(itinerary.operations());
        swaps = Swap.of(itinerary);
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
        int attempt = 0;
        for (long allowed = FIRST_PATIENCE; ; allowed += allowed / 2) {
            Cancellation.check();
            setAside.clear();
            patience = allowed;
            complete = true;
            clashes.follow(PRIORITIES.get(attempt++ % PRIORITIES.size()));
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

    /** Counts the solving of a system towards the effort. */
    void spend(CyclicSystem system) {
        distances.spend(STEPS_TO_SOLVE * system.arcs().size());
    }

    long effort() {
        return distances.effort();
    }

    /** Decides the swaps first, then any clash with one way out, then the shifts, then the other clashes. */
    private @Nullable Found descend(Branch start) {
        Deque<Choice> choices = new ArrayDeque<>();
        Branch branch = start;
        while (branch != null || !choices.isEmpty()) {
            if (patience < 0 || effort() >= effortLimit) {
                complete = false;
                return null;
            } else if (branch == null) {
                branch = takeNext(choices);
                continue;
            } else if (branch.swapsDecided() < swaps.size()) {
                branch = decideSwap(branch, choices);
                continue;
            }
            Clashes.Clash clash = clashes.next(branch.shifts());
            int undecided = clash != null && clash.forced() ? -1 : firstUndecided(branch.shifts());
            if (undecided >= 0) {
                choices.push(new Choice(branch, List.of(), undecided, 0, distances.mark()));
            } else if (clash != null) {
                List<CyclicArc> options = new ArrayList<>(clash.options());
                options.sort(Comparator.comparingDouble(option -> clashes.cost(option)));
                choices.push(new Choice(branch, options, 0, 0, distances.mark()));
            } else {
                double[] starts = new double[itinerary.operations()];
                Arrays.setAll(starts, distances::earliest);
                return new Found(branch, starts);
            }
            patience -= clash != null && clash.dead() ? 1 : 0;
            branch = null;
        }
        return null;
    }

    /** Where the robot is too busy to forgo the swap, that option waits for a longer cycle. */
    private @Nullable Branch decideSwap(Branch start, Deque<Choice> choices) {
        Swap swap = swaps.get(start.swapsDecided());
        Branch branch = start.withNextSwap();
        if (!swap.matters(swaps, distances.cycleTime())) {
            return branch;
        }
        double work = swap.workWithout(swaps, branch.arcs());
        if (Seconds.atLeast(distances.cycleTime(), work)) {
            choices.push(new Choice(branch, List.of(swap.forgone()), 0, 0, distances.mark()));
        } else if (Seconds.less(work, worthless)) {
            setAside.add(branch.with(swap.forgone(), work));
        }
        return child(branch, swap.made());
    }

    /** Takes the next option of the latest choice; null where that does not fit. */
    private @Nullable Branch takeNext(Deque<Choice> choices) {
        Choice choice = choices.pop();
        distances.undoTo(choice.mark());
        List<CyclicArc> options = choice.options();
        int index = choice.next();
        Branch branch = choice.branch();
        // Two options are each other's opposites. Of more, one that has failed is ruled out, so no order is met twice.
        if (options.size() > 2 && index > 0) {
            CyclicArc failed = options.get(index - 1);
            branch = child(
                    branch,
                    OrderRules.robotArc(itinerary, failed.to(), failed.from()).later(-failed.wafers()));
        }
        if (branch == null) {
            return null;
        }
        if (index + 1 < (options.isEmpty() ? itinerary.visit(choice.visit()).modules() : options.size())) {
            choices.push(new Choice(branch, options, choice.visit(), index + 1, distances.mark()));
        }
        return options.isEmpty() ? branch.withShift(choice.visit(), index) : child(branch, options.get(index));
    }

    /** Adds the arc; null where it does not fit at this cycle time. */
    private @Nullable Branch child(Branch parent, CyclicArc arc) {
        double bound = distances.boundWith(arc);
        if (bound == distances.cycleTime()) {
            distances.add(arc);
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
