package clustertakt.ui.routes;

import clustertakt.model.Lot;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Recipe;
import clustertakt.model.Tool;
import clustertakt.model.internal.LineEdits;
import clustertakt.ui.fields.RefusedTextException;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Adds and removes recipes, and changes their routes. Each is one undo step. */
public record RouteEdits(Workspace workspace) {
    /** A copy of the tool's own, which the lots at these indices then follow. */
    public void addRecipe(List<Integer> forLots) {
        Tool tool = workspace.tool();
        List<Recipe> recipes = new ArrayList<>(tool.recipes());
        String name = IntStream.iterate(recipes.size() + 1, number -> number + 1)
                .mapToObj(number -> "Recipe " + number)
                .filter(it -> tool.recipes().stream()
                        .noneMatch(recipe -> recipe.name().equalsIgnoreCase(it)))
                .findFirst()
                .orElseThrow();
        recipes.add(tool.ownRecipe().withName(name));
        List<Lot> lots = new ArrayList<>(tool.lots());
        forLots.forEach(index -> lots.set(index, lots.get(index).withRecipe(Optional.of(name))));
        workspace.edit("New recipe", old -> old.withWork(recipes, lots), new Selection.OfStop(recipes.size() - 1, 0));
        workspace.tell(name + " is a copy of the tool's own. Type over its name and times"
                + (forLots.isEmpty() ? ", and give it to a lot in the Lots tab." : "."));
    }

    void removeRecipe(int index) {
        Tool tool = workspace.tool();
        List<Recipe> recipes = new ArrayList<>(tool.recipes());
        String name = recipes.remove(index).name();
        long orphans = tool.lots().stream()
                .filter(lot -> lot.recipe().equals(Optional.of(name)))
                .count();
        workspace.edit("Delete " + name, old -> LineEdits.withRecipes(old, recipes, old.lots()), Selection.none());
        workspace.tell("Deleted " + name + "."
                + (orphans == 0
                        ? ""
                        : " The tool's own route takes its place in " + Phrases.count((int) orphans, "lot") + ".")
                + " Undo takes that back.");
    }

    /** At a step that the route does not visit yet, or else at any that its neighbours are not at. */
    void addStop(Selection.OfStop after) throws RefusedTextException {
        List<Recipe.Stop> route = route(after);
        List<Place.OfStep> visited = route.stream().map(Recipe.Stop::step).toList();
        List<Place.OfStep> neighbours = visited.subList(after.stop(), Math.min(visited.size(), after.stop() + 2));
        route.add(
                after.stop() + 1,
                workspace.tool().ownRecipe().route().stream()
                        .filter(stop -> !neighbours.contains(stop.step()))
                        .min(Comparator.comparing(stop -> visited.contains(stop.step())))
                        .orElseThrow(() -> new RefusedTextException(
                                "A stop must be at another step than its neighbours, and the tool has no other.")));
        finish("Add stop", after, route, after.stop() + 1);
    }

    /** Takes so many stops out of the route, from this one on. */
    void skip(Selection.OfStop first, int count) throws RefusedTextException {
        List<Recipe.Stop> route = route(first);
        route.subList(first.stop(), first.stop() + count).clear();
        if (route.isEmpty()) {
            throw new RefusedTextException("A recipe needs a stop. Delete the recipe instead.");
        }
        List<Recipe.Stop> joined = LineEdits.joined(workspace.tool(), route);
        finish("Skip " + Phrases.count(count, "stop"), first, joined, Math.min(first.stop(), joined.size() - 1));
        if (joined.size() < route.size()) {
            workspace.tell("Two visits to one step met, and are now one with the sum of their times.");
        }
    }

    void repeat(Selection.OfStop first, int count, int times) throws RefusedTextException {
        List<Recipe.Stop> route = route(first);
        List<Recipe.Stop> group = List.copyOf(route.subList(first.stop(), first.stop() + count));
        if (group.get(0).step().equals(group.get(count - 1).step())) {
            throw new RefusedTextException("Select two or more stops that begin and end at different steps.");
        }
        Collections.nCopies(times - 1, group).forEach(copy -> route.addAll(first.stop(), copy));
        finish("Repeat stops", first, route, first.stop());
    }

    void move(Selection.OfStop stop, int by) {
        List<Recipe.Stop> route = route(stop);
        int to = stop.stop() + by;
        if (to >= 0 && to < route.size()) {
            Collections.swap(route, stop.stop(), to);
            finish("Move stop", stop, route, to);
        }
    }

    private List<Recipe.Stop> route(Selection.OfStop of) {
        return new ArrayList<>(workspace.tool().recipes().get(of.recipe()).route());
    }

    private void finish(String name, Selection.OfStop of, List<Recipe.Stop> route, int selected) {
        List<Recipe> recipes = new ArrayList<>(workspace.tool().recipes());
        recipes.set(of.recipe(), recipes.get(of.recipe()).withRoute(route));
        workspace.edit(name, tool -> tool.withWork(recipes, tool.lots()), new Selection.OfStop(of.recipe(), selected));
    }
}
