package clustertakt.ui.recipe;

import clustertakt.analysis.Results;
import clustertakt.analysis.internal.Load;
import clustertakt.analysis.internal.Sojourns;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.io.CellRanges;
import clustertakt.io.RecipeTable;
import clustertakt.io.internal.table.Column;
import clustertakt.io.internal.table.WorkSheets;
import clustertakt.model.Cluster;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.ui.fields.Input;
import clustertakt.ui.fields.RefusedTextException;
import clustertakt.ui.grid.Entry;
import clustertakt.ui.grid.GridViewModel;
import clustertakt.ui.grid.Sheet;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The recipe as a sheet, with the columns of a recipe table file and then the steady state's figures. */
public final class RecipeViewModel implements Sheet {
    private static final List<Column> USUAL =
            Stream.of(Column.values()).filter(Column::isUsual).toList();

    private final Workspace workspace;
    private final ReadOnlyObjectWrapper<List<Column>> columns = new ReadOnlyObjectWrapper<>(USUAL);
    private List<Heading> headings = List.of();

    /** A column comes when it is first used, and stays until it is hidden, so that none goes from under the cursor. */
    public RecipeViewModel(Workspace workspace) {
        this.workspace = workspace;
        workspace.documentProperty().subscribe(document -> show(columns.get().stream()));
        workspace.onOpen(() -> show(Stream.empty()));
    }

    GridViewModel newGrid() {
        return new GridViewModel(workspace, this);
    }

    void copyWholeTable(Consumer<String> clipboard) {
        RecipeTable table = RecipeTable.of(workspace.tool());
        List<List<String>> rows = new ArrayList<>(List.of(table.headings()));
        table.rows()
                .forEach(row -> rows.add(row.stream()
                        .map(cell -> cell instanceof Double time ? Seconds.exact(time) : cell.toString())
                        .toList()));
        clipboard.accept(CellRanges.format(rows));
        workspace.tell("The recipe is on the clipboard, ready for a spreadsheet."
                + WorkSheets.leftOut(workspace.tool()).map(note -> " " + note).orElse(""));
    }

    ReadOnlyObjectProperty<List<Column>> columnsProperty() {
        return columns.getReadOnlyProperty();
    }

    boolean isShown(Equipment group) {
        return columns.get().containsAll(group.columns());
    }

    /** False where each of its columns holds a value, and so must stay. */
    boolean canToggle(Equipment group) {
        return !Equipment.usedBy(workspace.tool()).containsAll(group.columns());
    }

    void toggle(Equipment group) {
        show(
                isShown(group)
                        ? columns.get().stream()
                                .filter(column -> !group.columns().contains(column))
                        : Stream.concat(columns.get().stream(), group.columns().stream()));
    }

    /** The position of the group's last column; empty where the group is hidden. */
    OptionalInt lastColumnOf(Equipment group) {
        return isShown(group)
                ? group.columns().stream().mapToInt(columns.get()::indexOf).max()
                : OptionalInt.empty();
    }

    private void show(Stream<Column> wanted) {
        List<Column> shown = Stream.of(USUAL.stream(), wanted, Equipment.usedBy(workspace.tool()).stream())
                .flatMap(Function.identity())
                .distinct()
                .sorted()
                .toList();
        headings = Stream.concat(
                        shown.stream()
                                .map(column ->
                                        new Heading("", title(column, shown), column.kind() != Column.Kind.TEXT)),
                        Stream.of(Heading.number("Steady margin (s)")))
                .toList();
        columns.set(shown);
    }

    /** The field's title, but short where the column is always there, so that those columns fit a small screen. */
    private static String title(Column column, List<Column> shown) {
        if (column == Column.LOAD) {
            return shown.contains(Column.UNLOAD) ? "Place (s)" : "Pick, place (s)";
        }
        return column.field()
                .filter(field -> !column.isUsual() && !field.isCount())
                .map(field -> field.title() + " (s)")
                .orElse(column == Column.CLEAN_EVERY ? "Clean every (wafers)" : column.heading());
    }

    /** It shows the user's name for it, and is copied as the word that a recipe table knows it by. */
    private static Entry buffer(String name) {
        Entry word = Entry.fixed("buffer", "This row is the buffer, whose name is changed in the inspector.");
        return name.isBlank() ? word : new Entry(name, word.value(), word.tone(), word.input(), false);
    }

    @Override
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public int rowCount() {
        return workspace.tool().clusters().stream().mapToInt(Cluster::stepCount).sum();
    }

    @Override
    public Entry entry(int row, int index) {
        Tool tool = workspace.tool();
        Place.OfStep at = position(row);
        if (index == columns.get().size()) {
            return tool.has(at) ? margin(at) : Entry.result("", Entry.Tone.QUIET);
        }
        Column column = columns.get().get(index);
        if (column == Column.LOT && tool.hasLots()) {
            return Entry.fixed("", "The tool has lots, which are its run.");
        } else if (lacks(row, index)) {
            return column == Column.STEP
                    ? buffer(tool.buffer(at.cluster()).name())
                    : Entry.fixed(
                            "",
                            (it, text) -> text.matches("[-–—]"),
                            tool.has(at)
                                    ? "This row is a process step, and only a buffer has this value."
                                    : "This row is the buffer, which has no such value.");
        }
        // A cluster's values stand on its first row, and the tool's on the very first. A pasted range may repeat them.
        boolean ofTool = column.scope() == Column.Scope.TOOL;
        Input input = ColumnInputs.of(column, ofTool ? position(0) : at, tool);
        return (ofTool ? row > 0 : column.scope() == Column.Scope.CLUSTER && at.step() > 1)
                ? Entry.fixed(
                        "",
                        (it, text) -> input.write().apply(it, text).equals(it),
                        ofTool
                                ? "This differs from the first row, and a tool has only one such value."
                                : "This differs from the cluster's first row, and a cluster has only one such value.")
                : Entry.of(input, tool);
    }

    @Override
    public boolean lacks(int row, int index) {
        Column.Scope other = workspace.tool().has(position(row)) ? Column.Scope.BUFFER : Column.Scope.STEP;
        return index < columns.get().size() && columns.get().get(index).scope() == other;
    }

    @Override
    public Selection selection(int row, int index) {
        int cluster = position(row).cluster();
        Column column = index < columns.get().size() ? columns.get().get(index) : Column.STEP;
        if (column.scope() != Column.Scope.CLUSTER) {
            return new Selection.OfPlace(place(row));
        }
        return new Selection.OfPlace(
                column == Column.CLUSTER ? new Place.OfCluster(cluster) : new Place.OfRobot(cluster));
    }

    @Override
    public boolean marked(int row) {
        int cluster = position(row).cluster();
        Set<Place> own = Set.of(place(row), new Place.OfCluster(cluster), new Place.OfRobot(cluster));
        return workspace.selection().placesIn(workspace.tool()).stream()
                .map(Load::partOf)
                .anyMatch(own::contains);
    }

    @Override
    public boolean pasteWhole(String text, int row, int column) throws RefusedTextException {
        return PastedTable.replaceRecipe(workspace, text);
    }

    /** Below the selected rows, or else at the end. */
    void addStep(List<Integer> rows) throws RefusedTextException {
        new RowEdits(workspace).addStep(position(rows.isEmpty() ? rowCount() - 1 : rows.get(rows.size() - 1)));
    }

    void addCluster() throws RefusedTextException {
        new RowEdits(workspace).addCluster();
    }

    void removeRows(List<Integer> rows) throws RefusedTextException {
        if (rows.isEmpty()) {
            throw new RefusedTextException("Select the rows to remove.");
        }
        new RowEdits(workspace).remove(rows.stream().map(this::position).toList());
    }

    void moveRow(List<Integer> rows, int by) throws RefusedTextException {
        if (rows.size() != 1) {
            throw new RefusedTextException("Select one row to move.");
        }
        new RowEdits(workspace).move(position(rows.get(0)), by);
    }

    /** α + δ − τ in the steady state, or the word "conflict" where the step is part of the reason for a refusal. */
    private Entry margin(Place.OfStep at) {
        Optional<Plan> plan =
                workspace.results().map(Results::chosen).filter(it -> it.tool().has(at));
        if (plan.flatMap(Plan::problem)
                .filter(problem -> problem.kind() != Problem.Kind.OUTSIDE_METHOD
                        && problem.places().contains(at))
                .isPresent()) {
            return Entry.result("conflict", Entry.Tone.BAD);
        }
        return Entry.result(
                plan.flatMap(it -> Sojourns.steadyMargin(it, at))
                        .map(Phrases::number)
                        .orElse(""),
                Entry.Tone.QUIET);
    }

    private Place place(int row) {
        Place.OfStep at = position(row);
        return workspace.tool().has(at) ? at : new Station.Buffer(at.cluster());
    }

    /** The cluster and step of a row, be it a process step or the buffer. */
    private Place.OfStep position(int row) {
        int cluster = 1;
        int step = row + 1;
        while (step > workspace.tool().cluster(cluster).stepCount()) {
            step -= workspace.tool().cluster(cluster++).stepCount();
        }
        return new Place.OfStep(cluster, step);
    }
}
