package clustertakt.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.drawing.Box;
import clustertakt.io.BadInputException;
import clustertakt.io.internal.toolfile.ToolReader;
import clustertakt.io.internal.toolfile.ToolWriter;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Document;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Scenario;
import clustertakt.model.WhatIf;
import clustertakt.ui.ViewTest;
import clustertakt.ui.workspace.CleaningCommands;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class WhatIfViewTest extends ViewTest {
    private WhatIfView view;

    @Override
    protected Parent view(Workspace workspace) {
        view = new WhatIfView(new WhatIfViewModel(workspace), new ContextMenu());
        return view;
    }

    private void awaitSweep() {
        await(() -> lookup("#sweep-status").queryLabeled().getText().contains("Click one"));
    }

    private Point2D point(int index) {
        return onFx(() -> {
            SweepCanvas canvas = (SweepCanvas) view.getCenter();
            Box cell = canvas.cell(index);
            return canvas.localToScreen(cell.centreX(), cell.centreY());
        });
    }

    private void typeInto(String id, String text) {
        clickOn(id).push(KeyCode.SHORTCUT, KeyCode.A).write(text).type(KeyCode.ENTER);
    }

    private void choose(String id, String title) {
        ComboBox<AxisView.Choice> box = lookup(id).queryComboBox();
        interact(() -> box.setValue(box.getItems().stream()
                .filter(it -> it.title().startsWith(title))
                .findFirst()
                .orElseThrow()));
    }

    private String chosen(String id) {
        return onFx(() -> lookup(id).queryComboBox().getValue().toString());
    }

    @Test
    void itOpensOnPeriodByDurationAndAClickAppliesAPointAsOneUndoStep() {
        awaitSweep();
        assertThat(chosen("#sweep-across")).startsWith("Wafers of warning");
        assertThat(chosen("#sweep-up")).startsWith("Cleaning time");
        moveTo(point(16 * 19 + 7));
        assertThat(lookup("#sweep-readout").queryLabeled().getText())
                .contains("8 wafers", "200 s", "Fixed order: ", "wafers/h", "Closed form: Conditions (19)");

        clickOn(MouseButton.PRIMARY);
        assertThat(onFx(() -> workspace.tool().cleanings()))
                .containsExactly(new Cleaning(new Chamber(3, 1, 1), 1, 8, 200));
        assertThat(lookup("#sweep-status").queryLabeled().getText()).contains("Click one");
        assertThat(onFx(view::picture)).isPresent();
        interact(workspace::undo);
        assertThat(onFx(workspace::tool)).isEqualTo(Tools.example1());
    }

    @Test
    void oneInputMakesACurveWhoseRangeIsTypedAndWhosePointsTheKeysApply() {
        choose("#sweep-up", "Nothing");
        choose("#sweep-across", "Process time · C1.S1");
        typeInto("#sweep-across-from", "abc");
        assertThat(lookup(".field-error").queryAllAs(Label.class))
                .anyMatch(it -> it.getText().contains("is not a time"));
        typeInto("#sweep-across-from", "1:30");
        awaitSweep();
        interact(() -> lookup("#sweep-chart").query().requestFocus());
        type(KeyCode.RIGHT, KeyCode.ENTER);
        assertThat(onFx(() -> workspace.tool().step(new Place.OfStep(1, 1)).process()))
                .isEqualTo(91);
    }

    @Test
    void itFollowsTheSelectedRuleAndCanBeCancelled() {
        Place.OfStep step = new Place.OfStep(2, 2);
        interact(() -> workspace.edit(
                "Rule",
                tool -> tool.withWafers(3_000)
                        .withStep(step, it -> it.withCleanEvery(Optional.of(new CleaningRule(5, 200)))),
                new Selection.OfPlace(step)));
        assertThat(chosen("#sweep-across")).isEqualTo("Clean every · C2.S2");
        clickOn("#sweep-cancel");
        assertThat(lookup("#sweep-start").query().isVisible()).isTrue();
        assertThat(lookup("#sweep-status").queryLabeled().getText()).contains(" of ");

        interact(workspace::undo);
        assertThat(chosen("#sweep-across")).startsWith("Wafers of warning");
    }

    @Test
    void aPinnedScenarioIsComparedRestoredAndRemoved() {
        clickOn("#what-if-scenarios");
        typeInto("#scenario-name", "paper");
        typeInto("#scenario-name", "paper");
        assertThat(lookup("#scenario-error").queryLabeled().getText()).contains("already");
        interact(() -> workspace.edit("Method", tool -> tool.withMethod(Method.OPTIMAL)));
        await(() -> cells().containsAll(List.of("paper", "78 s", "66 s (−12)", "Inputs that differ")));
        interact(() ->
                lookup("#scenario-baseline").queryComboBox().getSelectionModel().select(0));
        await(() -> cells().containsAll(List.of("78 s (+12)", "66 s")));

        clickOn("#scenario-restore-0");
        assertThat(onFx(workspace::tool)).isEqualTo(Tools.example1());
        await(() -> cells().contains("No input differs"));
        clickOn("#scenario-remove-0");
        assertThat(onFx(() -> workspace.document().scenarios())).isEmpty();
        interact(workspace::undo);
        assertThat(onFx(() -> workspace.document().scenarios()))
                .containsExactly(new Scenario("paper", Tools.example1()));
    }

    private List<String> cells() {
        return lookup("#scenario-table .label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList();
    }

    @Test
    void theAxesStayWhenAnotherInputIsRemoved() {
        interact(() -> workspace.edit(
                "Rule",
                tool -> tool.withStep(
                        new Place.OfStep(1, 1), it -> it.withCleanEvery(Optional.of(new CleaningRule(50, 100))))));
        settle();
        interact(workspace::undo);
        assertThat(chosen("#sweep-across")).isEqualTo("Wafers of warning · C3.S1.1");
        assertThat(chosen("#sweep-up")).isEqualTo("Cleaning time · C3.S1.1");
        awaitSweep();
    }

    @Test
    void chosenAxesSurviveEditsAndSelectionsAndComeBackFromTheFile() throws BadInputException {
        assertThat(onFx(() -> ToolWriter.write(workspace.document()))).contains("\"format\": 1");
        choose("#sweep-up", "Nothing");
        choose("#sweep-across", "Move time · Robot 2");
        typeInto("#sweep-across-to", "3");
        interact(() -> CleaningCommands.trigger(workspace, new Chamber(1, 1, 1)));
        assertThat(chosen("#sweep-across")).isEqualTo("Move time · Robot 2");

        Document saved = ToolReader.read(onFx(() -> ToolWriter.write(workspace.document())));
        interact(() -> workspace.open(new Document(Tools.example2())));
        assertThat(chosen("#sweep-across")).startsWith("Wafers of warning");
        interact(() -> workspace.open(saved));
        assertThat(chosen("#sweep-across")).isEqualTo("Move time · Robot 2");
        assertThat(lookup("#sweep-across-to").queryTextInputControl().getText()).isEqualTo("3");

        clickOn("#sweep-keep");
        assertThat(onFx(() -> workspace.document().whatIf())).isEqualTo(WhatIf.NOTHING);
    }
}
