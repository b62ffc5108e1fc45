package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import clustertakt.model.Phrases;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Notes on what a recipe table may have meant otherwise than it was read: the first case of each kind. */
final class TableNotes {
    private static final Pattern MANGLED_CLOCK = Pattern.compile("0?[1-9]\\d?:\\d\\d:00");

    private TableNotes() {}

    static List<String> of(List<TableRow> rows) {
        return Stream.concat(
                        Stream.concat(hidden(rows), ofCells(rows)),
                        Stream.<Function<TableRow, Stream<String>>>of(
                                        TableNotes::mangledClocks,
                                        TableNotes::labelled,
                                        TableNotes::misplaced,
                                        row -> marked(
                                                row,
                                                Cell.Mark.STRUCK,
                                                "is struck out, but was read, as the rest of its step is not."),
                                        row -> marked(
                                                row,
                                                Cell.Mark.CORRECTED,
                                                "was read without the part that is struck out."),
                                        TableNotes::mergedStep,
                                        TableNotes::unheaded)
                                .flatMap(kind -> rows.stream().flatMap(kind).limit(1)))
                .toList();
    }

    private static Stream<String> hidden(List<TableRow> rows) {
        List<String> numbers = rows.stream()
                .filter(row -> row.row().hidden() && row.chosen().isEmpty())
                .map(row -> String.valueOf(row.row().number()))
                .toList();
        return numbers.isEmpty()
                ? Stream.empty()
                : Stream.of("Hidden rows count like any other. In the sheet "
                        + Spelling.quoted(rows.get(0).header().grid().sheet()) + " they are: " + Phrases.list(numbers)
                        + ".");
    }

    /** What the workbook's reader has noted of cells: in each column, the first note of each wording. */
    private static Stream<String> ofCells(List<TableRow> rows) {
        Map<String, String> notes = new LinkedHashMap<>();
        for (TableRow row : rows) {
            for (Column column : row.header().columns()) {
                String note = row.cell(column).note();
                if (!note.isEmpty()) {
                    notes.putIfAbsent(column + note.replaceAll("(?s)\".*\"|[\\d.]", ""), in(row, column) + note);
                }
            }
        }
        return notes.values().stream();
    }

    /** A spreadsheet takes 2:34 for a time of day and saves it as 02:34:00. */
    private static Stream<String> mangledClocks(TableRow row) {
        return row.header().timeColumns().stream()
                .filter(column -> MANGLED_CLOCK.matcher(row.cell(column).text()).matches())
                .map(
                        column -> in(row, column) + row.cell(column).text()
                                + " was read as hours, minutes and seconds. If minutes and seconds were typed, write them as seconds.");
    }

    private static Stream<String> labelled(TableRow row) {
        return row.header().timeColumns().stream()
                .filter(column -> !row.cell(column).label().isEmpty())
                .map(column -> in(row, column) + "is formatted with "
                        + Spelling.quoted(row.cell(column).label())
                        + ", which is no known unit of time and was passed over.");
    }

    /** A buffer's values on the row of a process step, or the reverse. */
    private static Stream<String> misplaced(TableRow row) {
        return row.header().columns().stream()
                .filter(column -> column.isEquipment()
                        && column.scope() == (row.isBuffer() ? Column.Scope.STEP : Column.Scope.BUFFER)
                        && row.hasOtherThanZero(column))
                .map(column -> in(row, column) + "was not read, as it is only for "
                        + (row.isBuffer() ? "a process step." : "a buffer."));
    }

    private static Stream<String> marked(TableRow row, Cell.Mark mark, String note) {
        return row.header().columns().stream()
                .filter(column -> row.cell(column).is(mark)
                        && !row.cell(column).merged()
                        && row.chosen().isEmpty())
                .map(column -> in(row, column) + note);
    }

    private static String in(TableRow row, Column column) {
        return "In " + row.name() + ", " + column.title() + " ";
    }

    private static Stream<String> mergedStep(TableRow row) {
        return row.cell(Column.STEP).merged() && row.isStep()
                ? Stream.of(row.header().grid().names(List.of(row.row()))
                        + " shares its Step cell with the one before, but has values of its own."
                        + " It was read as a further step, not as parallel chambers.")
                : Stream.empty();
    }

    /** A stray delimiter pushes a row's last number out from under the headings. */
    private static Stream<String> unheaded(TableRow row) {
        Header header = row.header();
        return IntStream.range(1, row.row().cells().size())
                .filter(index -> header.row().cell(index).isEmpty()
                        && header.columnAt(index).isEmpty()
                        && !header.row().cell(index - 1).isEmpty()
                        && ClusterRows.number(row.row().cell(index).text()).isPresent())
                .mapToObj(index ->
                        "The number in " + row.name() + ", " + header.grid().column(index)
                                + " has no heading and was not read. Check that the cells before it have not shifted.");
    }
}
