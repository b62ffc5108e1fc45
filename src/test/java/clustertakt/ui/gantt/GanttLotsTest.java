package clustertakt.ui.gantt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Days;
import clustertakt.analysis.Stay;
import clustertakt.drawing.Box;
import clustertakt.drawing.gantt.Bar;
import clustertakt.engine.result.Plan;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Timeline.Cause;
import clustertakt.model.Tool;
import clustertakt.ui.workspace.Selection;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GanttLotsTest extends GanttFixture {
    private static final Chamber STRIP = new Chamber(2, 2, 1);

    @Override
    protected Tool firstTool() {
        return Days.smallEtcher();
    }

    @BeforeEach
    void awaitTheDay() {
        awaitChart();
    }

    private List<Stay> staysInStrip() {
        return frame().chart().index().stays(STRIP);
    }

    private void raise() {
        await(() -> !lookup("#raise-signal").query().isDisabled());
        type(KeyCode.ENTER);
        awaitChart();
    }

    @Test
    void restingOnALotInTheBandGivesItsRecipeAndTimes() {
        Plan.LotTimes second = frame().chart().index().plan().lots().get(1);
        moveTo(at(frame().x(second.end() - 50), 18));
        await(() -> view.lookup("#gantt-tooltip").isVisible());
        assertThat(card("#gantt-tooltip")).contains("Lot 2", "Recipe: Two passes", "Rate: ");
    }

    @Test
    void aClickOnASecondPassTracesThatWaferAndTellsThePass() {
        Bar second = frame().chart()
                .barOf(7, Days.ETCH, frame().chart().journey(7).to())
                .orElseThrow();
        clickOn(middleOf(second));
        assertThat(marks().wafer()).hasValue(7);
        assertThat(onFx(workspace::selection)).isEqualTo(new Selection.OfWafer(7, Optional.of(second.place()), 4));
        assertThat(card("#gantt-details")).contains("Lot: Lot 2 (Two passes)", "Pass: 2 of 2", "Processing: 60 s");
    }

    @Test
    void aSignalRaisedOnAWafersBarShowsBothCountsAndComesWithThatWafer() {
        Stay stay = staysInStrip().get(1);
        clickOn(middleOf(new Bar.OfStay(stay))).clickOn("#gantt-raise-signal");
        assertThat(onFx(() -> lookup("#signal-moment").queryLabeled().getText()))
                .endsWith("with wafer " + stay.wafer() + ", the chamber's 2nd.");
        clickOn("#signal-period").write("3");
        await(() -> lookup("#signal-outcome").queryLabeled().getText().matches(".*may take 2.more wafers.*"));
        raise();

        assertThat(onFx(() -> workspace.tool().cleanings()))
                .singleElement()
                .returns(STRIP, Cleaning::chamber)
                .returns(2, Cleaning::signalWafer)
                .returns(3, Cleaning::period);
        assertThat(frame().chart().index().plan().feasible()).isTrue();
        assertThat(frame().chart().index().run().outcomes().get(0).signalAt())
                .hasValueCloseTo(stay.start(), within(1e-6));
    }

    @Test
    void aSignalRaisedAtThePlayheadComesWithTheChambersNextWafer() {
        double between = staysInStrip().get(1).start() + 5;
        interact(() -> {
            view.model().seek(between);
            workspace.select(new Selection.OfPlace(STRIP));
        });
        type(KeyCode.R);
        // A desktop sends the key's letter to whatever has the focus by then.
        interact(() -> lookup("#signal-duration")
                .query()
                .fireEvent(new KeyEvent(KeyEvent.KEY_TYPED, "r", "", KeyCode.UNDEFINED, false, false, false, false)));
        raise();
        assertThat(onFx(() -> workspace.tool().cleanings())).singleElement().returns(3, Cleaning::signalWafer);
    }

    @Test
    void escapeClosesTheOfferAndChangesNothing() {
        clickOn(middleOf(new Bar.OfStay(staysInStrip().get(1)))).type(KeyCode.R, KeyCode.ESCAPE);
        assertThat(onFx(() -> view.lookup("#signal-card").isVisible())).isFalse();
        assertThat(onFx(workspace::tool)).isEqualTo(Days.smallEtcher());
    }

    @Test
    void draggingASeasoningsEndChangesTheStepsSeasoning() {
        Bar seasoning = frame().chart().landmarks().cleanings().stream()
                .filter(bar -> bar.causes().contains(Cause.BEFORE_LOT))
                .findFirst()
                .orElseThrow();
        Box box = frame().boxOf(seasoning);
        double pixel = frame().secondsPerPixel();
        hold(at(box.right() - 3, box.centreY()), -20, 0);
        release(MouseButton.PRIMARY);
        awaitChart();
        assertThat(onFx(() -> workspace.tool().step(Days.ETCH).lotCleanings().beforeLot()))
                .isCloseTo(120 - 20 * pixel, within(2 * pixel));
    }

    @Test
    void theOnlyOverlayOfADayIsTheSameDayWithoutCleaning() {
        type(KeyCode.O);
        await(() -> view.model().charts().overlay().isPresent());
        assertThat(onFx(() -> lookup("#gantt-overlay").queryLabeled().getText()))
                .startsWith("Ends +")
                .endsWith("vs no cleaning");
        type(KeyCode.O);
        assertThat(onFx(() -> view.model().charts().baselineProperty().get())).isEqualTo(Baseline.NONE);
    }
}
