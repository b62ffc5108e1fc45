package clustertakt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.engine.Planner;
import clustertakt.io.ToolFiles;
import clustertakt.model.CleaningRule;
import clustertakt.model.Lot;
import clustertakt.model.LotCleanings;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.model.internal.field.Field;
import clustertakt.model.internal.field.Site;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** The figures that the manual's examples print are the program's. */
class WorkedExampleTest {
    private static final Place.OfStep ETCH = new Place.OfStep(2, 1);

    @Test
    void theSpreadsheetGivesTheRatesOfTheWorkedExample() throws Exception {
        Tool opened = ToolFiles.read(Path.of("sample-tools/etcher-recipe.csv")).tool();
        Tool cleaned = opened.withStep(ETCH, step -> step.withCleanEvery(Optional.of(new CleaningRule(42, 300))));

        assertThat(rate(opened)).isEqualTo("67.9 wafers/h");
        assertThat(rate(cleaned)).isEqualTo("65.0 wafers/h");
        assertThat(rate(cleaned.withStep(ETCH, step -> step.withChambers(4)))).isEqualTo("86.7 wafers/h");
    }

    @Test
    void theDayOfLotsTakesUnderAnHourAndAHalfWithAChamberDown() throws Exception {
        Tool tool = ToolFiles.read(Path.of("sample-tools/etcher-recipe.csv"))
                .tool()
                .withMethod(Method.FREE_ORDER)
                .withStep(
                        ETCH,
                        step -> step.withChambers(4)
                                .withCleanEvery(Optional.of(new CleaningRule(42, 300)))
                                .withLotCleanings(new LotCleanings(120, 0, 0)));
        Lot shallow = new Lot(25).withRecipe(Optional.of("Shallow"));
        Tool day = Field.STOP_PROCESS.set(
                tool.withWork(
                        List.of(tool.ownRecipe().withName("Shallow")),
                        List.of(new Lot(25), shallow, new Lot(25), shallow)),
                new Site(1, 2),
                OptionalDouble.of(95));

        double down = Planner.plan(day.withStep(ETCH, step -> step.withDown(List.of(3))))
                        .lots()
                        .get(3)
                        .end()
                / 60;
        double up = Planner.plan(day).lots().get(3).end() / 60;
        assertThat(down).as("minutes").isBetween(78.0, 90.0);
        assertThat(down - up).as("minutes gained").isBetween(9.0, 16.0);
    }

    @Test
    void planPrintsWhatTheManualShows() throws Exception {
        assertThat(Files.readAllLines(Path.of("docs/command-line.md")))
                .containsSequence(Invocation.of("plan", "sample-tools/two-armed-etcher.json")
                        .out()
                        .lines()
                        .toList());
    }

    private static String rate(Tool tool) {
        return Phrases.rate(Planner.plan(tool).wafersPerHour().orElseThrow());
    }
}
