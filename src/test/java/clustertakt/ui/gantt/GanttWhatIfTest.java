package clustertakt.ui.gantt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Tools;
import clustertakt.analysis.Results;
import clustertakt.drawing.Box;
import clustertakt.drawing.gantt.Bar;
import clustertakt.drawing.gantt.TimeWindow;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Method;
import clustertakt.model.Seconds;
import clustertakt.ui.workspace.Selection;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.control.MenuButton;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class GanttWhatIfTest extends GanttFixture {
    private List<Cleaning> cleanings() {
        return onFx(() -> workspace.tool().cleanings());
    }

    private Point2D endOfCleaning() {
        Box box = frame().boxOf(cleaning());
        return at(box.right() - 2, box.centreY());
    }

    @Test
    void aRightClickOnAStayCleansAfterThatWafer() {
        edit(tool -> tool.withoutCleaning().withMethod(Method.OPTIMAL));
        Bar stay = stay(15, CLEANED);
        TimeWindow before = shown();
        Point2D at = middleOf(stay);
        rightClickOn(at);
        // A desktop follows a right click with this event; the headless platform does not.
        Point2D inScene = onFx(() -> canvas().localToScene(canvas().screenToLocal(at)));
        interact(() -> canvas().fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                inScene.getX(),
                inScene.getY(),
                at.getX(),
                at.getY(),
                false,
                null)));
        clickOn(lookup(".menu-item").lookup("Clean after this wafer").queryLabeled());
        awaitChart();

        assertThat(cleanings()).singleElement().extracting(Cleaning::dueAfter).isEqualTo(8);
        assertThat(frame().chart().index().plan().feasible()).isTrue();
        assertThat(frame().chart().neighbour(cleaning(), -1).orElseThrow().wafer())
                .hasValue(15);
        assertThat(shown()).isEqualTo(before);
    }

    @Test
    void theCardsButtonSelectsACleaningThatIsAlreadyThereAndDeleteRemovesIt() {
        clickOn(middleOf(stay(11, CLEANED))).clickOn("#gantt-clean-after");
        assertThat(cleanings()).hasSize(1);
        assertThat(selection()).isEqualTo(new Selection.OfCleaning(0));
        type(KeyCode.DELETE);
        assertThat(cleanings()).isEmpty();
    }

    @Test
    void theKeyThatAMacCallsDeleteRemovesTheCleaningToo() {
        clickOn(middleOf(cleaning())).type(KeyCode.BACK_SPACE);
        assertThat(cleanings()).isEmpty();
    }

    @Test
    void draggingACleaningsEndReplansOnTheWayAndIsOneUndoStep() {
        double pixel = frame().secondsPerPixel();
        hold(endOfCleaning(), 20, 0);
        awaitChart();
        assertThat(cleaning().end() - cleaning().start()).isCloseTo(157 + 20 * pixel, within(1.0));
        assertThat(frame().chart().index().plan().feasible()).isFalse();

        moveBy(-50, 0).release(MouseButton.PRIMARY);
        awaitChart();
        assertThat(cleanings().get(0).duration()).isCloseTo(157 - 30 * pixel, within(1.0));
        assertThat(onFx(() -> workspace.undoNameProperty().get())).isEqualTo("Change cleaning duration of C3.S1.1");
        interact(workspace::undo);
        assertThat(cleanings()).isEqualTo(Tools.example1().cleanings());
        assertThat(onFx(() -> workspace.undoNameProperty().get())).isEmpty();
    }

    @Test
    void draggingACleaningAlongItsRowChangesItsPeriod() {
        double start = cleaning().start();
        hold(middleOf(cleaning()), 2 * 132 / frame().secondsPerPixel(), 0);
        awaitChart();
        assertThat(cleaning().start()).isCloseTo(start + 2 * 132, within(1e-6));
        release(MouseButton.PRIMARY);
        assertThat(cleanings()).containsExactly(new Cleaning(CLEANED, 1, 8, 157));
    }

    @Test
    void draggingAPeriodicCleaningChangesItsRule() {
        edit(tool -> tool.withoutCleaning()
                .withMethod(Method.OPTIMAL)
                .withStep(CLEANED.ofStep(), step -> step.withCleanEvery(Optional.of(new CleaningRule(6, 100)))));
        clickOn("Go to cleaning").type(KeyCode.ESCAPE);
        double pixel = frame().secondsPerPixel();
        hold(endOfCleaning(), 30, 0);
        release(MouseButton.PRIMARY);
        assertThat(onFx(workspace::tool)
                        .step(CLEANED.ofStep())
                        .cleanEvery()
                        .orElseThrow()
                        .duration())
                .isCloseTo(100 + 30 * pixel, within(1.0));
    }

    @Test
    void escTakesADragBack() {
        hold(endOfCleaning(), 40, 0);
        assertThat(cleanings().get(0).duration()).isGreaterThan(157);
        type(KeyCode.ESCAPE).moveBy(10, 0).release(MouseButton.PRIMARY);
        assertThat(cleanings()).isEqualTo(Tools.example1().cleanings());
        assertThat(onFx(() -> workspace.undoNameProperty().get())).isEmpty();
    }

    @Test
    void theOverlaysTellWhatMovedAndFollowEdits() {
        MenuButton button = (MenuButton) view.lookup("#gantt-overlay");
        clickOn(button).clickOn("The run without cleaning");
        await(() -> button.getText().equals("Ends +78 s vs no cleaning"));
        clickOn(middleOf(stay(14, CLEANED)));
        assertThat(card("#gantt-details")).contains("Moved by: +72 → +78 s");

        type(KeyCode.O);
        Results results = onFx(workspace::results).orElseThrow();
        String gain = Seconds.text(results.closedForm().run().orElseThrow().makespan()
                - results.optimal().run().orElseThrow().makespan());
        await(() -> button.getText().equals("Ends +" + gain + " vs fixed order"));
        edit(tool -> tool.withMethod(Method.OPTIMAL).withWafers(60));
        await(() -> button.getText().equals("Ends −" + gain + " vs closed form"));
        clickOn(button).clickOn("Free order");
        await(() -> button.getText().endsWith(" s vs free order"));
        type(KeyCode.O, KeyCode.O);
        assertThat(marks().overlay()).isEmpty();
    }
}
