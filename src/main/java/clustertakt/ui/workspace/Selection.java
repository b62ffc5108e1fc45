package clustertakt.ui.workspace;

import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The one thing that is selected in all views. */
public sealed interface Selection {
    static Selection none() {
        return new None();
    }

    /** Nothing; the inspector then shows the tool as a whole. */
    record None() implements Selection {}

    record OfPlace(Place place) implements Selection {}

    /** The cleaning at this index of {@link Tool#cleanings()}. */
    record OfCleaning(int index) implements Selection {}

    /** A wafer, and the module or robot at which it was picked, if any. */
    record OfWafer(int wafer, Optional<Place> at) implements Selection {}

    /** A row of the conditions panel: the places that it is about, and the cycle of the run, where it has one. */
    record OfFinding(String id, List<Place> places, OptionalInt cycle) implements Selection {}

    /** The parts of the tool to highlight. */
    default List<Place> placesIn(Tool tool) {
        List<Place> places = List.of();
        if (this instanceof OfPlace it) {
            places = List.of(it.place());
        } else if (this instanceof OfCleaning it && fits(tool)) {
            places = List.of(tool.cleanings().get(it.index()).chamber());
        } else if (this instanceof OfWafer it) {
            places = it.at().stream().toList();
        } else if (this instanceof OfFinding it) {
            places = it.places();
        }
        return places.stream().filter(tool::has).toList();
    }

    /** Whether what it names exists in this tool. */
    default boolean fits(Tool tool) {
        if (this instanceof OfPlace it) {
            return tool.has(it.place());
        } else if (this instanceof OfCleaning it) {
            return it.index() < tool.cleanings().size();
        }
        return !(this instanceof OfWafer it) || it.wafer() <= tool.wafers();
    }
}
