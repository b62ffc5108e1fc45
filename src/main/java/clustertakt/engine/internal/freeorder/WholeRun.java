package clustertakt.engine.internal.freeorder;

import clustertakt.model.Seconds;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Weaves a run to its end, for the earliest end. A local search over {@link Style}s picks how: first the chambers and the
 * cleanings, then the score, then the width, for as long as the allowance lasts. A long run is tried on its first wafers,
 * and woven once.
 */
final class WholeRun {
    private static final Style FIRST = new Style(1, 0, 0.3, Style.Chambers.READY_FIRST, 0);

    private final Situation situation;
    private final int end;
    private final long allowance;
    private final double bound;
    private final Map<Style, Double> makespans = new HashMap<>();
    private long spent;
    private Style bestStyle = FIRST;
    private @Nullable Course best;

    private WholeRun(Situation situation, int end, double bound, long allowance) {
        this.situation = situation;
        this.end = end;
        this.bound = bound;
        this.allowance = allowance;
    }

    /** The draft that ends soonest, if any is found. None ends before the bound. */
    static Optional<Course> search(Situation situation, int trialWafers, double bound, long allowance) {
        int end = situation.wafers() - situation.released() > 2 * trialWafers ? situation.released() + trialWafers : situation.wafers();
        WholeRun trial = new WholeRun(situation, end, end == situation.wafers() ? bound : 0, allowance);
        trial.run();
        if (end == situation.wafers() || trial.best == null) {
            return Optional.ofNullable(trial.best);
        }
        WholeRun whole = new WholeRun(situation, situation.wafers(), bound, 8 * allowance);
        whole.attempt(trial.bestStyle.withWidth(situation.wafers() > 10 * trialWafers ? 1 : trial.bestStyle.width()));
        return Optional.ofNullable(whole.best);
    }

    private void run() {
        boolean rules = situation.clock().itinerary().tool().hasPeriodicRules();
        attempt(FIRST);
        attempt(FIRST.withScore(3, 0));
        for (int round = 0; round < 2; round++) {
            Style start = bestStyle;
            for (Style.Chambers chambers : rules ? List.of(Style.Chambers.values()) : List.<Style.Chambers>of()) {
                attempt(start.withCleaning(chambers, start.eagerness()));
            }
            start = bestStyle;
            for (double eagerness : rules ? new double[] {-1, 0.3, 1} : new double[0]) {
                attempt(start.withCleaning(start.chambers(), eagerness));
            }
            start = bestStyle;
            attempt(start.withScore(1, 0.1));
            attempt(start.withScore(0, 1));
            attempt(start.withScore(0, 0));
            attempt(start.withScore(2, 0.5));
            attempt(bestStyle.withWidth(2 + 2 * round));
        }
        makespans.entrySet().stream().sorted(Map.Entry.<Style, Double>comparingByValue().thenComparing(it -> it.getKey().toString())).map(Map.Entry::getKey).toList()
                .forEach(style -> List.of(4, 8).forEach(width -> attempt(style.withWidth(width))));
    }

    private void attempt(Style style) {
        if (makespans.containsKey(style) || spent >= allowance || (best != null && Seconds.atLeast(bound, best.makespan(end)))) {
            return;
        }
        Weave weave = new Weave(situation, style, end);
        boolean going = true;
        while (going && weave.placed() < end) {
            going = weave.placeNext((wafer, operation) -> 0, allowance - spent);
        }
        spent += weave.effort();
        Course draft = going ? new Course(situation.clock(), situation.firstOfNote(), end, OptionalDouble.empty(), weave.run()) : null;
        makespans.put(style, draft == null ? Double.POSITIVE_INFINITY : draft.makespan(end));
        if (Boolean.getBoolean("v")) System.out.printf("   %s -> %.1f effort %d%n", style, makespans.get(style), weave.effort());
        if (draft != null && (best == null || Seconds.less(draft.makespan(end), best.makespan(end)))) {
            best = draft;
            bestStyle = style;
        }
    }
}
