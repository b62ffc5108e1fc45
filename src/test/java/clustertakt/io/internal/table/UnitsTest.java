package clustertakt.io.internal.table;

import static clustertakt.io.internal.table.Tables.HEADER;
import static clustertakt.io.internal.table.Tables.MINUTES;
import static clustertakt.io.internal.table.Tables.SECONDS;
import static clustertakt.io.internal.table.Tables.notesOnTheRecipe;
import static clustertakt.io.internal.table.Tables.open;
import static clustertakt.io.internal.table.Tables.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.io.Inputs;
import clustertakt.io.Opened;
import clustertakt.model.CleaningRule;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Etch recipe (min)",
                "Etch recipe [minutes]",
                "All times in minutes",
                "Unit: min",
                "Unit:,min",
                "Times - min",
                "\"Etch recipe, min\"",
                "Recipe/min",
                "配方/分钟",
                "Recipe 7 (min/wafer)",
                "Alle Zeiten in Minuten",
                "Einheit: Min.",
                "Rezept (Minuten)",
                "Время в минутах",
                "\"Время, мин\"",
                "Ед. изм.: мин",
                "Рецепт (мин.)",
                "单位：分钟",
                "單位：分鐘",
                "刻蚀配方（分钟）",
                "时间单位为分钟",
                "以分钟为单位",
                "単位：分",
                "（単位：分）",
                "時間は分単位",
                "レシピ【分】",
                "단위: 분",
                "(단위 : 분)",
                "시간은 분 단위",
                "레시피(분)"
            })
    void aTitleOrARemarkGivesTheUnitOfTheOneColumnThatLacksIt(String title) throws Exception {
        assertThat(notesOnTheRecipe(title + "||" + HEADER + MINUTES)).contains("Process was read in minutes, as row 1");
        assertThat(notesOnTheRecipe(HEADER + MINUTES + "|" + title + "|"))
                .contains("Process was read in minutes, as row 6");
        assertThat(refusal(title + "|" + Inputs.HEADER + MINUTES)).contains("has no unit", "row 1 says");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "With a 10 min bake",
                "Flow 20 l/min",
                "60 wafers/h",
                "Recipe(s) of line H",
                "Second revision",
                "成分表 部分",
                "処理時間",
                "공정 시간 분석",
                "Рецепт с отжигом",
                "Administration",
                "Times in seconds",
                "单位：秒"
            })
    void aTitleThatGivesNoOtherUnitChangesNothing(String title) throws Exception {
        assertThat(notesOnTheRecipe(title + "|" + HEADER + SECONDS)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Meeting minutes", "Bake (min),5", "Warm-up (min): 5", "Clean time in hours", "Rev (h)", "分钟表"})
    void aUnitThatMayBeOfSomethingElseIsNoted(String title) throws Exception {
        assertThat(notesOnTheRecipe(title + "|" + HEADER + SECONDS)).contains("read as seconds, although row 1 says");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",,,min,s,s,s",
                "Unit,,pcs,[min],[s],[s],[s]",
                ",,,Minuten,Sek.,Sek.,Sek.",
                ",,шт,мин,с,с,с",
                "单位,,个,分钟,秒,秒,秒",
                ",,,分,秒,秒,秒",
                ",,,분,초,초,초",
                ",,,min/wafer,,,",
                ",,,Time (min),,,",
                "集群,步骤,腔室数,工艺时间(分),驻留时间(秒),装载(秒),移动(秒)",
                "Cluster,Schritt,Kammern,Prozesszeit in Minuten,Verweilzeit,Laden,Fahren"
            })
    void aRowAboveOrBelowTheHeaderGivesUnits(String row) throws Exception {
        assertThat(notesOnTheRecipe(row + "|" + HEADER + MINUTES)).contains("Process was read in minutes");
        assertThat(open(HEADER + row + "|" + MINUTES).document().tool()).isEqualTo(Tables.TOOL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Process 工艺时间 (min)",
                "工艺时间 Process (分钟)",
                "Process 工艺时间/min",
                "Process / Prozesszeit [Min.]",
                "Prozesszeit (Process) (min)",
                "\"Process|処理時間（分）\"",
                "Process (공정 시간) (분)",
                "\"Process Время, мин\"",
                "Process (мин)",
                "Process (min/wafer)",
                "Process in minutes",
                "\"Process_x000D_|(min)\""
            })
    void aHeadingMayBeInTwoLanguages(String heading) throws Exception {
        assertThat(notesOnTheRecipe(HEADER.replace("Process", heading) + MINUTES))
                .isEmpty();
    }

    @Test
    void aCleaningRuleUnderTranslatedHeadingsIsKept() throws Exception {
        Opened opened = open("Cluster 集群,Step 步骤,Chambers (腔室数),Process (工艺时间),Residency,Load/unload 装卸,Move,"
                + "Clean every 清洗间隔 (片),Clean time / Reinigung (min),Process 温度 (°C)|1,Etch,2,90,,1,1,25,5,300|");
        assertThat(opened.document().tool().step(new Place.OfStep(1, 1)).cleanEvery())
                .contains(new CleaningRule(25, 300));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Process (Tage)",
                "Process (天)",
                "Process (dakika)",
                "Process (時間)",
                "Process 工艺/天",
                "Process (min) (s)"
            })
    void aUnitThatIsNotKnownIsRefused(String heading) {
        assertThat(refusal(HEADER.replace("Process", heading) + MINUTES)).contains("is not a unit for Process");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Process unit", "Unit", "Einheit", "单位", "단위", "Ед. изм.", "UoM", "Basis", ""})
    void aColumnGivesEachRowsUnit(String heading) throws Exception {
        assertThat(notesOnTheRecipe(HEADER.replace("|", ",Note," + heading + "|")
                        + "Main,Degas,2,2,,2,3,x,min|,Etch,3,270,,,,y,秒|,Cool,1,1,,,,z,Минуты|"))
                .contains("the unit that column I gives");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251,(мин)",
        "GBK,单位：分钟",
        "GBK,(分)",
        "windows-31j,(分)",
        "x-windows-949,단위: 분",
        "x-windows-950,單位：分鐘"
    })
    void aUnitOrASpreadInACodePageIsNotLostToAWrongGuess(String page, String title) throws Exception {
        String text = (title + "|" + HEADER + MINUTES).replace('|', '\n');
        assertThat(Inputs.open("t.csv", text.getBytes(page)).document().tool()).isEqualTo(Tables.TOOL);
        byte[] spread = (Inputs.HEADER + "1,Etch,1,280±5,,1,1\n").getBytes(page);
        assertThat(Inputs.open("t.csv", spread)
                        .document()
                        .tool()
                        .step(new Place.OfStep(1, 1))
                        .spread())
                .isEqualTo(5);
    }

    @Test
    void unitsThatDisagreeAreRefused() {
        String seconds = HEADER.replace("Process", "Process (s)");
        assertThat(refusal(seconds + ",,,min,s,s,s|" + MINUTES))
                .contains("row 2, column D", "minutes here, but seconds");
        assertThat(refusal(seconds.replace("|", ",Process unit|") + "1,Etch,2,2,,2,3,min|"))
                .contains("minutes here, but seconds");
        assertThat(refusal(HEADER + ",,,d,s,s,s|" + MINUTES)).contains("\"d\" is not a unit");
        assertThat(refusal("Times in hours|" + HEADER + SECONDS)).contains("has no unit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1,Etch,2,0.002,,2,3      ; Process is 0.002 s, which is unusually short
            1,Etch,2,90,45585,2,3    ; not a date
            1,Etch,2,90,,2 h,3       ; Load is 7200 s, which is unusually long
            1,Etch,2,4.5,,2,3        ; If they are minutes
            1,A,2,2 min,,2,3|,B,1,3|,C,1,90 ; If they are minutes
            """)
    void anImplausibleTimeIsNoted(String rows, String note) throws Exception {
        assertThat(open(HEADER + rows + "|").notes()).singleElement().asString().contains(note);
    }

    @Test
    void durationsThatHaveLostTheirFormatAreReadAsDays() throws Exception {
        assertThat(
                        notesOnTheRecipe(
                                HEADER
                                        + "Main,Degas,2,0.001388888888888889,,2,3|,Etch,3,0.003125,,,|,Cool,1,0.0006944444444444445,,,|"))
                .contains("fractions of a day");
    }

    @ParameterizedTest
    @CsvSource({
        "280±10,280,10",
        "280 +/- 10,280,10",
        "280+-10 s,280,10",
        "4.5±0.5 min,270,30",
        "4:40±10,280,10",
        "280±5%,280,14"
    })
    void aProcessCellMayHoldItsSpread(String cell, double process, double spread) throws Exception {
        assertThat(open(HEADER + "1,Etch,2," + cell + ",,2,3|")
                        .document()
                        .tool()
                        .step(new Place.OfStep(1, 1)))
                .extracting(ProcessStep::process, ProcessStep::spread)
                .containsExactly(process, spread);
    }

    @Test
    void aSpreadIsInTheUnitOfItsProcessTime() throws Exception {
        String header = HEADER.replace("Process", "Process (min)").replace("|", ",Spread|");
        for (String row : List.of("1,Etch,2,4±0.5,,2,3,|", "1,Etch,2,4,,2,3,0.5|")) {
            assertThat(open(header + row)
                            .document()
                            .tool()
                            .step(new Place.OfStep(1, 1))
                            .spread())
                    .isEqualTo(30);
        }
        assertThat(refusal(header + "1,Etch,2,4±0.5,,2,3,1|")).contains("differs from the ±");
        assertThat(refusal(header + "1,Etch,2,4±4,,2,3,|")).contains("less than the process time of 240 s");
        assertThat(refusal(header + "1,Etch,2,4,20±2,2,3,|")).contains("(Residency): only a process time");
    }
}
