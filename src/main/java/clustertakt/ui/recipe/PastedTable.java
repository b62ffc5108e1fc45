package clustertakt.ui.recipe;

import clustertakt.io.BadInputException;
import clustertakt.io.Opened;
import clustertakt.io.internal.opening.Contents;
import clustertakt.io.internal.opening.Opener;
import clustertakt.io.internal.table.Column;
import clustertakt.io.internal.table.DelimitedText;
import clustertakt.io.internal.table.StepNames;
import clustertakt.model.Handling;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Tool;
import clustertakt.model.internal.LineEdits;
import clustertakt.model.internal.field.Field;
import clustertakt.model.internal.field.Owner;
import clustertakt.ui.fields.RefusedTextException;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** A whole recipe table on the clipboard, which is read as a file would be. */
final class PastedTable {
    private PastedTable() {}

    /** False where the text has no headings. A setting of the tool that the table has no column for stays as it is. */
    static boolean replaceRecipe(Workspace workspace, String text) throws RefusedTextException {
        if (!DelimitedText.hasHeader(text)) {
            return false;
        }
        Contents contents;
        Opened opened;
        try {
            contents = Opener.open(
                    "The pasted table", text.getBytes(StandardCharsets.UTF_8), Optional.of(StandardCharsets.UTF_8));
            opened = contents.opened();
        } catch (BadInputException e) {
            throw new RefusedTextException(String.valueOf(e.getMessage()));
        }
        Predicate<Column> given = contents instanceof Contents.OfTable table ? table.reading()::has : column -> true;
        Tool old = workspace.tool();
        List<String> lost = Equipment.usedBy(old).stream()
                .filter(column -> column.scope() != Column.Scope.TOOL && !given.test(column))
                .filter(column -> column != Column.DOWN
                        && !Equipment.BETWEEN_LOTS.columns().contains(column))
                .map(Column::title)
                .toList();
        workspace.tell("");
        try {
            workspace.edit(
                    "Paste recipe", tool -> merged(tool, opened.document().tool(), given), Selection.none());
        } catch (InvalidToolException e) {
            throw new RefusedTextException(e);
        }
        List<String> sentences = new ArrayList<>(List.of("The recipe was replaced."));
        if (!lost.isEmpty()) {
            sentences.add("The table has no " + Phrases.list(lost) + ", so those values are gone.");
        }
        sentences.addAll(opened.notes());
        // The edit tells of what it has done to cleanings and recipes.
        sentences.add(workspace.messageProperty().get());
        workspace.tell(String.join(" ", sentences).strip());
        return true;
    }

    private static Tool merged(Tool old, Tool pasted, Predicate<Column> given) {
        Function<Column, Tool> source = column -> given.test(column) ? pasted : old;
        Map<Place.OfStep, Place.OfStep> moved = sameSteps(old, pasted);
        Tool line = pasted;
        for (Map.Entry<Place.OfStep, Place.OfStep> step : moved.entrySet()) {
            line = line.withStep(step.getValue(), it -> carriedOver(old.step(step.getKey()), it, given));
        }
        Tool merged = pasted.hasLots() || !pasted.recipes().isEmpty()
                ? line
                : LineEdits.withLine(old, line.clusters(), moved);
        return merged.withName(source.apply(Column.TOOL_NAME).name())
                .withMethod(source.apply(Column.METHOD).method())
                .withWafers(
                        merged.hasLots()
                                ? merged.wafers()
                                : source.apply(Column.WAFERS).wafers())
                .withMargin(source.apply(Column.MARGIN).margin())
                .withLot(source.apply(Column.LOT).lot())
                .withPort(new Handling(
                        source.apply(Column.PORT_LOAD).port().load(),
                        source.apply(Column.PORT_UNLOAD).port().unload()))
                .withCleanings((given.test(Column.TRIGGER_CHAMBER) ? pasted : merged).cleanings());
    }

    /** Where each old step is in the pasted table: under its name, or else in its place, unless another step has moved there. */
    private static Map<Place.OfStep, Place.OfStep> sameSteps(Tool old, Tool pasted) {
        Map<Place.OfStep, Place.OfStep> moved = new HashMap<>();
        for (Place.OfStep at : old.processSteps()) {
            String name = old.step(at).name();
            if (StepNames.named(old, name).size() == 1
                    && StepNames.named(pasted, name).size() == 1) {
                moved.put(at, StepNames.named(pasted, name).get(0));
            }
        }
        old.processSteps().stream()
                .filter(at -> pasted.has(at) && !moved.containsValue(at))
                .forEach(at -> moved.putIfAbsent(at, at));
        return moved;
    }

    /** Seasoning and chambers that are down belong to the day, which an engineer's table of times seldom knows. */
    private static ProcessStep carriedOver(ProcessStep old, ProcessStep pasted, Predicate<Column> given) {
        ProcessStep step = pasted;
        for (Column column : Equipment.BETWEEN_LOTS.columns()) {
            Field field = column.field().orElseThrow();
            step = given.test(column) ? step : field.setIn(Owner.STEP, step, field.givenIn(old));
        }
        List<Integer> down = old.down().stream()
                .filter(number -> number <= pasted.chambers())
                .toList();
        return given.test(Column.DOWN) || down.size() == pasted.chambers() ? step : step.withDown(down);
    }
}
