package clustertakt.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.engine.result.Run;
import clustertakt.model.Chamber;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.ui.workspace.Selection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class LiveVerdictTest extends WindowTest {
    private static final Place.OfStep BOTTLENECK = new Place.OfStep(2, 2);

    @Override
    protected Tool firstTool() {
        return Tools.example1().withMethod(Method.CLOSED_FORM);
    }

    private List<String> failing() {
        return onFx(() -> IntStream.rangeClosed(19, 24)
                .mapToObj(number -> lookup("#chip-" + number).query().getAccessibleText())
                .filter(text -> text.endsWith("fails"))
                .toList());
    }

    private String outcome(String row) {
        return onFx(() -> lookup(row).lookup(".outcome").queryLabeled().getText());
    }

    @Test
    void aCleaningOf163SecondsFailsConditions19And20UntilItIsUndone() {
        assertThat(text("#verdict")).isEqualTo("Feasible");
        enter("#cleaning-time", "163");
        assertThat(text("#verdict")).isEqualTo("Beyond the paper's method");
        assertThat(failing()).contains("Condition 19 fails", "Condition 20 fails");
        showTab("conditions");
        assertThat(List.of(outcome("#condition-19"), outcome("#condition-20"))).containsOnly("fails");
        undo();
        assertThat(List.of(outcome("#condition-19"), outcome("#condition-20"))).containsOnly("holds");
        assertThat(failing()).isEmpty();
        assertThat(text("#verdict")).isEqualTo("Feasible");
    }

    @Test
    void aFailedConditionBesideAnotherMethodsPlanIsNoAlarm() {
        enter("#cleaning-time", "2:43");
        clickOn("#method-optimal");
        settle();
        assertThat(text("#verdict")).isEqualTo("Feasible");
        assertThat(failing()).isEmpty();
        assertThat(lookup("#chip-19").query().getAccessibleText()).contains("is not met");
        assertThat(text(".condition-strip .note")).isEqualTo("The paper's method does not manage this case");
        assertThat(text("#explanation")).doesNotContain("(19)");
        clickOn("#why");
        settle();
        assertThat(text("#reach-reason .finding-title")).startsWith("Conditions (19)");
        assertThat(outcome("#condition-19")).isEqualTo("not met");
    }

    @Test
    void timeFieldsTakeCommasStepWithArrowsAndRefuseLettersInPlace() {
        select(BOTTLENECK);
        enter("#process-time", "187,5");
        push(KeyCode.UP);
        assertThat(workspace.tool().step(BOTTLENECK).process()).isEqualTo(188.5);
        enter("#process-time", "x");
        assertThat(lookup(".field-error").queryAllAs(Label.class))
                .anyMatch(label -> label.isVisible() && label.getText().contains("not a time"));
        push(KeyCode.ESCAPE);
        assertThat(lookup("#process-time").queryTextInputControl().getText()).isEqualTo("188.5");
    }

    @Test
    void aSliderDragIsLiveAndOneUndoStep() {
        Node thumb = lookup("#cleaning-time-slider").lookup(".thumb").query();
        drag(thumb).moveBy(20, 0).moveBy(20, 0);
        settle();
        assertThat(text("#verdict")).isEqualTo("Beyond the paper's method");
        drop();
        undo();
        assertThat(workspace.tool()).isEqualTo(firstTool());
        assertThat(workspace.undoNameProperty().get()).isEmpty();
    }

    @Test
    void triggerCleaningTakesTheSelectedChamberAndShowsItsSliders() {
        select(new Chamber(2, 1, 3));
        showTab("conditions");
        clickOn("#trigger-cleaning");
        settle();
        assertThat(text("#inspector-title")).isEqualTo("Cleaning of C2.S1.3");
        assertThat(workspace.tool().cleanings()).hasSize(2);
    }

    @Test
    void aPeriodicRuleShowsItsRateBesideTheLimit() {
        clickOn("#method-optimal");
        select(BOTTLENECK);
        enter("#clean-every", "5");
        Run.LongRun rate = workspace
                .results()
                .orElseThrow()
                .chosen()
                .run()
                .orElseThrow()
                .longRun()
                .orElseThrow();
        showTab("details");
        assertThat(lookup("#tile-optimal").lookup(".label").queryAllAs(Label.class))
                .extracting(Label::getText)
                .contains(Phrases.rate(rate.wafersPerHour()));
        assertThat(lookup("#bound").lookup(".label").queryAllAs(Label.class))
                .extracting(Label::getText)
                .contains(Phrases.rate(rate.limitPerHour()));
        assertThat(text("#reasons")).contains("a faster plan may exist");
    }

    @Test
    void aConditionMarksItsPlaceInTheTableAndItsCycleInTheWaits() {
        showTab("recipe-table");
        showTab("robot-waits");
        enter("#cleaning-time", "163");
        clickOn("#chip-20");
        settle();
        Selection.OfFinding finding = (Selection.OfFinding) workspace.selection();
        await(() -> lookup("#conditions").queryAs(ScrollPane.class).getVvalue() > 0);
        assertThat(finding.places()).contains(new Place.OfStep(1, 1));
        assertThat(cell("#recipe", 0, 3).getPseudoClassStates()).contains(PseudoClass.getPseudoClass("marked"));
        assertThat(cell("#recipe", 2, 3).getPseudoClassStates()).doesNotContain(PseudoClass.getPseudoClass("marked"));
        await(() ->
                !lookup("#robot-waits").lookup(".table-cell:marked").queryAll().isEmpty());
    }

    @Test
    void theHelpSaysWhatEachMethodAndEachBoundCovers() {
        clickOn("#verdict-help");
        assertThat(lookup(".page .label").queryAllAs(Label.class))
                .extracting(Label::getText)
                .contains("Closed form", "Fixed order", "Free order", "Cycle time", "Lost time", "Long-run rate");
        interact(() -> List.copyOf(Window.getWindows()).stream()
                .filter(window -> !window.equals(stage))
                .forEach(Window::hide));
    }

    @Test
    void neitherAnOldRemarkNorALostTimeStandsBesideAnInfeasibleEdit() {
        showTab("cleanings");
        enter("#cleaning-time", "150");
        undo();
        assertThat(text("#status")).startsWith("Undone");
        assertThat(cell("#cleanings", 0, 10).getText()).isEqualTo("78");
        enter("#cleaning-time", "163");
        assertThat(text("#status")).isEmpty();
        assertThat(cell("#cleanings", 0, 10).getText()).isEmpty();
    }

    @Test
    void aShortCleaningSaysWhyNoConditionApplies() {
        enter("#cleaning-time", "140");
        assertThat(lookup("#chip-19").query().getParent().isVisible()).isFalse();
        assertThat(lookup("No condition applies to C3.S1.1 up to 151 s").tryQuery())
                .isPresent();
    }

    @Test
    void theLastWaferReturnsWhenTheRunEnds() {
        interact(() -> workspace.select(new Selection.OfWafer(50)));
        settle();
        assertThat(onFx(() -> lookup("#inspector").lookup(".label").queryAllAs(Label.class).stream()
                        .map(label -> label.getText().replace('\u00a0', ' '))
                        .toList()))
                .containsSequence("Returns at", "4332 s");
    }

    @Test
    void theFieldBeingEditedStaysWhereItIsWhateverTheVerdict() {
        Callable<Double> top =
                () -> lookup("#cleaning-time").query().localToScene(0, 0).getY();
        double before = onFx(top);

        for (String time : List.of("140", "163", "157")) {
            enter("#cleaning-time", time);
            assertThat(onFx(top)).as(time).isEqualTo(before);
        }
    }

    @Test
    void theCardGivesFourFiguresAndAClickOnOneOpensTheDetails() {
        assertThat(Stream.of("#rate", "#cost", "#limit", "#margin").map(this::text))
                .containsExactly("54.5 wafers/h", "78 s", "C2.S2", "0 s");

        clickOn("#cost");

        await(() -> lookup("Triggered cleaning of C3.S1.1").tryQuery().isPresent());
    }
}
