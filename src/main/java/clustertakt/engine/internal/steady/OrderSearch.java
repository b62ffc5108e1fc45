package clustertakt.engine.internal.steady;

import clustertakt.engine.internal.kernel.DifferenceSystem;
import clustertakt.model.Seconds;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Finds the order with the least cycle time, among all rhythms in which one wafer enters a cycle and modules are used in
 * turn. The problem is NP-hard.
 *
 * <p>The method is branch and bound, best first. A {@link Branch} is a set of orders, with a cycle time that none of them
 * beats. Take the branch with the least such bound, and {@link Dive} into it at exactly that cycle time. Choices that need
 * a longer cycle come back as new branches. As no open branch has a lower bound, the first order found is the best.
 *
 * <p>That can take exponential time, so the search has an allowance. Where it runs out, the least open bound stands as what
 * is proved, and as much effort again goes into looking for a good order between that bound and the best one in hand.
 */
final class OrderSearch {
    /**
     * Elementary steps for the proof, which take some tenths of a second. Generated tools of real size need far fewer. It is a
     * count and not a time, so that every machine gives the same answer.
     */
    static final long ALLOWANCE = 150_000_000;

    /** One probing dive may take this part of the allowance: many short tries find more than a few long ones. */
    private static final int SHARES = 16;

    /** The first probe is this share above the bound, where an order mostly lies, and each next one so many times further. */
    private static final double FIRST_STRIDE = 0.08;

    private static final double STRIDE_GROWTH = 1.6;

    /** A tool so large that it can afford only a few dives begins far up, where one is likely to succeed. */
    private static final double FIRST_STRIDE_OF_FEW = 0.6;

    /** The fractions of its multiples spread evenly from 0 to 1, so no two probes are at nearly the same cycle time. */
    private static final double GOLDEN_RATIO = 0.618_034;

    /**
     * What a search has come to.
     *
     * @param better an order that beats the one in hand, if one was found
     * @param bound no order has a shorter cycle time
     */
    record Result(Optional<Dive.Found> better, double bound) {}

    private final RhythmProblem problem;
    private final CyclicSystem always;
    private final Dive dive;
    private final Branch root;
    private final long allowance;

    /** The steps of one probing dive; for a large tool, enough to fill the table of {@link Distances} 16 times. */
    private final long share;

    OrderSearch(RhythmProblem problem, long allowance) {
        this.problem = problem;
        this.allowance = allowance;
        OrderRules rules = new OrderRules(problem);
        always = rules.system();
        dive = new Dive(rules);
        long size = always.operations();
        share = Math.max(allowance / SHARES, 8 * size * size * size);
        int[] shifts = new int[rules.itinerary().legs() + 1];
        rules.exclusions().stream()
                .filter(rule -> rule.backVisit() > 0 && rule.modules() > 1)
                .forEach(rule -> shifts[rule.backVisit()] = Clashes.UNDECIDED);
        root = new Branch(null, null, shifts, 0, problem.lowest());
    }

    /** Looks for an order with a shorter cycle time than the one in hand. */
    Result below(double inHand) {
        Result proof = bestFirst(inHand);
        if (proof.better().isPresent() || proof.bound() == inHand) {
            return proof;
        }
        return new Result(probe(proof.bound(), inHand), proof.bound());
    }

    private Result bestFirst(double inHand) {
        PriorityQueue<Branch> open = new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
        open.add(root);
        while (!open.isEmpty()) {
            Branch branch = open.remove();
            CyclicSystem system = always.with(branch.arcs());
            dive.spend(system);
            double least = system.leastFrom(branch.bound())
                    .map(CyclicSystem.Least::cycleTime)
                    .orElse(inHand);
            // A branch was set aside with the bound of one arc. All its arcs together may need more.
            if (Seconds.atLeast(least, inHand)) {
                continue;
            } else if (!open.isEmpty() && Seconds.less(open.element().bound(), least)) {
                open.add(branch.withBound(least));
                continue;
            }
            Optional<Dive.Found> found = dive.search(branch.withBound(least), system.arcs(), inHand, allowance);
            if (found.isPresent() || !dive.complete()) {
                return new Result(found, least);
            }
            open.addAll(dive.setAside());
        }
        return new Result(Optional.empty(), inHand);
    }

    /**
     * Dives at ever longer cycle times, which leave the robots ever more room, and from the first success on just below the
     * best so far. A failure proves nothing, as an order can fit a short cycle and no longer one.
     */
    private Optional<Dive.Found> probe(double bound, double inHand) {
        Optional<Dive.Found> best = Optional.empty();
        double high = inHand;
        double stride = share > allowance / 4 ? FIRST_STRIDE_OF_FEW : FIRST_STRIDE;
        for (; best.isEmpty() && bound * (1 + stride) < high; stride *= STRIDE_GROWTH) {
            best = diveAt(bound * (1 + stride));
        }
        high = best.map(this::leastCycleTime).orElse(high);
        // Probe the upper half of what is left, where success is likelier, and lower the top with each success.
        long limit = dive.effort() + allowance;
        for (int count = 1; dive.effort() < limit && count < 2 * SHARES && Seconds.less(bound, high); count++) {
            Optional<Dive.Found> found = diveAt(high - (high - bound) * 0.5 * (count * GOLDEN_RATIO % 1));
            if (found.isPresent()) {
                best = found;
                high = leastCycleTime(found.get());
            }
        }
        return best;
    }

    /** One short dive at this cycle time alone. */
    Optional<Dive.Found> diveAt(double cycleTime) {
        return always.solve(cycleTime) instanceof DifferenceSystem.Solution
                ? dive.search(root.withBound(cycleTime), always.arcs(), 0, dive.effort() + share)
                : Optional.empty();
    }

    /** The steps taken so far. */
    long effort() {
        return dive.effort();
    }

    private double leastCycleTime(Dive.Found found) {
        return problem.timed(found.sequence(problem.itinerary()))
                .map(TimedOrder::cycleTime)
                .orElse(found.branch().bound());
    }
}
