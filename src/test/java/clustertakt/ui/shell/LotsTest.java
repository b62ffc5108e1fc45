package clustertakt.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.RealTools;
import clustertakt.engine.result.Plan;
import clustertakt.model.Lot;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Setting up a day of lots on a tool that runs steady production. */
class LotsTest extends WindowTest {
    private static final Place.OfStep ETCH = new Place.OfStep(2, 1);

    @Override
    protected Tool firstTool() {
        return RealTools.sample("two-armed-etcher").withCleanings(List.of()).withMethod(Method.OPTIMAL);
    }

    private List<Lot> lots() {
        return workspace.tool().lots();
    }

    private void press(String id) {
        clickOn("#" + id);
        settle();
    }

    @Test
    void steadyProductionShowsOnlyTheWayIn() {
        assertThat(lookup("#tab-recipes").queryAll()).isEmpty();
        select(ETCH);
        assertThat(lookup("#season-before-each-lot").queryAll()).isEmpty();
        showTab("lots");
        press("lots-add-lot");

        assertThat(lots()).containsExactly(new Lot(25));
        assertThat(workspace.tool().method()).isEqualTo(Method.FREE_ORDER);
        assertThat(lookup("#tab-recipes").queryAll()).hasSize(1);
        select(Station.LOAD_LOCK);
        assertThat(lookup("#wafers-in-the-run").queryAll()).isEmpty();
        assertThat(lookup("#one-lot").queryAll()).isEmpty();
        undo();
        assertThat(workspace.tool()).isEqualTo(firstTool());
        assertThat(lookup("#tab-recipes").queryAll()).isEmpty();
    }

    @Test
    void twoProductsInTurnWithSeasoningAndAChamberDownSayWhenEachLotIsDone() {
        showTab("lots");
        press("lots-add-lot");
        press("lots-add-lot");
        clickOn(cell("#lots", 1, 1)).clickOn("New recipe…");
        settle();
        clickOn(cell("#recipes", 1, 3)).write("95").push(KeyCode.ENTER);
        showTab("lots");
        press("lots-repeat");
        select(ETCH);
        enter("#season-before-each-lot", "120");
        press("chambers-down-3");
        await(() -> workspace
                .results()
                .filter(it -> it.tool().equals(workspace.tool()) && it.chosen().feasible())
                .isPresent());

        Lot second = new Lot(25).withRecipe(Optional.of("Recipe 1"));
        assertThat(lots()).containsExactly(new Lot(25), second, new Lot(25), second);
        assertThat(workspace.tool().recipes().get(0).route().get(1).process()).hasValue(95);
        assertThat(workspace.tool().step(ETCH).down()).containsExactly(3);
        Plan plan = workspace.results().orElseThrow().chosen();
        for (int row = 0; row < 4; row++) {
            assertThat(cell("#lots", row, 6).getText())
                    .isEqualTo(Phrases.number(plan.lots().get(row).end()));
        }
        showTab("cleanings");
        assertThat(plan.run().orElseThrow().timeline().cleanings()).hasSize(8);
        assertThat(cell("#cleanings", 0, 7).getText()).isEqualTo("8 seasonings");
    }

    @Test
    void aNewRecipeGoesToTheLotThatWasJustAdded() {
        showTab("lots");
        press("lots-add-lot");
        press("lots-new-recipe");
        write("Deep").push(KeyCode.ENTER);

        assertThat(lots()).containsExactly(new Lot(25).withRecipe(Optional.of("Deep")));
    }

    @Test
    void lotsArePastedMovedAndRemoved() {
        showTab("lots");
        clickOn(".grid-placeholder");
        paste("Size\tLot ID\tArrival (min)\tAlongside\tOwner\n3\tA\t\t\tFab 2\n2\tB\t10\tyes\tFab 1\n");
        Lot first = new Lot(3).withName("A");
        Lot second = new Lot(2).withName("B").withArrives(600);
        assertThat(lots()).containsExactly(first, second.withAlongside(true));
        assertThat(workspace.messageProperty().get()).contains("not read: \"Owner\"");

        clickOn(cell("#lots", 1, 0));
        press("lots-move-up");
        assertThat(lots()).containsExactly(second, first);

        paste("C\t\t4\nD\t\t1\nE\tNo such\t2\n");
        assertThat(text("#grid-error")).contains("Row 3, Recipe", "no recipe \"No such\"");
        paste("C\t\t4\nD\t\t1\nE\t\t2\n");
        assertThat(lots()).extracting(Lot::name).containsExactly("C", "D", "E");

        clickOn(cell("#lots", 2, 4)).clickOn("yes");
        assertThat(lots().get(2).alongside()).isTrue();
        clickOn(cell("#lots", 0, 0)).push(KeyCode.SHORTCUT, KeyCode.A);
        press("lots-remove-lots");
        assertThat(workspace.tool().hasLots()).isFalse();
    }
}
