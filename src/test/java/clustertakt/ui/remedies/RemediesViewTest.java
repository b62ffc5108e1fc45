package clustertakt.ui.remedies;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import clustertakt.ui.ViewTest;
import clustertakt.ui.workspace.Workspace;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import org.junit.jupiter.api.Test;

class RemediesViewTest extends ViewTest {
    @Override
    protected Parent view(Workspace workspace) {
        return new RemediesView(new RemediesViewModel(workspace));
    }

    @Override
    protected Tool firstTool() {
        return Tools.example1().withCleaning(0, it -> it.withDuration(163));
    }

    private void awaitStatus(String text) {
        await(() -> lookup("#remedies-status").queryLabeled().getText().contains(text));
        settle();
    }

    @Test
    void anAppliedRemedyMakesTheToolFeasibleAndItsRoomIsThenShown() {
        awaitStatus("makes it feasible");
        Button shorter = lookup(".apply").queryAllAs(Button.class).stream()
                .filter(it -> it.getAccessibleText().contains("163 s → 157 s"))
                .findAny()
                .orElseThrow();
        clickOn(shorter);
        awaitStatus("the room");
        assertThat(onFx(workspace::tool)).isEqualTo(Tools.example1());
        assertThat(lookup("up to 157 s with no condition of (19)–(24) failing").tryQuery())
                .isPresent();
        interact(workspace::undo);
        assertThat(onFx(workspace::tool)).isEqualTo(firstTool());
    }

    @Test
    void aLongRunWaitsToBeAskedAndCanBeCancelled() {
        interact(() -> workspace.edit("Wafers", tool -> tool.withWafers(10_000)));
        awaitStatus("can take minutes");
        assertThat(lookup(".apply").queryAll()).isEmpty();
        clickOn("#remedies-start");
        awaitStatus("Looking");
        clickOn("#remedies-cancel");
        assertThat(lookup("#remedies-start").query().isVisible()).isTrue();
    }

    @Test
    void aFeasibleToolIsToldWhatWouldMakeItFaster() {
        Tool tool = Tools.line(Tools.cluster(1, 1, Tools.step(1, 60, 50), Tools.step(1, 93, 50)))
                .withMethod(Method.OPTIMAL);
        interact(() -> workspace.edit("Tool", old -> tool));
        awaitStatus("make it faster");
        assertThat(lookup(".finding .note").queryLabeled().getText()).startsWith("+17.7 wafers/h, to 53.7 wafers/h");
        clickOn(".apply");
        assertThat(onFx(() -> workspace.tool().chamberCount())).isEqualTo(3);
    }
}
