package clustertakt.io.internal.table;

import clustertakt.io.BadInputException;
import clustertakt.io.internal.Decoding;
import java.util.Locale;

/** Names the formats that hold tables and are not read, so that none is called damaged or a table with no header. */
public final class OtherFormats {
    private static final int START = 4_000;

    private OtherFormats() {}

    public static BadInputException refusal(String format) {
        return new BadInputException("this is " + format + ", which is not read. Save the table as .xlsx or .csv.");
    }

    public static void check(byte[] bytes) throws BadInputException {
        if (Decoding.startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new BadInputException(
                    "this is an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as .csv.");
        } else if (Decoding.startsWith(bytes, '%', 'P', 'D', 'F', '-')) {
            throw refusal("a PDF document");
        } else if (Decoding.startsWith(bytes, 0x1f, 0x8b)) {
            throw refusal("a gzip archive");
        }
    }

    /** Many programs' "Export to Excel" writes a web page or XML under the name of a workbook. */
    public static void check(String text) throws BadInputException {
        String start = text.substring(0, Math.min(text.length(), START)).strip().toLowerCase(Locale.ROOT);
        if (start.startsWith("mime-version:")) {
            throw refusal("a web page (HTML in an .mht file)");
        } else if (start.startsWith("{\\rtf")) {
            throw refusal("a Rich Text document");
        } else if (!start.startsWith("<")) {
            return;
        }
        if (start.contains("opendocument")) {
            throw refusal("an OpenDocument file (.fods), as LibreOffice saves");
        } else if (start.matches("(?s).*<(?:!doctype html|html|table|head|body|meta|style|div)[\\s>].*")
                && !start.contains("<workbook")) {
            throw refusal("a web page (HTML)");
        } else if (start.contains("office:spreadsheet")) {
            throw refusal("an XML Spreadsheet 2003");
        } else if (start.startsWith("<?xml")) {
            throw refusal("an XML file");
        }
    }
}
