package clustertakt.ui.workspace;

import clustertakt.model.Phrases;
import clustertakt.model.Recipe;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells what a change of the equipment has done to the cleanings and the recipes, which the user may not have in view. */
public final class SideEffects {
    private SideEffects() {}

    /** Empty where it has done nothing to them. */
    public static String of(Tool before, Tool after) {
        if (before.clusters().equals(after.clusters())) {
            return "";
        }
        List<String> sentences = new ArrayList<>();
        int lost = before.cleanings().size() - after.cleanings().size();
        if (lost > 0) {
            sentences.add(
                    lost == 1
                            ? "A cleaning was removed with its chamber."
                            : lost + " cleanings were removed with their chambers.");
        }
        Map<String, List<String>> recipesByFate = new LinkedHashMap<>();
        for (Recipe old : before.recipes()) {
            fate(old, after)
                    .ifPresent(fate -> recipesByFate
                            .computeIfAbsent(fate, it -> new ArrayList<>())
                            .add("\"" + old.name() + "\""));
        }
        recipesByFate.forEach((fate, names) ->
                sentences.add((names.size() == 1 ? "Recipe " : "Recipes ") + Phrases.list(names) + " " + fate + "."));
        if (!sentences.isEmpty()) {
            sentences.add(
                    !recipesByFate.isEmpty()
                            ? "Undo takes that back."
                            : lost == 1 ? "Undo brings it back." : "Undo brings them back.");
        } else if (!after.recipes().isEmpty()
                && after.processSteps().size() > before.processSteps().size()) {
            sentences.add("Only the tool's own route visits what is new. Add it to a recipe in the Recipes tab.");
        }
        return String.join(" ", sentences);
    }

    private static Optional<String> fate(Recipe old, Tool after) {
        Optional<Recipe> kept = after.recipes().stream()
                .filter(it -> it.name().equals(old.name()))
                .findFirst();
        if (kept.isEmpty()) {
            return Optional.of("had no other stop and went too, so those lots take the tool's own route");
        }
        Recipe now = kept.get();
        int lost = old.route().size() - now.route().size();
        if (lost > 0) {
            boolean joined = !ownTimes(old).containsAll(ownTimes(now));
            return Optional.of("lost " + Phrases.count(lost, "stop")
                    + (joined ? ", and visits that met became one with the sum of their times" : ""));
        }
        return choosingChambers(now) < choosingChambers(old)
                ? Optional.of("had no other chamber there, and may now use any")
                : Optional.empty();
    }

    private static List<Double> ownTimes(Recipe recipe) {
        return recipe.route().stream()
                .flatMapToDouble(stop -> stop.process().stream())
                .boxed()
                .toList();
    }

    private static long choosingChambers(Recipe recipe) {
        return recipe.route().stream()
                .filter(stop -> !stop.chambers().isEmpty())
                .count();
    }
}
