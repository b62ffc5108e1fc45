package clustertakt.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.engine.Cases;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
import clustertakt.ui.ViewTest;
import clustertakt.ui.workspace.Workspace;
import java.util.Optional;
import javafx.scene.Parent;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class HowOftenViewTest extends ViewTest {
    private static final Place.OfStep PVD = new Place.OfStep(2, 1);

    private ContextMenu menu;
    private WhatIfView view;

    @Override
    protected Parent view(Workspace workspace) {
        menu = new ContextMenu(new MenuItem("Copy picture"));
        view = new WhatIfView(new WhatIfViewModel(workspace), menu);
        return view;
    }

    @Override
    protected Tool firstTool() {
        return Cases.tool(Cases.json("pvd-line.json"));
    }

    private String text(String id) {
        return lookup(id).queryLabeled().getText();
    }

    private void awaitAnswer() {
        await(() -> text("#how-often-status").contains("Click a point"));
    }

    private void typeInto(String id, String text) {
        clickOn(id).push(KeyCode.SHORTCUT, KeyCode.A).write(text).type(KeyCode.ENTER);
    }

    private int period() {
        return onFx(() -> workspace.tool().step(PVD).cleanEvery().orElseThrow().wafers());
    }

    @Test
    void theTabOpensOnTheAnswerAndAClickAppliesAPeriodWhoseRateTheCardThenHas() {
        awaitAnswer();
        assertThat(text("#how-often-answer")).startsWith("Cleaning PVD every 25 wafers costs 2.9 wafers/h (5.3 %).");
        moveTo(onFx(() -> {
            StudyCanvas canvas =
                    (StudyCanvas) lookup("#how-often-chart").query().getParent();
            return canvas.localToScreen(
                    canvas.cell(50).centreX(), canvas.cell(50).centreY());
        }));
        String readout = text("#how-often-readout");
        clickOn(MouseButton.PRIMARY);
        settle();
        assertThat(period()).isEqualTo(50);
        assertThat(readout)
                .contains(Phrases.rate(onFx(() -> workspace
                        .results()
                        .orElseThrow()
                        .chosen()
                        .wafersPerHour()
                        .orElseThrow())));
        assertThat(onFx(() -> workspace.document().whatIf())).isEqualTo(WhatIf.NOTHING);

        push(KeyCode.SHIFT, KeyCode.F10);
        assertThat(onFx(menu::isShowing)).isTrue();
        assertThat(period()).isEqualTo(50);
        interact(menu::hide);
    }

    @Test
    void aTargetGetsAPeriodThatOneButtonAppliesAndSignalsAreSetBesideIt() {
        typeInto("#how-often-target", "fast");
        assertThat(text("#how-often-error")).contains("not a number of wafers an hour");
        typeInto("#how-often-target", "53");
        await(() -> text("#how-often-details").contains("that gives 53 wafers/h"));
        awaitAnswer();
        String button = text("#how-often-apply");
        clickOn("#how-often-apply");
        assertThat(button).isEqualTo("Clean every " + period() + " wafers");

        typeInto("#how-often-signal-every", "40");
        await(() -> text("#how-often-details").contains("On a signal every 40 wafers"));
        assertThat(onFx(() ->
                        workspace.document().whatIf().howOften().orElseThrow().signalEvery()))
                .hasValue(40);
    }

    @Test
    void aStepWithNoRuleIsAskedAboutWithoutChangingTheTool() {
        interact(() -> view.askHowOften(Optional.of(new Place.OfStep(1, 3))));
        await(() -> text("#how-often-answer").startsWith("A cleaning of Cool for 300 s every 25 wafers would cost"));
        assertThat(onFx(workspace::tool)).isEqualTo(firstTool());
        interact(workspace::undo);
        await(() -> text("#how-often-answer").startsWith("Cleaning PVD"));
    }
}
