package clustertakt.analysis;

import clustertakt.analysis.internal.Workers;
import clustertakt.engine.result.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Says what would make an infeasible tool feasible, what would make a feasible one faster, and how much room that has. */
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
        List<Supplier<Optional<Advice>>> searches = plan.feasible() ? forFeasible(plan) : new Remedies(plan).searches();
        AtomicInteger done = new AtomicInteger();
        Workers.run(
                plan.tool(),
                searches.size(),
                index -> listener.searched(searches.get(index).get(), done.incrementAndGet(), searches.size()));
    }

    /**
     * The added or faster equipment that gains the most throughput for a feasible plan; empty where none gains. Where
     * each plan is a search, only the few likeliest changes are tried.
     *
     * @throws CancellationException on an interrupt
     */
    public static Optional<Advice> bestHardwareChange(Plan plan) {
        List<Supplier<Optional<Advice>>> searches = new Speedups(plan).likeliestHardware();
        Map<Integer, Advice> found = new ConcurrentSkipListMap<>();
        Workers.run(
                plan.tool(),
                searches.size(),
                index -> searches.get(index)
                        .get()
                        .filter(it -> it.offer().isPresent())
                        .ifPresent(it -> found.put(index, it)));
        return found.values().stream().max(Advice.BY_RATE);
    }

    /** Free order comes last, so that no other advice waits for it. */
    private static List<Supplier<Optional<Advice>>> forFeasible(Plan plan) {
        Speedups speedups = new Speedups(plan);
        List<Supplier<Optional<Advice>>> searches = new ArrayList<>(speedups.searches());
        searches.addAll(new Room(plan).searches());
        speedups.freeOrder().ifPresent(searches::add);
        return searches;
    }
}
