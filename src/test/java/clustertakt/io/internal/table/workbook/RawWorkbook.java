package clustertakt.io.internal.table.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.io.BadInputException;
import clustertakt.io.Inputs;
import clustertakt.io.Opened;
import clustertakt.io.internal.table.Grid;
import clustertakt.io.internal.table.Tables;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A workbook as other programs write it, part by part. It holds the test recipe until a test changes a passage. */
final class RawWorkbook {
    static final String SHEET = "xl/worksheets/sheet1.xml";
    static final String STYLES = "xl/styles.xml";

    private static final String MAIN = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private final Map<String, String> parts = new LinkedHashMap<>();

    RawWorkbook() {
        parts.put("[Content_Types].xml", "<Types/>");
        parts.put("_rels/.rels", "<Relationships>" + link("officeDocument", "xl/workbook.xml") + "</Relationships>");
        parts.put(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r='" + TYPES
                        + "'><sheets><sheet name='Etch' sheetId='1' r:id='worksheet'/></sheets></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + link("worksheet", "worksheets/sheet1.xml") + link("styles", "styles.xml")
                        + link("sharedStrings", "sharedStrings.xml") + "</Relationships>");
        parts.put(
                STYLES,
                "<styleSheet" + MAIN + "><numFmts></numFmts><fonts><font/><font><strike/></font></fonts><cellXfs>"
                        + "<xf numFmtId='0' fontId='0'/><xf numFmtId='1' fontId='0'/><xf fontId='1'/></cellXfs></styleSheet>");
        parts.put("xl/sharedStrings.xml", "<sst" + MAIN + "><si><t>Cool</t></si></sst>");
        parts.put(
                SHEET,
                "<worksheet" + MAIN + "><sheetData>"
                        + row(2, 0, "Cluster", "Step", "Chambers", "Process", "Residency (s)", "Load (s)", "Move (s)")
                        + row(3, 0, "Main", "Degas", 2, 120, "", 2, 3)
                        + row(5, 0, "", "Etch", 3, 270)
                        + "<row r='6'><c r='B6' t='s'><v>0</v></c><c><v>1</v></c><c s='0'><v>60</v></c></row></sheetData></worksheet>");
    }

    /** Style 1 has the number format under test, and style 2 is struck out. */
    static String row(int number, int style, Object... values) {
        StringBuilder row = new StringBuilder("<row r='" + number + "'>");
        for (int index = 0; index < values.length; index++) {
            row.append("<c r='" + Grid.letters(index) + number + "' s='" + style + "'")
                    .append(
                            values[index] instanceof String
                                    ? " t='inlineStr'><is><t>" + values[index] + "</t></is></c>"
                                    : "><v>" + values[index] + "</v></c>");
        }
        return row + "</row>";
    }

    private static String link(String kind, String target) {
        return "<Relationship Id='" + kind + "' Type='" + TYPES + "/" + kind + "' Target='" + target + "'/>";
    }

    /** Changes the passage in all parts. */
    RawWorkbook with(String passage, String replacement) {
        assertThat(String.join("", parts.values())).contains(passage);
        parts.replaceAll((path, text) -> text.replace(passage, replacement));
        return this;
    }

    /** Gives the Etch step's process time this value, in a built-in format or a format code. */
    RawWorkbook withProcess(Object format, String attributes, Object value) {
        return with("numFmtId='1'", "numFmtId='" + (format instanceof Integer ? format : 164) + "'")
                .with("<numFmts>", "<numFmts><numFmt numFmtId='164' formatCode='" + format + "'/>")
                .with("s='0'><v>270", "s='1' " + attributes + "><v>" + value);
    }

    RawWorkbook withPaths(UnaryOperator<String> change) {
        Map<String, String> old = new LinkedHashMap<>(parts);
        parts.clear();
        old.forEach((path, text) -> parts.put(change.apply(path), text));
        return this;
    }

    RawWorkbook without(String path) {
        parts.remove(path);
        return this;
    }

    RawWorkbook withPart(String path, String text) {
        parts.put(path, text);
        return this;
    }

    byte[] bytes() throws IOException {
        return bytes(0, number -> "");
    }

    /** With more rows at the end of the sheet, which are written one by one. */
    byte[] bytes(int rows, IntFunction<String> row) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                String[] halves = part.getValue().split("(?=</sheetData>)", -1);
                zip.write(Inputs.utf8(halves[0]));
                if (halves.length > 1) {
                    for (int number = 0; number < rows; number++) {
                        zip.write(Inputs.utf8(row.apply(number + 7)));
                    }
                    zip.write(Inputs.utf8(halves[1]));
                }
            }
        }
        return bytes.toByteArray();
    }

    Opened open() throws IOException, BadInputException {
        return Inputs.open("t.xlsx", bytes());
    }

    String refusal() throws IOException {
        return Inputs.refusal("t.xlsx", bytes());
    }

    /** Asserts that the workbook gives the recipe, and returns its notes. */
    String notesOnTheRecipe() throws IOException, BadInputException {
        Opened opened = open();
        assertThat(opened.document().tool()).isEqualTo(Tables.TOOL);
        return String.join(" ", opened.notes());
    }
}
