package clustertakt.model.internal;

import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names limits in a sentence. */
public final class LimitNames {
    private LimitNames() {}

    /** "the residency limits of Etch and Strip and the hold limit of Robot 2". A robot stands for its hold limit. */
    public static String of(Tool tool, List<Place> places) {
        Map<Boolean, List<Place>> robots =
                places.stream().collect(Collectors.partitioningBy(Place.OfRobot.class::isInstance));
        return Stream.of(false, true)
                .map(hold -> phrase(tool, hold ? "hold" : "residency", robots.getOrDefault(hold, List.of())))
                .filter(phrase -> !phrase.isEmpty())
                .collect(Collectors.joining(" and "));
    }

    private static String phrase(Tool tool, String kind, List<Place> places) {
        return places.isEmpty()
                ? ""
                : "the " + kind + (places.size() == 1 ? " limit of " : " limits of ") + tool.namesOf(places);
    }
}
