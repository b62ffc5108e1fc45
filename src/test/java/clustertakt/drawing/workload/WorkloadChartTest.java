package clustertakt.drawing.workload;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.analysis.Results;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Recording;
import clustertakt.engine.Planner;
import clustertakt.model.CleaningRule;
import clustertakt.model.Method;
import clustertakt.model.ProcessStep;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkloadChartTest {
    private static List<String> rows(Tool tool) {
        WorkloadChart chart = new WorkloadChart(Planner.plan(tool));
        return IntStream.range(0, chart.places().size())
                .mapToObj(chart::describe)
                .toList();
    }

    @Test
    void aToolWithNoSteadyStateStillShowsWhatIsInConflict() {
        Tool tool = Tools.line(
                Tools.cluster(3, 2, Tools.step(1, 300, 0), Tools.step(1, 10, 5).withSpread(4)));
        assertThat(Recording.of(WorkloadPictures.of(Results.of(tool), Palette.LIGHT))
                        .texts())
                .contains("No plan; the busiest part would allow one wafer every 318 s")
                .contains("Conflict");
    }

    @Test
    void longNamesAreWrittenOut() {
        Tool tool =
                Tools.line(Tools.cluster(3, 2, Tools.step(3, 10_000, 1_000).withName("Main etch of the gate oxide")));
        assertThat(Recording.of(WorkloadPictures.of(Results.of(tool), Palette.LIGHT))
                        .texts())
                .contains("Main etch of the gate oxide", "100 % busy");
    }

    @Test
    void aSlowLoadLockIsTheBottleneck() {
        Tool tool = Tools.line(
                Tools.cluster(3, 2, RealTools.locks(1, 1, 60, 80)),
                Tools.cluster(3, 2, Tools.step(2, 100, ProcessStep.NO_LIMIT)));
        // Four operations of 3 s, the pump, the vent, and twice the 12 s in which one arm changes wafers.
        assertThat(rows(tool))
                .contains(
                        "Load lock B1 is 100 % busy, the bottleneck. For each wafer: processing 140 s, handling 36 s.");
    }

    @Test
    void eachRowSharesOutTheTimeBetweenTwoWafers() {
        assertThat(rows(Tools.line(
                        Tools.cluster(3, 2, Tools.step(1, 100, 20), Tools.step(1, 10, ProcessStep.NO_LIMIT)))))
                .containsExactly(
                        "Robot 1 is 25 % busy. For each wafer: handling 30 s, idle 88 s.",
                        "C1.S1 is 100 % busy, the bottleneck. For each wafer: processing 100 s, handling 18 s.",
                        "C1.S2 is 23 % busy. For each wafer: processing 10 s, handling 18 s, wafer waiting 2 s, idle 88 s.");
    }

    @Test
    void aPeriodicRuleAndAChamberThatIsDownCountInTheStepsTime() {
        Tool tool = Tools.line(Tools.cluster(
                        3,
                        2,
                        Tools.step(3, 100, ProcessStep.NO_LIMIT)
                                .withDown(List.of(2))
                                .withCleanEvery(Optional.of(new CleaningRule(5, 112)))))
                .withMethod(Method.OPTIMAL);

        // The chamber stands empty for 12 s of each cleaning anyway.
        assertThat(rows(tool).get(1)).contains("processing 50 s, handling 9 s, cleaning 10 s");
    }

    @Test
    void aLimitThatSlowsTheToolSaysSo() {
        Tool tool = Tools.line(
                Tools.cluster(3, 2, RealTools.locks(1, 1, 60, 80)), Tools.cluster(3, 2, Tools.step(2, 100, 50)));

        assertThat(rows(tool))
                .filteredOn(row -> row.contains("its limit slows the tool"))
                .singleElement()
                .asString()
                .startsWith("C2.S1");
    }
}
