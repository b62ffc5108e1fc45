package clustertakt.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.model.Chamber;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class HowOftenWindowTest extends WindowTest {
    @Override
    protected Tool firstTool() {
        return Tools.line(Tools.cluster(
                        1,
                        1,
                        Tools.step(1, 93, 50).withName("Etch"),
                        Tools.step(1, 40, 80).withName("Strip")))
                .withMethod(Method.OPTIMAL);
    }

    private void awaitAnswer(String start) {
        await(() -> lookup("#how-often-answer").tryQuery().isPresent()
                && lookup("#how-often-answer").queryLabeled().getText().startsWith(start));
    }

    @Test
    void theInspectorOfAStepWithNoRuleLeadsToTheAnswer() {
        select(new Place.OfStep(1, 2));
        interact(() -> lookup("How often to clean?").queryButton().fire());
        awaitAnswer("A cleaning of Strip");
        assertThat(onFx(workspace::tool)).isEqualTo(firstTool());
    }

    @Test
    void theLayoutsKeyLeadsThereToo() {
        push(KeyCode.SHORTCUT, KeyCode.DIGIT1);
        select(new Chamber(1, 2, 1));
        type(KeyCode.H);
        awaitAnswer("A cleaning of Strip");
    }

    @Test
    void theReportHasTheChartOnTheScreenThoughNothingIsSaved() {
        menu("Plan", "How often to clean?");
        awaitAnswer("A cleaning of Etch");
        dialogs.files.add(folder.resolve("report.html"));
        menu("File", "Export", "Report", "Web page");
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("How often to clean Etch", text("#how-often-answer"));
        assertThat(onFx(() -> workspace.document().whatIf())).isEqualTo(WhatIf.NOTHING);
    }
}
