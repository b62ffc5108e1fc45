package clustertakt.engine.internal.wholerun;

import clustertakt.engine.internal.kernel.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Builds an order by adding one whole wafer at a time, each by an {@link Insertion} among the operations that are there. It
 * carries the best few drafts from wafer to wafer. Every draft is a whole plan of its wafers, and a new wafer can always go
 * after all of them, so unlike the {@link Beam} it never runs into a dead end. Linear in the wafers.
 */
final class Weave {
    /** An insertion counts arcs followed, of which so many take as long as one visit of a {@link Lookahead}. */
    private static final int ARCS_IN_A_VISIT = 4;

    /**
     * An order that takes every wafer so far back to the port.
     *
     * @param settled the state just after the newest wafer has left the port. No later wafer can come before that
     * @param rest the operations after it, in time order
     * @param settledTimes the sum of the start times of the operations that are settled
     * @param score less is better, among drafts of the same wafers
     */
    record Draft(State settled, List<Order.Choice> rest, double settledTimes, double score) {}

    private record Followed(Draft draft, Order rest) {}

    private final ReleaseOrder order;
    private final Settings.OfWeave settings;
    private long arcs;

    Weave(ReleaseOrder order, Settings.OfWeave settings) {
        this.order = order;
        this.settings = settings;
    }

    /**
     * The state in which the wafers of the release order have been added and are back soonest.
     *
     * @param rest what empties the tool from the start, in time order
     */
    Optional<State> run(State start, List<Order.Choice> rest) {
        List<Followed> drafts = best(List.of(new Draft(start, rest, 0, 0)), 1);
        for (int index = 0; index < order.size() && !drafts.isEmpty(); index++) {
            Cancellation.check();
            List<Draft> found = new ArrayList<>();
            for (Followed followed : drafts) {
                Insertion insertion = new Insertion(followed.draft(), followed.rest(), order, index, settings);
                found.addAll(insertion.best());
                arcs += insertion.effort();
            }
            List<Followed> next = best(found, index + 1 == order.size() ? found.size() : settings.width());
            drafts = next.isEmpty() ? best(afterAll(drafts.get(0).rest().last(), order.wafer(index)), 1) : next;
        }
        return drafts.stream().map(it -> it.rest().last()).min(Comparator.comparingDouble(State::end));
    }

    /** The last resort: the wafer waits until the tool is empty. */
    private static List<Draft> afterAll(State empty, int wafer) {
        return LoneWafer.through(empty, empty.numbers.job.lotOf(wafer)).stream()
                .map(end -> Order.between(empty, end))
                .map(alone -> new Draft(alone.before(1), alone.choices().subList(1, alone.size()), 0, 0))
                .toList();
    }

    /**
     * Follows the best so many, which works out their cleanings afresh and drops any that then breaks a limit. Drafts with the
     * same score are nearly always the same order, so only one of them is kept.
     */
    private static List<Followed> best(List<Draft> drafts, int most) {
        List<Followed> kept = new ArrayList<>();
        for (Draft draft :
                drafts.stream().sorted(Comparator.comparingDouble(Draft::score)).toList()) {
            if (kept.size() < most
                    && (kept.isEmpty()
                            || draft.score() > kept.get(kept.size() - 1).draft().score() + Times.ROUNDING)) {
                Order.following(draft.settled(), draft.rest()).ifPresent(rest -> kept.add(new Followed(draft, rest)));
            }
        }
        return kept;
    }

    long effort() {
        return arcs / ARCS_IN_A_VISIT;
    }
}
