package clustertakt.model;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The rules that tie a {@link Tool}'s recipes and lots to its equipment and to each other. */
final class WorkRules {
    private WorkRules() {}

    static void check(List<Cluster> clusters, List<Recipe> recipes, List<Lot> lots) {
        requireAtMost("recipes", recipes.size(), Limits.RECIPES, "recipes");
        Set<String> names = new HashSet<>();
        for (Recipe recipe : recipes) {
            if (!names.add(recipe.name())) {
                throw new InvalidToolException(nameOf(recipe), "is there twice; each recipe needs a name of its own");
            }
            checkRoute(clusters, recipe);
        }
        requireAtMost("lots", lots.size(), Limits.LOTS, "lots");
        requireAtMost("lots", lots.stream().mapToInt(Lot::wafers).sum(), Limits.WAFERS, "wafers in all");
        for (int index = 0; index < lots.size(); index++) {
            Lot lot = lots.get(index);
            String place = "lot " + (index + 1) + (lot.name().isBlank() ? "" : " (" + quoted(lot.name()) + ")");
            if (index == 0 && lot.alongside()) {
                throw new InvalidToolException(place, "is the first, so there is no lot for it to run alongside");
            } else if (lot.recipe().isPresent() && !names.contains(lot.recipe().get())) {
                List<String> known =
                        recipes.stream().map(it -> quoted(it.name())).toList();
                throw new InvalidToolException(
                        place,
                        "names the recipe " + quoted(lot.recipe().get()) + ", but the tool has "
                                + (known.isEmpty() ? "no recipes" : "only " + Phrases.list(known)));
            }
        }
    }

    /** The transfers of one wafer: one to each stop, one back to the port, and one more for each buffer crossed. */
    static int legs(Recipe recipe) {
        int legs = recipe.route().size() + 1;
        int cluster = 1;
        for (Recipe.Stop stop : recipe.route()) {
            legs += Math.abs(stop.step().cluster() - cluster);
            cluster = stop.step().cluster();
        }
        return legs + cluster - 1;
    }

    /** A stop that would be left with no chamber stays as it is, so that the check names it. */
    static Recipe withoutMissingChambers(List<Cluster> clusters, Recipe recipe) {
        return recipe.withRoute(recipe.route().stream()
                .map(stop -> {
                    List<Integer> left = stop.chambers().stream()
                            .filter(number -> ToolRules.exists(
                                    clusters,
                                    new Chamber(
                                            stop.step().cluster(), stop.step().step(), number)))
                            .toList();
                    return left.isEmpty() ? stop : stop.withChambers(left);
                })
                .toList());
    }

    private static void checkRoute(List<Cluster> clusters, Recipe recipe) {
        for (int index = 0; index < recipe.route().size(); index++) {
            Recipe.Stop stop = recipe.route().get(index);
            String place = nameOf(recipe) + ", stop " + (index + 1);
            checkStop(clusters, stop, place);
            if (index > 0 && recipe.route().get(index - 1).step().equals(stop.step())) {
                throw new InvalidToolException(
                        place,
                        "is at the same step as the stop before it; make them one stop with the sum of their times");
            }
        }
        requireAtMost(nameOf(recipe), legs(recipe), Limits.LEGS, "transfers, those through buffers included");
    }

    private static void checkStop(List<Cluster> clusters, Recipe.Stop stop, String place) {
        int highest = stop.chambers().isEmpty()
                ? 1
                : stop.chambers().get(stop.chambers().size() - 1);
        Chamber chamber = new Chamber(stop.step().cluster(), stop.step().step(), highest);
        if (!ToolRules.exists(clusters, chamber)) {
            throw new InvalidToolException(
                    place,
                    ToolRules.whyMissing(clusters, chamber, "buffers are crossed on the way, and are not listed"));
        }
        ProcessStep step = (ProcessStep) clusters.get(chamber.cluster() - 1).step(chamber.step());
        try {
            stop.appliedTo(step);
        } catch (InvalidToolException fault) {
            throw new InvalidToolException(place + ": " + fault.field(), fault.problem());
        }
        if (stop.usableChambers(step).isEmpty()) {
            throw new InvalidToolException(place, "needs a chamber that is up, but all that it may use are down");
        }
    }

    private static String nameOf(Recipe recipe) {
        return "recipe " + quoted(recipe.name());
    }

    /** On one line, and cut short where it would bury the message. */
    private static String quoted(String name) {
        return "\"" + name.replaceAll("\\p{Cc}", " ").replaceFirst("(?s)^(.{60}).+", "$1...") + "\"";
    }

    private static void requireAtMost(String field, int count, int most, String what) {
        if (count > most) {
            throw new InvalidToolException(
                    field, String.format(Locale.ROOT, "must hold at most %,d %s, but holds %,d", most, what, count));
        }
    }
}
