package clustertakt.engine.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EarliestTimesTest {
    private record Arc(int from, int to, double lag) {}

    private static double[] timesOf(EarliestTimes times) {
        return IntStream.range(0, times.nodeCount()).mapToDouble(times::time).toArray();
    }

    /** The second opinion: the same arcs solved from scratch, with node n as n + 1 behind the origin. */
    private static DifferenceSystem afresh(int nodes, List<Arc> arcs) {
        DifferenceSystem system = new DifferenceSystem(nodes + 1, 0, nodes);
        for (int node = 0; node < nodes; node++) {
            system.require(DifferenceSystem.ORIGIN, system.addNode(), 0, 0);
        }
        arcs.forEach(arc -> system.require(arc.from + 1, arc.to + 1, arc.lag, 0));
        return system;
    }

    private static double[] withoutOrigin(DifferenceSystem.Outcome outcome) {
        double[] values = ((DifferenceSystem.Solution) outcome).values();
        return Arrays.copyOfRange(values, 1, values.length);
    }

    @Property(tries = 12, seed = "3")
    void arcsAddedAndTakenBackGiveWhatSolvingFromScratchGives(@ForAll long seed) {
        Random random = new Random(seed);
        int nodes = random.nextBoolean() ? 10 : 300;
        EarliestTimes times = new EarliestTimes();
        IntStream.range(0, nodes)
                .forEach(node -> assertThat(times.addNode(0, false, 0)).isEqualTo(node));
        List<Arc> kept = new ArrayList<>();
        for (int left = 9 * nodes; left > 0; left--) {
            int from = random.nextInt(nodes);
            int to = Math.floorMod(from + (random.nextInt(4) == 0 ? -1 : 1) * (1 + random.nextInt(4)), nodes);
            Arc arc = new Arc(from, to, to > from ? random.nextInt(9) : -random.nextInt(40));
            EarliestTimes.Mark mark = times.mark();
            boolean fits = times.require(arc.from, arc.to, arc.lag);
            kept.add(arc);
            if (left % (nodes / 10) == 0) {
                assertThat(fits).isEqualTo(afresh(nodes, kept).earliest() instanceof DifferenceSystem.Solution);
            }
            if (!fits || random.nextInt(5) == 0) {
                times.undoTo(mark);
                kept.remove(kept.size() - 1);
            }
        }
        double[] expected = withoutOrigin(afresh(nodes, kept).earliest());
        assertThat(timesOf(times)).containsExactly(expected);
        assertThat(times.total()).isEqualTo(Arrays.stream(expected).sum());
        assertThat(times.tardiness()).isEqualTo(Arrays.stream(expected).max().orElseThrow());
        double[] ceilings = new double[nodes + 1];
        Arrays.setAll(ceilings, node -> node == 0 ? 0 : expected[node - 1] + (node % 97 == 1 ? 0 : 500));
        assertThat(times.latest(node -> ceilings[node + 1]))
                .containsExactly(withoutOrigin(afresh(nodes, kept).latestBelow(ceilings)), within(0.0));
    }

    @Test
    void aFixedNodePushesOthersAndNeverMoves() {
        EarliestTimes times = new EarliestTimes();
        int early = times.addNode(10, true, 0);
        int late = times.addNode(30, true, 0);
        int free = times.addNode(0, false, 0);
        assertThat(List.of(times.isFixed(early), times.isFixed(free))).containsExactly(true, false);
        assertThat(times.require(early, late, 20)).isTrue();
        assertThat(times.require(early, late, 20.01)).isFalse();
        assertThat(times.require(early, free, 5)).isTrue();
        assertThat(times.require(free, late, 12)).isTrue();
        assertThat(timesOf(times)).containsExactly(10, 30, 15);
        EarliestTimes.Mark mark = times.mark();
        assertThat(times.require(early, free, 9)).isFalse();
        times.undoTo(mark);
        assertThat(times.raise(free, 18)).isTrue();
        assertThat(times.raise(late, 31)).isFalse();
    }

    @Test
    void raisingManyAtOnceSparesTheFixedAndTheEarlierNodes() {
        EarliestTimes times = new EarliestTimes();
        int before = times.addNode(0, false, 100);
        int first = times.addNode(0, false, 100);
        int fixed = times.addNode(40, true, 100);
        int last = times.addNode(0, false, 100);
        times.setDue(last, 20);
        times.require(first, last, 7);
        times.require(last, fixed, 1);
        EarliestTimes.Mark mark = times.mark();
        long effort = times.effort();
        assertThat(times.raiseFrom(first, node -> node == fixed ? 99 : 20)).isTrue();
        assertThat(timesOf(times)).containsExactly(0, 20, 40, 27);
        assertThat(List.of(times.due(before), times.due(last), times.tardiness()))
                .containsExactly(100.0, 20.0, 7.0);
        assertThat(times.effort()).isGreaterThan(effort);
        assertThat(times.raiseFrom(first, node -> 35)).isFalse();
        times.addNode(0, false, 0);
        times.undoTo(mark);
        assertThat(timesOf(times)).containsExactly(0, 0, 40, 7);
        assertThat(times.tardiness()).isEqualTo(-13);
        effort = times.effort();
        assertThat(times.latest(node -> 30)).containsExactly(30, 23, Double.POSITIVE_INFINITY, 30);
        assertThat(times.effort()).isGreaterThan(effort);
    }
}
