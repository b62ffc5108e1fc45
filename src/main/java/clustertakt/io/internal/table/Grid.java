package clustertakt.io.internal.table;

import clustertakt.io.BadInputException;
import clustertakt.io.internal.Spelling;
import java.util.List;

/**
 * The cells of a text table or of one sheet, whatever the file's format. Empty rows are left out.
 *
 * @param sheet the sheet's name; empty for a text table
 * @param decimalCommas whether numbers may be written the continental way, in which a point groups thousands
 */
public record Grid(String sheet, List<Row> rows, boolean decimalCommas) {
    /** A recipe has at most 1,000 rows, so a longer table is something else. */
    static final int MOST_ROWS = 5_000;

    static final int MOST_COLUMNS = 500;

    /**
     * A cell.
     *
     * @param text as it would be typed, without stray spaces
     * @param numeric whether a workbook holds it as a number, which leaves no doubt about its decimal mark
     * @param merged whether it only repeats the first cell of a merged range
     * @param fault why it cannot be used; empty where it can
     */
    record Cell(String text, boolean numeric, boolean merged, String fault) {
        static final Cell EMPTY = of("");

        static Cell of(String text) {
            return new Cell(CellText.unguarded(CellText.trimmed(text)), false, false, "");
        }

        static Cell faulty(String fault) {
            return new Cell("?", false, false, fault);
        }

        boolean isEmpty() {
            return text.isEmpty();
        }
    }

    /** A row with its number as a spreadsheet shows it. */
    record Row(int number, List<Cell> cells) {
        Cell cell(int index) {
            return index < cells.size() ? cells.get(index) : Cell.EMPTY;
        }

        boolean isEmpty() {
            return cells.stream().allMatch(Cell::isEmpty);
        }
    }

    static BadInputException tooLong() {
        return new BadInputException("the table has more than 5,000 rows. A tool has at most 12 clusters of 12 steps.");
    }

    /** "row 4", or "sheet "Etch", row 4". */
    String place(Row row) {
        return (sheet.isEmpty() ? "" : "sheet " + Spelling.quoted(sheet) + ", ") + "row " + row.number();
    }

    /** A column's letters, from its index. */
    static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
    }
}
