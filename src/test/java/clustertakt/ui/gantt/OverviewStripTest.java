package clustertakt.ui.gantt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.analysis.Results;
import clustertakt.ui.ViewTest;
import clustertakt.ui.workspace.Workspace;
import javafx.scene.Parent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.BorderPane;
import org.junit.jupiter.api.Test;

class OverviewStripTest extends ViewTest {
    @Override
    protected Parent view(Workspace workspace) {
        return new BorderPane(null, new OverviewStrip(new OverviewViewModel(workspace)), null, null, null);
    }

    private double playhead() {
        return onFx(() -> workspace.playheadProperty().get()).orElseThrow();
    }

    @Test
    void aClickOrADragMovesThePlayheadWithinTheRun() {
        double makespan = onFx(workspace::results)
                .flatMap(Results::index)
                .orElseThrow()
                .run()
                .makespan();
        moveTo("#overview-strip").press(MouseButton.PRIMARY);
        assertThat(playhead()).isCloseTo(makespan / 2, within(10.0));
        moveBy(700, 0).release(MouseButton.PRIMARY);
        assertThat(playhead()).isEqualTo(makespan);
    }
}
