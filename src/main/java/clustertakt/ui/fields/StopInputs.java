package clustertakt.ui.fields;

import clustertakt.io.internal.table.ChamberNumbers;
import clustertakt.io.internal.table.StepNames;
import clustertakt.model.Place;
import clustertakt.model.Recipe;
import clustertakt.model.Tool;
import clustertakt.model.internal.field.Owner;
import clustertakt.model.internal.field.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The {@link Input}s of a recipe and its stops, which the table of recipes and the inspector share. */
public final class StopInputs {
    private StopInputs() {}

    /** Its lots follow the recipe to its new name. */
    public static Input recipeName(int index) {
        return Inputs.text("Recipe name", "", tool -> tool.recipes().get(index).name(), (tool, text) -> {
            if (text.equalsIgnoreCase(tool.ownRecipe().name())) {
                throw new NumberFormatException("That name stands for the tool's own route and times. Take another.");
            }
            List<Recipe> recipes = new ArrayList<>(tool.recipes());
            Optional<String> old = Optional.of(
                    recipes.set(index, recipes.get(index).withName(text)).name());
            return tool.withWork(
                    recipes,
                    tool.lots().stream()
                            .map(lot -> lot.recipe().equals(old) ? lot.withRecipe(Optional.of(text)) : lot)
                            .toList());
        });
    }

    /** A stop that goes to another step takes that one's times and chambers. */
    public static Input step(Site at) {
        return Inputs.text(
                "Step", "", tool -> StepNames.text(tool, stop(tool, at).step()), (tool, text) -> {
                    Place.OfStep step = StepNames.parse(tool, text);
                    return step.equals(stop(tool, at).step()) ? tool : put(tool, at, new Recipe.Stop(step));
                });
    }

    public static Input chambers(Site at) {
        return Inputs.text(
                "Chambers", "any", tool -> ChamberNumbers.text(stop(tool, at).chambers()), (tool, text) -> {
                    Recipe.Stop stop = stop(tool, at);
                    return put(
                            tool,
                            at,
                            stop.withChambers(
                                    text.equalsIgnoreCase("any")
                                            ? List.of()
                                            : ChamberNumbers.parse(
                                                    text, tool.step(stop.step()).chambers())));
                });
    }

    /** Whether the stop may use the chamber with this number. */
    public static ToolOption mayUse(Site at, int number) {
        return new ToolOption(
                String.valueOf(number),
                "Whether this stop may use chamber " + number,
                "Allow chamber " + number,
                "Rule out chamber " + number,
                tool -> stop(tool, at).chambers().isEmpty()
                        || stop(tool, at).chambers().contains(number),
                (tool, on) -> {
                    int count = tool.step(stop(tool, at).step()).chambers();
                    List<Integer> allowed = IntStream.rangeClosed(1, count)
                            .filter(it -> it == number ? on : mayUse(at, it).isOn(tool))
                            .boxed()
                            .toList();
                    return allowed.isEmpty()
                            ? tool
                            : put(tool, at, stop(tool, at).withChambers(allowed.size() == count ? List.of() : allowed));
                });
    }

    private static Recipe.Stop stop(Tool tool, Site at) {
        return Owner.STOP.get().apply(tool, at);
    }

    private static Tool put(Tool tool, Site at, Recipe.Stop stop) {
        return Owner.STOP.put().apply(tool, at, stop);
    }
}
