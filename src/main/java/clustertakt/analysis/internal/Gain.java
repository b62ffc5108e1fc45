package clustertakt.analysis.internal;

import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import clustertakt.model.internal.Itinerary;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Where a free-order plan gains on the fixed-order one, read from the two timelines. It looks at the first cleanings
 * only, so it takes no longer for a longer run.
 */
public final class Gain {
    private static final int MOST_CLEANINGS = 100;
    private static final int MOST_REASONS = 2;

    /** A share of the saving below which a reason is not worth naming. */
    private static final double LEAST_SHARE = 0.2;

    private static final List<String> NUMBERS = List.of("two", "three", "four", "five", "six", "seven");

    private final Tool tool;
    private final Run free;
    private final Run fixed;
    private final int legs;

    private Gain(Plan free, Plan fixed) {
        tool = free.tool();
        this.free = free.run().orElseThrow();
        this.fixed = fixed.run().orElseThrow();
        legs = tool.transferCount() / tool.wafers();
    }

    /** Clauses such as "Degas goes on with its other two chambers", for two feasible plans; none where nothing stands out. */
    public static List<String> reasons(Plan free, Plan fixed, double saving) {
        Gain gain = new Gain(free, fixed);
        List<String> reasons = Stream.of(gain.siblings(), gain.overlap(saving), gain.ends(saving))
                .flatMap(Optional::stream)
                .limit(MOST_REASONS)
                .toList();
        return reasons.isEmpty() ? gain.emptyTurns().stream().toList() : reasons;
    }

    private static List<Timeline.CleaningSpan> cleanings(Run run) {
        return run.timeline().cleanings().stream().limit(MOST_CLEANINGS).toList();
    }

    /** The step whose other chambers take the most further wafers while one is cleaned. */
    private Optional<String> siblings() {
        Itinerary itinerary = new Itinerary(tool);
        ToDoubleFunction<Place.OfStep> further = step -> {
            int leg = itinerary.visitTo(step) - 1;
            return wafersPerCleaning(free, step, leg) - wafersPerCleaning(fixed, step, leg);
        };
        return cleanings(free).stream()
                .map(span -> span.chamber().ofStep())
                .distinct()
                .filter(step -> tool.step(step).chambers() > 1 && further.applyAsDouble(step) >= 0.5)
                .max(Comparator.comparingDouble(further))
                .map(step -> tool.nameOf(step) + " goes on with its other "
                        + chambers(tool.step(step).chambers() - 1));
    }

    private static String chambers(int count) {
        return count == 1
                ? "chamber"
                : (count - 2 < NUMBERS.size() ? NUMBERS.get(count - 2) : Integer.toString(count)) + " chambers";
    }

    /** The mean number of wafers that this leg brings into the step during one of its cleanings. */
    private double wafersPerCleaning(Run run, Place.OfStep step, int leg) {
        List<Transfer> all = run.timeline().transfers();
        List<Double> arrivals = new Computed<>(
                tool.wafers(), wafer -> all.get(wafer * legs + leg).loadAt());
        return cleanings(run).stream()
                .filter(span -> span.chamber().ofStep().equals(step))
                .mapToInt(span -> countBefore(arrivals, span.end()) - countBefore(arrivals, span.start()))
                .average()
                .orElse(0);
    }

    private static int countBefore(List<Double> rising, double time) {
        int found = Collections.binarySearch(rising, time - Seconds.TOLERANCE);
        return found < 0 ? -found - 1 : found;
    }

    /** Cleanings that take place together hold the tool up once. */
    private Optional<String> overlap(double saving) {
        return cleanings(free).size() > 1 && sharedTime(free) - sharedTime(fixed) > LEAST_SHARE * saving
                ? Optional.of("more cleanings take place at the same time")
                : Optional.empty();
    }

    private static double sharedTime(Run run) {
        double shared = 0;
        double latest = 0;
        for (Timeline.CleaningSpan span : cleanings(run)) {
            shared += Math.max(0, Math.min(latest, span.end()) - span.start());
            latest = Math.max(latest, span.end());
        }
        return shared;
    }

    /** The first and the last wafer need not keep the rhythm's waits. */
    private Optional<String> ends(double saving) {
        if (Yardstick.of(tool) != Yardstick.RUN_END) {
            return Optional.empty();
        }
        boolean fills = journey(fixed, 1) - journey(free, 1) > LEAST_SHARE * saving;
        boolean empties = journey(fixed, tool.wafers()) - journey(free, tool.wafers()) > LEAST_SHARE * saving;
        return fills || empties
                ? Optional.of("the tool " + (fills && empties ? "fills and empties" : fills ? "fills" : "empties")
                        + " faster")
                : Optional.empty();
    }

    private double journey(Run run, int wafer) {
        List<Transfer> all = run.timeline().transfers();
        return all.get(wafer * legs - 1).loadedAt()
                - all.get((wafer - 1) * legs).unloadAt();
    }

    private Optional<String> emptyTurns() {
        int fewer = fixed.virtualWafers() - free.virtualWafers();
        if (fewer <= 0) {
            return Optional.empty();
        }
        return Optional.of(
                free.virtualWafers() == 0
                        ? "the wafers close up around the cleaning, with no turn left empty"
                        : "it takes " + Phrases.count(fewer, "virtual wafer") + " fewer");
    }
}
