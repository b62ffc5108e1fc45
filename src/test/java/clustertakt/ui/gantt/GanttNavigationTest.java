package clustertakt.ui.gantt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Tools;
import clustertakt.drawing.Box;
import clustertakt.drawing.gantt.Bar;
import clustertakt.drawing.gantt.Frame;
import clustertakt.drawing.gantt.TimeWindow;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Document;
import clustertakt.ui.workspace.Selection;
import java.util.List;
import java.util.OptionalDouble;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class GanttNavigationTest extends GanttFixture {
    @Test
    void itOpensOnTheCleaning() {
        assertThat(shown().contains(cleaning().start())
                        && shown().contains(cleaning().end()))
                .isTrue();
        Box box = frame().boxOf(cleaning());
        assertThat(frame().plot().contains(box.centreX(), box.centreY())).isTrue();
    }

    @Test
    void aLargeToolOpensOnTheRowOfItsCleaning() {
        Cleaning far = new Cleaning(new Chamber(9, 3, 1), 1, 1, 5);
        interact(
                () -> workspace.open(new Document(Tools.largest().withWafers(14).withCleanings(List.of(far)))));
        awaitChart();
        Box box = frame().boxOf(cleaning());
        assertThat(frame().plot().contains(box.centreX(), box.centreY())).isTrue();
    }

    @Test
    void ctrlWheelZoomsAtThePointerAndThePlainWheelMoves() {
        Frame before = frame();
        moveTo(at(400, 100))
                .press(KeyCode.CONTROL)
                .scroll(20, VerticalDirection.UP)
                .release(KeyCode.CONTROL);
        Frame zoomed = frame();
        assertThat(zoomed.window().length()).isNotCloseTo(before.window().length(), within(50.0));
        assertThat(zoomed.timeAt(400)).isCloseTo(before.timeAt(400), within(1.0));

        scroll(10, VerticalDirection.DOWN);
        assertThat(shown().length()).isCloseTo(zoomed.window().length(), within(1e-6));
        assertThat(shown().from()).isNotCloseTo(zoomed.window().from(), within(5.0));
    }

    @Test
    void shiftDragCarriesTheChartWithThePointer() {
        double time = frame().timeAt(600);
        press(KeyCode.SHIFT);
        hold(at(600, 100), -200, 0);
        release(MouseButton.PRIMARY).release(KeyCode.SHIFT);
        assertThat(frame().x(time)).isCloseTo(400, within(1.0));
        assertThat(marks().range()).isEmpty();
    }

    @Test
    void wasdAndTheirButtonsZoomAndMove() {
        moveTo(at(20, 10));
        TimeWindow first = shown();
        type(KeyCode.W);
        assertThat(shown().length()).isLessThan(first.length());
        type(KeyCode.S, KeyCode.D);
        assertThat(shown().from()).isGreaterThan(first.from() + 10);
        type(KeyCode.A);
        assertThat(shown().from()).isCloseTo(first.from(), within(1e-6));

        clickOn("#gantt-zoom-out");
        assertThat(shown().length()).isGreaterThan(first.length());
        clickOn("#gantt-zoom-in").clickOn("#gantt-earlier");
        assertThat(shown().from()).isLessThan(first.from() - 10);
        clickOn("#gantt-later");
        assertThat(shown().from()).isCloseTo(first.from(), within(1e-6));
    }

    @Test
    void homeShowsTheWholeRunAndGoToCleaningComesBack() {
        TimeWindow first = shown();
        type(KeyCode.HOME);
        assertThat(shown()).isEqualTo(frame().chart().bounds());
        clickOn("Go to cleaning");
        assertThat(shown()).isEqualTo(first);
        assertThat(selection()).isEqualTo(new Selection.OfCleaning(0));
    }

    @Test
    void goToViolationStepsThroughWhatTheReplayFound() {
        assertThat(onFx(() -> view.lookup("#gantt-go-to-violation").isDisabled()))
                .isTrue();
        edit(tool -> tool.withCleaning(0, it -> it.withDuration(175)));
        List<Bar.OfViolation> violations = frame().chart().landmarks().violations();
        clickOn("Go to violation");
        assertThat(card("#gantt-details"))
                .contains(violations.get(0).violation().sentence());
        assertThat(shown().middle()).isCloseTo(violations.get(0).start(), within(1.0));
        type(KeyCode.V);
        assertThat(marks().picked()).contains(violations.get(1));
    }

    @Test
    void aClickOnTheOverviewGoesThereAndADragMovesOn() {
        Point2D middle = point("#gantt-overview").query();
        hold(middle.add(20, 0), 0, 0);
        double there = shown().middle();
        assertThat(there).isGreaterThan(frame().chart().bounds().middle());
        moveTo(middle.add(50, 0)).release(MouseButton.PRIMARY);
        assertThat(shown().middle()).isGreaterThan(there + 100);
    }

    @Test
    void aClickOnAClustersNameCollapsesItAndEOpensAll() {
        Point2D name = at(50, Frame.RULER_HEIGHT + 6);
        clickOn(name);
        assertThat(frame().rows().hiderOf(new Chamber(1, 1, 1))).hasValue(1);
        assertThat(frame().rows().hiderOf(CLEANED)).isEmpty();
        type(KeyCode.E);
        assertThat(frame().rows().hiderOf(new Chamber(1, 1, 1))).isEmpty();
    }

    @Test
    void rowsThatDoNotFitScrollUnderTheWheelAndFollowTheSelection() {
        interact(() -> workspace.open(new Document(Tools.largest().withWafers(2))));
        awaitChart();
        Chamber far = new Chamber(9, 3, 4);
        interact(() -> workspace.select(new Selection.OfPlace(far)));
        Frame before = frame();
        assertThat(before.labelAt(140, before.plot().centreY())).contains(far);
        moveTo(at(400, 100)).scroll(12, VerticalDirection.DOWN);
        assertThat(frame().scroll()).isNotEqualTo(before.scroll());
        assertThat(frame().scroll() % ViewportViewModel.LEGIBLE_ROW)
                .as("rows scroll whole")
                .isZero();
        assertThat(shown()).isEqualTo(before.window());
    }

    @Test
    void theRulerMovesThePlayheadAndTheChartFollowsIt() {
        clickOn(at(500, 30));
        assertThat(onFx(() -> workspace.playheadProperty().get()).orElseThrow())
                .isCloseTo(frame().timeAt(500), within(1.0));
        hold(at(600, 30), 100, 0);
        release(MouseButton.PRIMARY);
        assertThat(onFx(() -> view.lookup("#gantt-playhead").getBoundsInParent().getCenterX()))
                .isCloseTo(700, within(1.5));

        interact(() -> workspace.playheadProperty().set(OptionalDouble.of(3000)));
        assertThat(shown().contains(3000)).isTrue();
    }

    @Test
    void theLegendCanBeShownAndHidden() {
        Node legend = view.lookup("#gantt-legend-pane");
        boolean first = onFx(legend::isVisible);
        clickOn("#gantt-legend");
        await(() -> legend.isVisible() != first);
        type(KeyCode.L);
        await(() -> legend.isVisible() == first);
        interact(() -> view.setMaxHeight(500));
        settle();
        assertThat(onFx(legend::isVisible)).isEqualTo(first);
    }

    @Test
    void aQuestionMarkListsEveryKeyAndEachHasAControl() {
        write('?');
        await(() -> lookup("#gantt-keys").tryQuery().isPresent());
        for (Command command : Command.values()) {
            assertThat(from(lookup("#gantt-keys").<Node>query())
                            .lookup(command.title())
                            .tryQuery())
                    .isPresent();
            assertThat(onFx(() -> view.lookup("#" + command.id()).getAccessibleText()))
                    .isEqualTo(command.title());
        }
        type(KeyCode.ESCAPE);
        await(() -> lookup("#gantt-keys").tryQuery().isEmpty());
    }

    @Test
    void theLegendKeepsALineToExplainAnOverlay() {
        interact(() -> view.setMaxHeight(420));
        type(KeyCode.O);
        await(() -> view.model().charts().overlay().isPresent());
        settle();
        assertThat(onFx(view.lookup("#gantt-legend-pane")::isVisible)).isTrue();
    }

    @Test
    void inTheNarrowestWindowEveryControlAndTheOverviewStayInView() {
        interact(() -> view.setMaxWidth(510));
        type(KeyCode.O);
        await(() -> view.model().charts().overlay().isPresent());
        await(() -> view.lookup("#gantt-help").getBoundsInParent().getMaxX() <= 510
                && view.lookup("#gantt-overview").getLayoutBounds().getWidth() > 40);
        assertThat(onFx(view::getWidth)).isEqualTo(510);
    }
}
