package clustertakt.ui.lots;

import clustertakt.analysis.Results;
import clustertakt.analysis.internal.Amounts;
import clustertakt.engine.result.Plan;
import clustertakt.io.internal.table.LotSheet;
import clustertakt.model.Phrases;
import clustertakt.ui.fields.RefusedTextException;
import clustertakt.ui.grid.Entry;
import clustertakt.ui.grid.GridViewModel;
import clustertakt.ui.grid.Repetition;
import clustertakt.ui.grid.Sheet;
import clustertakt.ui.routes.RouteEdits;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The lots as a sheet, each with its start, end and rate in the plan that is shown. */
public final class LotsViewModel implements Sheet, Repetition {
    private static final List<Heading> HEADINGS = List.of(
            Heading.text("Lot"),
            Heading.text("Recipe"),
            Heading.number("Wafers"),
            Heading.number("Arrival (s)"),
            Heading.text("Alongside previous"),
            Heading.number("Starts (s)"),
            Heading.number("Ends (s)"),
            Heading.number("Done after"),
            Heading.number("Wafers/h"));

    private final Workspace workspace;
    private final LotEdits edits;
    private final Runnable showRecipes;

    public LotsViewModel(Workspace workspace, Runnable showRecipes) {
        this.workspace = workspace;
        this.showRecipes = showRecipes;
        edits = new LotEdits(workspace);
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
        return workspace.tool().lots().size();
    }

    @Override
    public Entry entry(int row, int column) {
        if (column >= LotInputs.COUNT) {
            // While an edit is being planned, the figures of the plan before it stay, in grey.
            boolean current = workspace
                    .results()
                    .filter(it -> it.tool().equals(workspace.tool()))
                    .isPresent();
            return Entry.result(
                    times(row).map(times -> figure(times, column)).orElse(""),
                    current ? Entry.Tone.PLAIN : Entry.Tone.QUIET);
        } else if (row == 0 && column == LotInputs.ALONGSIDE) {
            return Entry.fixed("", (tool, text) -> !LotSheet.isYes(text), "The first lot has none to run alongside.");
        }
        return Entry.of(LotInputs.of(row, column, workspace.tool()), workspace.tool());
    }

    private static String figure(Plan.LotTimes times, int column) {
        return switch (column - LotInputs.COUNT) {
            case 0 -> Phrases.number(times.start());
            case 1 -> Phrases.number(times.end());
            case 2 -> Amounts.duration(times.end());
            default -> Amounts.of(times.wafersPerHour());
        };
    }

    /** Empty while the results are of other lots, and for a plan that must not be run. */
    private Optional<Plan.LotTimes> times(int row) {
        return workspace
                .results()
                .map(Results::chosen)
                .filter(plan -> plan.feasible()
                        && plan.tool().lots().equals(workspace.tool().lots()))
                .map(plan -> plan.lots().get(row));
    }

    @Override
    public boolean hasChoices(int row, int column) {
        return column == LotInputs.RECIPE || (column == LotInputs.ALONGSIDE && row > 0);
    }

    @Override
    public List<Choice> choices(int row, int column) {
        if (column == LotInputs.ALONGSIDE) {
            return List.of(new Choice("no"), new Choice("yes"));
        }
        List<Choice> choices =
                new ArrayList<>(List.of(new Choice(workspace.tool().ownRecipe().name())));
        workspace.tool().recipes().forEach(recipe -> choices.add(new Choice(recipe.name())));
        choices.add(new Choice("New recipe…", Optional.of(this::newRecipe)));
        return choices;
    }

    @Override
    public Selection selection(int row, int column) {
        return new Selection.OfLot(row);
    }

    @Override
    public boolean marked(int row) {
        return workspace.selection().equals(new Selection.OfLot(row));
    }

    @Override
    public boolean pasteWhole(String text, int row, int column) throws RefusedTextException {
        return new PastedLots(workspace).paste(text, row, column);
    }

    @Override
    public String repeatTitle(List<Integer> rows) {
        return rows.size() < 2 ? "Repeat all lots" : "Repeat these " + rows.size() + " lots";
    }

    @Override
    public void repeat(List<Integer> rows, int times) {
        edits.repeat(rows.size() < 2 ? IntStream.range(0, rowCount()).boxed().toList() : rows, times);
    }

    void add(List<Integer> rows) {
        edits.add(rows);
    }

    void removeRows(List<Integer> rows) throws RefusedTextException {
        edits.remove(rows);
    }

    void move(List<Integer> rows, int by) throws RefusedTextException {
        edits.move(rows, by);
    }

    /** Makes a recipe for these lots, and brings it up. */
    void newRecipe(List<Integer> rows) {
        new RouteEdits(workspace).addRecipe(rows);
        showRecipes.run();
    }
}
