package clustertakt.ui.waits;

import static org.assertj.core.api.Assertions.assertThat;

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
        assertThat(waits(model, 1))
                .filteredOn(entry -> entry.tone() == Entry.Tone.CHANGED)
                .hasSize(3)
                .allMatch(entry -> entry.text().endsWith("(+6)"));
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
        List<String> unloads = Planner.plan(tool).rhythm().orElseThrow().order().get(0).stream()
                .filter(operation -> !operation.isLoad())
                .map(operation -> "ω" + operation.step())
                .toList();
        assertThat(unloads).isNotEqualTo(List.of("ω3", "ω2", "ω1", "ω0"));
        assertThat(of(tool).headings().stream().skip(2).map(it -> it.title().replaceAll(".* ", "")))
                .isEqualTo(unloads);
    }

    @Test
    void theHoldsOfEverySwapAreNoChange() {
        WaitsViewModel model = of(Cases.tool(Cases.json("naura-c.json")).withoutCleaning());
        assertThat(waits(model, 0)).anyMatch(entry -> entry.text().contains("γ"));
        assertThat(waits(model, 30))
                .extracting(Entry::text)
                .isEqualTo(waits(model, 0).stream().map(Entry::text).toList());
        assertThat(model.summary()).contains("Every cycle keeps");
    }
}
