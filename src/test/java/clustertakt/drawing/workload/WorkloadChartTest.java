package clustertakt.drawing.workload;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.analysis.Results;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Recording;
import clustertakt.engine.Planner;
import clustertakt.model.ProcessStep;
import clustertakt.model.Tool;
import java.util.List;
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
    void theExampleShowsItsBottleneckAndTheStepsThatAreOutOfBalance() {
        assertThat(rows(Tools.example1()))
                .contains(
                        "Robot 1 works 40 s a cycle: 26 s to spare",
                        "C1.S1 allows a cycle time of 59 – 69 s: in balance",
                        "C1.S3 allows a cycle time of 49 – 59 s: must stand idle 14 s",
                        "C2.S2 allows a cycle time of 66 – 72.67 s: bottleneck");
    }

    @Test
    void aStepWithNoResidencyLimitHasNoUpperEnd() {
        assertThat(rows(Tools.line(
                        Tools.cluster(3, 2, Tools.step(1, 100, 20), Tools.step(1, 10, ProcessStep.NO_LIMIT)))))
                .contains("C1.S2 allows a cycle time of 28 s or more: in balance");
    }

    @Test
    void thePictureDrawsTheCycleTime() {
        assertThat(Recording.of(WorkloadPictures.of(Results.of(Tools.example1()), Palette.LIGHT))
                        .texts())
                .contains("Cycle time Θ = 66 s", "59 – 69 s");
    }

    @Test
    void aToolWithNoSteadyStateStillShowsWhatIsInConflict() {
        Tool tool = Tools.line(
                Tools.cluster(3, 2, Tools.step(1, 300, 0), Tools.step(1, 10, 5).withSpread(4)));
        assertThat(Recording.of(WorkloadPictures.of(Results.of(tool), Palette.LIGHT))
                        .texts())
                .contains("No steady state; least cycle time 318 s")
                .contains("none", "conflict: no stay fits");
    }

    @Test
    void longNamesAndLongFiguresAreWrittenOut() {
        Tool tool =
                Tools.line(Tools.cluster(3, 2, Tools.step(3, 10_000, 1_000).withName("Main etch of the gate oxide")));
        assertThat(Recording.of(WorkloadPictures.of(Results.of(tool), Palette.LIGHT))
                        .texts())
                .contains("Main etch of the gate oxide", "3339.33 – 3672.67 s");
    }

    @Test
    void aSlowLoadLockIsTheBottleneck() {
        Tool tool = Tools.line(
                Tools.cluster(3, 2, RealTools.locks(1, 1, 60, 80)),
                Tools.cluster(3, 2, Tools.step(2, 100, ProcessStep.NO_LIMIT)));
        // Four operations of 3 s, the pump, the vent, and twice the 12 s in which one arm changes wafers.
        assertThat(rows(tool)).contains("Load lock B1 needs 176 s a cycle: bottleneck");
    }

    @Test
    void aLimitThatSlowsTheToolSaysSo() {
        Tool tool = Tools.line(
                Tools.cluster(3, 2, RealTools.locks(1, 1, 60, 80)), Tools.cluster(3, 2, Tools.step(2, 100, 50)));
        assertThat(rows(tool))
                .contains(
                        "Load lock B1 needs 176 s a cycle: bottleneck, but for the limits",
                        "C2.S1 allows a cycle time of 59 – 84 s: its limit slows the tool");
    }
}
