package clustertakt.ui.gantt;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.drawing.Box;
import clustertakt.drawing.gantt.Frame;
import clustertakt.model.Chamber;
import clustertakt.model.Document;
import clustertakt.model.Place;
import clustertakt.ui.workspace.Selection;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The rows in the room that the chart has in a 1366×768 window, which is less than they need. */
class GanttRowsTest extends GanttFixture {
    @BeforeEach
    void shrink() {
        interact(() -> view.setMaxHeight(310));
        interact(() -> workspace.open(new Document(Tools.largest().withWafers(2))));
        awaitChart();
    }

    private Place labelAt(double x, double belowRuler) {
        return frame().labelAt(x, Frame.RULER_HEIGHT + belowRuler).orElseThrow();
    }

    @Test
    void rowsScrollRatherThanShrinkAndTheCleaningIsInView() {
        interact(() -> workspace.open(new Document(Tools.example1())));
        awaitChart();
        Box box = frame().boxOf(cleaning());
        assertThat(box.height()).isGreaterThanOrEqualTo(16);
        assertThat(frame().plot().contains(box.centreX(), box.centreY())).isTrue();
        assertThat(onFx(view.lookup(".scroll-bar")::isVisible)).isTrue();
    }

    @Test
    void pageKeysScrollUnderTheClustersRobot() {
        type(KeyCode.PAGE_DOWN);
        assertThat(frame().scroll()).isGreaterThan(100);
        assertThat(labelAt(140, 8)).isEqualTo(new Place.OfRobot(1));
        assertThat(labelAt(140, 24)).isInstanceOf(Chamber.class);
        type(KeyCode.PAGE_UP);
        assertThat(frame().scroll()).isZero();
    }

    @Test
    void aClusterIsCollapsedFromAnyOfItsRowsAndStaysInView() {
        type(KeyCode.PAGE_DOWN, 3);
        clickOn(at(50, Frame.RULER_HEIGHT + 8));
        assertThat(frame().rows().hiderOf(new Chamber(1, 1, 1))).hasValue(1);
        assertThat(labelAt(50, 8)).isEqualTo(new Place.OfCluster(1));
    }

    @Test
    void shiftClickLeavesOneClusterOpen() {
        type(KeyCode.E);
        Frame folded = frame();
        press(KeyCode.SHIFT)
                .clickOn(at(50, Frame.RULER_HEIGHT + 4.5 * folded.rows().height() / 12))
                .release(KeyCode.SHIFT);
        assertThat(labelAt(50, 8)).isEqualTo(new Place.OfCluster(5));
        assertThat(frame().rows().hiderOf(new Chamber(5, 1, 1))).isEmpty();
        assertThat(frame().rows().hiderOf(new Chamber(4, 1, 1))).hasValue(4);
    }

    @Test
    void aSelectedRowIsNeverLeftUnderThePinnedRobot() {
        Chamber second = new Chamber(1, 1, 2);
        interact(() -> view.model().viewport().scrollTo(2 * ViewportViewModel.LEGIBLE_ROW));
        interact(() -> workspace.select(new Selection.OfPlace(second)));
        assertThat(labelAt(140, 2.5 * ViewportViewModel.LEGIBLE_ROW - frame().scroll()))
                .isEqualTo(second);
    }
}
