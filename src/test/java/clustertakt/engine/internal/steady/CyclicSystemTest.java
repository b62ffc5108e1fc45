package clustertakt.engine.internal.steady;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.engine.internal.order.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CyclicSystemTest {
    /** Operation 1 is 30 to 40 s after 0, and the next wafer but one begins at least 70 s after it. */
    private static final List<CyclicArc> ARCS = List.of(arc(0, 1, 30, 0), arc(1, 0, -40, 0), arc(1, 0, 70, 2));

    private static CyclicArc arc(int from, int to, double lag, int wafers) {
        return new CyclicArc(from, to, lag, wafers, Rule.ROBOT.at(0));
    }

    @Test
    void theLeastCycleTimeIsTheCriticalCyclesSumOverItsWafers() {
        CyclicSystem.Least least = new CyclicSystem(2, ARCS).leastFrom(1).orElseThrow();
        assertThat(least.cycleTime()).isEqualTo(50);
        assertThat(least.critical()).containsExactlyInAnyOrder(ARCS.get(0), ARCS.get(2));
        assertThat(new CyclicSystem(2, ARCS).leastFrom(60)).contains(new CyclicSystem.Least(60, List.of()));
    }

    @Test
    void aLimitThatALongerCycleOnlyBreaksFurtherRulesTheOrderOut() {
        CyclicSystem system = new CyclicSystem(2, ARCS).with(List.of(arc(0, 1, -5, -1)));
        assertThat(system.leastFrom(1)).isEmpty();
    }

    @Test
    void distancesSayWhetherAnArcFitsAndFromWhatCycleTimeItWould() {
        Distances distances = new Distances(2);
        distances.reset(ARCS, 60);
        assertThat(distances.slack(arc(0, 1, 35, 0))).isEqualTo(5);
        assertThat(distances.boundWith(arc(0, 1, 35, 0))).isEqualTo(60);
        assertThat(distances.boundWith(arc(1, 0, 45, 1))).isEqualTo(75);
        assertThat(distances.boundWith(arc(0, 1, 41, 0))).isInfinite();
    }

    @Property(tries = 50, seed = "4")
    void addingArcsToDistancesEqualsStartingAfreshAndCanBeUndone(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 3 + random.nextInt(12);
        List<CyclicArc> arcs = new ArrayList<>();
        IntStream.range(0, size).forEach(node -> arcs.add(arc(node, (node + 1) % size, 5, node == size - 1 ? 2 : 0)));
        Distances distances = new Distances(size);
        distances.reset(arcs, 60);
        List<Double> before = table(distances, size);
        int mark = distances.mark();
        for (int left = 40; left > 0; left--) {
            CyclicArc arc = arc(random.nextInt(size), random.nextInt(size), random.nextInt(30), random.nextInt(2));
            if (distances.slack(arc) >= 0) {
                distances.add(arc);
                arcs.add(arc);
            }
        }
        Distances afresh = new Distances(size);
        afresh.reset(arcs, 60);
        assertThat(table(distances, size)).isEqualTo(table(afresh, size));
        distances.undoTo(mark);
        assertThat(table(distances, size)).isEqualTo(before);
    }

    private static List<Double> table(Distances distances, int size) {
        return IntStream.range(0, size * size)
                .mapToObj(cell -> distances.between(cell / size, cell % size))
                .toList();
    }
}
