package clustertakt.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;

class WindowPlacementTest {
    private static final Rectangle2D LAPTOP = new Rectangle2D(0, 0, 1366, 728);
    private static final Rectangle2D PROJECTOR = new Rectangle2D(1366, 0, 1920, 1080);

    @Test
    void aWindowReopensWhereItWas() {
        assertThat(WindowPlacement.place("1500 50 1600 900", List.of(LAPTOP, PROJECTOR)))
                .isEqualTo(new Rectangle2D(1500, 50, 1600, 900));
    }

    @Test
    void aWindowFromAnUnpluggedScreenFitsTheOneThatIsLeft() {
        assertThat(WindowPlacement.place("1500 50 1600 900", List.of(LAPTOP))).isEqualTo(LAPTOP);
    }

    @Test
    void aTitleBarAboveTheScreenIsPulledDown() {
        assertThat(WindowPlacement.place("10 -200 1000 700", List.of(LAPTOP)))
                .isEqualTo(new Rectangle2D(10, 0, 1000, 700));
    }

    @Test
    void nonsenseGivesTheFirstPlace() {
        assertThat(WindowPlacement.place("NaN 0 1 1", List.of(PROJECTOR)))
                .isEqualTo(new Rectangle2D(1606, 90, 1440, 900));
    }
}
