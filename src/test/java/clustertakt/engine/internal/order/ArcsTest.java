package clustertakt.engine.internal.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.model.Cluster;
import clustertakt.model.Limits;
import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArcsTest {
    /** The arcs that these events get, each given as wafer, operation and module. */
    private static List<String> arcs(Tool tool, int[]... events) {
        List<String> found = new ArrayList<>();
        Arcs arcs = new Arcs(
                new Itinerary(tool),
                (from, to, lag, label) ->
                        found.add(Rule.of(label) + " " + name(from) + ">" + name(to) + " " + Seconds.number(lag)));
        for (int[] event : events) {
            arcs.add(Events.of(event[0], event[1]), event[2]);
        }
        return found;
    }

    private static String name(long event) {
        return Events.wafer(event) + "." + Events.operation(event);
    }

    private static int[] event(int wafer, int operation, int module) {
        return new int[] {wafer, operation, module};
    }

    @Test
    void oneWaferIsTiedByItsRobotItsProcessAndItsLimits() {
        Tool tool = Tools.line(new Cluster("", new Robot(2, 3).withHoldLimit(10), List.of(Tools.step(1, 50, 20))));
        assertThat(arcs(tool, event(0, 0, 0), event(0, 1, 0), event(0, 2, 0)))
                .containsExactly(
                        "ROBOT 0.0>0.1 5",
                        "HOLD_LIMIT 0.1>0.0 -15",
                        "ROBOT 0.1>0.2 5",
                        "PROCESS 0.1>0.2 52",
                        "RESIDENCY 0.2>0.1 -72");
    }

    @Test
    void twoArmsSwapAtOneChamberAndMoveBetweenTwo() {
        Tool tool = Tools.line(new Cluster("", RealTools.twoArms(2, 3, 1), List.of(Tools.step(2, 50, 20))));
        assertThat(arcs(tool, event(0, 2, 0), event(2, 1, 0))).contains("ROBOT 0.2>2.1 3");
        assertThat(arcs(tool, event(0, 2, 0), event(1, 1, 1))).contains("ROBOT 0.2>1.1 5");
    }

    @Test
    void aLockPumpsBeforeTheInnerRobotComesAndVentsBeforeTheOuter() {
        Tool tool = Tools.line(
                Tools.cluster(2, 1, RealTools.locks(1, 1, 20, 30)), Tools.cluster(2, 1, Tools.step(1, 10, 5)));
        assertThat(arcs(tool, event(0, 1, 0), event(0, 2, 0), event(1, 1, 0)))
                .contains("PRESSURE 0.1>0.2 22", "VACANCY 0.2>1.1 2", "PRESSURE 0.2>1.1 32");
    }

    @Test
    void anEventHoldsTheLastWaferOfARunAndTheLastOperationOfTheLongestRoute() {
        assertThat(name(Events.of(Limits.WAFERS, 2 * Limits.LEGS - 1))).isEqualTo("10000.999");
        assertThatThrownBy(() -> Events.of(0, 4 * Limits.LEGS)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void theBackwardOrderEmptiesTheLastStepFirstAndTakesChambersInTurn() {
        Sequence order = Sequence.backward(
                new Itinerary(Tools.line(Tools.cluster(2, 1, Tools.step(2, 50, 5), Tools.step(3, 80, 5)))));
        assertThat(order.operationsOf(1)).containsExactly(4, 5, 2, 3, 0, 1);
        assertThat(IntStream.range(0, 6).map(order::lead)).containsExactly(0, 0, 2, 2, 5, 5);
        assertThat(IntStream.range(0, 4).map(slot -> order.module(slot, 3))).containsExactly(0, 1, 2, 0);
        assertThat(order.depth()).isEqualTo(5);
    }
}
