package clustertakt.io.internal.table;

import java.util.List;

/** Catches the faults of a text table that would shift or drop values unseen: a stray delimiter or quote, and a cut. */
final class RowWidths {
    private RowWidths() {}

    static void check(Header header, List<TableRow> all, RowUses uses) throws TableFault {
        Grid grid = header.grid();
        if (grid.text().isEmpty() || grid.turned() || header.row().number() == 0) {
            return;
        }
        char delimiter = grid.text().get().delimiter();
        int width = header.row().cells().size();
        List<Grid.Row> body = all.stream().map(TableRow::row).toList();
        long full = body.stream().filter(row -> row.cells().size() == width).count();
        for (Grid.Row row : body) {
            if (uses.chosen(row).isEmpty()) {
                checkQuotes(header, row, delimiter);
            }
            boolean spills = row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())
                    || (header.columnAt(width - 1).isEmpty()
                            && ClusterRows.number(row.cell(width - 1).text()).isPresent());
            if (delimiter == ','
                    && row.cells().size() > width
                    && (spills || full > 0)
                    && uses.reason(row).isEmpty()) {
                throw new TableFault(
                        grid,
                        row,
                        width,
                        "the row has " + row.cells().size() + " cells and the header " + width
                                + ". Put quotes around a name or a decimal number that holds a comma.");
            }
        }
        if (!grid.text().get().endsWithNewline() && full > 0 && full == body.size() - 1) {
            Grid.Row last = body.get(body.size() - 1);
            boolean remark = last.cells().size() == 1 && last.cell(0).text().contains(" ");
            if (last.cells().size() < width && !remark && uses.chosen(last).isEmpty()) {
                throw new TableFault(
                        "row " + last.number() + ": the file ends after "
                                + last.cells().size() + " of this row's " + width
                                + " cells; it seems to be cut off. If it is whole, end the row with a line break.",
                        last.number(),
                        last.cells().size() - 1);
            }
        }
    }

    /** A quote that was meant as a sign, such as for inches, makes one cell of all the rows up to the next quote. */
    private static void checkQuotes(Header header, Grid.Row row, char delimiter) throws TableFault {
        for (int index = 0; index < row.cells().size(); index++) {
            String text = row.cell(index).text();
            if (text.indexOf('\n') >= 0
                    && text.chars().filter(c -> c == delimiter).count()
                            >= header.row().cells().size() - 1
                    && text.lines().skip(1).anyMatch(line -> line.contains(String.valueOf(delimiter)))
                    && text.chars().anyMatch(Character::isDigit)) {
                throw new TableFault(
                        header.grid(),
                        row,
                        index,
                        "a quote opens here and swallows the rows below, up to the next quote. Remove it.");
            }
        }
    }
}
