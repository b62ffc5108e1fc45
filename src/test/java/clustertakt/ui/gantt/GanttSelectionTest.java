package clustertakt.ui.gantt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.drawing.gantt.Bar;
import clustertakt.drawing.gantt.Chart;
import clustertakt.drawing.gantt.Frame;
import clustertakt.drawing.gantt.TimeWindow;
import clustertakt.engine.result.Condition;
import clustertakt.engine.result.ConditionRule;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.ui.workspace.Selection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class GanttSelectionTest extends GanttFixture {
    @Test
    void restingOnABarShowsATooltip() {
        moveTo(middleOf(cleaning()));
        await(() -> view.lookup("#gantt-tooltip").isVisible());
        assertThat(card("#gantt-tooltip")).contains("Cleaning of C3.S1.1", "Duration: 157 s");
        moveTo(at(20, 10));
        assertThat(card("#gantt-tooltip")).isEmpty();
    }

    @Test
    void aClickOnAStayShowsItsDetailsAndFollowsItsWaferUntilEsc() {
        clickOn(middleOf(stay(14, CLEANED)));
        assertThat(selection()).isEqualTo(new Selection.OfWafer(14, Optional.of(CLEANED), 6));
        assertThat(card("#gantt-details")).contains("Wafer 14 in C3.S1.1", "Limit used");
        assertThat(marks().wafer()).hasValue(14);

        type(KeyCode.F);
        TimeWindow journey = frame().chart().journey(14);
        assertThat(shown().contains(journey.from()) && shown().contains(journey.to()))
                .isTrue();
        assertThat(shown().length()).isLessThan(1.2 * journey.length());

        type(KeyCode.ESCAPE);
        assertThat(selection()).isEqualTo(Selection.none());
        assertThat(card("#gantt-details")).isEmpty();
    }

    @Test
    void aDoubleClickZoomsToTheBar() {
        Bar stay = stay(11, CLEANED);
        doubleClickOn(middleOf(stay));
        assertThat(shown()).isEqualTo(frame().chart().around(stay));
    }

    @Test
    void aWaferIsFoundByItsNumberAndAWrongNumberIsExplained() {
        write('/').write("51").type(KeyCode.ENTER);
        assertThat(onFx(() -> workspace.messageProperty().get()))
                .isEqualTo("There is no wafer \"51\". Type a number from 1 to 50.");
        write("42").type(KeyCode.ENTER);
        assertThat(marks().wafer()).hasValue(42);
        assertThat(shown().contains(frame().chart().journey(42).to())).isTrue();
        assertThat(card("#gantt-details")).contains("Wafer 42", "Time in the tool");
    }

    @Test
    void theArrowKeysGoFromBarToBar() {
        clickOn(middleOf(stay(11, CLEANED)));
        type(KeyCode.RIGHT);
        assertThat(selection()).isEqualTo(new Selection.OfCleaning(0));
        type(KeyCode.RIGHT);
        assertThat(marks().picked()).contains(stay(14, CLEANED));
        type(KeyCode.DOWN);
        assertThat(marks().picked().map(Bar::place)).contains(new Chamber(3, 1, 2));
        type(KeyCode.UP, KeyCode.UP);
        assertThat(marks().picked().map(Bar::place)).contains(new Place.OfRobot(3));
    }

    @Test
    void aDragMeasuresARangeAndItsUtilisation() {
        Frame frame = frame();
        hold(at(300, 75), 200, 0);
        release(MouseButton.PRIMARY);
        TimeWindow range = marks().range().orElseThrow();
        assertThat(range.from()).isCloseTo(frame.timeAt(300), within(5.0));
        assertThat(range.to()).isCloseTo(frame.timeAt(500), within(5.0));
        assertThat(card("#gantt-details")).contains("Range of " + Seconds.text(range.length()), "Robot 2 works");

        clickOn("#gantt-fit");
        assertThat(shown().length()).isCloseTo(range.length(), within(0.1 * range.length()));
        clickOn("#gantt-dismiss");
        assertThat(marks().range()).isEmpty();
    }

    @Test
    void aClickOnALabelSelectsItsStepForAllViews() {
        clickOn(at(50, frame().boxOf(cleaning()).centreY()));
        assertThat(selection()).isEqualTo(new Selection.OfPlace(CLEANED.ofStep()));
    }

    @Test
    void aSelectedConditionIsHighlightedAndBroughtIntoView() {
        type(KeyCode.E);
        interact(() -> view.model().viewport().show(new TimeWindow(3000, 3500)));
        Condition condition = onFx(workspace::results)
                .orElseThrow()
                .closedForm()
                .closedForm()
                .orElseThrow()
                .cleanings()
                .get(0)
                .conditions()
                .stream()
                .filter(it -> it.rule() == ConditionRule.FIRST_STEP_RESIDENCY && it.cluster() == 2)
                .findFirst()
                .orElseThrow();
        interact(() -> workspace.select(
                new Selection.OfFinding("20", List.of(condition.place()), OptionalInt.of(condition.cycle()))));

        assertThat(marks().places()).containsExactly(new Place.OfStep(2, 1));
        assertThat(marks().cycle()).hasValue(condition.cycle());
        assertThat(frame().rows().hiderOf(condition.place())).isEmpty();
        assertThat(shown().contains(frame().chart().cycle(condition.cycle()).middle()))
                .isTrue();
    }

    @Test
    void theViewportAndTheSelectionSurviveEditsEvenOneThatLeavesNoRun() {
        clickOn(middleOf(stay(14, CLEANED))).type(KeyCode.W, KeyCode.D);
        TimeWindow before = shown();
        edit(tool -> tool.withCleaning(0, it -> it.withDuration(150)));
        assertThat(marks().picked()).contains(stay(14, CLEANED));

        interact(() -> workspace.edit("Edit", tool -> tool.withStep(CLEANED.ofStep(), it -> it.withProcess(900))));
        await(() -> view.model().charts().chart().isEmpty());
        assertThat(onFx(() -> view.model().charts().absence()))
                .endsWith("Closed form has no plan for this tool, but Fixed order has.");
        interact(workspace::undo);
        awaitChart();
        assertThat(shown()).isEqualTo(before);
        assertThat(card("#gantt-details")).startsWith("Wafer 14 in C3.S1.1");
    }

    @Test
    void aHiddenChartDoesNoWorkAndCatchesUpWhenShown() {
        Chart before = frame().chart();
        interact(() -> holder.getChildren().clear());
        interact(() -> workspace.edit("Edit", tool -> tool.withWafers(2000)));
        settle();
        assertThat(frame().chart()).isSameAs(before);
        interact(() -> holder.getChildren().add(view));
        awaitChart();
        assertThat(frame().chart().tool().wafers()).isEqualTo(2000);
    }
}
