package clustertakt.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.model.BufferStep;
import clustertakt.model.Cleaning;
import clustertakt.model.Document;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.List;
import javafx.scene.control.TableColumn;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The recipe table's rows, and its columns for a real tool. Rows 2 and 6 of the first tool are buffers. */
class RecipeRowsTest extends WindowTest {
    private static final int STEP = 1;
    private static final int PROCESS = 3;
    private static final int RESIDENCY = 4;
    private static final int FIRST_OPTIONAL = 9;

    @BeforeEach
    void showTheRecipe() {
        showTab("recipe-table");
    }

    @Test
    void aPastedColumnOfTimesSkipsTheBuffersRowsWithOrWithoutAGap() {
        clickOn(cell("#recipe", 0, PROCESS));
        paste("91\n92\n93\n94\n95\n96\n97\n");
        assertThat(times()).containsExactly(91.0, 92.0, 93.0, 94.0, 95.0, 96.0, 97.0);
        paste("81\n\n82\n");
        assertThat(times()).startsWith(81.0, 82.0, 93.0);
        paste("90\n".repeat(8));
        assertThat(text("#grid-error")).contains("8 rows", "7 rows");
    }

    @Test
    void aGapThatMayBeTheBuffersOrNoLimitIsRefused() {
        clickOn(cell("#recipe", 3, RESIDENCY));
        paste("31\n32\n\n34\n35\n");
        assertThat(text("#grid-error")).contains("empty cell in row 6");
        assertThat(workspace.tool()).isEqualTo(firstTool());
    }

    @Test
    void aProcessTimeWithASpreadBringsItsColumn() {
        assertThat(headings()).hasSize(10);
        clickOn(cell("#recipe", 0, PROCESS));
        paste("100±4");
        assertThat(workspace.tool().step(new Place.OfStep(1, 1)).spread()).isEqualTo(4);
        assertThat(headings().get(FIRST_OPTIONAL)).isEqualTo("Process spread (s)");
        write("3").push(KeyCode.ENTER);
        assertThat(text("#grid-error")).contains("spread of 4 s");
        push(KeyCode.ESCAPE).write("99+-2").push(KeyCode.ENTER);
        assertThat(cell("#recipe", 0, FIRST_OPTIONAL).getText()).isEqualTo("2");
        interact(() -> workspace.open(new Document(firstTool())));
        assertThat(headings()).hasSize(10);
    }

    @Test
    void columnsAreShownOnRequestAndMakeABufferALoadLock() {
        clickOn("#recipe-columns").clickOn("Load lock: pump and vent");
        settle();
        clickOn(cell("#recipe", 1, FIRST_OPTIONAL))
                .write("15")
                .push(KeyCode.TAB)
                .write("20")
                .push(KeyCode.ENTER);
        assertThat(workspace.tool().buffer(1).lock()).contains(new BufferStep.Lock(15, 20));
        drag(cell("#recipe", 1, FIRST_OPTIONAL))
                .dropTo(cell("#recipe", 1, FIRST_OPTIONAL + 1))
                .push(KeyCode.DELETE);
        assertThat(workspace.tool()).isEqualTo(firstTool());
        clickOn("#recipe-columns").clickOn("Load lock: pump and vent");
        assertThat(headings()).hasSize(10);
    }

    @Test
    void columnsThatAreAskedForComeIntoView() {
        clickOn("#recipe-columns").clickOn("Buffer: the stay on the way back");
        settle();
        clickOn(cell("#recipe", 1, FIRST_OPTIONAL + 3)).write("7").push(KeyCode.ENTER);
        assertThat(workspace.tool().buffer(1).back().handling().unload()).hasValue(7);
    }

    @Test
    void aRowIsAddedMovedAndRemovedWithUndo() {
        clickOn(cell("#recipe", 2, STEP)).clickOn("Add step").write("Bake").push(KeyCode.ENTER);
        assertThat(workspace.tool().cluster(1).step(4).name()).isEqualTo("Bake");
        clickOn(cell("#recipe", 3, STEP)).clickOn("#recipe-move-down").push(KeyCode.ALT, KeyCode.DOWN);
        assertThat(workspace.tool().cluster(2).step(2).name()).isEqualTo("Bake");
        Cleaning before = firstTool().cleanings().get(0);
        assertThat(workspace
                        .tool()
                        .step(workspace.tool().cleanings().get(0).chamber().ofStep()))
                .isEqualTo(firstTool().step(before.chamber().ofStep()));
        clickOn("#recipe-remove-rows");
        assertThat(workspace.tool()).isEqualTo(firstTool());
        undo();
        assertThat(workspace.tool().cluster(2).step(2).name()).isEqualTo("Bake");
    }

    @Test
    void aNewRowTakesItsNeighboursSpreadToo() {
        clickOn(cell("#recipe", 0, PROCESS));
        paste("90±4");
        clickOn("Add step");
        assertThat(workspace.tool().step(new Place.OfStep(1, 2)).spread()).isEqualTo(4);
    }

    @Test
    void aClusterComesAndGoesWithItsBuffer() {
        clickOn("Add cluster");
        assertThat(workspace.tool().clusterCount()).isEqualTo(4);
        push(KeyCode.SHORTCUT, KeyCode.BACK_SPACE);
        assertThat(workspace.tool()).isEqualTo(firstTool());
        settle();
        interact(() -> lookup("#recipe").queryTableView().scrollTo(0));
        settle();
        clickOn(cell("#recipe", 1, STEP)).clickOn("#recipe-remove-rows");
        assertThat(text("#grid-error")).contains("A buffer joins two clusters");
    }

    @Test
    void aPastedTableKeepsTheToolsSettingsAndNamesWhatItLoses() {
        interact(() ->
                workspace.edit("Equip", tool -> tool.withMargin(2).withBuffer(1, buffer -> buffer.withSlots(2))));
        clickOn(cell("#recipe", 0, PROCESS));
        paste("Cluster\tStep\tChambers\tProcess\tResidency\tLoad\tMove\n1\tEtch\t2\t90\t20\t2\t3\n");
        assertThat(workspace.tool().margin()).isEqualTo(2);
        assertThat(text("#status")).contains("no Slots");
    }

    private List<Double> times() {
        Tool tool = workspace.tool();
        return tool.processSteps().stream().map(at -> tool.step(at).process()).toList();
    }

    private List<String> headings() {
        return onFx(() -> lookup("#recipe").queryTableView().getColumns().stream()
                .map(TableColumn::getText)
                .toList());
    }
}
