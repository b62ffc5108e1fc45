package clustertakt.io.internal.toolfile;

import clustertakt.io.BadInputException;
import clustertakt.model.Limits;
import clustertakt.model.Lot;
import clustertakt.model.LotCleanings;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Recipe;
import clustertakt.model.Tool;
import clustertakt.model.internal.field.Owner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.node.ObjectNode;

/** Reads and writes the tool file's {@code recipes} and {@code lots}. */
final class WorkFields {
    static final List<String> RECIPE = List.of("name", "route");
    static final List<String> STOP = Numbers.keys(Owner.STOP, "cluster", "step", "chambers");
    static final List<String> LOT = Numbers.keys(Owner.LOT, "name", "recipe", "alongside");

    private WorkFields() {}

    static List<Recipe> recipes(JsonFields tool) throws BadInputException {
        if (!tool.has("recipes")) {
            return List.of();
        }
        tool.requireItems("recipes", "recipe", Limits.RECIPES);
        return tool.list("recipes", "recipe", WorkFields::recipe);
    }

    static List<Lot> lots(JsonFields tool) throws BadInputException {
        if (!tool.has("lots")) {
            return List.of();
        }
        tool.requireItems("lots", "lot", Limits.LOTS);
        for (String field : List.of("wafers", "lot")) {
            if (tool.has(field)) {
                throw tool.refusal("a tool with \"lots\" has no \"" + field + "\", since its lots are the run."
                        + " Remove one of the two.");
            }
        }
        return tool.list("lots", "lot", WorkFields::lot);
    }

    private static Recipe recipe(JsonFields numbered) throws BadInputException {
        return numbered.named().as(recipe -> {
            recipe.allowOnly(RECIPE);
            String name = recipe.text("name");
            // The last leg of a route leads back to the port, and to no stop.
            recipe.requireItems("route", "stop", Limits.LEGS - 1);
            return new Recipe(name, recipe.list("route", "stop", WorkFields::stop));
        });
    }

    private static Recipe.Stop stop(JsonFields stop) throws BadInputException {
        stop.allowOnly(STOP);
        Place.OfStep step = new Place.OfStep(stop.count("cluster"), stop.count("step"));
        return Numbers.read(stop, Owner.STOP, new Recipe.Stop(step)).withChambers(stop.chamberNumbers("chambers"));
    }

    private static Lot lot(JsonFields numbered) throws BadInputException {
        return numbered.named().as(lot -> {
            lot.allowOnly(LOT);
            return Numbers.read(lot, Owner.LOT, new Lot(1))
                    .withName(lot.text("name", ""))
                    .withRecipe(lot.has("recipe") ? Optional.of(lot.text("recipe", "")) : Optional.empty())
                    .withAlongside(lot.flag("alongside"));
        });
    }

    /** A sentence on what the tool has that binds only a run with lots, where it has none. */
    static Optional<String> noteOnUnused(Tool tool) {
        List<String> unused = new ArrayList<>();
        if (!tool.recipes().isEmpty()) {
            unused.add("recipes");
        }
        if (tool.processSteps().stream()
                .anyMatch(place -> !tool.step(place).lotCleanings().equals(LotCleanings.NONE))) {
            unused.add("cleanings between lots");
        }
        return tool.hasLots() || unused.isEmpty()
                ? Optional.empty()
                : Optional.of("The tool has no lots, so its " + Phrases.list(unused) + " are kept but do nothing.");
    }

    static void write(ObjectNode node, Tool tool) {
        for (Recipe recipe : tool.recipes()) {
            ObjectNode item = node.withArrayProperty("recipes").addObject().put("name", recipe.name());
            recipe.route().forEach(stop -> write(item.withArrayProperty("route").addObject(), stop));
        }
        for (Lot lot : tool.lots()) {
            ObjectNode item = ToolWriter.named(node.withArrayProperty("lots").addObject(), lot.name());
            lot.recipe().ifPresent(name -> item.put("recipe", name));
            Numbers.write(item, Owner.LOT, lot);
            if (lot.alongside()) {
                item.put("alongside", true);
            }
        }
    }

    private static void write(ObjectNode node, Recipe.Stop stop) {
        node.put("cluster", stop.step().cluster()).put("step", stop.step().step());
        Numbers.write(node, Owner.STOP, stop);
        stop.chambers().forEach(number -> node.withArrayProperty("chambers").add(number));
    }
}
