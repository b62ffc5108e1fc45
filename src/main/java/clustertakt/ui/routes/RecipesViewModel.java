package clustertakt.ui.routes;

import clustertakt.io.internal.table.StepNames;
import clustertakt.model.Recipe;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.internal.field.Field;
import clustertakt.model.internal.field.Owner;
import clustertakt.ui.fields.Input;
import clustertakt.ui.fields.Inputs;
import clustertakt.ui.fields.RefusedTextException;
import clustertakt.ui.fields.StopInputs;
import clustertakt.ui.grid.Entry;
import clustertakt.ui.grid.GridViewModel;
import clustertakt.ui.grid.Repetition;
import clustertakt.ui.grid.Sheet;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The recipes as one sheet, with a row for each stop. A time that is the step's own shows quietly. */
public final class RecipesViewModel implements Sheet, Repetition {
    private static final List<Field> TIMES = Field.of(Owner.STOP);
    private static final int STEP = 2;
    private static final int CHAMBERS = STEP + TIMES.size() + 1;
    private static final List<Heading> HEADINGS = Stream.of(
                    Stream.of(Heading.text("Recipe"), Heading.number("Stop"), Heading.text("Step")),
                    TIMES.stream().map(field -> Heading.number(field.title() + " (s)")),
                    Stream.of(Heading.text("Chambers")))
            .flatMap(Function.identity())
            .toList();

    private final Workspace workspace;
    private final RouteEdits edits;

    public RecipesViewModel(Workspace workspace) {
        this.workspace = workspace;
        edits = new RouteEdits(workspace);
    }

    GridViewModel newGrid() {
        return new GridViewModel(workspace, this);
    }

    @Override
    public List<Heading> headings() {
        return HEADINGS;
    }

    @Override
    public int rowCount() {
        return workspace.tool().recipes().stream()
                .mapToInt(recipe -> recipe.route().size())
                .sum();
    }

    @Override
    public Entry entry(int row, int column) {
        Tool tool = workspace.tool();
        Selection.OfStop at = stop(row);
        return switch (column) {
            case 0 ->
                at.stop() == 0
                        ? Entry.of(StopInputs.recipeName(at.recipe()), tool)
                        : Entry.fixed(
                                "",
                                (it, text) -> text.equals(
                                        it.recipes().get(at.recipe()).name()),
                                "A recipe's name stands on its first row.");
            case 1 -> Entry.result(String.valueOf(at.stop() + 1), Entry.Tone.QUIET);
            case STEP -> Entry.of(StopInputs.step(at.site()), tool);
            default ->
                Entry.of(
                                column == CHAMBERS
                                        ? StopInputs.chambers(at.site())
                                        : time(TIMES.get(column - STEP - 1), at),
                                tool)
                        .standingOut();
        };
    }

    private Input time(Field field, Selection.OfStop at) {
        double value = field.value(workspace.tool(), at.site());
        return Inputs.of(field, at.site()).withBlank(Double.isInfinite(value) ? "no limit" : Seconds.exact(value));
    }

    @Override
    public boolean hasChoices(int row, int column) {
        return column == STEP;
    }

    @Override
    public List<Choice> choices(int row, int column) {
        Tool tool = workspace.tool();
        return tool.ownRecipe().route().stream()
                .map(stop -> new Choice(StepNames.text(tool, stop.step())))
                .toList();
    }

    @Override
    public Selection selection(int row, int column) {
        return stop(row);
    }

    @Override
    public boolean marked(int row) {
        return workspace.selection().equals(stop(row));
    }

    @Override
    public String repeatTitle(List<Integer> rows) {
        return rows.size() < 2 ? "Repeat stops" : "Repeat these " + rows.size() + " stops";
    }

    @Override
    public void repeat(List<Integer> rows, int times) throws RefusedTextException {
        if (rows.size() < 2) {
            throw new RefusedTextException("Drag over the stops to repeat: two or more.");
        }
        edits.repeat(first(rows), rows.size(), times);
    }

    void addRecipe() {
        edits.addRecipe(List.of());
    }

    void removeRecipe(List<Integer> rows) throws RefusedTextException {
        edits.removeRecipe(first(rows).recipe());
    }

    void addStop(List<Integer> rows) throws RefusedTextException {
        Selection.OfStop first = first(rows);
        edits.addStop(new Selection.OfStop(first.recipe(), first.stop() + rows.size() - 1));
    }

    void skip(List<Integer> rows) throws RefusedTextException {
        edits.skip(first(rows), rows.size());
    }

    void move(List<Integer> rows, int by) throws RefusedTextException {
        if (rows.size() != 1) {
            throw new RefusedTextException("Select one stop to move.");
        }
        edits.move(stop(rows.get(0)), by);
    }

    /** The first of the rows, which must follow each other in one recipe. */
    private Selection.OfStop first(List<Integer> rows) throws RefusedTextException {
        if (rows.isEmpty()) {
            throw new RefusedTextException("Select a stop first.");
        }
        Selection.OfStop first = stop(rows.get(0));
        if (!stop(rows.get(rows.size() - 1))
                .equals(new Selection.OfStop(first.recipe(), first.stop() + rows.size() - 1))) {
            throw new RefusedTextException("Select stops that follow each other in one recipe.");
        }
        return first;
    }

    private Selection.OfStop stop(int row) {
        List<Recipe> recipes = workspace.tool().recipes();
        int recipe = 0;
        int stop = row;
        while (stop >= recipes.get(recipe).route().size()) {
            stop -= recipes.get(recipe++).route().size();
        }
        return new Selection.OfStop(recipe, stop);
    }
}
