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
 * <p>Branch and bound, best first: take the {@link Branch} with the least bound and {@link Dive} into it at that cycle
 * time. The first order found is the best. Where the allowance runs out first, the least open bound stands, and a second
 * allowance goes into dives at cycle times between it and the best order in hand.
 */
final class OrderSearch {
    /** Elementary steps for the proof, and as many again for the probes. A count, so every machine gives one answer. */
    static final long ALLOWANCE = 200_000_000;

    private static final int PROBES = 8;

    /**
     * What a search has come to.
     *
     * @param better an order that beats the one in hand, if one was found
     * @param bound no order has a shorter cycle time
     */
    record Result(Optional<Dive.Found> better, double bound) {}

    private final CyclicSystem always;
    private final Dive dive;
    private final Branch root;
    private final long allowance;

    OrderSearch(OrderRules rules, double lowest, long allowance) {
        this.allowance = allowance;
        always = rules.system();
        dive = new Dive(rules);
        int[] shifts = new int[rules.itinerary().legs() + 1];
        rules.exclusions().stream()
                .filter(rule -> rule.backVisit() > 0 && rule.modules() > 1)
                .forEach(rule -> shifts[rule.backVisit()] = Clashes.UNDECIDED);
        root = new Branch(null, null, shifts, lowest);
    }

    /** Looks for an order with a shorter cycle time than the one in hand. */
    Result below(double inHand) {
        PriorityQueue<Branch> open = new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
        open.add(root);
        while (!open.isEmpty()) {
            Branch branch = open.remove();
            CyclicSystem system = always.with(branch.arcs());
            double least = system.leastFrom(branch.bound()).map(CyclicSystem.Least::cycleTime).orElse(inHand);
            if (Seconds.atLeast(least, inHand)) {
                continue;
            } else if (!open.isEmpty() && Seconds.less(open.element().bound(), least)) {
                open.add(branch.withBound(least));
                continue;
            }
            Optional<Dive.Found> found = dive.search(branch.withBound(least), system.arcs(), inHand, allowance);
            if (found.isPresent()) {
                return new Result(found, least);
            } else if (!dive.complete()) {
                return new Result(probe(least, inHand), least);
            }
            open.addAll(dive.setAside());
        }
        return new Result(Optional.empty(), inHand);
    }

    /** Bisects by ratio. A failure proves nothing, as an order can fit a short cycle and no longer one. */
    private Optional<Dive.Found> probe(double bound, double inHand) {
        Optional<Dive.Found> best = Optional.empty();
        double low = bound;
        double high = inHand;
        for (int count = 0; count < PROBES; count++) {
            double tried = Math.min(1.5 * low, Math.sqrt(low * high));
            Optional<Dive.Found> found = always.solve(tried) instanceof DifferenceSystem.Solution
                    ? dive.search(root.withBound(tried), always.arcs(), 0, dive.effort() + allowance / PROBES)
                    : Optional.empty();
            if (found.isPresent()) {
                best = found;
                high = tried;
            } else {
                low = tried;
            }
        }
        return best;
    }
}
