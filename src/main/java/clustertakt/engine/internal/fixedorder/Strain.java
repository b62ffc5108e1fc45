package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Extremes;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Operations;
import java.util.Iterator;
import java.util.function.Function;

/**
 * What a plan asks of its wafers, which decides between equally fast plans: first the longest hold, then the least
 * residency margin, then the longest wait inside the tool.
 *
 * @param idleCycles by how many whole cycles a wafer is in the tool for longer than in the rhythm, at most
 */
record Strain(Extremes extremes, int idleCycles) {
    static Strain of(Clock clock, int wafers, Extremes.Times times) {
        int last = clock.itinerary().lastOperation();
        double idle = 0;
        for (int wafer = 0; wafer < wafers; wafer++) {
            idle = Math.max(
                    idle, times.start(wafer, last) - times.start(wafer, Operations.RELEASE) - clock.start(0, last));
        }
        return new Strain(Extremes.of(clock.itinerary(), 0, wafers - 1, times), (int)
                ((idle + Seconds.TOLERANCE) / clock.cycleTime()));
    }

    /** That of the undisturbed rhythm, which is as little as a plan on it is asked for. */
    static Strain of(Clock clock) {
        return of(clock, 1, clock::start);
    }

    boolean isLessThan(Strain other) {
        if (!Seconds.same(extremes.longestHold(), other.extremes.longestHold())) {
            return extremes.longestHold() < other.extremes.longestHold();
        } else if (!Seconds.same(extremes.residencyMargin(), other.extremes.residencyMargin())) {
            return extremes.residencyMargin() > other.extremes.residencyMargin();
        }
        return idleCycles < other.idleCycles;
    }

    /**
     * Of equally fast plans the one with the least strain, and the first on a tie. A second pass costs about ten timings,
     * so this stops at a plan that is as gentle as the rhythm, or when it has polished some 100,000 operations.
     *
     * @param plans at least one, made only when asked for
     * @param polished the plan's timing, after its second pass
     */
    static <T> T gentlest(Iterator<T> plans, Function<T, Timing> polished) {
        T best = plans.next();
        Timing first = polished.apply(best);
        Strain least = first.strain();
        Strain enough = of(first.past().schedule().clock());
        for (int left = 100_000 / first.values().length;
                left > 0 && enough.isLessThan(least) && plans.hasNext();
                left--) {
            T other = plans.next();
            Strain strain = polished.apply(other).strain();
            if (strain.isLessThan(least)) {
                best = other;
                least = strain;
            }
        }
        return best;
    }
}
