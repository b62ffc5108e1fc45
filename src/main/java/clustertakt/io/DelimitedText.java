package clustertakt.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Splits a text table into cells, by whichever delimiter makes a header of one of its rows. */
final class DelimitedText {
    private static final String DELIMITERS = ",;\t|";
    private static final Pattern EXCEL_HINT = Pattern.compile("\\A\"?sep=.\"?\\R", Pattern.CASE_INSENSITIVE);
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d+,(\\d{1,2}|\\d{4,})( *[a-z]+)?");
    private static final Pattern DECIMAL_POINT = Pattern.compile("\\d+\\.(\\d{1,2}|\\d{4,})( *[a-z]+)?");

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

    static Grid read(String whole) throws BadInputException {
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
        return new Grid("", table.rows, table.decimalCommas(table.rows.get(header)));
    }

    private long knownColumns() {
        OptionalInt header = Header.find(new Grid("", rows, false));
        return header.isPresent() ? Header.known(rows.get(header.getAsInt())) : 0;
    }

    /** Semicolons are what a spreadsheet writes where the comma is the decimal mark. */
    private boolean decimalCommas(Grid.Row header) {
        return anyNumber(header, DECIMAL_COMMA) || (delimiter == ';' && !anyNumber(header, DECIMAL_POINT));
    }

    /** A name or a remark that looks like a number says nothing about the numbers. */
    private boolean anyNumber(Grid.Row header, Pattern pattern) {
        return IntStream.range(0, header.cells().size())
                .filter(index -> Header.isOverTimes(header.cell(index)))
                .anyMatch(index -> rows.stream()
                        .anyMatch(row -> pattern.matcher(row.cell(index).text()).matches()));
    }

    /** Catches the two faults that would shift or drop values unseen: an unquoted delimiter, and a file cut off. */
    private void checkWidths(int header, boolean endsWithNewline) throws BadInputException {
        int width = rows.get(header).cells().size();
        List<Grid.Row> body = rows.subList(header + 1, rows.size());
        long full = body.stream().filter(row -> row.cells().size() == width).count();
        for (Grid.Row row : body) {
            boolean spills = row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty());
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
