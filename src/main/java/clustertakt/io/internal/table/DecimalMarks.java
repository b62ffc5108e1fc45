package clustertakt.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The decimal mark of a text table. The times tell it; where they do not, semicolons hint at a comma.
 *
 * @param commas whether numbers may be written the continental way, in which a point groups thousands
 */
record DecimalMarks(List<Grid.Row> rows, boolean commas) {
    private static final Pattern COMMA = Pattern.compile("\\d+,(\\d{1,2}|\\d{4,})( *\\p{L}+)?");
    private static final Pattern POINT = Pattern.compile("\\d+\\.(\\d{1,2}|\\d{4,})( *\\p{L}+)?");
    private static final Pattern THREE_DECIMALS = Pattern.compile("([1-9]\\d{0,2},\\d{3})( *\\p{L}*)");

    static DecimalMarks of(Header header, List<Grid.Row> rows, Consumer<String> notes) {
        Optional<Grid.Text> text = header.grid().text();
        if (text.isEmpty()) {
            return new DecimalMarks(rows, false);
        }
        List<Integer> times = header.timeColumns().stream().map(header::index).toList();
        boolean commas = any(rows, times, COMMA);
        boolean points = any(rows, times, POINT);
        if (commas && !points && any(rows, times, THREE_DECIMALS)) {
            notes.accept(
                    "The table has decimal commas, so a time such as 1,234 was read as a decimal too, not as thousands.");
            return new DecimalMarks(
                    rows.stream().map(row -> withFourDecimals(row, times)).toList(), true);
        }
        return new DecimalMarks(rows, commas || (text.get().delimiter() == ';' && !points));
    }

    private static boolean any(List<Grid.Row> rows, List<Integer> columns, Pattern pattern) {
        return rows.stream()
                .anyMatch(row -> columns.stream()
                        .anyMatch(
                                index -> pattern.matcher(row.cell(index).text()).matches()));
    }

    /** With a fourth decimal, a number can be read in only one way. */
    private static Grid.Row withFourDecimals(Grid.Row row, List<Integer> columns) {
        Grid.Row changed = row;
        for (int index : columns) {
            Matcher number = THREE_DECIMALS.matcher(row.cell(index).text());
            if (number.matches()) {
                changed = changed.with(index, Cell.of(number.group(1) + "0" + number.group(2)));
            }
        }
        return changed;
    }
}
