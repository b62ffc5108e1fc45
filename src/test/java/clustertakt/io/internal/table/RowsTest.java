package clustertakt.io.internal.table;

import static clustertakt.io.internal.table.Tables.HEADER;
import static clustertakt.io.internal.table.Tables.SECONDS;
import static clustertakt.io.internal.table.Tables.notesOnTheRecipe;
import static clustertakt.io.internal.table.Tables.open;
import static clustertakt.io.internal.table.Tables.refusal;
import static clustertakt.io.internal.table.Tables.stepNames;
import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.io.Inputs;
import clustertakt.io.Opened;
import clustertakt.model.BufferStep;
import clustertakt.model.Robot;
import clustertakt.model.Tool;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RowsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total,,6,450,,,",
                ",Total,6,450,,,",
                ",TOTAL:,,450,,,",
                ",,6,450,,,",
                ",,,450,,,",
                ",,6,450,,2,3",
                ",Summe,6,7:30,,,",
                ",Итого,6,450,,,",
                ",合计,6,450,,,",
                "合計,,,450,,,",
                ",합계,6,450,,,",
                "Main total,,6,440,,,",
                ",Average,,150,,,",
                "Razem,,6,450,,,",
                ",Cycle,,450,,,",
                "Total,,6,,,,",
                "Total,,,,,2,3"
            })
    void aRowOfTotalsIsLeftOutWithANote(String row) throws Exception {
        assertThat(notesOnTheRecipe(HEADER + SECONDS + row + "|")).isEqualTo("Row 5 left out: totals, not a step.");
    }

    @Test
    void subtotalsAndATotalOnTopAreLeftOutToo() throws Exception {
        Opened opened = open(HEADER
                + "A,Degas,2,100,,2,3|,buffer|,Subtotal,2,100|B,Etch,1,50,,1,1|,Strip,1,70|,,2,120|Total,,4,220|");
        assertThat(stepNames(opened)).containsExactly("Degas", "", "Etch", "Strip");
        assertThat(opened.notes()).containsExactly("Rows 4, 7 and 8 left out: totals, not a step.");
        assertThat(notesOnTheRecipe(HEADER + ",Total,6,450,,,|" + SECONDS)).contains("Row 2 left out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ,Total,1,80,,,   ; Total ; named like a total
            ,Bake,6,450,,,   ; Bake  ; holds the sum
            ,Bake,2,450,,,   ; Bake  ; ''
            ,,6,440,,,       ; ''    ; has no name
            Main,Bake,1,80,,2,3 ; Bake ; a second recipe
            NA,NA,1,80,NA,,  ; NA    ; ''
            """)
    void aStepThatOnlyLooksLikeSomethingElseStays(String row, String name, String note) throws Exception {
        Opened opened = open(HEADER + SECONDS + row + "|");
        assertThat(stepNames(opened)).containsExactly("Degas", "Etch", "Cool", name);
        assertThat(String.join("", opened.notes())).matches(note.isEmpty() ? "" : "Row 5 .*" + note + ".*");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "|" + HEADER + SECONDS,
                HEADER + SECONDS,
                "|Recipe B (min)|" + HEADER + "Main,Bake,1,3,,2,3|",
                "|" + HEADER + "Other,Bake,1,30,,4,4|",
                "|" + HEADER + "Main,Bake,1,30,,2,3|",
                "Step,Cluster,Chambers,Process (min),Residency,Load,Move|Bake,Main,1,3,,2,3|",
                "|Recipe B|" + SECONDS,
                "|Main,Bake,1,30,,2,3|",
                "Main,Degas,1,30,,,|",
                SECONDS
            })
    void aSecondRecipeIsLeftOutWithANote(String second) throws Exception {
        assertThat(notesOnTheRecipe(HEADER + SECONDS + second)).contains("a second recipe starts there");
    }

    @Test
    void aColumnOfRecipeNamesEndsTheFirstRecipe() throws Exception {
        assertThat(
                        notesOnTheRecipe(
                                "Recipe," + HEADER
                                        + "A,Main,Degas,2,120,,2,3|A,Main,Etch,3,270,,2,3|A,Main,Cool,1,60,,2,3|B,Main,Degas,2,90,,2,3|"))
                .contains("Row 5 left out: a second recipe");
    }

    @Test
    void aRecipeGoesOnUnderTheHeaderOfItsNextPage() throws Exception {
        assertThat(notesOnTheRecipe(HEADER + SECONDS.replace(",Cool", HEADER + ",Cool")))
                .contains("Row 4 left out: the header is repeated");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t"})
    void dittoMarksRepeatTheCellAboveAndSwallowNothing(String delimiter) throws Exception {
        String text =
                HEADER.replace("|", ",Note|") + "Main,Degas,2,120,,2,3,new|\",Etch,3,270,,\",\",\"|〃,Cool,1,60,,,,\"|";
        assertThat(notesOnTheRecipe(text.replace(",", delimiter))).isEqualTo("These columns were not read: \"Note\".");
    }

    @Test
    void aQuoteThatSwallowsRowsIsRefused() {
        assertThat(refusal(HEADER.replace("|", ",Note|")
                        + "Main,Degas,2,120,,2,3,\"new|,Etch,3,270,,,,12\"|,Cool,1,60,,,,|"))
                .contains("row 2, column H: a quote opens here and swallows");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NA", "N/A", "NaN", "NULL", "None", "<NA>"})
    void whatProgramsWriteForAnEmptyCellIsEmpty(String word) throws Exception {
        assertThat(notesOnTheRecipe(
                        HEADER + "Main,Degas,2,120,?,2,3|?,Etch,3,270,?,?,?|?,Cool,1,60,?,?,?|".replace("?", word)))
                .isEmpty();
    }

    @Test
    void textThatIsWrappedAsAFormulaIsUnwrapped() throws Exception {
        assertThat(notesOnTheRecipe(HEADER
                        + "=\"Main\",=\"Degas\",=\"2\",120,=\"\",2,3|,\"=\"\"Etch\"\"\",3,270,,,|,Cool,1,60,,,|"))
                .isEmpty();
    }

    @Test
    void noRowIsDroppedWithoutANote() throws Exception {
        assertThat(notesOnTheRecipe(
                        HEADER.replace("|", ",Note|") + SECONDS + ",,,,,,,see the log|Approved by,the etch group|"))
                .contains("Rows 5 and 6 left out");
        assertThat(notesOnTheRecipe("Main,Bake,1,30,,2,3|" + HEADER + SECONDS)).contains("Row 1 left out");
    }

    @Test
    void theHeaderMayStandFarDown() throws Exception {
        assertThat(notesOnTheRecipe("a line of the log|".repeat(4_000) + HEADER + SECONDS))
                .isEmpty();
    }

    @Test
    void stepsMayStandSideBySide() throws Exception {
        String text =
                "Etch recipe (min)|Cluster,Main|Step,Degas,Etch,Cool|Chambers,2,3,1|Process,2,4.5,1|Residency|Load (s),2|Move (s),3|";
        assertThat(notesOnTheRecipe(text)).contains("side by side", "Process was read in minutes");
        assertThat(refusal(text.replace("4.5", "soon"))).contains("column C, row 5 (Process)");
    }

    @Test
    void aRealToolsColumnsAreRead() throws Exception {
        Tool tool = open(Inputs.HEADER.strip()
                        + ",Arms,Swap,Modules,Slots,Pump,Vent,Back process,Safety margin,One lot|"
                        + "Front,buffer,,,,4,1,,,2,2,15,20,45,5,yes|Vacuum,Etch,4,280±5,40,5,2,2,0.5|")
                .document()
                .tool();
        assertThat(tool.buffer(1))
                .isEqualTo(new BufferStep()
                        .withModules(2)
                        .withSlots(2)
                        .withLock(Optional.of(new BufferStep.Lock(15, 20)))
                        .withBack(BufferStep.Passage.FREE.withProcess(45)));
        assertThat(tool.cluster(2).robot())
                .isEqualTo(new Robot(5, 2).withArms(2).withSwap(OptionalDouble.of(0.5)));
        assertThat(tool).extracting(Tool::margin, Tool::lot).containsExactly(5.0, true);
        assertThat(refusal(HEADER.replace("|", ",Swap|") + "1,Etch,1,90,,2,3,1|"))
                .contains("(Swap): a swap needs two arms");
    }

    @Test
    void aRowThatPumpsAndVentsAndHasNoProcessIsALoadLock() throws Exception {
        Tool tool = open(Inputs.HEADER.strip() + ",Pump,Vent|Front,Load lock,,,,4,1,15,20|Vacuum,Etch,4,280,40,5,2,,|")
                .document()
                .tool();
        assertThat(tool.buffer(1))
                .isEqualTo(new BufferStep("Load lock").withLock(Optional.of(new BufferStep.Lock(15, 20))));
    }

    @Test
    void anOlderTablesOwnUseOfSuchAHeadingStillOpens() throws Exception {
        assertThat(notesOnTheRecipe(
                        HEADER.replace("|", ",Pump,Spread (%)|") + SECONDS.replace("2,3|", "2,3,Turbo A,4|")))
                .contains("Pump was not read", "not read: \"Spread (%)\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <html><body><table>                                                   ; HTML
            <table border=1><tr><td>Cluster                                       ; HTML
            MIME-Version: 1.0                                                     ; HTML
            <?xml version="1.0"?><Workbook xmlns="urn:x:office:spreadsheet"><Table> ; XML Spreadsheet 2003
            %PDF-1.7                                                              ; PDF
            """)
    void aFormatThatIsNotReadIsNamed(String start, String format) {
        assertThat(refusal(start)).contains(format, "Save the table as .xlsx or .csv");
    }
}
