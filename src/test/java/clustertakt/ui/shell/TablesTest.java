package clustertakt.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.io.BadInputException;
import clustertakt.io.ToolFiles;
import clustertakt.model.CleaningRule;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.ui.workspace.Selection;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TablesTest extends WindowTest {
    private static final Place.OfStep FIRST = new Place.OfStep(1, 1);
    private static final Place.OfStep THIRD = new Place.OfStep(1, 3);
    private static final int CHAMBERS = 2;
    private static final int PROCESS = 3;

    @BeforeEach
    void showTheRecipe() {
        showTab("recipe-table");
    }

    @Test
    void typingOverACellEditsItAndEnterGoesToTheNextStep() {
        clickOn(cell("#recipe", 0, PROCESS))
                .write("1:41")
                .push(KeyCode.ENTER)
                .write("81,5")
                .push(KeyCode.ENTER);
        assertThat(workspace.tool().step(FIRST).process()).isEqualTo(101);
        assertThat(workspace.tool().step(THIRD).process()).isEqualTo(81.5);
        undo();
        undo();
        assertThat(workspace.tool()).isEqualTo(firstTool());
        assertThat(cell("#recipe", 0, PROCESS).getText()).isEqualTo("100");
    }

    @Test
    void anEditSurvivesLeavingTheTable() {
        clickOn(cell("#recipe", 0, PROCESS)).write("99");
        showTab("layout");
        assertThat(workspace.tool().step(FIRST).process()).isEqualTo(99);
    }

    @Test
    void saveTakesTheCellThatIsBeingTypedIn() throws BadInputException {
        Path file = folder.resolve("typed.json");
        dialogs.files.add(file);
        clickOn(cell("#recipe", 0, PROCESS)).write("99").push(KeyCode.SHORTCUT, KeyCode.S);
        await(() -> Files.exists(file));
        assertThat(ToolFiles.read(file).tool().step(FIRST).process()).isEqualTo(99);
    }

    @Test
    void aRefusedTextStaysInItsCellAndHoldsUpSaving() {
        clickOn(cell("#recipe", 0, CHAMBERS)).write("13").push(KeyCode.ENTER);
        assertThat(text("#grid-error")).contains("from 1 to 12");
        menu("File", "Save");
        assertThat(dialogs.shown).singleElement().asString().contains("Correct the value first");
        push(KeyCode.ESCAPE);
        assertThat(cell("#recipe", 0, CHAMBERS).getText()).isEqualTo("2");
    }

    @Test
    void aDraggedRangeIsCopiedAndPastedAsOneUndoStep() {
        drag(cell("#recipe", 3, CHAMBERS)).dropTo(cell("#recipe", 4, PROCESS)).push(KeyCode.SHORTCUT, KeyCode.C);
        assertThat(clipboard()).isEqualTo("3\t174\n3\t180\n");
        clickOn(cell("#recipe", 2, CHAMBERS));
        paste(clipboard());
        assertThat(workspace.tool().step(THIRD).chambers()).isEqualTo(3);
        assertThat(workspace.tool().step(new Place.OfStep(2, 1)).process()).isEqualTo(180);
        undo();
        assertThat(workspace.tool()).isEqualTo(firstTool());
    }

    @Test
    void theWholeGridAndTheCopiedTableBothPasteBackUnchanged() {
        clickOn(cell("#recipe", 0, 0)).push(KeyCode.SHORTCUT, KeyCode.A).push(KeyCode.SHORTCUT, KeyCode.C);
        paste(clipboard());
        assertThat(text("#grid-error")).isEmpty();
        clickOn("Copy table").clickOn("Paste");
        assertThat(text("#status")).startsWith("The recipe was replaced");
        assertThat(workspace.tool()).isEqualTo(firstTool());
    }

    @Test
    void aRangeThatDoesNotFitChangesNothingAndSaysWhere() {
        clickOn(cell("#recipe", 0, PROCESS));
        paste("90\t1,234\n");
        assertThat(text("#grid-error")).contains("Row 1, Residency", "ambiguous");
        paste("90\n".repeat(10));
        assertThat(text("#grid-error")).contains("10 rows", "7 rows");
        paste("90\t20\t3\n\t\t4\n");
        assertThat(text("#grid-error")).contains("Row 2, Pick, place", "first row");
        assertThat(workspace.tool()).isEqualTo(firstTool());
    }

    @Test
    void aTableWithHeadingsReplacesTheRecipe() {
        clickOn(cell("#recipe", 0, PROCESS));
        paste("Step\tProcess (min)\tChambers\tResidency\tCluster\tLoad\tMove\nÄtzen\t1,5\t2\t20\t1\t2\t3\n");
        assertThat(workspace.tool().processSteps()).containsExactly(FIRST);
        assertThat(workspace.tool().step(FIRST)).isEqualTo(new ProcessStep(2, 90, 20).withName("Ätzen"));
        assertThat(text("#status")).contains("A cleaning was removed");
    }

    @Test
    void aPeriodicRuleIsTypedInTheTableAndListedWithTheCleanings() {
        clickOn(cell("#recipe", 0, 7))
                .write("25")
                .push(KeyCode.TAB)
                .write("300")
                .push(KeyCode.ENTER);
        assertThat(workspace.tool().step(FIRST).cleanEvery()).contains(new CleaningRule(25, 300));
        showTab("cleanings");
        assertThat(cell("#cleanings", 1, 0).getText()).isEqualTo("Periodic");
        clickOn(cell("#cleanings", 1, 0)).push(KeyCode.DELETE);
        assertThat(workspace.tool()).isEqualTo(firstTool());
    }

    @Test
    void theListEditsSelectsAndRemovesACleaning() {
        clickOn(cell("#recipe", 0, PROCESS));
        assertThat(workspace.selection()).isEqualTo(new Selection.OfPlace(FIRST));
        showTab("cleanings");
        clickOn(cell("#cleanings", 0, 2)).write("c2.s1.3").push(KeyCode.ENTER);
        assertThat(text("#inspector-title")).isEqualTo("Cleaning of C2.S1.3");
        clickOn("#remove-cleanings");
        assertThat(workspace.tool().cleanings()).isEmpty();
        undo();
        assertThat(workspace.selection()).isEqualTo(new Selection.OfCleaning(0));
    }
}
