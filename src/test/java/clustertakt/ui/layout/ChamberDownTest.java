package clustertakt.ui.layout;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.RealTools;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.List;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;

class ChamberDownTest extends LayoutWindow {
    private static final Place.OfStep STRIP = new Place.OfStep(2, 2);

    @Override
    protected Tool firstTool() {
        return RealTools.sample("two-armed-etcher").withCleanings(List.of());
    }

    private void clickSwitch(int number) {
        Chamber chamber = new Chamber(2, 2, number);
        Viewport viewport = viewport();
        Point2D point =
                onFx(() -> lookup("#layout-canvas").query().localToScreen(new PowerSwitch(viewport, chamber).centre()));
        moveTo(at(chamber)).clickOn(point);
        settle();
    }

    @Test
    void oneClickTakesAChamberDownAndAnotherBringsItUp() {
        clickSwitch(2);
        assertThat(tool().step(STRIP).down()).containsExactly(2);

        clickSwitch(1);
        assertThat(textOf("#layout-hint")).isEqualTo("At least one chamber of the step must stay up.");

        clickSwitch(2);
        assertThat(tool()).isEqualTo(firstTool());
    }

    @Test
    void theMenuTakesAChamberDown() {
        chooseFromMenu(at(new Chamber(2, 2, 1)), "Take Strip 1 down");
        assertThat(tool().step(STRIP).down()).containsExactly(1);
    }
}
