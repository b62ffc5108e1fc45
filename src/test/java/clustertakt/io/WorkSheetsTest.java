package clustertakt.io;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Days;
import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.analysis.Results;
import clustertakt.drawing.Palette;
import clustertakt.io.export.Exports;
import clustertakt.io.export.Format;
import clustertakt.io.export.Subject;
import clustertakt.model.Lot;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Recipe;
import clustertakt.model.Tool;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkSheetsTest {
    @TempDir
    Path folder;

    /** A recipe table needs no plan, so the quickest method stands in. */
    private List<String> export(Tool tool, Format format) throws IOException {
        return Exports.write(
                Subject.RECIPE, format, Results.withoutFreeOrder(tool), List.of(), Palette.LIGHT, folder.resolve("t"));
    }

    @Test
    void aWorkbookReadsBackToTheSameDay() throws Exception {
        List<Tool> tools = new ArrayList<>(List.of(ToolFiles.read(Path.of("src/test/resources/files/format-3.json"))
                .tool()));
        IntStream.range(0, 60).forEach(seed -> tools.add(Days.wild(new Random(seed))));
        for (Tool day : tools) {
            Tool tool = day.withMethod(Method.OPTIMAL);
            assertThat(export(tool, Format.XLSX)).isEmpty();
            assertThat(ToolFiles.read(folder.resolve("t")).tool()).isEqualTo(tool);
        }
    }

    @Test
    void aCsvKeepsSeasoningAndChambersDownAndSaysWhatItLacks() throws Exception {
        Tool tool = RealTools.sample("two-products")
                .withMethod(Method.OPTIMAL)
                .withStep(new Place.OfStep(2, 1), step -> step.withDown(List.of(1, 3)));

        assertThat(export(tool, Format.CSV))
                .singleElement()
                .asString()
                .contains("cannot hold the tool's 2 recipes and 4 lots");
        assertThat(ToolFiles.read(folder.resolve("t")).tool().clusters()).isEqualTo(tool.clusters());
    }

    private static byte[] workbook(String name, String rows) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Test", null)) {
            fill(workbook.newWorksheet(name), rows);
            fill(
                    workbook.newWorksheet("Times"),
                    Inputs.HEADER.strip().replace(',', ';') + "/1;Etch;2;90;;1;1/1;Strip;1;40");
        }
        return out.toByteArray();
    }

    private static void fill(Worksheet sheet, String rows) {
        String[] lines = rows.split("/", -1);
        for (int row = 0; row < lines.length; row++) {
            String[] cells = lines[row].split(";", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
    }

    @Test
    void aListOfLotsIsPlannedInFreeOrderAndKeepsItsUnit() throws Exception {
        Tool tool = ToolFiles.read("t.xlsx", workbook("lot list", "Wafers;Recipe;Alongside;Arrival (h)/25;;;1.5"))
                .tool();

        assertThat(tool.lots()).containsExactly(new Lot(25).withArrives(5400));
        assertThat(tool.method()).isEqualTo(Method.FREE_ORDER);
    }

    @Test
    void aSheetThatOnlySharesTheNameIsLeftWithANote() throws Exception {
        Opened opened = Inputs.open("t.xlsx", workbook("Lot list", "Lot;Owner/A;Fab 2"));

        assertThat(opened.document().tool().hasLots()).isFalse();
        assertThat(opened.notes()).anyMatch(note -> note.contains("\"Lot list\" was not read"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Lot list      | Wafers;Recipe;Alongside/many       | row 2, column A (Wafers): A whole number
            Lot list      | Wafers;Recipe;Alongside/0          | row 2, column A (Wafers): wafers must be from 1
            Lot list      | Wafers;Recipe;Alongside/5;Deep     | row 2, column B (Recipe): The tool has no recipe "Deep"
            Lot list      | Wafers;Recipe;Alongside/5;;yes     | lot 1 is the first
            Recipe routes | Recipe;Step/;Etch                  | row 2, column A (Recipe): name must not be empty
            Recipe routes | Recipe;Step/A;Bake                 | row 2, column B (Step): "Bake" names no one process step
            Recipe routes | Recipe;Step;Chambers/A;Etch;3      | column C (Chambers): The step has 2 chambers
            Recipe routes | Recipe;Step;Process/A;Etch;soon    | column C (Process time): "soon" is not a time
            Recipe routes | Recipe;Step/A;Etch/;etch           | recipe "A", stop 2 is at the same step
            """)
    void aBadCellIsRefusedWithItsPlace(String sheet, String rows, String message) throws IOException {
        assertThat(Inputs.refusal("t.xlsx", workbook(sheet, rows))).contains(message);
    }

    @Test
    void aWorkbookOfMoreStopsThanOtherTablesMayHaveRowsReadsBack() throws Exception {
        Tool bare = Tools.line(Tools.cluster(1, 1, Tools.step(1, 60, 30), Tools.step(1, 50, 30)));
        List<Recipe.Stop> loop = Collections.nCopies(240, bare.ownRecipe().route()).stream()
                .flatMap(List::stream)
                .toList();
        Tool tool = bare.withWork(
                IntStream.range(0, 11)
                        .mapToObj(number -> new Recipe("R" + number, loop))
                        .toList(),
                List.of());

        assertThat(export(tool, Format.XLSX)).isEmpty();
        assertThat(ToolFiles.read(folder.resolve("t")).tool()).isEqualTo(tool);
    }
}
