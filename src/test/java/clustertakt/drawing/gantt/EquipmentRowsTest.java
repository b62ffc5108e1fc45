package clustertakt.drawing.gantt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.analysis.RunIndex;
import clustertakt.analysis.internal.run.LockPressure;
import clustertakt.analysis.internal.run.RobotWork;
import clustertakt.drawing.Box;
import clustertakt.engine.Planner;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EquipmentRowsTest {
    /** One chamber behind a lock with two slots, which the two arms swap at. */
    private static final Tool TOOL = Tools.line(
                    Tools.cluster(3, 2, RealTools.locks(1, 2, 15, 20)),
                    Tools.cluster(3, 2, Tools.step(1, 100, 50)).withRobot(RealTools.twoArms(3, 2, 0.5)))
            .withWafers(20);

    private static final Chart CHART = new Chart(RunIndex.of(Planner.plan(TOOL)).orElseThrow());
    private static final Frame FRAME =
            new Frame(CHART, new Rows(TOOL, Set.of(), 20), new TimeWindow(400, 700), 0, 1200, 400);

    @Test
    void eachArmSlotAndPressureHasARow() {
        assertThat(FRAME.visibleRows())
                .extracting(row -> row.track().name(TOOL))
                .containsExactly(
                        "Robot 1",
                        "Load lock B1, in",
                        "Load lock B1, back",
                        "Load lock B1, pressure",
                        "Robot 2, arm 1",
                        "Robot 2, arm 2",
                        "C2.S1.1");
    }

    @Test
    void everyBarOfARouteIsFoundWhereItIsDrawn() {
        Frame frame = new Frame(CHART, FRAME.rows(), CHART.journey(5).padded(0.2), 0, 1200, 400);
        assertThat(CHART.route(5)).hasSize(7).allSatisfy(bar -> {
            Box box = frame.boxOf(bar);
            assertThat(frame.barAt(box.centreX(), box.centreY())).contains(bar);
        });
    }

    @Test
    void theArmsSwapAtTheBottleneckInTheirSwapTime() {
        Transfer in = CHART.index().transfersOfWafer(5).get(1);
        Transfer out = CHART.index().transfersOfWafer(4).get(2);
        RobotWork.Approach approach = CHART.armOf(in).robot.toLoad(in);
        assertThat(approach.swapSince()).contains(out.unloadAt());
        assertThat(approach.arrival() - approach.start()).isCloseTo(0.5, within(1e-9));
        assertThat(Details.ofBar(CHART, CHART.route(5).get(2), Optional.empty()).text())
                .contains("on arm " + in.arm(), "Its load completes a swap");
    }

    @Test
    void theArrowKeysGoThroughEveryRowAndALockTellsItsState() {
        List<Bar> down = Stream.iterate(
                        CHART.barNear(new Place.OfRobot(1), 500),
                        Optional::isPresent,
                        bar -> FRAME.barAcross(bar.orElseThrow(), 1))
                .map(Optional::orElseThrow)
                .toList();
        assertThat(down).hasSize(7);
        assertThat(FRAME.rows().neighbour(new Station.Buffer(1), 1)).contains(new Place.OfRobot(2));
        Bar pumping = Stream.iterate(down.get(3), bar -> CHART.neighbour(bar, 1).orElseThrow())
                .filter(bar -> ((PressureBar) bar).span().state() == LockPressure.State.PUMPING)
                .findFirst()
                .orElseThrow();
        assertThat(Details.ofBar(CHART, pumping, Optional.empty()).text())
                .contains("Load lock B1 is pumping", "Lasts: 15 s");
    }

    @Test
    void aCollapsedClusterKeepsBothArms() {
        assertThat(new Rows(TOOL, Set.of(1, 2), 20).count()).isEqualTo(3);
    }
}
