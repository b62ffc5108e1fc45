package clustertakt.io.internal.table;

import clustertakt.io.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Splits a text table into cells, by whichever delimiter makes a header of one of its rows. */
public final class DelimitedText {
    private static final String DELIMITERS = ",;\t|";
    private static final Pattern EXCEL_HINT = Pattern.compile("\\A\"?sep=.\"?\\R", Pattern.CASE_INSENSITIVE);
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d+,(\\d{1,2}|\\d{4,})( *[a-z]+)?");
    private static final Pattern DECIMAL_POINT = Pattern.compile("\\d+\\.(\\d{1,2}|\\d{4,})( *[a-z]+)?");

    private static final Pattern THREE_DECIMALS = Pattern.compile("([1-9]\\d{0,2},\\d{3})( *[a-z]*)");

    private final List<Grid.Row> rows = new ArrayList<>();
    private final char delimiter;
    private @Nullable BadInputException fault;

    private DelimitedText(String text, char delimiter) {
        this.delimiter = delimiter;
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        int number = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord line : parser) {
                number++;
                if (line.stream().allMatch(String::isEmpty)) {
                    continue;
                } else if (rows.size() == Grid.MOST_ROWS) {
                    fault = Grid.tooLong();
                    break;
                }
                rows.add(new Grid.Row(
                        number,
                        line.stream()
                                .limit(Grid.MOST_COLUMNS)
                                .map(Grid.Cell::of)
                                .toList()));
            }
        } catch (IOException | UncheckedIOException e) {
            fault = new BadInputException(
                    "row " + (number + 1) + ": a quote opens and never closes. The file may be cut off.", e);
        }
    }

    public static Grid read(String whole, Consumer<String> notes) throws BadInputException {
        String text = EXCEL_HINT.matcher(whole).replaceFirst("");
        String start = text.substring(0, Math.min(text.length(), 100_000));
        char delimiter = DELIMITERS
                .chars()
                .mapToObj(candidate -> new DelimitedText(start, (char) candidate))
                .max(Comparator.comparingLong(DelimitedText::knownColumns))
                .orElseThrow()
                .delimiter;
        DelimitedText table = new DelimitedText(text, delimiter);
        if (table.fault != null) {
            throw table.fault;
        }
        int header = Header.find(new Grid("", table.rows, false)).orElseThrow(Header::missing);
        table.checkWidths(header, text.endsWith("\n") || text.endsWith("\r"));
        return table.grid(table.rows.get(header), notes);
    }

    private long knownColumns() {
        OptionalInt header = Header.find(new Grid("", rows, false));
        return header.isPresent() ? Header.known(rows.get(header.getAsInt())) : 0;
    }

    /** The times tell the decimal mark. Where they do not, semicolons hint at a comma. */
    private Grid grid(Grid.Row header, Consumer<String> notes) {
        List<Integer> times = IntStream.range(0, header.cells().size())
                .filter(index -> Header.isOverTimes(header.cell(index)))
                .boxed()
                .toList();
        boolean commas = any(times, DECIMAL_COMMA);
        boolean points = any(times, DECIMAL_POINT);
        if (commas && !points && any(times, THREE_DECIMALS)) {
            notes.accept(
                    "The table has decimal commas, so a time such as 1,234 was read as a decimal too, not as thousands.");
            rows.replaceAll(row -> withFourDecimals(row, times));
        }
        return new Grid("", rows, commas || (delimiter == ';' && !points));
    }

    private boolean any(List<Integer> columns, Pattern pattern) {
        return rows.stream()
                .anyMatch(row -> columns.stream()
                        .anyMatch(
                                index -> pattern.matcher(row.cell(index).text()).matches()));
    }

    /** With a fourth decimal, a number can be read in only one way. */
    private static Grid.Row withFourDecimals(Grid.Row row, List<Integer> columns) {
        List<Grid.Cell> cells = new ArrayList<>(row.cells());
        for (int index : columns) {
            Matcher number = THREE_DECIMALS.matcher(row.cell(index).text());
            if (number.matches()) {
                cells.set(index, Grid.Cell.of(number.group(1) + "0" + number.group(2)));
            }
        }
        return new Grid.Row(row.number(), cells);
    }

    /** Catches the two faults that would shift or drop values unseen: an unquoted delimiter, and a file cut off. */
    private void checkWidths(int header, boolean endsWithNewline) throws BadInputException {
        int width = rows.get(header).cells().size();
        List<Grid.Row> body = rows.subList(header + 1, rows.size());
        long full = body.stream().filter(row -> row.cells().size() == width).count();
        boolean endsUnread = !Header.isKnown(rows.get(header).cell(width - 1));
        for (Grid.Row row : body) {
            boolean spills = row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())
                    || (endsUnread
                            && ClusterRows.number(row.cell(width - 1).text()).isPresent());
            if (delimiter == ',' && row.cells().size() > width && (spills || full > 0)) {
                throw new BadInputException("row " + row.number() + ", column " + Grid.letters(width) + ": the row has "
                        + row.cells().size() + " cells and the header " + width
                        + ". Put quotes around a name or a decimal number that holds a comma.");
            }
        }
        if (!endsWithNewline && full > 0 && full == body.size() - 1) {
            Grid.Row last = body.get(body.size() - 1);
            boolean remark = last.cells().size() == 1 && last.cell(0).text().contains(" ");
            if (last.cells().size() < width && !remark) {
                throw new BadInputException("row " + last.number() + ": the file ends after "
                        + last.cells().size() + " of this row's " + width
                        + " cells; it seems to be cut off. If it is whole, end the row with a line break.");
            }
        }
    }
}
