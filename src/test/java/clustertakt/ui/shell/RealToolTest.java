package clustertakt.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.drawing.Recording;
import clustertakt.engine.Cases;
import clustertakt.model.Chamber;
import clustertakt.model.Document;
import clustertakt.model.Tool;
import clustertakt.ui.gantt.GanttView;
import javafx.scene.control.ScrollPane;
import org.junit.jupiter.api.Test;

/** A tool with a front end, load locks, two-armed robots and periodic cleaning, in the whole window. */
class RealToolTest extends WindowTest {
    @Override
    protected Tool firstTool() {
        return Cases.tool(Cases.json("naura-c.json"));
    }

    private String plain(String query) {
        return text(query).replace('\u00a0', ' ');
    }

    @Test
    void theVerdictSaysWhatSetsThePaceAndIsNotClipped() {
        assertThat(text("#verdict")).isEqualTo("Feasible");
        assertThat(text("#limit")).isEqualTo("Process 3");
        await(() -> lookup("#explanation").queryLabeled().getHeight()
                <= lookup(".verdict .scroll-pane")
                        .queryAs(ScrollPane.class)
                        .getViewportBounds()
                        .getHeight());
    }

    @Test
    void aTriggeredCleaningIsPlannedAndBroughtIntoView() {
        select(new Chamber(3, 2, 2));
        clickOn("#trigger-cleaning");
        settle();
        assertThat(text("#verdict")).isEqualTo("Feasible");
        showTab("details");
        assertThat(plain("#reasons")).startsWith("The cleaning of Process 4 chamber 2 ");
        assertThat(Recording.of(onFx(() -> lookup("#gantt")
                                        .queryAs(GanttView.class)
                                        .picture())
                                .orElseThrow())
                        .texts())
                .contains("arm 1", "arm 2", "Swap", "Cleaning 150 s, on signal");
    }

    @Test
    void eachRobotsOrderIsGivenInWords() {
        showTab("details");
        assertThat(text("#orders")).startsWith("Robot 1: ").contains("Load port → Aligner", "swap at Process 3");
    }

    @Test
    void theConditionsNameTheEquipmentThatThePaperLacks() {
        clickOn("#why");
        settle();
        assertThat(text("#reach-reason .finding-title"))
                .contains("two arms (Robot 2 and Robot 3)", "pumping and venting");
    }

    @Test
    void aRecipeThatOnlyThePapersOrderCannotRunIsFeasibleAndExplained() {
        interact(() -> workspace.open(new Document(Cases.tool(Cases.json("short-steps.json")))));
        settle();
        assertThat(text("#verdict")).isEqualTo("Feasible");
        clickOn("#why");
        settle();
        assertThat(text("#reach-reason .finding-title"))
                .contains("Robot 1 must wait", "Preclean and Anneal", "backward order");
    }
}
