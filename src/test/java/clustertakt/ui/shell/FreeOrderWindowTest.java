package clustertakt.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.drawing.Recording;
import clustertakt.engine.Cases;
import clustertakt.model.Document;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import clustertakt.ui.gantt.GanttView;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;

class FreeOrderWindowTest extends WindowTest {
    @Override
    protected Tool firstTool() {
        return Tools.example1().withMethod(Method.OPTIMAL);
    }

    private Method shown() {
        return onFx(() -> workspace.results().orElseThrow().chosen().method());
    }

    private List<String> line(String id) {
        return onFx(() -> lookup(id).lookup(".label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList());
    }

    /** The times on the ruler. */
    private List<String> ruler() {
        return Recording.of(onFx(() -> lookup("#gantt").queryAs(GanttView.class).picture())
                        .orElseThrow())
                .texts()
                .stream()
                .filter(text -> text.matches("\\d+00 s"))
                .toList();
    }

    @Override
    protected boolean comparesMethods() {
        return true;
    }

    @Test
    void theDetailsCompareAllThreeAndSayWhenToUseEach() {
        showTab("details");
        await(() -> !workspace.planning().searchingProperty().get());
        assertThat(line("#tile-closed-form")).contains("loses 78 s");
        assertThat(line("#tile-optimal")).contains("loses 66 s");
        assertThat(line("#tile-free-order")).anyMatch(text -> text.startsWith("loses "));
        assertThat(shown()).isEqualTo(Method.OPTIMAL);
        clickOn("#tile-free-order");
        settle();
        assertThat(shown()).isEqualTo(Method.FREE_ORDER);
        assertThat(text("#purpose")).startsWith("Free order: for the most output");
    }

    @Test
    void aDragShowsFixedOrderAndFreeOrderFollowsInTheSameView() {
        clickOn("#method-free-order");
        settle();
        List<String> before = ruler();
        Node thumb = lookup("#cleaning-time-slider").lookup(".thumb").query();
        drag(thumb).moveBy(10, 0).moveBy(10, 0);
        settle();
        assertThat(shown()).isEqualTo(Method.OPTIMAL);

        assertThat(text("#explanation")).startsWith("Still searching");
        drop();
        settle();
        assertThat(shown()).isEqualTo(Method.FREE_ORDER);
        assertThat(text("#explanation")).doesNotContain("searching");
        assertThat(ruler()).isNotEmpty().isEqualTo(before);
    }

    @Test
    void theCardSaysWhereFreeOrderGainsBeforeItIsChosen() {
        interact(() -> workspace.open(new Document(Cases.tool(Cases.json("spare-chamber.json")))));
        await(() -> lookup("#explanation").queryLabeled().getText().startsWith("Free order loses"));
        showTab("details");
        assertThat(text("#reasons")).contains("Degas goes on with its other two chambers");
        assertThat(shown()).isEqualTo(Method.OPTIMAL);
    }
}
