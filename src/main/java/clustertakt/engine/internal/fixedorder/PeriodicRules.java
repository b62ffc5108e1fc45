package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.schedule.Slots;
import clustertakt.model.CleaningRule;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Workload;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The periodic rules of a tool, or others that a search tries in their place.
 *
 * @param byVisit each rule under the visit to its step, in the order of the route
 */
public record PeriodicRules(Itinerary itinerary, SortedMap<Integer, CleaningRule> byVisit) {
    /** The rules of a tool that has this itinerary's steps. */
    public static PeriodicRules of(Tool tool, Itinerary itinerary) {
        SortedMap<Integer, CleaningRule> byVisit = new TreeMap<>();
        tool.processSteps()
                .forEach(step ->
                        tool.step(step).cleanEvery().ifPresent(rule -> byVisit.put(itinerary.visitTo(step), rule)));
        return new PeriodicRules(itinerary, byVisit);
    }

    List<Integer> visits() {
        return List.copyOf(byVisit.keySet());
    }

    CleaningRule rule(int visit) {
        return Objects.requireNonNull(byVisit.get(visit));
    }

    int chambers(int visit) {
        return itinerary.visit(visit).modules();
    }

    /** How many wafers the tool processes between two cleanings of one chamber of this step. */
    int span(int visit) {
        return rule(visit).wafers() * chambers(visit);
    }

    /** 0 with no rules. */
    public int longestSpan() {
        return visits().stream().mapToInt(this::span).max().orElse(0);
    }

    PeriodicRules only(IntPredicate visits) {
        SortedMap<Integer, CleaningRule> kept = new TreeMap<>(byVisit);
        kept.keySet().removeIf(visit -> !visits.test(visit));
        return new PeriodicRules(itinerary, kept);
    }

    /** The same cleanings at other periods, given by visit. */
    PeriodicRules withPeriods(IntUnaryOperator period) {
        SortedMap<Integer, CleaningRule> changed = new TreeMap<>(byVisit);
        changed.replaceAll((visit, rule) -> new CleaningRule(period.applyAsInt(visit), rule.duration()));
        return new PeriodicRules(itinerary, changed);
    }

    /** The time per wafer that no schedule beats, whatever its order and however it batches wafers. */
    public double limit() {
        double limit = Workload.of(itinerary).stream()
                .mapToDouble(Workload::leastInAnySchedule)
                .max()
                .orElseThrow();
        for (int visit : visits()) {
            limit = Math.max(limit, Workload.withCleaning(itinerary, visit, rule(visit)));
        }
        return limit;
    }

    /** Whether, with these virtual slots, a chamber gets more of the run's wafers than its rule allows uncleaned. */
    boolean fallDue(Slots slots) {
        int lastSlot = slots.nthReal(0, 1, itinerary.tool().wafers());
        return visits().stream()
                .anyMatch(visit -> IntStream.range(0, chambers(visit))
                        .anyMatch(chamber -> slots.nthReal(
                                        chamber, chambers(visit), rule(visit).wafers() + 1)
                                <= lastSlot));
    }
}
