package clustertakt.io.internal.table;

import java.util.List;
import java.util.Optional;

/** The units that stand in rows of their own, just above or below the header. */
final class UnitRows {
    private static final int MOST_ROWS = 3;

    private UnitRows() {}

    /** The rows that continue the header: its units, its translation, or the lower half of its merged cells. */
    static List<Grid.Row> under(Header header, RowUses uses) {
        List<Grid.Row> rows = header.below().stream()
                .limit(MOST_ROWS)
                .takeWhile(row -> uses.chosen(row).isEmpty() && continuesHeader(header, row))
                .toList();
        for (Grid.Row row : rows) {
            boolean units = isAllUnits(header, row);
            uses.leaveOut(List.of(row), units ? "Units" : "Headings", units ? "" : "more headings, not a step.");
        }
        return rows;
    }

    private static boolean continuesHeader(Header header, Grid.Row row) {
        List<Cell> figures = header.columns().stream()
                .filter(column -> column.kind() != Column.Kind.TEXT)
                .map(column -> row.cell(header.index(column)))
                .filter(cell -> !cell.merged() && !TableRow.saysNothing(cell.text()))
                .toList();
        if (figures.isEmpty()) {
            return header.columns().stream()
                            .map(column -> row.cell(header.index(column)))
                            .anyMatch(Cell::merged)
                    && header.columns().stream()
                            .map(header::index)
                            .allMatch(index -> row.cell(index).isEmpty()
                                    || row.cell(index)
                                            .text()
                                            .equals(header.row().cell(index).text()));
        }
        return figures.stream()
                        .noneMatch(cell -> cell.text().chars().anyMatch(Character::isDigit)
                                || !cell.fault().isEmpty())
                && (figures.size() > 3
                        || isAllUnits(header, row)
                        || figures.stream()
                                .anyMatch(cell -> !Unit.in(cell.text()).isEmpty()));
    }

    private static boolean isAllUnits(Header header, Grid.Row row) {
        return header.columns().stream()
                .filter(column -> column.kind() != Column.Kind.TEXT)
                .allMatch(column -> {
                    Cell cell = row.cell(header.index(column));
                    String word = cell.plain().replaceAll("[()\\[\\]]", "");
                    return cell.merged() || TableRow.saysNothing(word) || Heading.isUnit(column, word);
                });
    }

    /** What a row under the header says of a column. Among units, a word that is none is unknown. */
    static Heading below(Header header, Grid.Row row, Column column) {
        Cell cell = row.cell(header.index(column));
        long units = row.cells().stream()
                .filter(it -> Unit.named(it.text()).isPresent())
                .count();
        long words = header.timeColumns().stream()
                .filter(it -> !row.cell(header.index(it)).isEmpty())
                .count();
        boolean amongUnits = 2 * units > words;
        if (amongUnits && units > 1 && Unit.named(cell.text()).isPresent()) {
            return new Heading(column, Unit.named(cell.text()), "", true);
        }
        boolean repeated =
                cell.text().equals(header.row().cell(header.index(column)).text());
        String text = repeated || TableRow.saysNothing(cell.text()) ? "" : cell.plain();
        return Heading.as(column, amongUnits && !text.matches("(?s).*[(\\[].*") ? "(" + text + ")" : text, true);
    }

    /** The nearest row above the header whose cell gives a unit for this column in particular. */
    static Optional<Grid.Row> above(Header header, Column column) {
        List<Grid.Row> above = header.above();
        for (int at = above.size() - 1; at >= Math.max(0, above.size() - MOST_ROWS); at--) {
            Grid.Row row = above.get(at);
            if (Header.isHeader(row)
                    || row.cells().stream().filter(Cell::startsWithDigit).count() > 1) {
                break;
            } else if (unitAbove(header, row, column).isPresent()) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    static Optional<Unit> unitAbove(Header header, Grid.Row row, Column column) {
        int index = header.index(column);
        Cell cell = row.cell(index);
        Cell right = row.cell(index + 1);
        boolean title = cell.text().equals(row.cell(header.index(Column.STEP)).text());
        // Saved as text, a merged heading is left in its first cell alone, and nothing tells how far it reached.
        boolean mayReachOn = !cell.merged()
                && right.isEmpty()
                && Unit.named(cell.text()).isEmpty()
                && header.columnAt(index + 1)
                        .filter(next -> next.kind() == Column.Kind.TIME
                                && header.unit(next).isEmpty())
                        .isPresent();
        boolean ofSomethingElse = right.startsWithDigit()
                || right.plain().equals("max")
                || (cell.text().matches("(?s).*\\d.*")
                        && Mention.in(cell.text()).stream().noneMatch(Mention::stated));
        if (cell.isEmpty() || title || mayReachOn || ofSomethingElse) {
            return Optional.empty();
        }
        boolean given = Unit.named(cell.text()).isPresent()
                || cell.text().matches("(?s).*[(\\[（【,/].*")
                || Mention.in(cell.text()).stream().anyMatch(Mention::stated);
        Heading heading = Heading.as(column, cell.plain(), false);
        return heading.unit().filter(unit -> given && heading.unknown().isEmpty());
    }
}
