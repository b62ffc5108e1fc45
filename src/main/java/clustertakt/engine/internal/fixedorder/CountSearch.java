package clustertakt.engine.internal.fixedorder;

import clustertakt.model.Seconds;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the number k of virtual wafers with the least lost time, the fewest on a tie.
 *
 * <p>Too few leave the line waiting for the cleaning, and too many leave it empty. So the lost time falls and then rises with
 * k, with ripples as long as a step has chambers; the <em>span</em> is at least that long. This tries 0 and every k within a
 * span of a first guess. While the best is at an edge it goes on that way in doubling strides, and it ends when a whole span
 * on both sides of the best is no better. That is O(span + log k) timings.
 */
final class CountSearch {
    /** A count and its timing. */
    record Choice(int count, Timing timing) {}

    private final IntFunction<Optional<Timing>> timing;
    private final Set<Integer> tried = new HashSet<>();
    private @Nullable Choice best;

    private CountSearch(IntFunction<Optional<Timing>> timing) {
        this.timing = timing;
    }

    static Optional<Choice> best(int guess, int span, IntFunction<Optional<Timing>> timing) {
        CountSearch search = new CountSearch(timing);
        search.improves(0);
        int centre = guess;
        while (true) {
            for (int count = centre - span; count <= centre + span; count++) {
                search.improves(count);
            }
            if (search.best == null || search.bestCount() == centre) {
                return Optional.ofNullable(search.best);
            }
            if (search.bestCount() > 0 && Math.abs(search.bestCount() - centre) >= span) {
                search.gallop(span);
            }
            centre = search.bestCount();
        }
    }

    private void gallop(int span) {
        for (int stride = span; stride >= span; ) {
            int from = bestCount();
            stride = improves(from - stride) || improves(from + stride) ? 2 * stride : stride / 2;
        }
    }

    private int bestCount() {
        return best == null ? 0 : best.count();
    }

    private boolean improves(int count) {
        if (count < 0 || !tried.add(count)) {
            return false;
        }
        Timing found = timing.apply(count).orElse(null);
        if (found == null) {
            return false;
        }
        double least = best == null ? Double.POSITIVE_INFINITY : best.timing().lostTime();
        if (Seconds.less(found.lostTime(), least) || (Seconds.same(found.lostTime(), least) && count < bestCount())) {
            best = new Choice(count, found);
            return true;
        }
        return false;
    }
}
