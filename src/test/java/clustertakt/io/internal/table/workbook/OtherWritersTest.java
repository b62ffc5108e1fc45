package clustertakt.io.internal.table.workbook;

import static clustertakt.io.internal.table.workbook.RawWorkbook.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import clustertakt.io.Inputs;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OtherWritersTest {
    static Stream<Named<RawWorkbook>> valid() {
        return Stream.of(
                named("plain", new RawWorkbook()),
                named(
                        "Strict Open XML",
                        new RawWorkbook()
                                .with(
                                        "schemas.openxmlformats.org/spreadsheetml/2006",
                                        "purl.oclc.org/ooxml/spreadsheetml")
                                .with(
                                        "schemas.openxmlformats.org/officeDocument/2006",
                                        "purl.oclc.org/ooxml/officeDocument")),
                named("no styles part", new RawWorkbook().without(RawWorkbook.STYLES)),
                named("an empty style", new RawWorkbook().with(" s='0'", " s=''")),
                named("a style that is not there", new RawWorkbook().with(" s='0'", " s='77'")),
                named("backslashes", new RawWorkbook().withPaths(path -> path.replace('/', '\\'))),
                named("another case", new RawWorkbook().withPaths(path -> path.toUpperCase(Locale.ROOT))),
                named(
                        "parts at the root",
                        new RawWorkbook().with("xl/workbook", "workbook").withPaths(path -> path.replace("xl/", ""))),
                named("an absolute link", new RawWorkbook().with("'worksheets/", "'/xl/worksheets/")),
                named(
                        "a roundabout link",
                        new RawWorkbook()
                                .with("'worksheets/", "'../my%20sheets/./")
                                .withPaths(path -> path.replace("xl/worksheets", "my sheets"))),
                named(
                        "phonetic runs",
                        new RawWorkbook()
                                .with("</t>", "</t><rPh sb='0' eb='1'><t>ヨミ</t></rPh><phoneticPr fontId='0'/>")),
                named(
                        "escapes",
                        new RawWorkbook()
                                .with("Residency (s)", "Residency_x000D_\n(s)")
                                .with("Degas", "De_x0067_as")),
                named(
                        "an ISO date beside the table",
                        new RawWorkbook()
                                .with(
                                        "<sheetData>",
                                        "<sheetData><row><c t='d'><v>2024-10-20T08:00:00Z</v></c></row>")));
    }

    @ParameterizedTest
    @MethodSource("valid")
    void aValidWorkbookOpens(RawWorkbook workbook) throws Exception {
        assertThat(workbook.notesOnTheRecipe()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0\"分\"",
                "0.0分",
                "0.0\" min/wafer\"",
                "0.0\\ \\m\\i\\n",
                "General\" Min.\"",
                "0.0\" мин\"",
                "0.0\"분\"",
                "[$-804]0.0\"分钟/片\"",
                "[Red]0.0\" Minuten je Los\";-0",
                "G/標準\"分\"",
                "0.0 min",
                "0.0 [$min]"
            })
    void aUnitInTheFormatCounts(String format) throws Exception {
        assertThat(new RawWorkbook().withProcess(format, "", 4.5).notesOnTheRecipe())
                .isEmpty();
    }

    @Test
    void anUnknownWordInTheFormatIsNoted() throws Exception {
        assertThat(new RawWorkbook().withProcess("0\" dk\"", "", 270).notesOnTheRecipe())
                .contains("formatted with \"dk\"");
    }

    @ParameterizedTest
    @ValueSource(ints = {21, 33, 35, 45, 46, 47, 53, 56, 76})
    void aBuiltInTimeFormatIsATime(int id) throws Exception {
        assertThat(new RawWorkbook().withProcess(id, "", 0.003125).notesOnTheRecipe())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {14, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71})
    void aBuiltInDateIsRefused(int id) throws Exception {
        assertThat(new RawWorkbook().withProcess(id, "", 45585).refusal()).contains("row 5, column D", "a date");
    }

    @Test
    void eastAsianHoursAndMinutesAreAmbiguous() throws Exception {
        assertThat(new RawWorkbook().withProcess(32, "", 0.1875).refusal()).contains("ambiguous");
        assertThat(new RawWorkbook().withProcess("mm\"分\"ss\"秒\"", "", 0.003125).notesOnTheRecipe())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"00:04:30", "T00:04:30Z", "1899-12-30T00:04:30.000", "00:04:29.9999999999990", "PT4M30S"})
    void anIsoTimeIsATime(String text) throws Exception {
        assertThat(new RawWorkbook().withProcess(21, "t='d'", text).notesOnTheRecipe())
                .isEmpty();
        assertThat(new RawWorkbook().withProcess(0, "t='d'", "2024-10-20").refusal())
                .contains("a date");
    }

    @Test
    void aMergedHeadingOrTheSheetsNameGivesTheUnit() throws Exception {
        assertThat(inMinutes()
                        .with("<sheetData>", "<sheetData>" + row(1, 0, "", "", "Chamber times (min)"))
                        .with("</sheetData>", "</sheetData><mergeCells><mergeCell ref='C1:E1'/></mergeCells>")
                        .notesOnTheRecipe())
                .contains("Process was read in minutes");
        assertThat(inMinutes().with("name='Etch'", "name='Etch (min)'").notesOnTheRecipe())
                .contains("the sheet is named");
    }

    private static RawWorkbook inMinutes() {
        return new RawWorkbook().with(">120<", ">2<").with(">270<", ">4.5<").with(">60<", ">1<");
    }

    @Test
    void aStruckOutRowIsLeftOutAndStillNamesItsCluster() throws Exception {
        assertThat(new RawWorkbook()
                        .with("<row r='5'>", row(4, 2, "", "Old etch", 1, 300) + "<row r='5'>")
                        .notesOnTheRecipe())
                .isEqualTo("Row 4 left out: struck out in the sheet.");
        assertThat(new RawWorkbook()
                        .with(
                                row(3, 0, "Main", "Degas", 2, 120, "", 2, 3),
                                row(3, 2, "Main", "Old", 1, 99, "", 2, 3) + row(4, 0, "", "Degas", 2, 120))
                        .notesOnTheRecipe())
                .startsWith("Row 3 left out");
    }

    @Test
    void aCellThatIsStruckOutInPartOrAloneIsNoted() throws Exception {
        assertThat(new RawWorkbook()
                        .with(
                                "><v>270</v>",
                                " t='inlineStr'><is><r><rPr><strike/></rPr><t>300</t></r><r><t> 270</t></r></is>")
                        .notesOnTheRecipe())
                .contains("without the part that is struck out");
        assertThat(new RawWorkbook().with("s='0'><v>270", "s='2'><v>270").notesOnTheRecipe())
                .contains("is struck out, but was read");
    }

    @Test
    void aFormulaThatAddsUpItsColumnMarksATotalInAnyLanguage() throws Exception {
        assertThat(new RawWorkbook()
                        .with("</sheetData>", row(7, 0, "", "Yhteensä", 6, 450) + "</sheetData>")
                        .with("<v>450", "<f>SUBTOTAL(109,Table1[Process])</f><v>450")
                        .notesOnTheRecipe())
                .isEqualTo("Row 7 left out: totals, not a step.");
    }

    @Test
    void anotherProgramsArchiveIsNamed() throws Exception {
        assertThat(new RawWorkbook()
                        .withPaths(path -> "other/" + path)
                        .withPart("content.xml", "<a/>")
                        .refusal())
                .contains("OpenDocument");
        assertThat(new RawWorkbook()
                        .with("xl/workbook.xml", "xl/workbook.bin")
                        .withPart("xl/workbook.bin", "")
                        .refusal())
                .contains(".xlsb");
    }

    @Test
    void aSmallFileThatUnpacksWithoutEndIsRefused() throws Exception {
        String filler = "<x a='" + "a".repeat(1 << 20) + "'/>";
        assertThat(Inputs.refusal("t.xlsx", new RawWorkbook().bytes(501, number -> filler)))
                .contains("unpacks to more than 500 MB");
        assertThat(new RawWorkbook().with("Degas", "a".repeat(5 << 20)).refusal())
                .contains("a value of more than 4 MB");
    }
}
