package clustertakt.ui.lots;

import clustertakt.io.CellRanges;
import clustertakt.io.internal.table.Cell;
import clustertakt.io.internal.table.Grid;
import clustertakt.io.internal.table.LotSheet;
import clustertakt.io.internal.table.TableFault;
import clustertakt.model.Lot;
import clustertakt.model.Phrases;
import clustertakt.model.Tool;
import clustertakt.ui.fields.Input;
import clustertakt.ui.fields.RefusedTextException;
import clustertakt.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Lots from a spreadsheet. With headings they replace the list, and without they fill it from a cell on, which adds rows. */
record PastedLots(Workspace workspace) {
    /** False for a single value, which fills the selected cells as in any table. */
    boolean paste(String text, int row, int column) throws RefusedTextException {
        List<List<String>> range = CellRanges.parse(text).stream()
                .filter(cells -> !cells.stream().allMatch(String::isEmpty))
                .toList();
        if (range.isEmpty() || (range.size() == 1 && range.get(0).size() == 1)) {
            return false;
        }
        LotSheet sheet = new LotSheet(grid(range));
        if (sheet.hasHeader()) {
            replace(sheet);
        } else {
            fill(CellRanges.parse(text.replaceFirst("\\R[\\t\\r\\n]*\\z", "")), row, column);
        }
        return true;
    }

    private static Grid grid(List<List<String>> range) {
        Grid.Builder grid = new Grid.Builder();
        for (int row = 0; row < range.size(); row++) {
            grid.add(new Grid.Row(row + 1, range.get(row).stream().map(Cell::of).toList(), false));
        }
        return grid.build("", Optional.empty());
    }

    private void replace(LotSheet sheet) throws RefusedTextException {
        List<String> sentences = new ArrayList<>();
        List<Lot> lots;
        try {
            lots = sheet.read(workspace.tool(), sentences::add).lots();
        } catch (TableFault e) {
            throw new RefusedTextException("The pasted table: " + e.getMessage());
        }
        if (lots.isEmpty()) {
            throw new RefusedTextException("There are no lots below the headings.");
        }
        new LotEdits(workspace).finish("Paste lots", lots, 0);
        sentences.add(
                0, "The list is now the " + Phrases.count(lots.size(), "pasted lot") + ", for Free order to plan.");
        workspace.tell(String.join(" ", sentences));
    }

    /** Cells beyond the inputs are passed over, so that rows which were copied with their results paste again. */
    private void fill(List<List<String>> range, int firstRow, int firstColumn) throws RefusedTextException {
        int end = Math.min(LotInputs.COUNT, firstColumn + range.get(0).size());
        List<Lot> lots = new ArrayList<>(workspace.tool().lots());
        if (firstColumn >= end) {
            throw new RefusedTextException("These cells cannot be changed.");
        } else if (firstRow + range.size() > lots.size()
                && (firstColumn > LotInputs.WAFERS || end <= LotInputs.WAFERS)) {
            throw new RefusedTextException(
                    "A new lot needs its wafers. Paste the columns Lot, Recipe and Wafers, or a table with its headings.");
        }
        lots.addAll(Collections.nCopies(Math.max(0, firstRow + range.size() - lots.size()), new Lot(1)));
        Tool tool = workspace.tool().withLots(lots);
        for (int row = firstRow; row < firstRow + range.size(); row++) {
            for (int column = firstColumn; column < end; column++) {
                Input input = LotInputs.of(row, column, tool);
                try {
                    tool = input.apply(tool, range.get(row - firstRow).get(column - firstColumn));
                } catch (RefusedTextException e) {
                    throw new RefusedTextException("Row " + (row + 1) + ", " + input.name() + ": " + e.sentence());
                }
            }
        }
        new LotEdits(workspace).finish("Paste lots", tool.lots(), firstRow);
    }
}
