package clustertakt.engine.internal.order;

import clustertakt.model.Place;
import clustertakt.model.internal.Itinerary;
import java.util.Collection;
import java.util.List;

/** What an arc means. With the visit or leg that it is about, it makes the arc's label. */
public enum Rule {
    /** The leg's robot does one thing at a time. */
    ROBOT,
    /** The leg's wafer is not on the arm for too long. */
    HOLD_LIMIT,
    /** The leg's wafer is held no longer than in the rhythm: a wish, not a rule of the physics. */
    NO_HOLD,
    /** The visit lasts for its process, and in a lock for its pump or vent. */
    PROCESS,
    /** The visit ends within its residency limit. */
    RESIDENCY,
    /** The visit's slot is empty before it begins. */
    VACANCY,
    /** The visit's lock has pumped or vented. */
    PRESSURE,
    /** The visit's chamber is cleaned first. */
    CLEANING,
    /** A bound on a single time, such as the signal. */
    BOUND;

    private static final Rule[] ALL = values();

    @SuppressWarnings("EnumOrdinal") // Labels live only as long as one system.
    public int at(int visitOrLeg) {
        return visitOrLeg * ALL.length + ordinal();
    }

    public static Rule of(int label) {
        return ALL[label % ALL.length];
    }

    /** The robot, step or buffer that the label is about. */
    public static Place place(int label, Itinerary itinerary) {
        int index = label / ALL.length;
        return switch (of(label)) {
            case ROBOT, HOLD_LIMIT, NO_HOLD -> new Place.OfRobot(itinerary.clusterOfLeg(index));
            default -> itinerary.visit(index).place();
        };
    }

    /** The places that the labels of these rules are about, in the order of the route. */
    public static List<Place> places(Collection<Integer> labels, Itinerary itinerary, Rule... rules) {
        return labels.stream()
                .filter(label -> List.of(rules).contains(of(label)))
                .sorted()
                .map(label -> place(label, itinerary))
                .distinct()
                .toList();
    }
}
