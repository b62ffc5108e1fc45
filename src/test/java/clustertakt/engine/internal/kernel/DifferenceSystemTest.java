package clustertakt.engine.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DifferenceSystemTest {
    private static final int ORIGIN = DifferenceSystem.ORIGIN;

    private record Arc(int from, int to, double weight) {}

    private static DifferenceSystem system(int nodes, int blockSize, List<Arc> arcs) {
        DifferenceSystem system = new DifferenceSystem(nodes, 0, blockSize);
        for (int node = 1; node < nodes; node++) {
            assertThat(system.addNode()).isEqualTo(node);
        }
        for (int index = 0; index < arcs.size(); index++) {
            Arc arc = arcs.get(index);
            assertThat(system.require(arc.from, arc.to, arc.weight, 7 * index)).isEqualTo(index);
        }
        return system;
    }

    private static DifferenceSystem system(int nodes, Arc... arcs) {
        return system(nodes, nodes, List.of(arcs));
    }

    private static double[] values(DifferenceSystem.Outcome outcome) {
        return ((DifferenceSystem.Solution) outcome).values();
    }

    /** A chain with further arcs, of which some lead back. About half of these systems have a solution. */
    private static List<Arc> randomArcs(Random random, int nodes) {
        List<Arc> arcs = new ArrayList<>();
        for (int node = 1; node < nodes; node++) {
            arcs.add(new Arc(random.nextInt(4) == 0 ? ORIGIN : node - 1, node, random.nextInt(10)));
        }
        int looseness = 10 + random.nextInt(40);
        for (int left = random.nextInt(nodes); left > 0; left--) {
            int from = random.nextInt(nodes);
            int to = random.nextInt(4) == 0 ? random.nextInt(nodes) : Math.max(0, from - random.nextInt(6));
            if (to != from) {
                arcs.add(new Arc(from, to, to > from ? random.nextInt(30) : -looseness - random.nextInt(nodes)));
            }
        }
        Collections.shuffle(arcs, random);
        return arcs;
    }

    /** The textbook method: follows every arc until nothing rises, which takes under n rounds unless a cycle is positive. */
    private static Optional<double[]> plainBellmanFord(List<Arc> arcs, double[] start) {
        double[] values = start.clone();
        for (int round = 0; round <= values.length; round++) {
            double[] before = values.clone();
            arcs.forEach(arc -> values[arc.to] = Math.max(values[arc.to], values[arc.from] + arc.weight));
            if (Arrays.equals(before, values)) {
                return Optional.of(values);
            }
        }
        return Optional.empty();
    }

    @Property(tries = 400, seed = "1")
    void itFindsTheLeastSolutionOrAPositiveCycleWhateverItsBlocks(@ForAll long seed) {
        Random random = new Random(seed);
        int nodes = 2 + random.nextInt(random.nextBoolean() ? 12 : 260);
        List<Arc> arcs = randomArcs(random, nodes);
        DifferenceSystem system = system(nodes, 1 + random.nextInt(nodes), arcs);
        double[] start = new double[nodes];
        Arrays.fill(start, 1, nodes, Double.NEGATIVE_INFINITY);
        Optional<double[]> expected = plainBellmanFord(arcs, start);
        if (expected.isPresent()) {
            assertThat(values(system.earliest())).containsExactly(expected.get());
            return;
        }
        DifferenceSystem.Conflict conflict = (DifferenceSystem.Conflict) system.earliest();
        List<Arc> cycle = conflict.arcs().stream().map(arcs::get).toList();
        assertThat(conflict.excess())
                .isPositive()
                .isEqualTo(cycle.stream().mapToDouble(Arc::weight).sum());
        for (int index = 0; index < cycle.size(); index++) {
            assertThat(cycle.get(index).from).isEqualTo(cycle.get((index + 1) % cycle.size()).to);
        }
    }

    @Property(tries = 200, seed = "2")
    void theLatestSolutionIsTheLeastOfTheReversedSystem(@ForAll long seed) {
        Random random = new Random(seed);
        int nodes = 2 + random.nextInt(200);
        List<Arc> arcs = randomArcs(random, nodes);
        DifferenceSystem system = system(nodes, 1 + random.nextInt(nodes), arcs);
        if (system.earliest() instanceof DifferenceSystem.Solution earliest) {
            double[] ceilings = new double[nodes];
            Arrays.setAll(ceilings, node -> node == ORIGIN ? 0 : earliest.values()[node] + random.nextInt(40));
            List<Arc> reversed = arcs.stream()
                    .map(arc -> new Arc(arc.to, arc.from, arc.weight))
                    .toList();
            double[] latest = values(system.latestBelow(ceilings));
            assertThat(negated(latest))
                    .containsExactly(
                            plainBellmanFord(reversed, negated(ceilings)).orElseThrow(), within(0.0));
            double[] lowest = new double[nodes];
            Arrays.setAll(lowest, node -> latest[node] - (node == ORIGIN ? 0 : random.nextInt(20)));
            assertThat(values(system.earliestAbove(lowest)))
                    .containsExactly(plainBellmanFord(arcs, lowest).orElseThrow(), within(0.0));
        }
    }

    private static double[] negated(double[] values) {
        return Arrays.stream(values).map(value -> -value).toArray();
    }

    @Test
    void tighteningAnArcMakesAConflictAndLooseningItByTheExcessEndsIt() {
        DifferenceSystem system = system(3, new Arc(0, 1, 4), new Arc(1, 2, 10), new Arc(2, 1, -12));
        assertThat(List.of(system.nodeCount(), system.arcCount(), system.label(2)))
                .containsExactly(3, 3, 14);
        system.tighten(1, 5);
        DifferenceSystem.Conflict conflict = (DifferenceSystem.Conflict) system.earliest();
        assertThat(conflict.arcs()).containsExactlyInAnyOrder(1, 2);
        assertThat(conflict.excess()).isEqualTo(3);
        assertThat(system.earliestAbove(new double[3])).isInstanceOf(DifferenceSystem.Conflict.class);
        assertThat(system.latestBelow(new double[] {0, 99, 99})).isInstanceOf(DifferenceSystem.Conflict.class);
        system.tighten(2, -3);
        assertThat(values(system.earliest())).containsExactly(0, 4, 19);
    }

    @Test
    void aValueMayLieBelowTheOrigin() {
        assertThat(values(system(2, new Arc(0, 1, -5)).earliest())).containsExactly(0, -5);
    }

    @Test
    void aCycleThatIsPositiveOnlyByRoundingIsNoConflict() {
        assertThat(values(system(2, new Arc(0, 1, 5), new Arc(1, 0, -5 + 5e-8)).earliest()))
                .containsExactly(new double[] {0, 5}, within(2e-7));
        assertThat(system(2, new Arc(0, 1, 5), new Arc(1, 0, -5 + 5e-7)).earliest())
                .isInstanceOf(DifferenceSystem.Conflict.class);
        assertThat(values(system(2, new Arc(0, 1, 5), new Arc(1, 0, -5 + 5e-8)).earliestAbove(new double[] {9, 0})))
                .containsExactly(0, 5);
    }

    @Test
    void aGainBelowThePrecisionOfALargeTimeIsIgnored() {
        assertThat(values(system(3, new Arc(0, 1, 1e9), new Arc(0, 2, 1e9), new Arc(1, 2, 1e-6))
                        .earliest()))
                .containsExactly(0, 1e9, 1e9);
    }

    @Test
    void headroomIsHowFarANodeCanRiseAlone() {
        DifferenceSystem system = system(4, new Arc(0, 1, 2), new Arc(1, 2, 3), new Arc(1, 3, 1));
        assertThat(system.headroom(1, new double[] {0, 2, 12, 20})).isEqualTo(7);
        assertThat(system.headroom(1, new double[] {0, 2, 4, 20})).isZero();
        assertThat(system.headroom(3, new double[] {0, 2, 12, 20})).isInfinite();
    }

    @Test
    void anInterruptStopsASolveThatKeepsGoingRound() {
        DifferenceSystem system = system(3, new Arc(0, 1, 0), new Arc(1, 2, 1), new Arc(2, 1, 0));
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(system::earliest).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
