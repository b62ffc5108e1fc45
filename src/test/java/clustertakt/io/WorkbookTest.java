package clustertakt.io;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.model.BufferStep;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    @Test
    void aWorkbookWithATitleMergedCellsFormulasAndClockTimesReadsAsItLooks() throws Exception {
        try (InputStream in = getClass().getResourceAsStream("/files/recipe.xlsx")) {
            assertThat(ToolFiles.read("t.xlsx", in.readAllBytes()).tool())
                    .isEqualTo(Tools.line(
                            Tools.cluster(
                                            2,
                                            3,
                                            Tools.step(3, 154, 20).withName("Ätzen"),
                                            new BufferStep(),
                                            Tools.step(2, 93, 20).withName("=1+1"))
                                    .withName("Front"),
                            Tools.cluster(
                                            1,
                                            2,
                                            Tools.step(3, 152, 20).withName("刻蚀"),
                                            Tools.step(3, 127, 1.234).withName("Strip"))
                                    .withName("Back")));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            General    | 1.234             | 1.234
            #,##0      | 1234              | 1234
            0 "s"      | 93                | 93
            0.0 "min"  | 2.5               | 150
            0.0 "Minuten" | 2.5            | 150
            mm:ss      | 0.001782407407407 | 154
            [h]:mm:ss  | 0.0625            | 5400
            """)
    void aNumberIsReadByItsFormat(String format, double value, double seconds) throws Exception {
        Tool tool = ToolFiles.read("t.xlsx", withProcess(format, value)).tool();
        assertThat(tool.step(new Place.OfStep(1, 1)).process()).isEqualTo(seconds);
    }

    @ParameterizedTest
    @CsvSource({"h:mm,ambiguous", "mm:ss,hides the hours", "dd.mm.yyyy,date", "d-mmm,date", "0%,percentage"})
    void aCellThatTheSpreadsheetHasReinterpretedIsRefused(String format, String cause) throws Exception {
        assertThat(Inputs.refusal("t.xlsx", withProcess(format, 0.107)))
                .contains("sheet \"Etch\", row 2, column D (Process)", cause);
    }

    @Test
    void aFormulaWithoutAResultIsNotTakenForNoLimit() throws Exception {
        assertThat(Inputs.refusal("t.xlsx", workbook(sheet -> sheet.formula(1, 4, "10*2"))))
                .contains("column E (Residency)", "no saved result");
    }

    @Test
    void aStepThatIsMergedOverTwoRowsIsOneStep() throws Exception {
        byte[] bytes = workbook(sheet -> {
            IntStream.range(0, 7)
                    .forEach(column -> sheet.range(1, column, 2, column).merge());
            sheet.value(2, 7, "second gas");
        });
        assertThat(ToolFiles.read("t.xlsx", bytes).tool().cluster(1).steps()).containsExactly(Tools.step(2, 100, 20));
    }

    @Test
    void aStepThatIsMergedOverTwoRecipesIsNoted() throws Exception {
        byte[] bytes = workbook(sheet -> {
            sheet.value(1, 1, "Etch");
            sheet.range(1, 1, 2, 1).merge();
            sheet.value(2, 2, 2);
            sheet.value(2, 3, 90);
        });
        assertThat(Inputs.open("t.xlsx", bytes).notes())
                .singleElement()
                .asString()
                .contains("Row 3", "a further step");
    }

    @Test
    void aBufferOrAClusterNameMayBeMergedAcrossTheTable() throws Exception {
        byte[] bytes = workbook(sheet -> {
            sheet.value(2, 1, "buffer");
            sheet.range(2, 1, 2, 6).merge();
            sheet.value(3, 0, "Back");
            sheet.range(3, 0, 3, 6).merge();
            IntStream.range(1, 7).forEach(column -> sheet.value(4, column, column));
        });
        assertThat(ToolFiles.read("t.xlsx", bytes).tool())
                .isEqualTo(Tools.line(
                        Tools.cluster(3, 2, Tools.step(2, 100, 20), new BufferStep()),
                        Tools.cluster(5, 6, Tools.step(2, 3, 4)).withName("Back")));
    }

    @Test
    void aHiddenRowAndMinutesThatBecameHoursAreNoted() throws Exception {
        assertThat(Inputs.open("t.xlsx", workbook(sheet -> sheet.hideRow(1))).notes())
                .containsExactly("Hidden rows count like any other. In the sheet \"Etch\" they are: 2.");
        assertThat(Inputs.open("t.xlsx", withProcess("[h]:mm:ss", 25.5 / 24)).notes())
                .first()
                .asString()
                .contains("25:30:00 was read as hours");
    }

    @Test
    void aFormulaWhoseResultIsEmptyTextIsAnEmptyCell() throws Exception {
        byte[] bytes = withResidency("<c r=\"E2\" t=\"str\"><f>\"\"</f><v></v></c>", "");
        assertThat(ToolFiles.read("t.xlsx", bytes)
                        .tool()
                        .step(new Place.OfStep(1, 1))
                        .hasResidencyLimit())
                .isFalse();
    }

    @Test
    void aZeroThatStandsInForAFormulasResultIsRefused() throws Exception {
        String cell = "<c r=\"E2\"><f>A1*2</f><v>0</v></c>";
        assertThat(Inputs.refusal("t.xlsx", withResidency(cell, "<calcPr fullCalcOnLoad=\"1\"/>")))
                .contains("column E (Residency)", "no saved result");
        assertThat(ToolFiles.read("t.xlsx", withResidency(cell, ""))
                        .tool()
                        .step(new Place.OfStep(1, 1))
                        .residencyLimit())
                .isZero();
    }

    @Test
    void aHiddenSheetIsPassedOverAndASecondRecipeIsNoted() throws Exception {
        byte[] hidden = workbook(sheet -> {
            sheet.setVisibilityState(VisibilityState.HIDDEN);
            recipe(sheet.getWorkbook(), "New").value(1, 3, 77);
        });
        assertThat(ToolFiles.read("t.xlsx", hidden)
                        .tool()
                        .step(new Place.OfStep(1, 1))
                        .process())
                .isEqualTo(77);
        assertThat(Inputs.open("t.xlsx", workbook(sheet -> recipe(sheet.getWorkbook(), "Old")))
                        .notes())
                .containsExactly("Several sheets look like recipes. The sheet \"Etch\" was read.");
    }

    @Test
    void aBrokenOrOldWorkbookIsRefused() throws Exception {
        byte[] whole = workbook(sheet -> {});
        assertThat(Inputs.refusal("t.xlsx", Arrays.copyOf(whole, whole.length / 2)))
                .contains("damaged or cut off");
        assertThat(Inputs.refusal("t.xls", HexFormat.of().parseHex("d0cf11e0a1b11ae1")))
                .contains("Save it as .xlsx");
    }

    /** With XML that the library cannot write: the cell, and more settings of the workbook. */
    private static byte[] withResidency(String cell, String settings) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(workbook(sheet -> {})).get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(Inputs.utf8(new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                        .replaceFirst("<c r=\"E2\".*?</c>", cell)
                        .replace("</workbook>", settings + "</workbook>")));
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] withProcess(String format, double value) throws IOException {
        return workbook(sheet -> {
            sheet.value(1, 3, value);
            sheet.style(1, 3).format(format).set();
        });
    }

    private static byte[] workbook(Consumer<Worksheet> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", null)) {
            change.accept(recipe(workbook, "Etch"));
        }
        return bytes.toByteArray();
    }

    private static Worksheet recipe(Workbook workbook, String name) {
        Worksheet sheet = workbook.newWorksheet(name);
        String[] headings = Inputs.HEADER.strip().split(",", -1);
        int[] values = {1, 1, 2, 100, 20, 3, 2};
        for (int column = 0; column < values.length; column++) {
            sheet.value(0, column, headings[column]);
            sheet.value(1, column, values[column]);
        }
        return sheet;
    }
}
