package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Recipe;
import clustertakt.model.Tool;
import clustertakt.model.internal.field.Field;
import clustertakt.model.internal.field.Owner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A tool's recipes as a table, with a row for each stop. An empty time is the step's own. */
final class RouteSheet {
    static final String NAME = "Recipe routes";

    private static final String RECIPE = "Recipe";
    private static final String STEP = "Step";
    private static final String CHAMBERS = "Chambers";
    private static final String NO_LIMIT = "no limit";
    private static final List<Field> TIMES = Field.of(Owner.STOP);

    private final PlainSheet sheet;

    RouteSheet(Grid grid) {
        sheet = new PlainSheet(
                grid,
                Stream.concat(
                                Stream.of(RECIPE, STEP, CHAMBERS).map(List::of),
                                TIMES.stream().map(field -> List.of(field.title(), field.key())))
                        .toList());
    }

    static WorkSheets.Cells write(Tool tool) {
        List<String> headings = new ArrayList<>(List.of(RECIPE, STEP));
        TIMES.forEach(field -> headings.add(field.title() + " (s)"));
        headings.add(CHAMBERS);
        Map<Place.OfStep, String> names = new HashMap<>();
        List<List<Object>> rows = new ArrayList<>();
        for (Recipe recipe : tool.recipes()) {
            for (Recipe.Stop stop : recipe.route()) {
                List<Object> row = new ArrayList<>(
                        List.of(recipe.name(), names.computeIfAbsent(stop.step(), at -> StepNames.text(tool, at))));
                TIMES.forEach(field -> row.add(cell(field.givenIn(stop))));
                row.add(ChamberNumbers.text(stop.chambers()));
                rows.add(row);
            }
        }
        return new WorkSheets.Cells(NAME, headings, rows);
    }

    private static Object cell(OptionalDouble time) {
        return time.isEmpty() ? "" : time.getAsDouble() == ProcessStep.NO_LIMIT ? NO_LIMIT : time.getAsDouble();
    }

    boolean isComplete() {
        return sheet.has(RECIPE) && sheet.has(STEP);
    }

    /** A row with no recipe goes on with the one above. */
    Tool read(Tool tool, Consumer<String> notes) throws TableFault {
        List<String> names = new ArrayList<>();
        List<List<Recipe.Stop>> routes = new ArrayList<>();
        for (Grid.Row row : sheet.rows()) {
            String above = names.isEmpty() ? "" : names.get(names.size() - 1);
            String name = sheet.read(
                    row,
                    RECIPE,
                    text -> tool.ownRecipe()
                            .withName(text.isEmpty() ? above : text)
                            .name());
            if (!name.equals(above)) {
                names.add(name);
                routes.add(new ArrayList<>());
            }
            routes.get(routes.size() - 1).add(stop(tool, row));
        }
        sheet.noteOnUnread().ifPresent(notes);
        try {
            return tool.withWork(
                    IntStream.range(0, names.size())
                            .mapToObj(index -> new Recipe(names.get(index), routes.get(index)))
                            .toList(),
                    List.of());
        } catch (InvalidToolException e) {
            throw new TableFault("sheet " + Spelling.quoted(NAME) + ": " + e.getMessage() + ".");
        }
    }

    private Recipe.Stop stop(Tool tool, Grid.Row row) throws TableFault {
        Place.OfStep at = sheet.read(row, STEP, text -> StepNames.parse(tool, text));
        Recipe.Stop stop = new Recipe.Stop(at)
                .withChambers(sheet.read(
                        row,
                        CHAMBERS,
                        text -> ChamberNumbers.parse(text, tool.step(at).chambers())));
        for (Field field : TIMES) {
            stop = field.setIn(
                    Owner.STOP,
                    stop,
                    sheet.read(
                            row,
                            field.title(),
                            text -> field == Field.STOP_RESIDENCY && text.matches("(?i)no limit|none|∞")
                                    ? OptionalDouble.of(ProcessStep.NO_LIMIT)
                                    : sheet.time(field.title(), text)));
        }
        return stop;
    }
}
