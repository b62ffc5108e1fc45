package clustertakt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clustertakt.Days;
import clustertakt.Tools;
import clustertakt.io.internal.toolfile.ToolReader;
import clustertakt.io.internal.toolfile.ToolWriter;
import clustertakt.model.Document;
import clustertakt.model.Lot;
import clustertakt.model.LotCleanings;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Recipe;
import clustertakt.model.Scenario;
import clustertakt.model.Tool;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Format3Test {
    private static final Place.OfStep ETCH = new Place.OfStep(2, 1);
    private static final String STOP = "{'cluster': 1, 'step': 1}";

    private final String everyField = Files.readString(Path.of("src/test/resources/files/format-3.json"));

    Format3Test() throws IOException {}

    @Test
    void aFileWithEveryFieldOpensWholeAndSavesAsItWas() throws BadInputException {
        Document document = ToolReader.read(everyField);
        Tool tool = document.tool();
        assertThat(tool.step(ETCH).down()).containsExactly(3, 4);
        assertThat(tool.step(ETCH).lotCleanings()).isEqualTo(new LotCleanings(120, 90.5, 200));
        assertThat(tool.recipes())
                .containsExactly(new Recipe(
                        "Two passes",
                        List.of(
                                new Recipe.Stop(
                                        ETCH,
                                        OptionalDouble.of(80),
                                        OptionalDouble.of(2),
                                        OptionalDouble.of(10),
                                        List.of(1, 3)),
                                new Recipe.Stop(new Place.OfStep(2, 2)),
                                new Recipe.Stop(ETCH)
                                        .withProcess(OptionalDouble.of(60))
                                        .withResidencyLimit(OptionalDouble.of(ProcessStep.NO_LIMIT)))));
        assertThat(tool.lots())
                .containsExactly(
                        new Lot(25).withName("Morning"), new Lot("Rush", Optional.of("Two passes"), 12, 600, true));
        assertThat(tool.wafers()).isEqualTo(37);
        assertThat(document.scenarios().get(0).tool().lots())
                .containsExactly(new Lot(5).withRecipe(Optional.of("Short")));
        assertThat(ToolWriter.write(document)).isEqualTo(everyField);
    }

    @Test
    void onlyADocumentThatNeedsFormat3IsSavedInIt() {
        Tool plain = Tools.example1();
        Tool day = plain.withLots(List.of(new Lot(5)));
        assertThat(ToolWriter.write(new Document(day.withLots(List.of())))).contains("\"format\": 1");
        assertThat(List.of(
                        new Document(day),
                        new Document(plain.withWork(List.of(plain.ownRecipe()), List.of())),
                        new Document(
                                plain.withStep(ETCH, it -> it.withChambers(2).withDown(List.of(1)))),
                        new Document(plain.withStep(ETCH, it -> it.withLotCleanings(new LotCleanings(0, 0, 1)))),
                        new Document(plain.withMargin(1), List.of(new Scenario("", day)))))
                .allSatisfy(document -> {
                    assertThat(ToolWriter.write(document)).contains("\"format\": 3");
                    assertThat(ToolReader.read(ToolWriter.write(document))).isEqualTo(document);
                });
    }

    @Test
    void everyGeneratedDayReadsBackAsItWas() throws BadInputException {
        Random random = new Random(3);
        for (int round = 0; round < 200; round++) {
            for (Tool day : List.of(
                    Days.inTurn(random),
                    Days.alongside(random),
                    Days.revisit(random),
                    Days.withSignal(Days.wild(random), random))) {
                assertThat(ToolReader.read(ToolWriter.write(new Document(day))).tool())
                        .isEqualTo(day);
            }
        }
    }

    @Test
    void lotsArePlannedInFreeOrderWhereNoMethodIsNamed() throws BadInputException {
        assertThat(open("'lots': [{'wafers': 3}]").document().tool().method()).isEqualTo(Method.FREE_ORDER);
        assertThat(open("'wafers': 3").document().tool().method()).isEqualTo(Method.OPTIMAL);
    }

    @Test
    void whatBindsOnlyLotsIsKeptWithANoteWhereThereAreNone() throws BadInputException {
        String recipes = "'recipes': [{'name': 'A', 'route': [" + STOP + "]}]";
        assertThat(open(recipes).notes())
                .containsExactly(
                        "The tool has no lots, so its recipes and cleanings between lots are kept but do nothing.");
        assertThat(open(recipes).document().tool().recipes()).hasSize(1);
        assertThat(open(recipes + ", 'lots': [{'wafers': 3}]").notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "format": 3    | "format": 2    | cluster 2, step 1: "cleanBeforeLot" needs "format": 3, but the file has "format": 2.
            "format": 3    | "format": 1    | cluster 2, step 1: "cleanBeforeLot" needs "format": 3, but the file has "format": 1.
            "margin": 1    | "wafers": 37   | a tool with "lots" has no "wafers", since its lots are the run. Remove one of the two.
            "margin": 1    | "lot": false   | a tool with "lots" has no "lot", since its lots are the run. Remove one of the two.
            [3, 4]         | []             | cluster 2, step 1: "down" is empty; it must hold at least one chamber number.
            [3, 4]         | 3              | cluster 2, step 1: "down" must be a list of chamber numbers such as [1, 3], but is 3.
            [3, 4]         | [3, 5]         | cluster 2, step 1: "down" must hold chamber numbers from 1 to 4, but holds 5.
            [3, 4]         | [3, 3]         | cluster 2, step 1: "down" holds chamber 3 twice.
            [3, 4]         | [1.5]          | cluster 2, step 1: "down" must hold chamber numbers, but holds 1.5.
            [3, 4]         | ["3"]          | cluster 2, step 1: "down" must hold chamber numbers, but holds the text "3".
            [3, 4]         | [1, 2, 3, 4]   | cluster 2, step 1: "down" holds every chamber of the step; at least one must stay up.
            [3, 4]         | [1, 3]         | recipe "Two passes", stop 1 needs a chamber that is up, but all that it may use are down.
            "pump": 15     | "down": [1]    | cluster 1, step 2: a buffer has no "down".
            90.5           | -1             | cluster 2, step 1: "cleanAfterLot" must be from 0 to 1,000,000 s, but is -1.
            [1, 3]         | [1, 5]         | recipe "Two passes", stop 1 points at chamber 5 of step 1 of cluster 2, but that step has 4.
            "none"         | "never"        | recipe 1 ("Two passes"), stop 3: "residency" must be a number of seconds or "none", but is the text "never".
            "process": 60  | "proces": 60   | recipe 1 ("Two passes"), stop 3: unknown field "proces". The nearest known field is "process".
            "step": 2}     | "step": 1}     | recipe "Two passes", stop 2 is at the same step as the stop before it; make them one stop with the sum of their times.
            2, "step": 2}  | 1, "step": 2}  | recipe "Two passes", stop 2 points at step 2 of cluster 1, which is a buffer; buffers are crossed on the way, and are not listed.
            "step": 2}     | "step": 2, "process": 4} | recipe "Two passes", stop 2: spread must be less than the process time of 4 s, but is 4.
            "wafers": 12   | "wafers": 0    | lot 2 ("Rush"): "wafers" must be from 1 to 10,000, but is 0.
            "wafers": 12   | "wafers": 9976 | "lots" must hold at most 10,000 wafers in all, but holds 10,001.
            "arrives": 600 | "arrives": -1  | lot 2 ("Rush"): "arrives" must be from 0 to 1,000,000 s, but is -1.
            "wafers": 25   | "wafers": 25, "alongside": true | lot 1 ("Morning") is the first, so there is no lot for it to run alongside.
            "recipe": "Short" | "recipe": "Two passes" | scenario 1, tool: lot 1 names the recipe "Two passes", but the tool has only "Short".
            """)
    void aBadFieldIsNamedWithItsPlace(String good, String bad, String message) {
        assertThatThrownBy(() -> ToolReader.read(everyField.replace(good, bad))).hasMessage(message);
    }

    @Test
    void aListThatIsEmptyOrHugeIsRefusedBeforeItsItemsAreRead() {
        String huge = "[" + String.join(",", Collections.nCopies(50_000, "{}")) + "]";
        assertRefused("'lots': []", "'lots' is empty; it must hold at least one lot.");
        assertRefused("'recipes': []", "'recipes' is empty; it must hold at least one recipe.");
        assertRefused("'lots': " + huge, "'lots' must hold at most 400 lots, but holds 50,000.");
        assertRefused("'recipes': " + huge, "'recipes' must hold at most 50 recipes, but holds 50,000.");
        assertRefused(
                "'recipes': [{'name': 'A', 'route': " + huge + "}]",
                "recipe 1 ('A'): 'route' must hold at most 499 stops, but holds 50,000.");
    }

    @Test
    void aLongNameIsCutShortInAMessage() {
        assertRefused(
                "'lots': [{'wafers': 1, 'recipe': '" + "x".repeat(9_000) + "'}]",
                "lot 1 names the recipe '" + "x".repeat(60) + "...', but the tool has no recipes.");
    }

    private static void assertRefused(String fields, String message) {
        assertThatThrownBy(() -> open(fields)).hasMessage("t.json: " + message.replace('\'', '"'));
    }

    private static Opened open(String fields) throws BadInputException {
        String file = "{'format': 3, 'clusters': [{'robot': {'load': 1, 'move': 1},"
                + " 'steps': [{'chambers': 1, 'process': 9, 'cleanAfterLot': 5}]}], " + fields + "}";
        return ToolFiles.open("t.json", file.replace('\'', '"').getBytes(StandardCharsets.UTF_8), Optional.empty());
    }
}
