package clustertakt.ui.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Days;
import clustertakt.analysis.Results;
import clustertakt.analysis.Stay;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Document;
import clustertakt.model.Phrases;
import clustertakt.model.Tool;
import clustertakt.ui.workspace.CleaningCommands;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FactsTest {
    /** With one etch chamber up, a wafer that is etched twice comes back to the same one. */
    private static final Tool DAY = Days.smallEtcher()
            .withStep(Days.ETCH, step -> step.withDown(List.of(2, 3)))
            .withCleanings(List.of(new Cleaning(new Chamber(2, 1, 1), 1, 3, 400)));

    private static final Results RESULTS = Results.of(DAY);

    private static List<String> lines(List<Page.Item> items) {
        return items.stream()
                .flatMap(item -> item instanceof Page.Fact fact
                        ? fact.value().apply(RESULTS).map(value -> fact.label() + ": " + value).stream()
                        : item instanceof Page.Note note
                                ? Stream.of(note.text().apply(RESULTS))
                                : Stream.<String>empty())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    @Test
    void eachVisitToAChamberHasItsOwnTimes() {
        for (int visit : List.of(2, 4)) {
            Stay stay = RESULTS.index().orElseThrow().stay(7, visit);
            assertThat(lines(Facts.ofWafer(new Selection.OfWafer(7, Optional.of(stay.station()), visit))))
                    .contains("In: Etch 1", "Placed by: " + Phrases.time(stay.start()));
        }
    }

    @Test
    void aCleaningAmongLotsHasNoVirtualWaferAndNoRhythm() {
        assertThat(String.join("\n", lines(Facts.ofCleaning(0, () -> DAY))))
                .startsWith("The cleaning of Etch 1 costs ")
                .contains("Cleaning ends at")
                .doesNotContainIgnoringCase("virtual", "rhythm");
    }

    @Test
    void aCleaningThatWasMovedShowsNothingOfItsFormerChamber() {
        Tool moved = DAY.withCleaning(0, it -> it.withChamber(new Chamber(2, 2, 1)));
        assertThat(lines(Facts.ofCleaning(0, () -> moved))).isEmpty();
    }

    @Test
    void aCleaningTriggeredOnAChamberThatIsDownGoesToOneThatIsUp() {
        Workspace workspace = new Workspace(new Document(Days.smallEtcher()), never -> {}, Runnable::run);
        CleaningCommands.trigger(workspace, new Chamber(2, 1, 3));

        assertThat(workspace.messageProperty().get()).isEqualTo("Etch 3 is down, so the cleaning is for Etch 1.");
        assertThat(Pages.of(workspace, new OptionalFields()).title().apply(workspace.tool()))
                .isEqualTo("Cleaning of Etch 1");
    }
}
