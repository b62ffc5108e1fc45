package clustertakt.engine.optimal;

import clustertakt.engine.result.Problem;
import clustertakt.engine.rhythm.Route;
import clustertakt.model.Cleaning;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Boils a positive cycle down to what an engineer can act on. */
final class Refusals {
    private Refusals() {}

    static Problem tooLarge(String subject, List<Place> places) {
        return new Problem(
                Problem.Kind.TOO_LARGE,
                subject + " spans more than " + EventSystem.MOST_OPERATIONS / 1_000_000
                        + " million loads and unloads, which is too many to plan.",
                places);
    }

    /** Explains a system that has no solution. The function gives the first period that works from a given one on. */
    static Problem conflict(EventSystem events, Order order, boolean late, IntFunction<OptionalInt> shortestFrom) {
        OptionalInt shortestPeriod = shortestFrom.apply(1);
        Route route = events.past().schedule().route();
        Tool tool = route.tool();
        DifferenceSystem system = events.system();
        Cleaning cleaning = order.cleaning();
        int ownLabel = Rule.CLEANING.at(route.legInto(cleaning.chamber().ofStep()));
        // Shorten the cleaning until it fits: the last cycle is the tightest, and the sum is the whole shortfall.
        List<Integer> cycle = List.of();
        double shortfall = 0;
        while (system.earliest() instanceof DifferenceSystem.Conflict conflict) {
            cycle = conflict.arcs();
            shortfall += conflict.excess();
            Optional<Integer> own =
                    cycle.stream().filter(arc -> system.label(arc) == ownLabel).findFirst();
            if (own.isEmpty()
                    || cycle.stream()
                                    .filter(arc -> Rule.of(system.label(arc)) == Rule.CLEANING)
                                    .count()
                            > 1) {
                break;
            }
            system.tighten(own.get(), -conflict.excess());
        }
        Set<Place> limits = placesOf(Rule.RESIDENCY, cycle, events);
        Set<Place> cleaned = placesOf(Rule.CLEANING, cycle, events);
        cleaned.remove(cleaning.chamber().ofStep());
        String name = tool.nameOf(cleaning.chamber());
        String opening = late
                ? "The signal from " + name + " comes too late for a virtual wafer, and waiting out its cleaning"
                : "After the earlier cleanings, no number of virtual wafers makes room for that of " + name + ": it";
        String sentence = opening
                + (cleaned.isEmpty() ? "" : ", with that of " + tool.namesOf(cleaned) + ",")
                + " overruns the residency " + (limits.size() == 1 ? "limit" : "limits") + " of "
                + tool.namesOf(limits)
                + " by " + Seconds.text(shortfall) + (limits.size() == 1 ? "." : " in all.")
                + advice(cleaning, shortestPeriod, shortestFrom);
        List<Place> places = new ArrayList<>(List.of(cleaning.chamber()));
        places.addAll(limits);
        places.addAll(cleaned);
        places.addAll(placesOf(Rule.ROBOT, cycle, events));
        return new Problem(
                late ? Problem.Kind.LATE_SIGNAL : Problem.Kind.CONFLICT,
                sentence,
                places.stream().distinct().toList(),
                OptionalDouble.of(shortfall),
                OptionalInt.of(order.index()),
                shortestPeriod);
    }

    private static String advice(Cleaning cleaning, OptionalInt shortest, IntFunction<OptionalInt> shortestFrom) {
        if (shortest.isEmpty()) {
            return "";
        }
        OptionalInt longer = shortest.getAsInt() < cleaning.period()
                ? shortestFrom.apply(cleaning.period() + 1)
                : OptionalInt.empty();
        return " The shortest period that works is " + Phrases.count(shortest.getAsInt(), "wafer")
                + (longer.isPresent()
                        ? "; of the longer ones, the first is " + Phrases.count(longer.getAsInt(), "wafer") + "."
                        : ".");
    }

    private static Set<Place> placesOf(Rule rule, List<Integer> cycle, EventSystem events) {
        Route route = events.past().schedule().route();
        return cycle.stream()
                .map(events.system()::label)
                .filter(label -> Rule.of(label) == rule)
                .map(Rule::leg)
                .sorted()
                .map(leg -> rule == Rule.ROBOT ? new Place.OfRobot(route.cluster(leg)) : route.placeAfter(leg))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
