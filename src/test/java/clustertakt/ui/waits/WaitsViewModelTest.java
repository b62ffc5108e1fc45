package clustertakt.ui.waits;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.engine.Cases;
import clustertakt.engine.Planner;
import clustertakt.engine.result.CleaningAnalysis;
import clustertakt.model.Document;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Tool;
import clustertakt.ui.grid.Entry;
import clustertakt.ui.grid.Sheet;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WaitsViewModelTest {
    private static WaitsViewModel of(Tool tool) {
        WaitsViewModel model = new WaitsViewModel(new Workspace(new Document(tool), Runnable::run, Runnable::run));
        model.update();
        return model;
    }

    private static List<Entry> waits(WaitsViewModel model, int row) {
        return IntStream.range(2, model.headings().size())
                .mapToObj(column -> model.entry(row, column))
                .toList();
    }

    @Test
    void theChangedCyclesAreThoseOfTheClosedFormWithTheirChangesMarked() {
        Tool tool = Tools.example1().withMethod(Method.CLOSED_FORM);
        CleaningAnalysis analysis =
                Planner.plan(tool).closedForm().orElseThrow().cleanings().get(0);
        WaitsViewModel model = of(tool);
        assertThat(model.entry(1, 0).text()).isEqualTo(String.valueOf(analysis.firstCycle()));
        assertThat(waits(model, 1))
                .extracting(Entry::value)
                .isEqualTo(analysis.waits().get(0).stream()
                        .flatMap(robot ->
                                IntStream.range(0, robot.size()).mapToObj(at -> robot.get(robot.size() - 1 - at)))
                        .map(Phrases::number)
                        .toList());
        model.numberProperty().set(CycleWaits.Shown.CHANGE);
        assertThat(waits(model, 1))
                .filteredOn(entry -> entry.tone() == Entry.Tone.CHANGED)
                .hasSize(3)
                .allMatch(entry -> entry.text().equals("+6"));
    }

    @Test
    void aRunWithNoCleaningIsShownWholeAndUnmarked() {
        WaitsViewModel model = of(Tools.example1().withoutCleaning());
        assertThat(model.summary()).contains("Every cycle keeps");
        assertThat(model.rowCount()).isGreaterThan(50);
    }

    @Test
    void aLongLineComesInPagesThatCoverEveryRobot() {
        WaitsViewModel model = of(Tools.largest().withoutCleaning().withWafers(2));
        model.showPage(model.pages().size() - 1);
        assertThat(model.headings()).last().extracting(Sheet.Heading::group).isEqualTo("Robot 12");
    }

    @Test
    void theColumnsFollowTheRobotsOwnOrder() {
        Tool tool = Cases.tool(Cases.json("short-steps.json"));

        assertThat(of(tool).headings().stream().skip(2).map(Sheet.Heading::title))
                .containsExactly("LL", "Anneal", "CVD", "Preclean");
    }

    @Test
    void inFreeOrderEachWaitHasARowInTimeOrder() {
        WaitsViewModel model = of(RealTools.sample("two-armed-etcher"));

        assertThat(model.hasCycles()).isFalse();
        assertThat(IntStream.range(0, model.rowCount())
                        .mapToObj(row -> Double.valueOf(model.entry(row, 2).text()))
                        .toList())
                .hasSizeGreaterThan(50)
                .isSorted();
        assertThat(model.entry(0, 3).text()).matches("(picks|places) wafer \\d+ (from|in) .+");
        assertThat(model.selection(0, 0)).isInstanceOf(Selection.OfWafer.class);
    }

    @Test
    void theHoldsOfEverySwapAreNoChange() {
        WaitsViewModel model = of(Cases.tool(Cases.json("naura-c.json")).withoutCleaning());
        model.numberProperty().set(CycleWaits.Shown.HOLD);
        assertThat(waits(model, 0)).anyMatch(entry -> !entry.text().equals("0"));
        assertThat(waits(model, 30))
                .extracting(Entry::text)
                .isEqualTo(waits(model, 0).stream().map(Entry::text).toList());
        assertThat(model.summary()).contains("Every cycle keeps");
    }
}
