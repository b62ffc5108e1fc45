package clustertakt.model.internal;

import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Cluster;
import clustertakt.model.Lot;
import clustertakt.model.LotCleanings;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Recipe;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Changes a tool's equipment so that what points into it stays right: cleanings, recipes and chambers that are down. */
public final class LineEdits {
    private LineEdits() {}

    /**
     * The tool with another line. What pointed at a step that is gone goes with it, and so does a recipe with no stop
     * left, whose lots then take the tool's own route.
     *
     * @param moved where each step that remains is now
     * @throws InvalidToolException where a recipe does not fit its steps' new times, or becomes too long
     */
    public static Tool withLine(Tool tool, List<Cluster> line, Map<Place.OfStep, Place.OfStep> moved) {
        Tool bare = tool.withWork(List.of(), List.of()).withLine(line, List.of());
        List<Cleaning> cleanings = new ArrayList<>();
        for (Cleaning cleaning : tool.cleanings()) {
            Optional.ofNullable(moved.get(cleaning.chamber().ofStep()))
                    .map(now -> new Chamber(
                            now.cluster(), now.step(), cleaning.chamber().number()))
                    .filter(bare::has)
                    .ifPresent(now -> cleanings.add(cleaning.withChamber(now)));
        }
        List<Recipe> recipes = new ArrayList<>();
        for (Recipe recipe : tool.recipes()) {
            List<Recipe.Stop> stops = recipe.route().stream()
                    .flatMap(stop -> Stream.ofNullable(moved.get(stop.step())).map(stop::withStep))
                    .map(stop -> fitted(stop, bare.step(stop.step())))
                    .toList();
            if (!stops.isEmpty()) {
                recipes.add(recipe.withRoute(joined(bare, stops)));
            }
        }
        return withRecipes(bare.withCleanings(cleanings), recipes, tool.lots());
    }

    /** A new step with this one's chambers and times, but no name, no cleaning and no chamber down. */
    public static ProcessStep like(ProcessStep model) {
        return model.withName("")
                .withCleanEvery(Optional.empty())
                .withDown(List.of())
                .withLotCleanings(LotCleanings.NONE);
    }

    /** A lot whose recipe is not among these takes the tool's own route. */
    public static Tool withRecipes(Tool tool, List<Recipe> recipes, List<Lot> lots) {
        List<String> names = recipes.stream().map(Recipe::name).toList();
        return tool.withWork(
                recipes,
                lots.stream()
                        .map(lot -> lot.withRecipe(lot.recipe().filter(names::contains)))
                        .toList());
    }

    /**
     * The tool without one of a step's several chambers. Those after it move up a number.
     *
     * @throws InvalidToolException where all the others are down
     */
    public static Tool withoutChamber(Tool tool, Chamber gone) {
        Place.OfStep at = gone.ofStep();
        UnaryOperator<List<Integer>> renumbered = numbers -> numbers.stream()
                .filter(number -> number != gone.number())
                .map(number -> number > gone.number() ? number - 1 : number)
                .toList();
        ProcessStep old = tool.step(at);
        ProcessStep step = old.withDown(renumbered.apply(old.down())).withChambers(old.chambers() - 1);
        List<Cleaning> cleanings = new ArrayList<>();
        for (Cleaning cleaning : tool.cleanings()) {
            if (cleaning.chamber().ofStep().equals(at)) {
                renumbered
                        .apply(List.of(cleaning.chamber().number()))
                        .forEach(number ->
                                cleanings.add(cleaning.withChamber(new Chamber(at.cluster(), at.step(), number))));
            } else {
                cleanings.add(cleaning);
            }
        }
        List<Recipe> recipes = tool.recipes().stream()
                .map(recipe -> recipe.withRoute(recipe.route().stream()
                        .map(stop -> stop.step().equals(at)
                                ? fitted(stop.withChambers(renumbered.apply(stop.chambers())), step)
                                : stop)
                        .toList()))
                .toList();
        return tool.withWork(List.of(), List.of())
                .withStep(at, it -> step)
                .withCleanings(cleanings)
                .withWork(recipes, tool.lots());
    }

    /** Makes one stop of neighbours at the same step, with the sum of their times and the later one's limit. */
    public static List<Recipe.Stop> joined(Tool tool, List<Recipe.Stop> stops) {
        List<Recipe.Stop> route = new ArrayList<>();
        for (Recipe.Stop stop : stops) {
            if (route.isEmpty() || !route.get(route.size() - 1).step().equals(stop.step())) {
                route.add(stop);
            } else {
                ProcessStep first = route.get(route.size() - 1).appliedTo(tool.step(stop.step()));
                ProcessStep second = stop.appliedTo(tool.step(stop.step()));
                double spread = first.spread() + second.spread();
                route.set(
                        route.size() - 1,
                        stop.withProcess(OptionalDouble.of(first.process() + second.process()))
                                .withSpread(spread > 0 ? OptionalDouble.of(spread) : stop.spread()));
            }
        }
        return route;
    }

    /** A stop that is left with none of its chambers may use any. */
    private static Recipe.Stop fitted(Recipe.Stop stop, ProcessStep step) {
        return stop.withChambers(
                stop.usableChambers(step).isEmpty()
                        ? List.of()
                        : stop.chambers().stream()
                                .filter(number -> number <= step.chambers())
                                .toList());
    }
}
