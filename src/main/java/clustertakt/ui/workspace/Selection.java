package clustertakt.ui.workspace;

import clustertakt.model.Place;
import clustertakt.model.Recipe;
import clustertakt.model.Tool;
import clustertakt.model.internal.field.Site;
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

    /** The lot at this index of {@link Tool#lots()}. */
    record OfLot(int index) implements Selection {}

    /** A stop, by its index in the route of the recipe at that index of {@link Tool#recipes()}. */
    record OfStop(int recipe, int stop) implements Selection {
        public Site site() {
            return new Site(recipe + 1, stop + 1);
        }

        public Recipe.Stop in(Tool tool) {
            return tool.recipes().get(recipe).route().get(stop);
        }
    }

    /**
     * A wafer, and the module or robot at which it was picked, if any.
     *
     * @param visit which of its stays is meant, as a wafer can come back to a module: from 1, and 0 for none
     */
    record OfWafer(int wafer, Optional<Place> at, int visit) implements Selection {
        public OfWafer(int wafer) {
            this(wafer, Optional.empty(), 0);
        }
    }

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
        } else if (this instanceof OfStop it && fits(tool)) {
            places = List.of(it.in(tool).step());
        }
        return places.stream().filter(tool::has).toList();
    }

    /** The recipe of the selected stop or lot; empty for a lot on the tool's own route. */
    default Optional<Recipe> recipeIn(Tool tool) {
        if (this instanceof OfStop it && fits(tool)) {
            return Optional.of(tool.recipes().get(it.recipe()));
        } else if (this instanceof OfLot it && fits(tool)) {
            return Optional.of(tool.lots().get(it.index()))
                    .filter(lot -> lot.recipe().isPresent())
                    .map(tool::recipeOf);
        }
        return Optional.empty();
    }

    /** Whether what it names exists in this tool. */
    default boolean fits(Tool tool) {
        if (this instanceof OfPlace it) {
            return tool.has(it.place());
        } else if (this instanceof OfCleaning it) {
            return it.index() < tool.cleanings().size();
        } else if (this instanceof OfLot it) {
            return it.index() < tool.lots().size();
        } else if (this instanceof OfStop it) {
            return it.recipe() < tool.recipes().size()
                    && it.stop() < tool.recipes().get(it.recipe()).route().size();
        }
        return !(this instanceof OfWafer it) || it.wafer() <= tool.wafers();
    }
}
