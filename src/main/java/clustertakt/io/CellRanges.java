package clustertakt.io;

import clustertakt.io.internal.table.CellText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Cell ranges as spreadsheets put them on the clipboard: tabs between cells, and quotes around awkward ones. */
public final class CellRanges {
    private static final CSVFormat TABS = CSVFormat.DEFAULT
            .builder()
            .setDelimiter('\t')
            .setIgnoreEmptyLines(false)
            .get();

    private CellRanges() {}

    /** The rows of a pasted range, all equally long, with stray spaces removed. Empty text has no rows. */
    public static List<List<String>> parse(String pasted) {
        List<List<String>> rows;
        try (CSVParser parser = CSVParser.parse(pasted, TABS)) {
            rows = parser.stream().map(CSVRecord::toList).toList();
        } catch (IOException | UncheckedIOException e) {
            // Spreadsheets do not quote a cell merely because it starts with a quote.
            rows = pasted.lines().map(line -> List.of(line.split("\t", -1))).toList();
        }
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        return rows.stream()
                .map(row -> IntStream.range(0, width)
                        .mapToObj(index -> index < row.size() ? CellText.read(row.get(index)) : "")
                        .toList())
                .toList();
    }

    /** The text to put on the clipboard. */
    public static String format(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(cell -> quoted(guarded(cell))).collect(Collectors.joining("\t")) + "\n")
                .collect(Collectors.joining());
    }

    /** With an apostrophe in front where a spreadsheet would take the text for a formula. Reading removes it. */
    public static String guarded(String text) {
        return CellText.guarded(text);
    }

    private static String quoted(String cell) {
        return cell.chars().anyMatch(c -> "\t\r\n\"".indexOf(c) >= 0) ? "\"" + cell.replace("\"", "\"\"") + "\"" : cell;
    }
}
