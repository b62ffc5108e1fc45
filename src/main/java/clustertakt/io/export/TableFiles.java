package clustertakt.io.export;

import clustertakt.io.CellRanges;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Streams tables as CSV and as .xlsx. */
final class TableFiles {
    /** The rows that a sheet holds below its header. */
    private static final int SHEET_ROWS = Worksheet.MAX_ROWS - 1;

    private static final int FLUSHED_ROWS = 2_000;
    private static final int MEASURED_ROWS = 200;
    private static final int WIDEST_COLUMN = 90;

    /** The characters that a cell of Excel holds. */
    private static final int CELL_LENGTH = 32_767;

    /** Besides the comma, what spreadsheets may be set to split a line at. */
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("[;\\t|]");

    private static final CSVFormat QUOTED =
            CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.ALL).get();

    /** What a workbook writes as a code such as _x000B_: characters that XML cannot hold, and the start of such a code. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\ufffe\\uffff\\p{Cs}]|_(?=x\\p{XDigit}{4})");

    private TableFiles() {}

    /** UTF-8 with a byte-order mark, without which Excel reads it in the local code page. */
    static void csv(Table table, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        writer.write('\ufeff');
        line(table.headings(), writer);
        for (int row = 0; row < table.rowCount(); row++) {
            line(table.row().apply(row), writer);
        }
        writer.flush();
    }

    /** A text with any separator is quoted, or its part behind that could become a formula. */
    private static void line(List<?> cells, Writer writer) throws IOException {
        for (int column = 0; column < cells.size(); column++) {
            String text = cells.get(column) instanceof String it
                    ? CellRanges.guarded(it)
                    : digits((Number) cells.get(column));
            (OTHER_SEPARATOR.matcher(text).find() ? QUOTED : CSVFormat.DEFAULT).print(text, writer, column == 0);
        }
        CSVFormat.DEFAULT.println(writer);
    }

    static void xlsx(List<Table> tables, OutputStream out) throws IOException {
        xlsx(tables, SHEET_ROWS, out);
    }

    /** A table that is longer than a sheet goes on in further sheets. */
    static void xlsx(List<Table> tables, int sheetRows, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "ClusterTakt", null);
        workbook.setCompressionLevel(1);
        for (Table table : tables) {
            for (int from = 0; from == 0 || from < table.rowCount(); from += sheetRows) {
                Worksheet sheet = workbook.newWorksheet(table.name() + (from == 0 ? "" : " " + (from / sheetRows + 1)));
                fill(sheet, table, from, Math.min(table.rowCount(), from + sheetRows));
            }
        }
        workbook.finish();
    }

    private static void fill(Worksheet sheet, Table table, int from, int to) throws IOException {
        List<List<?>> sample = IntStream.range(from, Math.min(to, from + MEASURED_ROWS))
                .mapToObj(table.row())
                .toList();
        for (int column = 0; column < table.headings().size(); column++) {
            sheet.value(0, column, cellText(table.headings().get(column)));
            sheet.style(0, column).bold().fillColor("E4E8ED").set();
            int longest = table.headings().get(column).length();
            for (List<?> row : sample) {
                longest = Math.max(longest, row.get(column).toString().length());
            }
            sheet.width(column, Math.min(WIDEST_COLUMN, longest + 3));
        }
        sheet.freezePane(0, 1);
        for (int row = 1; row <= to - from; row++) {
            List<?> cells = table.row().apply(from + row - 1);
            for (int column = 0; column < cells.size(); column++) {
                if (cells.get(column) instanceof Number number) {
                    sheet.value(row, column, number);
                } else if (cells.get(column) instanceof String text && !text.isEmpty()) {
                    sheet.value(row, column, cellText(text));
                }
            }
            if (row % FLUSHED_ROWS == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    /** Excel calls a workbook damaged that has a longer text than a cell holds, so that is cut and ends in "…". */
    private static String cellText(String text) {
        String fitting = text;
        if (text.length() > CELL_LENGTH) {
            int end = CELL_LENGTH - 1;
            fitting = text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "…";
        }
        return ESCAPED.matcher(fitting)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }

    private static String digits(Number number) {
        double value = number.doubleValue();
        return value == Math.rint(value)
                ? Long.toString(number.longValue())
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
