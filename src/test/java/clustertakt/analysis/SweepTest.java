package clustertakt.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.engine.Cases;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Method;
import clustertakt.model.Scenario;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Collections;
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
        return Parameter.named(id, tool).orElseThrow();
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
            for (Method method : List.of(Method.OPTIMAL, Method.CLOSED_FORM)) {
                Plan plan = Planner.plan(single, method);
                Sweep.Answer answer = points.get(index).answer(method);
                assertThat(answer.figures()).isEqualTo(Figures.of(plan));
                assertThat(answer.reason())
                        .isEqualTo(plan.problem().map(Problem::sentence).orElse(""));
            }
        }
    }

    @Test
    void aTriggeredCleaningCostsOnceAndOnlyTheNetColumnRepeatsIt() {
        Figures figures = Figures.of(Planner.plan(tool)).orElseThrow();
        assertThat(figures.throughput()).isCloseTo(3600.0 * 50 / (50 * 66 + 78), within(1e-9));
        assertThat(figures.residencyMargin()).isZero();
        assertThat(Metric.THROUGHPUT.text(figures)).isEqualTo("54.5 wafers/h");
        assertThat(figures.triggeredLostWafers()).isCloseTo(78.0 / 66, within(1e-9));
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
        Sweep sweep = Sweep.of(parameter("C1.S3.spread").set(tool, 30));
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
                        new Comparison.Row("Triggered cleanings, time lost once", List.of("78 s", "66 s", "–")),
                        new Comparison.Row(
                                "Triggered cleanings, output lost once", List.of("1.2 wafers", "1.0 wafers", "–")),
                        new Comparison.Row("Wafers a week (168 h)", List.of("9,163 wafers", "9,163 wafers", "–")),
                        new Comparison.Row("Utilisation of the busiest robot", List.of("75.8 %", "75.8 %", "–")));
        assertThat(comparison.figuresAgainst(0))
                .contains(
                        new Comparison.Row("Triggered cleanings, time lost once", List.of("78 s", "66 s (−12)", "–")));
    }

    @Test
    void everyInputOfRealToolsHasARangeThatCanBeSetAndAnIdOfItsOwn() {
        Random random = new Random(8);
        for (int round = 0; round < 30; round++) {
            Tool any = round % 2 == 0 ? RealTools.wild(random) : RealTools.random(random);
            assertThat(Parameter.possible(any))
                    .containsAll(Parameter.all(any))
                    .map(Parameter::id)
                    .doesNotHaveDuplicates();
            for (Parameter parameter : Parameter.possible(any)) {
                Axis axis = Axis.around(parameter, any);
                assertThat(axis.values())
                        .isSorted()
                        .allMatch(value -> parameter.valueIn(parameter.set(any, value)) == value);
                if (Double.isFinite(parameter.valueIn(any))) {
                    assertThat(parameter.valueIn(any)).isBetween(axis.first(), axis.last());
                }
            }
        }
    }

    @Test
    void twoValuesThatNoToolHasTogetherAreAPointWithAReason() {
        Tool armed = parameter("C1.arms").set(tool, 2).withoutCleaning().withMethod(Method.OPTIMAL);
        Axis swap = Axis.stepped(Parameter.named("C1.swap", armed).orElseThrow(), armed, 1, 1, 1);
        Axis move = Axis.stepped(parameter("C1.move"), armed, 0, 1, 1);
        for (Sweep sweep :
                List.of(new Sweep(armed, swap, Optional.of(move)), new Sweep(armed, move, Optional.of(swap)))) {
            List<Sweep.Point> points = sweep.points();
            assertThat(points.get(0).optimal().reason())
                    .startsWith("No tool has these values: the swap must be at most");
            assertThat(points.get(1).best()).isPresent();
        }
    }

    @Test
    void freeOrderIsPlannedOnlyForAToolThatAsksForItAndAfterTheQuickMethods() {
        Axis periods = Axis.stepped(parameter("cleaning1.period"), tool, 5, 6, 1);
        assertThat(new Sweep(tool, periods, Optional.empty()).points())
                .allMatch(it -> it.freeOrder().isEmpty());

        Sweep free = new Sweep(tool.withMethod(Method.FREE_ORDER), periods, Optional.empty());
        List<Sweep.Point> heard = Collections.synchronizedList(new ArrayList<>());
        free.complete(List.of(Optional.empty(), Optional.empty()), (point, index) -> heard.add(point));
        assertThat(heard).map(free::isComplete).containsExactly(false, false, true, true);
        Sweep.Point last = free.points().get(1);
        assertThat(last.best()).isEqualTo(Figures.of(Planner.plan(tool, Method.FREE_ORDER)));
        assertThat(last.zone()).isEqualTo(Sweep.Zone.CLOSED_FORM);
    }

    @Test
    void underRulesTheMarginIsThatOfTheLongRunEvenWhereNoneFallsDueInThisRun() {
        Tool pvd = Cases.tool(Cases.json("pvd-line.json"));
        Figures brief = Figures.of(Planner.plan(pvd)).orElseThrow();
        Figures longer = Figures.of(Planner.plan(pvd.withWafers(200))).orElseThrow();
        assertThat(brief.lostTime()).isZero();
        assertThat(brief.residencyMargin()).isCloseTo(13.4, within(1e-6));
        assertThat(Metric.RESIDENCY_MARGIN.of(brief))
                .isEqualTo(longer.longRunMargin())
                .isLessThan(13);
        assertThat(longer.margin()).isEqualTo(Math.min(longer.residencyMargin(), longer.longRunMargin()));
        assertThat(brief.lostTimePerWafer())
                .isEqualTo(longer.lostTimePerWafer())
                .isPositive();
    }

    @Test
    void aComparisonTakesNewEquipmentAndListsOnlyWhatWasSet() {
        Tool fixed = tool.withoutCleaning().withMethod(Method.OPTIMAL);
        Tool armed = parameter("C2.load").set(parameter("C2.arms").set(fixed, 2), 1);
        Comparison comparison = Comparison.of(List.of(new Scenario("one", fixed), new Scenario("two", armed)));
        assertThat(comparison.inputs())
                .map(Comparison.Row::label)
                .containsExactly("Place time · Robot 2", "Arms · Robot 2");
        assertThat(comparison.figuresAgainst(0).get(1).values().get(1)).contains("wafers/h (+");
    }

    @Test
    void aStepsInputsComeInTheOrderOfTheRecipeTable() {
        assertThat(Parameter.all(Tools.example1()))
                .extracting(Parameter::id)
                .containsSequence("C1.S1.chambers", "C1.S1.process", "C1.S1.residency");
    }
}
