package clustertakt.io.internal.table;

import clustertakt.io.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Splits a text table into cells, by whichever delimiter makes a header of one of its rows, or else the most cells. */
public final class DelimitedText {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final Pattern EXCEL_HINT = Pattern.compile("\\A\"?sep=.\"?\\R", Pattern.CASE_INSENSITIVE);
    private static final int SAMPLE = 100_000;

    /** The columns of a spreadsheet, all of which it may save. */
    private static final int WIDEST = 16_384;

    private final Grid grid;
    private @Nullable BadInputException fault;

    private DelimitedText(String text, char delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        Grid.Builder rows = new Grid.Builder();
        int number = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord line : parser) {
                List<Cell> cells = line.stream()
                        .limit(Grid.MOST_COLUMNS)
                        .map(cell -> Cell.of(CellText.read(cell)))
                        .toList();
                if (!rows.add(new Grid.Row(++number, cells, false))) {
                    break;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            fault = new BadInputException(
                    "row " + (number + 1) + ": a quote opens and never closes. The file may be cut off.", e);
        }
        grid = rows.build("", Optional.of(new Grid.Text(delimiter, text.endsWith("\n") || text.endsWith("\r"))));
    }

    public static Grid read(String whole) throws BadInputException {
        String text = EXCEL_HINT.matcher(whole).replaceFirst("");
        char delimiter = delimiter(text.substring(0, Math.min(text.length(), SAMPLE)));
        checkWidth(text, delimiter);
        DelimitedText table = new DelimitedText(text, delimiter);
        // A quote alone in its cell is a ditto mark, if that makes better rows than taking it to open a quoted cell.
        String edge = "[^\\r\\n" + delimiter + "]";
        Matcher dittos =
                Pattern.compile("(?<!" + edge + ") ?\" ?(?!" + edge + ")").matcher(text);
        if (dittos.find()) {
            DelimitedText other = new DelimitedText(dittos.replaceAll("〃"), delimiter);
            table = other.soundness() > table.soundness() ? other : table;
        }
        if (table.fault != null) {
            throw table.fault;
        }
        return table.grid;
    }

    /** Whether one of the text's rows is a header, or one of its columns is a whole one. */
    public static boolean hasHeader(String text) {
        String start = text.substring(0, Math.min(text.length(), SAMPLE));
        Grid grid = new DelimitedText(start, delimiter(start)).grid;
        return Header.known(grid) > 0 || Header.known(grid.turn()) == Column.REQUIRED.size();
    }

    private static char delimiter(String start) {
        char best = ',';
        long most = 0;
        for (char candidate : DELIMITERS) {
            Grid grid = new DelimitedText(start, candidate).grid;
            long score = Header.known(grid) * SAMPLE
                    + grid.rows().stream()
                            .mapToLong(row -> row.cells().size() - 1)
                            .sum();
            if (score > most) {
                most = score;
                best = candidate;
            }
        }
        return best;
    }

    /** The parser holds a whole row at once, so a row without end is refused before it starts. */
    private static void checkWidth(String text, char delimiter) throws BadInputException {
        int line = 1;
        int cells = 1;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
                line++;
                cells = 1;
            } else if (c == delimiter && ++cells > WIDEST) {
                throw new BadInputException("row " + line
                        + " has more than 16,384 columns. A recipe table has a few, and one row for each step.");
            }
        }
    }

    /** The cells of the rows that are no wider than the header. */
    private long soundness() {
        int width = Header.find(grid).map(row -> row.cells().size()).orElse(Grid.MOST_COLUMNS);
        return fault != null
                ? -1
                : grid.rows().stream()
                        .mapToInt(row -> row.cells().size())
                        .filter(size -> size <= width)
                        .sum();
    }
}
