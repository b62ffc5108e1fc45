package clustertakt.analysis;

import clustertakt.engine.result.Plan;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Says what would make an infeasible tool feasible, and how much room a feasible one has. */
public final class Adviser {
    /** Is told, on any thread, of each finished search. */
    public interface Listener {
        /** The advice is empty where this search found nothing. */
        void searched(Optional<Advice> advice, int done, int all);
    }

    private Adviser() {}

    /**
     * Searches on all cores. Each search plans the tool from tens to hundreds of times.
     *
     * @throws CancellationException on an interrupt
     */
    public static void advise(Plan plan, Listener listener) {
        List<Supplier<Optional<Advice>>> searches =
                plan.feasible() ? new Room(plan).searches() : new Remedies(plan).searches();
        AtomicInteger done = new AtomicInteger();
        Workers.run(
                plan.tool(),
                searches.size(),
                index -> listener.searched(searches.get(index).get(), done.incrementAndGet(), searches.size()));
    }
}
