package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A title, a remark or a sheet's name that speaks of a unit, and leaves open which times are in it.
 *
 * @param says the clause that quotes it
 * @param stated whether it gives the unit of the table's times, and not just uses the word
 */
record Remark(String says, Unit unit, boolean stated) {
    private static final Pattern WITH_VALUE = Pattern.compile("[)\\]] ?[:=]? ?\\d");

    /** The steps are the rows of the recipe that is read; the open columns are those with no unit so far. */
    static List<Remark> all(Header header, List<TableRow> steps, List<Column> open) {
        Grid grid = header.grid();
        List<Remark> found = new ArrayList<>();
        add(found, "the sheet is named ", grid.sheet(), true, open);
        int otherHeader = header.above().stream()
                .filter(Header::isHeader)
                .mapToInt(Grid.Row::number)
                .max()
                .orElse(0);
        for (Grid.Row row : header.above()) {
            if (!Header.isHeader(row)) {
                IntPredicate free = index -> header.columnAt(index)
                        .filter(column -> column.kind() == Column.Kind.TIME)
                        .flatMap(column -> UnitRows.unitAbove(header, row, column))
                        .isEmpty();
                add(found, grid, row, free, row.number() > otherHeader && !hasFigures(row), open);
            }
        }
        IntPredicate overNothing = index -> header.columnAt(index).isEmpty()
                && steps.stream().noneMatch(row -> row.row().cell(index).startsWithDigit());
        add(
                found,
                grid,
                header.row(),
                overNothing.and(index -> isAboutAll(header.row().cell(index))),
                true,
                open);
        for (TableRow row : steps) {
            boolean step = row.has(Column.PROCESS) && row.cell(Column.PROCESS).startsWithDigit();
            IntPredicate words = index -> !step
                    || (header.columnAt(index).isEmpty()
                            && Unit.named(row.row().cell(index).text()).isEmpty());
            add(found, grid, row.row(), words, !step && !row.isBuffer(), open);
        }
        return found;
    }

    /** Tells "Unit: min" or a title among the headings from the heading of an empty column, such as "Bake (min)". */
    private static boolean isAboutAll(Cell cell) {
        return Pattern.compile("^(?:" + Mention.UNIT_WORD + "|all|times|zeiten)|recipe|rezept|рецепт|配方|レシピ|레시피")
                .matcher(cell.plain())
                .find();
    }

    private static boolean hasFigures(Grid.Row row) {
        return row.cells().stream().filter(Cell::startsWithDigit).count() > 2;
    }

    private static void add(
            List<Remark> found, Grid grid, Grid.Row row, IntPredicate columns, boolean mayState, List<Column> open) {
        for (int index = 0; index < row.cells().size(); index++) {
            Cell cell = row.cell(index);
            if (!cell.isEmpty() && !cell.merged() && !cell.is(Cell.Mark.NUMERIC) && columns.test(index)) {
                // "Unit:" and "h" may stand in two cells.
                String before = row.cell(index - 1).text();
                boolean pair = Unit.named(cell.text()).isPresent()
                        && !before.isEmpty()
                        && Unit.named(before).isEmpty();
                boolean ownValue = row.cell(index + 1).text().matches("[\\d.,]+")
                        || (pair && row.cell(index - 1).startsWithDigit())
                        || WITH_VALUE.matcher(cell.text()).find();
                add(
                        found,
                        grid.name(row) + " says ",
                        (pair ? before + " " : "") + cell.text(),
                        mayState && !ownValue,
                        open);
            }
        }
    }

    private static void add(List<Remark> found, String place, String text, boolean mayState, List<Column> open) {
        for (Mention mention : Mention.in(text)) {
            found.add(new Remark(
                    place + Spelling.quoted(text),
                    mention.unit(),
                    mayState && mention.stated() && !isOfOthers(text, open)));
        }
    }

    /** Whether it names time columns, and none of the open ones. */
    private static boolean isOfOthers(String text, List<Column> open) {
        String plain = Times.normalised(text);
        List<Column> named = Stream.of(Column.PROCESS, Column.RESIDENCY, Column.LOAD, Column.MOVE, Column.CLEAN_TIME)
                .filter(column ->
                        plain.contains(column.title().toLowerCase(Locale.ROOT).replace(" time", "")))
                .toList();
        return !named.isEmpty() && named.stream().noneMatch(open::contains);
    }
}
