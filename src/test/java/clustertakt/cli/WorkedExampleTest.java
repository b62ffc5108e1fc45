package clustertakt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.engine.Planner;
import clustertakt.io.ToolFiles;
import clustertakt.model.CleaningRule;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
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
