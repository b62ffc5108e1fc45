package clustertakt.ui.preview;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.io.internal.table.Grid;
import clustertakt.io.internal.table.Tables;
import clustertakt.model.BufferStep;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import clustertakt.ui.ViewTest;
import clustertakt.ui.files.FileJobs;
import clustertakt.ui.files.FilesViewModel;
import clustertakt.ui.files.Settings;
import clustertakt.ui.files.WindowDialogs;
import clustertakt.ui.workspace.Workspace;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import javafx.stage.PopupWindow;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewDialogTest extends ViewTest {
    private static final String HEADER = "Cluster,Step,Chambers,Process,Residency,Load,Move\n";
    private static final String STEPS = "Main,Degas,2,120,,2,3\n,Etch,3,270,,,\n,Cool,1,60,,,\n";

    @TempDir
    Path folder;

    @Override
    protected Parent view(Workspace shown) {
        return new Pane();
    }

    @Test
    void aCleanTableOpensWithOneEnter() throws Exception {
        preview(HEADER + STEPS);
        assertThat(List.of(text("#role-1"), text("#meaning-D"), text("#unit-D"), findings()))
                .containsExactly("Header", "Process", "seconds", "3 process steps in 1 cluster.");
        assertThat(workspace.tool()).isEqualTo(firstTool());
        push(KeyCode.ENTER);
        assertThat(opened()).isEqualTo(Tables.TOOL);
    }

    @Test
    void escapeLeavesTheOpenDocument() throws Exception {
        preview(HEADER + STEPS);
        push(KeyCode.ESCAPE);
        assertThat(opened()).isEqualTo(firstTool());
    }

    @Test
    void headingsInAnyLanguageAreGivenTheirMeaningAndUnit() throws Exception {
        preview("Reçete 4\nKüme;Adım;Oda;Süre (dk);Yükleme;Hareket\nMain;Degas;2;2;2;3\n;Etch;3;4,5;;\n;Cool;1;1;;\n");
        assertThat(text("#role-2")).isEqualTo("Header");
        assertThat(findings()).contains("Still needed: Cluster, Step, Chambers");
        assertThat(lookup("#preview-open").queryButton().isDisabled()).isTrue();
        List<String> meanings = List.of("Cluster", "Step", "Chambers", "Process", "Load", "Move");
        for (int index = 0; index < meanings.size(); index++) {
            choose("#meaning-" + Grid.letters(index), meanings.get(index));
        }
        assertThat(findings()).contains("\"dk\" is not a unit");
        assertThat(text("#unit-D")).isEqualTo("Which unit?");
        choose("#unit-D", "minutes");
        press("The table has no Residency column");
        clickOn("#preview-open");
        assertThat(opened()).isEqualTo(Tables.TOOL);
    }

    @Test
    void rowsAreLeftOutAndTakenBack() throws Exception {
        preview(HEADER + STEPS + ",Total,6,450,,,\n");
        assertThat(text("#role-5")).isEqualTo("Total");
        assertThat(findings()).contains("Row 5 left out");
        choose("#role-5", "Step");
        choose("#role-2", "Left out");
        clickOn("#preview-open");
        assertThat(opened().cluster(1).steps()).extracting(Step::name).containsExactly("Etch", "Cool", "Total");
        assertThat(workspace.tool().cluster(1).robot()).isEqualTo(new Robot(2, 3));
    }

    @Test
    void theSecondRecipeIsChosenByItsHeaderAndARowIsMadeTheBuffer() throws Exception {
        preview(HEADER + STEPS + "\n" + HEADER + "A,Bake,1,50,,2,3\n,Sas,,,,,\nB,Etch,1,70,,1,1\n");
        assertThat(text("#role-6")).isEqualTo("Second recipe");
        choose("#role-6", "Header");
        assertThat(findings()).startsWith("Row 8, column C (Chambers)");
        choose("#role-8", "Buffer");
        clickOn("#preview-open");
        assertThat(opened().cluster(1).steps())
                .containsExactly(new ProcessStep(1, 50, ProcessStep.NO_LIMIT).withName("Bake"), new BufferStep("Sas"));
    }

    @Test
    void aRowWithNoProcessTimeIsOfferedAsTheBuffer() throws Exception {
        preview(HEADER + "A,Bake,1,50,,2,3\n,Sas,,,,,\nB,Etch,1,70,,1,1\n");
        press("It is a load lock or a buffer");
        clickOn("#preview-open");
        assertThat(opened().cluster(1).steps()).last().isEqualTo(new BufferStep("Sas"));
    }

    @Test
    void oneClickSettlesAUnitThatATitleLeavesInDoubt() throws Exception {
        preview("Times in minutes\n" + HEADER + "1,Etch,2,4.5,1,0.1,0.05\n");
        assertThat(text("#unit-E")).isEqualTo("Which unit?");
        press("min");
        clickOn("#preview-open");
        assertThat(opened().cluster(1))
                .isEqualTo(Tools.cluster(6, 3, Tools.step(2, 270, 60).withName("Etch")));
    }

    @Test
    void anotherSheetWithStepsAsColumnsIsTurned() throws Exception {
        Path file = folder.resolve("recipes.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", null)) {
            Worksheet old = workbook.newWorksheet("Old");
            Worksheet turned = workbook.newWorksheet("New");
            List<String> rows = (HEADER + STEPS).lines().toList();
            for (int row = 0; row < rows.size(); row++) {
                String[] cells = rows.get(row).split(",", -1);
                for (int column = 0; column < cells.length; column++) {
                    old.value(row, column, cells[column].replace("270", "99"));
                    turned.value(column, row, cells[column]);
                }
            }
        }
        preview(file);
        choose("#preview-sheet", "New");
        press("Steps are columns");
        assertThat(text("#meaning-4")).isEqualTo("Process");
        clickOn("#preview-open");
        assertThat(opened()).isEqualTo(Tables.TOOL);
    }

    private void preview(String text) throws IOException {
        preview(Files.writeString(folder.resolve("recipe.csv"), text));
    }

    private void preview(Path file) {
        Platform.runLater(() -> {
            WindowDialogs dialogs = new WindowDialogs(stage);
            new FilesViewModel(
                            workspace, dialogs, new FileJobs(workspace, dialogs), new Settings(folder, Runnable::run))
                    .open(file);
        });
        await(() -> lookup("#role-1").tryQuery().isPresent());
        flush();
    }

    private void choose(String button, String item) {
        clickOn(button);
        afterReading(() -> clickOn(onFx(() -> lookup(item).queryAll().stream()
                .filter(node -> node.getScene().getWindow() instanceof PopupWindow popup && popup.isShowing())
                .findFirst()
                .orElseThrow())));
    }

    private void press(String button) {
        afterReading(() -> clickOn(
                onFx(() -> lookup(button).match(ButtonBase.class::isInstance).<Node>query())));
    }

    /** The findings are made anew for each reading. */
    private void afterReading(Runnable correction) {
        Node before = onFx(this::firstFinding);
        correction.run();
        await(() -> !firstFinding().equals(before));
        interact(() -> {
            firstFinding().getScene().getRoot().applyCss();
            firstFinding().getScene().getRoot().layout();
        });
    }

    private Node firstFinding() {
        return lookup("#preview-findings")
                .queryParent()
                .getChildrenUnmodifiable()
                .get(0);
    }

    private String text(String button) {
        return onFx(() -> lookup(button)
                .match(node -> node.getParent().isVisible())
                .queryLabeled()
                .getText());
    }

    private String findings() {
        return onFx(() -> lookup("#preview-findings").lookup(".label").<Label>queryAll().stream()
                .map(Label::getText)
                .collect(Collectors.joining(" ")));
    }

    private Tool opened() {
        await(() -> lookup("#preview-open").tryQuery().isEmpty());
        settle();
        return workspace.tool();
    }
}
