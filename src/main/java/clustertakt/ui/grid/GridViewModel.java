package clustertakt.ui.grid;

import clustertakt.analysis.Results;
import clustertakt.io.CellRanges;
import clustertakt.model.Document;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Tool;
import clustertakt.ui.fields.FieldViewModel;
import clustertakt.ui.fields.Input;
import clustertakt.ui.fields.RefusedTextException;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Copying, pasting and emptying cells. A range changes as one undo step, or not at all. */
public final class GridViewModel {
    private final Workspace workspace;
    private final Sheet sheet;
    private final StringProperty error = new SimpleStringProperty("");

    public GridViewModel(Workspace workspace, Sheet sheet) {
        this.workspace = workspace;
        this.sheet = sheet;
    }

    Sheet sheet() {
        return sheet;
    }

    ReadOnlyObjectProperty<Document> documentProperty() {
        return workspace.documentProperty();
    }

    ReadOnlyObjectProperty<Optional<Results>> resultsProperty() {
        return workspace.resultsProperty();
    }

    ReadOnlyObjectProperty<Selection> selectionProperty() {
        return workspace.selectionProperty();
    }

    void onOpen(Runnable listener) {
        workspace.onOpen(listener);
    }

    FieldViewModel field(Input input) {
        return new FieldViewModel(workspace, input);
    }

    /** Selects in all views what this cell is about. */
    void select(Spot spot) {
        workspace.select(sheet.selection(spot.row(), spot.column()));
    }

    /** Changes whenever rows come or go. */
    List<Object> shape() {
        Tool tool = workspace.tool();
        return List.of(
                tool.processSteps(), tool.clusterCount(), tool.cleanings().size(), sheet.rowCount());
    }

    /** Why the last thing typed or pasted was refused; empty where nothing was. */
    StringProperty errorProperty() {
        return error;
    }

    /** The rows and columns that hold a selected cell, as a spreadsheet takes them. */
    String copy(Collection<Spot> selected) {
        List<Integer> columns =
                selected.stream().map(Spot::column).distinct().sorted().toList();
        return CellRanges.format(selected.stream()
                .map(Spot::row)
                .distinct()
                .sorted()
                .map(row -> columns.stream()
                        .map(column -> sheet.entry(row, column).value())
                        .toList())
                .toList());
    }

    /** One value fills all selected cells; a range starts at the first of them. */
    void paste(String text, Collection<Spot> selected) {
        try {
            error.set("");
            Spot first = selected.stream().min(Spot.READING_ORDER).orElse(new Spot(sheet.rowCount(), 0));
            if (!sheet.pasteWhole(text, first.row(), first.column())) {
                write("Paste", spread(CellRanges.parse(text), selected));
            }
        } catch (RefusedTextException e) {
            error.set("Nothing was pasted. " + e.sentence());
        } catch (InvalidToolException e) {
            error.set("Nothing was pasted. " + new RefusedTextException(e).sentence());
        }
    }

    void run(RowCommand.Action action, Collection<Spot> selected) {
        try {
            error.set("");
            action.run(selected.stream().map(Spot::row).distinct().sorted().toList());
        } catch (RefusedTextException e) {
            error.set(e.sentence());
        } catch (InvalidToolException e) {
            error.set(new RefusedTextException(e).sentence());
        }
    }

    void choose(Sheet.Choice choice, Spot spot) {
        run(
                choice.command().orElse(rows -> {
                    Input input = sheet.entry(spot.row(), spot.column()).input().orElseThrow();
                    Tool changed = input.apply(workspace.tool(), choice.text());
                    workspace.edit(input.undoName(), old -> changed);
                }),
                List.of(spot));
    }

    void delete(Collection<Spot> selected) {
        try {
            error.set("");
            if (!sheet.remove(selected.stream().map(Spot::row).collect(Collectors.toSet()))) {
                write("Empty cells", spread(List.of(List.of("")), selected));
            }
        } catch (RefusedTextException e) {
            error.set("Nothing was emptied. " + e.sentence());
        }
    }

    private SortedMap<Spot, String> spread(List<List<String>> range, Collection<Spot> selected)
            throws RefusedTextException {
        if (range.isEmpty()) {
            throw new RefusedTextException("The clipboard holds no text.");
        }
        Spot first = selected.stream()
                .min(Spot.READING_ORDER)
                .orElseThrow(() -> new RefusedTextException("Select a cell first."));
        SortedMap<Spot, String> texts = new TreeMap<>(Spot.READING_ORDER);
        int width = range.get(0).size();
        if (range.size() == 1 && width == 1) {
            selected.stream()
                    .filter(spot -> selected.size() == 1
                            || sheet.entry(spot.row(), spot.column()).editable())
                    .forEach(spot -> texts.put(spot, range.get(0).get(0)));
            return texts;
        }
        return new PastedRange(sheet, workspace.tool(), range, first).cells();
    }

    private void write(String name, SortedMap<Spot, String> texts) throws RefusedTextException {
        Tool changed = PastedRange.written(sheet, workspace.tool(), texts);
        workspace.edit(name, old -> changed);
    }
}
