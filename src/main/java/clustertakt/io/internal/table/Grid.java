package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import clustertakt.model.Limits;
import clustertakt.model.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The cells of a text table or of one sheet, whatever the file's format. Empty rows are left out.
 *
 * @param sheet the sheet's name; empty for a text table
 * @param text how a text table is written; empty for a sheet
 * @param turned whether the file's columns are the rows here
 * @param excess why these are only the first rows; empty where they are all
 */
public record Grid(String sheet, List<Row> rows, Optional<Text> text, boolean turned, String excess) {
    /** Cells further right are not read. */
    public static final int MOST_COLUMNS = 500;

    /** What a text table's checks need to know of it. */
    public record Text(char delimiter, boolean endsWithNewline) {}

    /** A row with its number as a spreadsheet shows it. */
    public record Row(int number, List<Cell> cells, boolean hidden) {
        public Cell cell(int index) {
            return index >= 0 && index < cells.size() ? cells.get(index) : Cell.EMPTY;
        }

        boolean isEmpty() {
            return cells.stream().allMatch(Cell::isEmpty);
        }

        Row with(int index, Cell cell) {
            List<Cell> changed = new ArrayList<>(cells);
            changed.set(index, cell);
            return new Row(number, changed, hidden);
        }
    }

    /** Gathers rows up to the limits. A recipe has at most 1,000 rows, so a much larger table is something else. */
    public static final class Builder {
        private static final int MOST_ROWS = 5_000;
        private static final int MOST_CELLS = 250_000;
        private static final int ROWS_OF_A_GLIMPSE = 200;

        private final List<Row> rows = new ArrayList<>();
        private long filled;
        private String excess = "";
        private final int mostRows;

        public Builder() {
            this("");
        }

        /** The sheet of routes has a row for each stop, and may be as long as any tool's. */
        public Builder(String sheet) {
            mostRows = sheet.strip().equalsIgnoreCase(RouteSheet.NAME) ? Limits.RECIPES * Limits.LEGS : MOST_ROWS;
        }

        /** False once the table is too large. */
        public boolean add(Row row) {
            if (!row.isEmpty()) {
                rows.add(row);
                filled += row.cells().stream().filter(cell -> !cell.isEmpty()).count();
            }
            if (rows.size() > mostRows || filled > MOST_CELLS) {
                excess = "the table has more than "
                        + (rows.size() > mostRows ? String.format(Locale.ROOT, "%,d rows", mostRows) : "250,000 cells")
                        + ". A tool has at most 12 clusters of 12 steps.";
            }
            return excess.isEmpty();
        }

        public Grid build(String sheet, Optional<Text> text) {
            rows.sort(Comparator.comparingInt(Row::number));
            int kept = excess.isEmpty() ? rows.size() : Math.min(rows.size(), ROWS_OF_A_GLIMPSE);
            return new Grid(sheet, List.copyOf(rows.subList(0, kept)), text, false, excess);
        }
    }

    /** The number of columns up to the last that holds anything. */
    public int width() {
        int width = 0;
        for (Row row : rows) {
            for (int index = width; index < row.cells().size(); index++) {
                width = row.cell(index).isEmpty() ? width : index + 1;
            }
        }
        return width;
    }

    /** With rows and columns exchanged, for a table whose steps stand side by side. */
    Grid turn() {
        List<Row> near =
                rows.stream().filter(row -> row.number() <= MOST_COLUMNS).toList();
        int length = near.stream().mapToInt(Row::number).max().orElse(0);
        List<Row> columns = IntStream.range(0, width())
                .mapToObj(index -> {
                    Cell[] cells = new Cell[length];
                    Arrays.fill(cells, Cell.EMPTY);
                    near.forEach(row -> cells[row.number() - 1] = row.cell(index));
                    return new Row(index + 1, List.of(cells), false);
                })
                .filter(row -> !row.isEmpty())
                .toList();
        String cut = near.size() < rows.size() ? "a table with steps as columns must end by row 500." : excess;
        return new Grid(sheet, columns, text, true, cut);
    }

    /** What the file calls a row: its number, or the letters of the column that it was. */
    public String rowLabel(int number) {
        return turned ? letters(number - 1) : String.valueOf(number);
    }

    public String columnLabel(int index) {
        return turned ? String.valueOf(index + 1) : letters(index);
    }

    /** "row 4". */
    String name(Row row) {
        return (turned ? "column " : "row ") + rowLabel(row.number());
    }

    /** "Row 4" or "Rows 4 and 7", to start a sentence. */
    String names(List<Row> some) {
        return (turned ? "Column" : "Row")
                + (some.size() == 1 ? " " : "s ")
                + Phrases.list(some.stream().map(row -> rowLabel(row.number())).toList());
    }

    /** "column D". */
    String column(int index) {
        return (turned ? "row " : "column ") + columnLabel(index);
    }

    /** "row 4", or "sheet "Etch", row 4". */
    String place(Row row) {
        return (sheet.isEmpty() ? "" : "sheet " + Spelling.quoted(sheet) + ", ") + name(row);
    }

    /** A column's letters, from its index. */
    public static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
    }
}
