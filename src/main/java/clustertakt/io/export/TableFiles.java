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
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Streams tables as CSV and as .xlsx. */
final class TableFiles {
    /** The rows that a sheet holds below its header. */
    private static final int SHEET_ROWS = Worksheet.MAX_ROWS - 1;

    private static final int FLUSHED_ROWS = 2_000;
    private static final int MEASURED_ROWS = 200;
    private static final int WIDEST_COLUMN = 90;

    private TableFiles() {}

    /** UTF-8 with a byte-order mark, without which Excel reads it in the local code page. */
    static void csv(Table table, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        writer.write('\ufeff');
        try (CSVPrinter printer = new CSVPrinter(writer, CSVFormat.DEFAULT)) {
            printer.printRecord(table.headings());
            for (int row = 0; row < table.rowCount(); row++) {
                for (Object cell : table.row().apply(row)) {
                    printer.print(cell instanceof String text ? CellRanges.guarded(text) : digits((Number) cell));
                }
                printer.println();
            }
        }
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
            sheet.value(0, column, table.headings().get(column));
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
                    sheet.value(row, column, text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
                }
            }
            if (row % FLUSHED_ROWS == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static String digits(Number number) {
        double value = number.doubleValue();
        return value == Math.rint(value)
                ? Long.toString(number.longValue())
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
