package clustertakt.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.io.Opened;
import clustertakt.io.ToolFiles;
import clustertakt.model.Document;
import clustertakt.model.Tool;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
    @TempDir
    Path folder;

    @Test
    void theScheduleHasEveryTransferInTheOrderOfTime() throws IOException {
        List<String> lines = csv(Tools.example1(), Subject.SCHEDULE);
        assertThat(lines)
                .hasSize(1 + 50 * 12)
                .startsWith(
                        "\ufeffWafer,Robot,From,From name,To,To name,Unload starts (s),Load starts (s),Load ends (s),Unload ends (s),Arm,Hold (s)",
                        "1,1,LL,Load lock,C1.S1.1,C1.S1,0,5,8,3,1,0",
                        "2,1,LL,Load lock,C1.S1.2,C1.S1,66,71,74,69,1,0");
    }

    @Test
    void theWaitsShowThePapersStretchedCycleAndItsHold() throws IOException {
        Plan plan = Planner.plan(Tools.example2());
        int third = plan.closedForm().orElseThrow().cleanings().get(0).firstCycle() + 2;
        assertThat(csv(Tools.example2(), Subject.WAITS).stream()
                        .filter(line -> line.startsWith(third + ","))
                        .map(line -> line.split(",", 3)[2]))
                .contains(
                        "2,2,C2.S2,15,22,-7,0,yes,0",
                        "2,1,C2.S1,28,14,14,0,yes,0",
                        "2,0,Buffer B1,3,3,0,0,yes,0",
                        "1,2,Buffer B1,0,0,0,14,yes,0");
    }

    @Test
    void aSojournShowsItsMarginAndABufferHasNone() throws IOException {
        List<String> lines = csv(Tools.example1(), Subject.SOJOURNS);
        assertThat(lines.get(1)).isEqualTo("1,C1.S1.1,C1.S1,8,122,114,100,14,20,6,,");
        assertThat(lines.get(2)).isEqualTo("1,B1,Buffer B1,130,130,0,,,,,,out");
    }

    @Test
    void aNameIsNeverAFormula() throws IOException {
        assertThat(String.join("\n", csv(Exported.awkward(), Subject.SOJOURNS)))
                .contains(",'=1+1,", ",<b>&,", ",Ätzen,", ",刻蚀,");
        try (ReadableWorkbook workbook = new ReadableWorkbook(new Exported(Exported.awkward(), folder)
                .file(Subject.SOJOURNS, Format.XLSX)
                .toFile())) {
            List<Row> rows = workbook.getFirstSheet().read();
            assertThat(rows).extracting(row -> row.getCell(2).getType()).containsOnly(CellType.STRING);
            assertThat(rows).extracting(row -> row.getCellText(2)).containsAll(Exported.AWKWARD_NAMES);
            assertThat(rows.get(1).getCell(5).getType()).isEqualTo(CellType.NUMBER);
        }
    }

    @Test
    void theWorkbookStartsWithTheVerdictAndOpensAsARecipe() throws Exception {
        Path file = new Exported(Exported.infeasible(), folder).file(Subject.TABLES, Format.XLSX);
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            assertThat(workbook.getSheets().map(Sheet::getName))
                    .containsExactly(
                            "Summary",
                            "Schedule",
                            "Robot waits",
                            "Sojourns",
                            "Cleanings",
                            "Recipe",
                            "Robot order",
                            "Operations");
            assertThat(workbook.getFirstSheet().read())
                    .extracting(row -> row.getCellText(1))
                    .contains("Beyond the paper's method");
        }
        assertThat(ToolFiles.open(file)).isEqualTo(new Opened(new Document(Exported.infeasible()), List.of(), true));
    }

    @Test
    void aNameWithAnotherSeparatorIsQuotedAndReadsBack() throws Exception {
        for (String name : List.of("a;=1+1", "a\t=1+1", "a|=1+1")) {
            Tool tool = named(name);
            assertThat(String.join("\n", csv(tool, Subject.SOJOURNS))).contains(",\"" + name + "\",");
            Path recipe = new Exported(tool, folder).file(Subject.RECIPE, Format.CSV);
            assertThat(ToolFiles.open(recipe).document().tool().clusters()).isEqualTo(tool.clusters());
        }
    }

    @Test
    void aWorkbookKeepsANameThatLooksLikeAnEscapeAndCutsOneThatNoCellHolds() throws Exception {
        assertThat(reopenedName("a_x000D_x000d_b")).isEqualTo("a_x000D_x000d_b");
        assertThat(reopenedName("n".repeat(32_767))).isEqualTo("n".repeat(32_767));
        assertThat(reopenedName("n" + "𠮷".repeat(20_000))).isEqualTo("n" + "𠮷".repeat(16_382) + "…");
    }

    @Test
    void aWorkbookKeepsTheCharactersThatXmlCannotHold() throws Exception {
        String name = "Oxide\u000betch\0\u001f\r\n\t\uffff\ud800 _x0041\u000b 𠮷";
        assertThat(reopenedName(name)).isEqualTo(name);
    }

    private String reopenedName(String name) throws Exception {
        Tool read = ToolFiles.open(new Exported(named(name), folder).file(Subject.RECIPE, Format.XLSX))
                .document()
                .tool();
        return read.step(read.processSteps().get(0)).name();
    }

    private static Tool named(String name) {
        Tool tool = Tools.example2().withCleanings(List.of());
        return tool.withStep(tool.processSteps().get(0), step -> step.withName(name));
    }

    @Test
    void theWorkbookOfTenThousandWafersOpensAgain() throws Exception {
        Tool tool = Tools.example1().withWafers(10_000);
        Path file = new Exported(tool, folder).file(Subject.TABLES, Format.XLSX);
        assertThat(Files.size(file)).isGreaterThan(10L << 20);
        assertThat(ToolFiles.open(file).document().tool().clusters()).isEqualTo(tool.clusters());
    }

    @Test
    void aTableLongerThanASheetGoesOnInTheNext() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TableFiles.xlsx(List.of(new Table("Rows", List.of("Number"), 5000, row -> List.of(row))), 4500, out);
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            assertThat(workbook.getFirstSheet().read()).hasSize(4501);
            assertThat(workbook.findSheet("Rows 2").orElseThrow().read())
                    .extracting(row -> row.getCellText(0))
                    .hasSize(501)
                    .startsWith("Number", "4500")
                    .endsWith("4999");
        }
    }

    @Test
    void tenThousandWafersAreAllThere() throws IOException {
        assertThat(csv(Tools.example2().withWafers(10_000), Subject.SCHEDULE))
                .hasSize(1 + 10_000 * 7)
                .last()
                .asString()
                .startsWith("10000,1,C1.S3.");
    }

    private List<String> csv(Tool tool, Subject subject) throws IOException {
        return new Exported(tool, folder).text(subject, Format.CSV).lines().toList();
    }
}
