package clustertakt.ui.workload;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.model.Document;
import clustertakt.model.Place;
import clustertakt.ui.ViewTest;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import javafx.scene.Parent;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import org.junit.jupiter.api.Test;

class WorkloadViewTest extends ViewTest {
    private WorkloadViewModel model;
    private WorkloadView view;

    @Override
    protected Parent view(Workspace workspace) {
        model = new WorkloadViewModel(workspace);
        view = new WorkloadView(model);
        view.setMaxSize(970, 280);
        return new TabPane(new Tab("Workload", new StackPane(view)));
    }

    @Test
    void aClickAndTheArrowKeysSelectRows() {
        await(() -> !model.rows().isEmpty());
        clickOn(onFx(() -> view.localToScreen(300, view.rowBox(1).centreY())));
        await(() -> workspace.selection().equals(new Selection.OfPlace(new Place.OfStep(1, 1))));
        type(KeyCode.DOWN, KeyCode.DOWN, KeyCode.DOWN);
        await(() -> workspace.selection().equals(new Selection.OfPlace(new Place.OfRobot(2))));
        assertThat(onFx(() -> view.getCenter().getAccessibleText())).startsWith("Robot 2 is 75 % busy");
    }

    @Test
    void anEditMovesTheBottleneck() {
        Place.OfStep step = new Place.OfStep(1, 1);
        interact(() -> workspace.edit(
                "Edit", tool -> tool.withStep(step, it -> it.withProcess(118)), new Selection.OfPlace(step)));
        settle();
        await(() -> view.getCenter().getAccessibleText().startsWith("C1.S1 is 100 % busy, the bottleneck"));
    }

    @Test
    void aStepSelectedElsewhereIsScrolledIntoView() {
        interact(() -> workspace.open(new Document(Tools.largest().withWafers(1))));
        await(() -> model.rows().contains(new Place.OfStep(12, 12)));
        interact(() -> workspace.select(new Selection.OfPlace(new Place.OfStep(12, 12))));
        int last = onFx(() -> workspace.tool().processSteps().size() + 22);
        assertThat(onFx(() -> view.rowBox(last).centreY())).isBetween(0.0, 280.0);
    }
}
