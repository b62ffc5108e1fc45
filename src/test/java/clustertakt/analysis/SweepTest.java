package clustertakt.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Tools;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Method;
import clustertakt.model.Scenario;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SweepTest {
    private final Tool tool = Tools.example1();

    private Parameter parameter(String id) {
        return Parameter.all(tool).stream()
                .filter(it -> it.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void everyPointEqualsASinglePlan() {
        Sweep sweep = new Sweep(
                tool,
                Axis.stepped(parameter("cleaning1.period"), tool, 1, 7, 2),
                Optional.of(Axis.stepped(parameter("cleaning1.duration"), tool, 57, 457, 100)));
        List<Sweep.Point> points = sweep.points();
        assertThat(points).hasSize(20).map(Sweep.Point::zone).contains(Sweep.Zone.values());
        for (int index = 0; index < points.size(); index++) {
            Tool single = tool.withCleanings(List.of(
                    new Cleaning(new Chamber(3, 1, 1), 1, 1 + 2 * (index % 4), 57 + 100 * Math.floorDiv(index, 4))));
            for (Method method : Method.values()) {
                Plan plan = Planner.plan(single, method);
                Sweep.Answer answer = method == Method.OPTIMAL
                        ? points.get(index).optimal()
                        : points.get(index).closedForm();
                assertThat(answer.figures()).isEqualTo(Figures.of(plan));
                assertThat(answer.reason())
                        .isEqualTo(plan.problem().map(Problem::sentence).orElse(""));
            }
        }
    }

    @Test
    void throughputCountsTheCleaningOnceARun() {
        Figures figures = Figures.of(Planner.plan(tool)).orElseThrow();
        assertThat(figures.throughput()).isCloseTo(3600.0 * 50 / (50 * 66 + 78), within(1e-9));
        assertThat(figures.residencyMargin()).isZero();
    }

    @Test
    void everyInputOfGeneratedToolsHasADefaultRangeAroundItsValueThatCanBeSet() {
        Random random = new Random(5);
        for (int round = 0; round < 30; round++) {
            Tool any = round % 2 == 0
                    ? Tools.withRandomRules(Tools.wild(random), random)
                    : Tools.randomWithCleanings(random, 2);
            for (Parameter parameter : Parameter.all(any)) {
                Axis axis = Axis.around(parameter, any);
                assertThat(axis.values()).isSorted().doesNotHaveDuplicates().hasSizeBetween(2, 62);
                assertThat(axis.values()).allMatch(value -> parameter.valueIn(parameter.set(any, value)) == value);
                if (Double.isFinite(parameter.valueIn(any))) {
                    assertThat(parameter.valueIn(any)).isBetween(axis.first(), axis.last());
                }
            }
        }
    }

    @Test
    void onlyTheWantedPointsArePlanned() {
        Set<Integer> planned = ConcurrentHashMap.newKeySet();
        Sweep.of(tool).run(index -> index == 7 || index == 90, (point, index) -> planned.add(index));
        assertThat(planned).containsExactlyInAnyOrder(7, 90);
    }

    @Test
    void withNoSteadyStateTheFirstSweepIsOfAStepInConflict() {
        Sweep sweep = Sweep.of(parameter("C1.S3.process").set(tool, 50));
        assertThat(sweep.across().parameter().id()).isEqualTo("C1.S3.process");
        assertThat(sweep.up().orElseThrow().parameter().id()).isEqualTo("C1.S3.residency");
    }

    @Test
    void fewerChambersKeepTheCleaning() {
        Tool second = tool.withCleaning(0, it -> it.withChamber(new Chamber(3, 1, 2)));
        assertThat(parameter("C3.S1.chambers").set(second, 1).cleanings()).isEqualTo(tool.cleanings());
    }

    @Test
    void anInterruptEndsASweepEarly() {
        Sweep sweep = Sweep.of(tool);
        Thread caller = Thread.currentThread();
        AtomicInteger planned = new AtomicInteger();
        assertThatThrownBy(() -> sweep.run(index -> true, (point, index) -> {
                    if (planned.incrementAndGet() == 1) {
                        caller.interrupt();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(planned.get()).isLessThan(sweep.size());
    }

    @Test
    void aComparisonHasTheFiguresAndOnlyTheInputsThatDiffer() {
        Comparison comparison = Comparison.of(List.of(
                new Scenario("paper", tool),
                new Scenario("optimal", tool.withMethod(Method.OPTIMAL)),
                new Scenario("longer", tool.withCleaning(0, it -> it.withDuration(163)))));
        assertThat(comparison.inputs())
                .containsExactly(
                        new Comparison.Row("Method", List.of("Closed form", "Fixed order", "Closed form")),
                        new Comparison.Row("Cleaning time · C3.S1.1", List.of("157 s", "157 s", "163 s")));
        assertThat(comparison.figures())
                .contains(
                        new Comparison.Row("Lost time", List.of("78 s", "66 s", "–")),
                        new Comparison.Row("Wafers a week (168 h)", List.of("8,952 wafers", "8,983 wafers", "–")),
                        new Comparison.Row("Utilisation of the busiest robot", List.of("74.0 %", "74.3 %", "–")));
    }
}
