package clustertakt.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.RealTools;
import clustertakt.model.Lot;
import clustertakt.model.LotCleanings;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class RecipesTest extends WindowTest {
    private static final Place.OfStep ETCH = new Place.OfStep(2, 1);

    @Override
    protected Tool firstTool() {
        Tool tool = RealTools.sample("two-armed-etcher").withCleanings(List.of());
        return tool.withWork(List.of(tool.ownRecipe().withName("A")), List.of(new Lot(2).withRecipe(Optional.of("A"))));
    }

    private List<String> route() {
        Tool tool = workspace.tool();
        return tool.recipes().get(0).route().stream()
                .map(stop -> tool.nameOf(stop.step()))
                .toList();
    }

    private void press(String id) {
        clickOn("#" + id);
        settle();
    }

    @Test
    void aRouteIsRepeatedShortenedAndKeptToSomeChambers() {
        showTab("recipes");
        drag(cell("#recipes", 1, 1)).dropTo(cell("#recipes", 2, 1));
        typeInto("#recipes-times", "3");
        press("recipes-repeat");
        clickOn(cell("#recipes", 0, 1));
        press("recipes-skip-stop");
        assertThat(route())
                .containsExactly(
                        "Dielectric etch", "Strip", "Dielectric etch", "Strip", "Dielectric etch", "Strip", "Cooler");

        press("may-use-chambers-2");
        assertThat(cell("#recipes", 0, 6).getText()).isEqualTo("1, 3");
        clickOn(cell("#recipes", 0, 0)).write("Loop").push(KeyCode.ENTER);
        assertThat(workspace.tool().lots().get(0).recipe()).hasValue("Loop");
        assertThat(workspace.selection().recipeIn(workspace.tool()))
                .hasValue(workspace.tool().recipes().get(0));

        press("recipes-delete-recipe");
        assertThat(workspace.tool().lots()).containsExactly(new Lot(2));
        assertThat(workspace.messageProperty().get()).contains("takes its place in 1 lot");
    }

    @Test
    void aStopIsAddedAndGivenItsStep() {
        showTab("recipes");
        clickOn(cell("#recipes", 3, 1));
        press("recipes-add-stop");
        clickOn(cell("#recipes", 4, 2)).type(KeyCode.ESCAPE).write("cooler").push(KeyCode.ENTER);
        assertThat(text("#grid-error")).contains("stop 5 is at the same step");
        push(KeyCode.SHORTCUT, KeyCode.A).write("strip").push(KeyCode.ENTER);
        assertThat(route()).endsWith("Cooler", "Strip");
    }

    @Test
    void removingAStepThatARecipeUsesSaysSoAndCanBeUndone() {
        select(ETCH);
        interact(() -> lookup("#layout-canvas").query().requestFocus());
        push(KeyCode.DELETE);
        settle();

        assertThat(route()).containsExactly("Aligner", "Strip", "Cooler");
        assertThat(text("#layout-hint")).isEqualTo("Recipe \"A\" lost 1 stop. Undo takes that back.");
        undo();
        assertThat(workspace.tool()).isEqualTo(firstTool());
    }

    @Test
    void aPastedTableKeepsTheDay() {
        interact(() -> workspace.edit(
                "Prepare",
                tool -> tool.withStep(
                        ETCH, step -> step.withDown(List.of(2)).withLotCleanings(new LotCleanings(120, 0, 0)))));
        showTab("recipe-table");
        clickOn(cell("#recipe", 0, 1));
        paste(
                "Cluster\tStep\tChambers\tProcess\tResidency\tLoad\tMove\n1\tStrip\t2\t50\t\t2\t2\n\tDielectric etch\t3\t99\t\t\t\n");

        assertThat(route()).containsExactly("Dielectric etch", "Strip");
        assertThat(workspace.tool().lots()).isEqualTo(firstTool().lots());
        assertThat(workspace.tool().step(new Place.OfStep(1, 2)))
                .extracting(ProcessStep::down, ProcessStep::lotCleanings)
                .containsExactly(List.of(2), new LotCleanings(120, 0, 0));
    }
}
