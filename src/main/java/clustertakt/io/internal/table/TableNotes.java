package clustertakt.io.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Notes on what a recipe table may have meant otherwise than it was read: the first case of each kind. */
final class TableNotes {
    private static final Pattern MANGLED_CLOCK = Pattern.compile("0?[1-9]\\d?:\\d\\d:00");

    private TableNotes() {}

    static List<String> of(List<TableRow> rows) {
        return Stream.<Function<TableRow, Stream<String>>>of(
                        TableNotes::mangledClocks, TableNotes::mergedStep, TableNotes::unheaded)
                .flatMap(kind -> rows.stream().flatMap(kind).limit(1))
                .toList();
    }

    /** A spreadsheet takes 2:34 for a time of day and saves it as 02:34:00. */
    private static Stream<String> mangledClocks(TableRow row) {
        return Arrays.stream(Column.values())
                .filter(column -> column.kind() == Column.Kind.TIME
                        && MANGLED_CLOCK.matcher(row.cell(column).text()).matches())
                .map(
                        column -> "In row " + row.row().number() + ", " + column.title() + " "
                                + row.cell(column).text()
                                + " was read as hours, minutes and seconds. If minutes and seconds were typed, write them as seconds.");
    }

    private static Stream<String> mergedStep(TableRow row) {
        return row.cell(Column.STEP).merged() && ClusterRows.isStep(row)
                ? Stream.of("Row " + row.row().number()
                        + " shares its Step cell with the row above, but has values of its own."
                        + " It was read as a further step, not as parallel chambers.")
                : Stream.empty();
    }

    /** A stray delimiter pushes a row's last number out from under the headings. */
    private static Stream<String> unheaded(TableRow row) {
        return IntStream.range(1, row.row().cells().size())
                .filter(index -> !row.header().hasHeadingAt(index)
                        && row.header().hasHeadingAt(index - 1)
                        && ClusterRows.number(row.row().cell(index).text()).isPresent())
                .mapToObj(index -> "The number in row " + row.row().number() + ", column " + Grid.letters(index)
                        + " has no heading and was not read. Check that the cells before it have not shifted.");
    }
}
