package clustertakt.io.internal.toolfile;

import clustertakt.io.BadInputException;
import clustertakt.io.internal.Spelling;
import clustertakt.model.Limits;
import clustertakt.model.Lot;
import clustertakt.model.LotCleanings;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Recipe;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import tools.jackson.databind.node.ObjectNode;

/** Reads and writes the tool file's {@code recipes} and {@code lots}. */
final class WorkFields {
    static final List<String> RECIPE = List.of("name", "route");
    static final List<String> STOP = List.of("cluster", "step", "process", "spread", "residency", "chambers");
    static final List<String> LOT = List.of("name", "recipe", "wafers", "arrives", "alongside");

    /** As a stop's residency limit, this lifts the step's. */
    private static final String NO_LIMIT = "none";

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
        return new Recipe.Stop(
                new Place.OfStep(stop.count("cluster"), stop.count("step")),
                stop.optionalTime("process"),
                stop.optionalTime("spread"),
                residency(stop),
                stop.chamberNumbers("chambers"));
    }

    private static OptionalDouble residency(JsonFields stop) throws BadInputException {
        if (!stop.hasText("residency")) {
            return stop.optionalTime("residency");
        } else if (!stop.text("residency").equals(NO_LIMIT)) {
            throw stop.refusal("\"residency\" must be a number of seconds or \"none\", but is the text "
                    + Spelling.quoted(stop.text("residency")) + ".");
        }
        return OptionalDouble.of(ProcessStep.NO_LIMIT);
    }

    private static Lot lot(JsonFields numbered) throws BadInputException {
        return numbered.named().as(lot -> {
            lot.allowOnly(LOT);
            return new Lot(
                    lot.text("name", ""),
                    lot.has("recipe") ? Optional.of(lot.text("recipe", "")) : Optional.empty(),
                    lot.count("wafers"),
                    lot.optionalTime("arrives").orElse(0),
                    lot.flag("alongside"));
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
            item.put("wafers", lot.wafers());
            ToolWriter.unless(item, "arrives", lot.arrives(), 0);
            if (lot.alongside()) {
                item.put("alongside", true);
            }
        }
    }

    private static void write(ObjectNode node, Recipe.Stop stop) {
        node.put("cluster", stop.step().cluster()).put("step", stop.step().step());
        stop.process().ifPresent(time -> node.put("process", time));
        stop.spread().ifPresent(time -> node.put("spread", time));
        stop.residencyLimit().ifPresent(time -> {
            if (time == ProcessStep.NO_LIMIT) {
                node.put("residency", NO_LIMIT);
            } else {
                node.put("residency", time);
            }
        });
        stop.chambers().forEach(number -> node.withArrayProperty("chambers").add(number));
    }
}
