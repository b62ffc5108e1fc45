package clustertakt.io;

import static clustertakt.io.Inputs.HEADER;
import static clustertakt.io.Inputs.table;
import static clustertakt.io.Inputs.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import clustertakt.Tools;
import clustertakt.engine.Planner;
import clustertakt.model.BufferStep;
import clustertakt.model.CleaningRule;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Tool;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecipeTextTest {
    private static final String CLEAN = HEADER + """
            1,Ätzen,3,154,20,2,3
            1,buffer,,,,,
            1,2nd etch,2,93,,,
            2,1,3,150,7.5,1,2
            """;

    private static final Tool TOOL = Tools.line(
            Tools.cluster(
                    2,
                    3,
                    Tools.step(3, 154, 20).withName("Ätzen"),
                    new BufferStep(),
                    Tools.step(2, 93, ProcessStep.NO_LIMIT).withName("2nd etch")),
            Tools.cluster(1, 2, Tools.step(3, 150, 7.5)));

    static Stream<Named<String>> forms() {
        return Stream.of(
                named("clean", CLEAN),
                named("no last line break", CLEAN.strip()),
                named("Windows line ends", CLEAN.replace("\n", "\r\n")),
                named("old Mac line ends", CLEAN.replace("\n", "\r")),
                named("tabs", CLEAN.replace(',', '\t')),
                named("semicolons", CLEAN.replace(',', ';')),
                named("semicolons and decimal commas", CLEAN.replace(',', ';').replace('.', ',')),
                named("a quoted decimal comma", CLEAN.replace("7.5", "\"7,5\"")),
                named("Excel's delimiter line", "sep=;\n" + CLEAN.replace(',', ';')),
                named(
                        "everything quoted",
                        CLEAN.lines()
                                .map(line -> "\"" + line.replace(",", "\",\"") + "\"\n")
                                .collect(Collectors.joining())),
                named(
                        "any letter case",
                        CLEAN.replace(HEADER, HEADER.toUpperCase(Locale.ROOT)).replace("buffer", "Buffer")),
                named("stray spaces", CLEAN.replace(",", " , \u00a0")),
                named(
                        "seconds in the header",
                        CLEAN.replace("Process,", "Process (s),")
                                .replace("Load", "Load [sec]")
                                .replace("Move", "move_s")),
                named(
                        "minutes in the header",
                        CLEAN.replace("Process,", "Process (min),")
                                .replace("154", "154 s")
                                .replace("93", "1.55")
                                .replace("150", "2.5")),
                named(
                        "a row of units",
                        CLEAN.replace(HEADER, HEADER + ",,,min,s,s,s\n")
                                .replace("154", "2:34")
                                .replace("93", "1.55")
                                .replace("150", "2.5")),
                named(
                        "units in the cells",
                        CLEAN.replace("154", "2:34").replace("93", "93 s").replace("150", "2.5min")),
                named("a title", "Line 4; recipe, revised\n\nby the etch group,,\n" + CLEAN),
                named("empty rows", CLEAN.replace("\n", "\n\n,,,,,,\n")),
                named("extra columns", CLEAN.replaceAll("(?m)^(?=\\d)", "x,").replace("Cluster", "Owner,Cluster")),
                named("columns in another order", CLEAN.replaceAll("(?m)^([^,]*),([^,]*),(.*)$", "$3,$2,$1")),
                named(
                        "empty Cluster cells",
                        CLEAN.replace("1,buffer", ",buffer").replace("1,2nd", ",2nd")),
                named("the robot on every row", CLEAN.replace("93,,,", "93,,2,3")),
                named("short rows", CLEAN.replaceAll("(?m),+$", "")),
                named(
                        "words for no limit",
                        CLEAN.replace("93,,", "93,no limit,").replace("buffer,,,", "buffer,1,-,n/a")),
                named("a repeated header", CLEAN.replace("2,1,3", HEADER + "2,1,3")),
                named("a signature below", CLEAN + "\nApproved by,the etch group\n"),
                named("a numbered buffer", CLEAN.replace("buffer", "Buffer 1")),
                named("zeros in the buffer", CLEAN.replace("buffer,,,", "buffer,1,0 s,0")),
                named(
                        "zeros for no cleaning",
                        CLEAN.replace("\n", ",0,0\n").replace("Move,0,0", "Move,Clean every,Clean time")),
                named("a title that gives seconds", "All times in seconds, with a 10 min bake\n" + CLEAN),
                named(
                        "a title on minutes over headings with units",
                        "Times in minutes are marked\n" + CLEAN.replaceAll("Process|Residency|Load|Move", "$0 (s)")),
                named("a remark below", CLEAN + "\nChecked on Monday\n"));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aTableAsPeopleSaveItGivesTheSameTool(String text) throws Exception {
        assertThat(table(text)).isEqualTo(TOOL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void theEncodingMakesNoDifference(String encoding) throws Exception {
        byte[] bytes = ((encoding.startsWith("UTF") ? "\ufeff" : "") + CLEAN).getBytes(encoding);
        assertThat(ToolFiles.read("t.csv", bytes).tool()).isEqualTo(TOOL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            154        | "1,234"     | row 2, column D (Process): "1,234" is ambiguous
            7.5        | 7,5         | row 5, column H: the row has 8 cells and the header 7
            154        | 15A         | row 2, column D (Process): "a" is not a unit of time
            154        | soon        | row 2, column D (Process): "soon" is not a time
            154        | 2:75        | row 2, column D (Process): "2:75" is not a time
            154        | ``          | row 2, column D (Process): a value is needed
            154        | -5          | row 2, column D (Process): a time must be from 0 to 1,000,000 s
            154        | 0           | row 2, column D (Process): a process time must be more than 0 s
            154        | 300 h       | row 2, column D (Process): a time must be from 0 to 1,000,000 s
            Ätzen,3    | Ätzen,2.5   | row 2, column C (Chambers): it must be a whole number from 1 to 12
            Ätzen,3    | Ätzen,13    | row 2, column C (Chambers): it must be a whole number from 1 to 12
            20,2,3     | 20,,3       | row 2, column F (Load): a value is needed
            93,,,      | 93,,4,      | row 4, column F (Load): 4 s differs from the 2 s in row 2
            buffer,,,  | buffer,,9,  | row 3, column D (Process): a buffer holds one wafer
            buffer,,,  | Cool,1,9,   | row 2, column A (Cluster): this cluster needs a row whose Step is "buffer"
            2,1,3,150,7.5 | 2,buffer,,, | row 5, column B (Step): the last cluster must not have a buffer
            1,Ätzen    | ,Ätzen      | row 2, column A (Cluster): the first row must name or number its cluster
            1,buffer   | 2,buffer    | row 4, column A (Cluster): cluster "1" is out of order
            Residency  | Residancy   | row 1: the header has no column Residency. Is "Residancy" meant to be it?
            Move       | Load        | row 1, column G: the column Load is repeated
            Process    | Process (d) | row 1, column D: "d" is not a unit for Process
            buffer,,,  | Buffered HF,1,, | row 3, column D (Process): a value is needed
            Residency  | Residency (%) | row 1, column E: "%" is not a unit for Residency
            Process    | Process min,Process max | row 1, column D: beside a "max" column
            2,1,3,150,7.5,1,2 | Back,Etch | row 3, column B (Step): the last cluster must not have a buffer
            2nd etch   | "2nd etch   | row 4: a quote opens and never closes
            """)
    void aFaultIsRefusedByRowColumnAndCause(String passage, String replacement, String message) {
        assertThatThrownBy(() -> table(CLEAN.replace(passage, replacement)))
                .hasMessageStartingWith("t.csv: " + message);
    }

    static Stream<String> unitsOutsideTheHeadings() {
        return Stream.of(
                "All times in minutes\n" + CLEAN,
                ",,,Times [min],,,\n" + CLEAN,
                CLEAN + "\nUnit: ms\n",
                HEADER.replace("Move", "Move,Unit") + "1,Etch,2,2.5,20,2,3,min\n");
    }

    @ParameterizedTest
    @MethodSource("unitsOutsideTheHeadings")
    void aBareTimeIsNotTakenForSecondsWhereTheTableSpeaksOfAnotherUnit(String text) {
        assertThatThrownBy(() -> table(text))
                .hasMessageContainingAll("column D (Process)", "has no unit", "Process (min)");
    }

    @Test
    void aValueThatADecimalCommaPushesOutOfItsColumnIsNotLostInSilence() throws Exception {
        assertThatThrownBy(() -> table(HEADER.strip() + ",Note\n1,Etch,2,97,5,20,2,3,\n"))
                .hasMessageContaining("row 2, column I: the row has 9 cells");
        assertThat(Inputs.open("t.csv", utf8(HEADER.strip() + ",\n1,Etch,2,97,5,20,2,3\n"))
                        .notes())
                .singleElement()
                .asString()
                .contains("row 2, column H", "no heading");
    }

    @Test
    void aPointIsAmbiguousAmongDecimalCommas() throws Exception {
        assertThatThrownBy(() -> table(CLEAN.replace(',', ';').replace('.', ',').replace("154", "1.234")))
                .hasMessageContaining("row 2, column D (Process): \"1.234\" is ambiguous");
        assertThat(table(CLEAN.replace("154", "1.234"))
                        .step(new Place.OfStep(1, 1))
                        .process())
                .isEqualTo(1.234);
    }

    @Test
    void threeDecimalsAreReadOnlyWhereOtherTimesShowTheDecimalComma() throws Exception {
        String text = CLEAN.replace(',', ';').replace("154", "154,125");
        Opened opened = Inputs.open("t.csv", utf8(text.replace("7.5", "7,5")));
        assertThat(opened.document().tool().step(new Place.OfStep(1, 1)).process())
                .isEqualTo(154.125);
        assertThat(opened.notes()).singleElement().asString().contains("decimal commas");
        assertThatThrownBy(() -> table(text)).hasMessageContaining("ambiguous");
        assertThatThrownBy(() -> table(text.replace("7.5", "7"))).hasMessageContaining("ambiguous");
    }

    @Test
    void aClusterIsTheSameHoweverItsAccentIsComposed() throws Exception {
        assertThat(table(HEADER + "Süd,1,1,9,,1,1\nSu\u0308d,2,1,9,,,\n").clusterCount())
                .isEqualTo(1);
    }

    @Test
    void aTableWithoutItsPartsIsRefused() {
        assertThatThrownBy(() -> table("a,b\n1,2\n")).hasMessageContaining("no header row");
        assertThatThrownBy(() -> table(HEADER)).hasMessageContaining("no steps");
        assertThatThrownBy(() -> table(HEADER + "1,1,2,100,20,1,1\n,2,2,10"))
                .hasMessageContaining("row 3")
                .hasMessageContaining("cut off");
    }

    @Test
    void aTablePastTheLimitsIsRefused() {
        String clusters = IntStream.rangeClosed(1, 13)
                .mapToObj(number -> number + ",buffer,,,,1,1\n")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> table(HEADER + clusters))
                .hasMessageContaining("row 14, column A (Cluster): a tool has at most 12 clusters");
        assertThatThrownBy(() -> table(HEADER + "1,Etch,1,9,,1,1\n".repeat(13)))
                .hasMessageContaining("row 14, column B (Step): a cluster has at most 12 steps");
        assertThatThrownBy(() -> table(HEADER + "1,Etch,1,9,,1,1\n".repeat(6000)))
                .hasMessageContaining("5,000 rows");
    }

    @Test
    void aPeriodicRuleNeedsBothItsCellsUnderTheirOwnHeadings() throws Exception {
        String text = HEADER.strip() + ",Clean every,Clean time (min)\n1,1,2,100,20,1,1,25,5\n";
        assertThat(table(text).step(new Place.OfStep(1, 1)).cleanEvery()).contains(new CleaningRule(25, 300));
        assertThatThrownBy(() -> table(text.replace("25,5", "25,")))
                .hasMessageContaining("column I (Clean time): a value is needed");
        assertThatThrownBy(() -> table(text.replace("Clean", "Claen")))
                .hasMessageContaining("Is \"Claen every\" meant to be it?");
    }

    @Test
    void whatIsLeftOutOrAssumedIsNoted() throws Exception {
        Opened opened = Inputs.open("t.csv", utf8(HEADER.strip() + ",Gas\n1,1,2,02:34:00,20,1,1,Ar\n"));
        assertThat(opened.table()).isTrue();
        assertThat(String.join(" ", opened.notes())).contains("not read: \"Gas\"", "02:34:00 was read as hours");
    }

    @Test
    void theTemplateIsAFeasibleTool() throws Exception {
        Opened opened = ToolFiles.open(Path.of("sample-tools/recipe-template.csv"));
        assertThat(opened.notes()).isEmpty();
        assertThat(opened.document().tool().hasPeriodicRules()).isTrue();
        assertThat(Planner.plan(opened.document().tool()).problem()).isEmpty();
    }
}
