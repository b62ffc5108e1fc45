package clustertakt.engine.optimal;

import static clustertakt.Tools.cluster;
import static clustertakt.Tools.line;
import static clustertakt.Tools.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Tools;
import clustertakt.engine.Cases;
import clustertakt.engine.LinearPrograms;
import clustertakt.engine.Planner;
import clustertakt.engine.internal.fixedorder.FixedOrderPlanner;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Rhythm;
import clustertakt.engine.result.Run;
import clustertakt.engine.result.WaitTable;
import clustertakt.model.BufferStep;
import clustertakt.model.Cleaning;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class OptimalPlannerTest {
    private final Tool example1 = Tools.example1().withMethod(Method.OPTIMAL);

    private static Run feasibleRun(Tool tool) {
        Plan plan = OptimalPlanner.plan(tool);
        assertThat(plan.problem()).isEmpty();
        return plan.run().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theExamplesLoseOneCycleAndKeepAMargin(int number) {
        JsonNode expected = Cases.json("examples-expected.json")
                .get("example-" + number + ".json")
                .get("optimal");
        Tool tool = number == 1 ? Tools.example1() : Tools.example2();
        Run run = feasibleRun(tool);
        assertThat(run.lostTime()).isCloseTo(expected.get("lostTime").asDouble(), within(1e-6));
        assertThat(run.virtualWafers()).isEqualTo(expected.get("virtualWafers").asInt());
        assertThat(OptimalPlanner.plan(tool).rhythm().orElseThrow().residencyMargin(tool))
                .isCloseTo(expected.get("residencyMargin").asDouble(), within(1e-6));
    }

    static List<JsonNode> optima() {
        return Cases.lines("optima.jsonl");
    }

    @ParameterizedTest(name = "line {index}")
    @MethodSource("optima")
    void theOptimaOfTheLinearProgramsAreMatched(JsonNode expected) {
        Tool tool = Cases.tool(expected.get("tool"));
        Plan plan = OptimalPlanner.plan(tool);
        Rhythm own = plan.rhythm().orElseThrow();
        // The optima are those of the backward order, and where it has none another order runs.
        if (expected.get("cycleTime").isNull()) {
            assertThat(OptimalPlanner.plan(tool.withoutCleaning()).problem()).isEmpty();
            return;
        }
        double backward = LinearPrograms.cycleTime(tool).orElseThrow();
        assertThat(backward).isCloseTo(expected.get("cycleTime").asDouble(), within(1e-5));
        assertThat(own.cycleTime()).isLessThan(backward + 1e-6);
        if (expected.get("residencyMargin").isNumber() && own.cycleTime() > backward - 1e-5) {
            assertThat(own.residencyMargin(tool))
                    .isCloseTo(expected.get("residencyMargin").asDouble(), within(1e-4));
        }
        Plan given = FixedOrderPlanner.plan(Clock.backward(
                new Itinerary(tool),
                new Clock.Pace(backward, 0, List.of(), Optional.empty()),
                Cases.waits(expected.get("waits"))));
        if (expected.get("lostTime").isNull()) {
            assertThat(given.problem().orElseThrow().kind()).isEqualTo(Problem.Kind.LATE_SIGNAL);
        } else {
            assertThat(given.problem()).isEmpty();
            assertThat(given.run().orElseThrow().lostTime())
                    .isCloseTo(expected.get("lostTime").asDouble(), within(1e-4));
        }
    }

    @Test
    void aStepARobotOrABufferSetsTheCycleTime() {
        assertThat(bottleneck(example1)).containsExactly(new Place.OfStep(2, 2));
        assertThat(bottleneck(line(cluster(10, 10, step(2, 30, ProcessStep.NO_LIMIT)))))
                .containsExactly(new Place.OfRobot(1));
        assertThat(bottleneck(line(cluster(5, 5, new BufferStep()), cluster(5, 5, step(2, 30, ProcessStep.NO_LIMIT)))))
                .containsExactly(new Station.Buffer(1));
    }

    private static List<Place> bottleneck(Tool tool) {
        return OptimalPlanner.plan(tool).rhythm().orElseThrow().bottleneck();
    }

    @Test
    void aCleaningOfFourHoursIsPlanned() {
        Run run = feasibleRun(example1.withCleaning(0, it -> it.withDuration(14_400)));
        Timeline.CleaningSpan span = run.timeline().cleanings().get(0);
        assertThat(span.end() - span.start()).isCloseTo(14_400, within(1e-6));
        // The other chamber goes on working, at half the rate.
        assertThat(run.lostTime()).isBetween(6_500.0, 7_200.0);
    }

    @Test
    void aLateSignalGetsTheShortestPeriodThatWorks() {
        Tool late = example1.withCleaning(
                0, it -> it.withSignalWafer(5).withPeriod(1).withDuration(400));
        Problem problem = OptimalPlanner.plan(late).problem().orElseThrow();
        int period = problem.shortestPeriod().orElseThrow();
        assertThat(problem.kind()).isEqualTo(Problem.Kind.LATE_SIGNAL);
        assertThat(problem.sentence()).contains("residency", "The shortest period that works is " + period);
        assertThat(Planner.shortestPeriod(late, 0)).hasValue(period);
        assertThat(feasibleRun(late.withCleaning(0, it -> it.withPeriod(period)))
                        .lostTime())
                .isPositive();
        assertThat(Planner.plan(late.withCleaning(0, it -> it.withPeriod(period - 1)))
                        .feasible())
                .isFalse();
    }

    @Test
    void whereAShorterPeriodWorksTheNextLongerOneIsNamedToo() {
        Tool late = example1.withCleaning(0, it -> it.withPeriod(2).withDuration(100));
        assertThat(OptimalPlanner.plan(late).problem().orElseThrow().sentence())
                .endsWith("that works is 1 wafer; of the longer ones, the first is 4 wafers.");
    }

    @Test
    void aCleaningShorterByTheShortfallFits() {
        Tool late = example1.withCleaning(
                0, it -> it.withSignalWafer(5).withPeriod(1).withDuration(400));
        double fits = 400
                - OptimalPlanner.plan(late).problem().orElseThrow().shortfall().orElseThrow();
        assertThat(Planner.plan(late.withCleaning(0, it -> it.withDuration(fits)))
                        .feasible())
                .isTrue();
        assertThat(Planner.plan(late.withCleaning(0, it -> it.withDuration(fits + 0.01)))
                        .feasible())
                .isFalse();
    }

    @Test
    void aCleaningThatFitsTheGapsMovesNothing() {
        Run plain = feasibleRun(example1.withoutCleaning());
        Run cleaned = feasibleRun(example1.withCleaning(0, it -> it.withDuration(10)));
        assertThat(cleaned.virtualWafers()).isZero();
        assertThat(cleaned.timeline().transfers()).isEqualTo(plain.timeline().transfers());
    }

    @Test
    void aCleaningThatOneVirtualWaferCoversKeepsEveryWaitAndHoldsNothing() {
        Tool tool = example1.withCleaning(0, it -> it.withDuration(140));
        Rhythm rhythm = OptimalPlanner.plan(tool).rhythm().orElseThrow();
        WaitTable waits = feasibleRun(tool).waits();
        for (int cycle = 0; cycle < waits.cycleCount(); cycle++) {
            for (int step = 0; step <= 4; step++) {
                assertThat(waits.waitBefore(cycle, 2, step)).isCloseTo(rhythm.waitBefore(2, step), within(1e-6));
                assertThat(waits.hold(cycle, 2, step)).isZero();
            }
        }
    }

    @Test
    void twoCleaningsInOneGapNeedOnlyTheLonger() {
        Cleaning cleaning = example1.cleanings().get(0);
        assertThat(feasibleRun(example1.withCleanings(List.of(cleaning.withDuration(40), cleaning)))
                        .lostTime())
                .isCloseTo(66, within(1e-6));
    }

    @Test
    void theLostTimeDoesNotDependOnTheLengthOfTheRun() {
        Tool tool = example1.withCleaning(0, it -> it.withDuration(700));
        assertThat(feasibleRun(tool.withWafers(13)).lostTime())
                .isEqualTo(feasibleRun(tool.withWafers(500)).lostTime());
    }

    @Test
    void aFractionalCycleTimeDoesNotDriftOverTenThousandWafers() {
        Tool tool = line(cluster(1, 2, step(3, 288, 10), step(1, 70, 30)));
        double one = feasibleRun(tool.withWafers(1)).makespan();
        assertThat(feasibleRun(tool.withWafers(10_000)).makespan()).isCloseTo(one + 3333 * 298, within(1e-6));
    }

    @Test
    void aThousandCleaningsArePlanned() {
        Cleaning cleaning = example1.cleanings().get(0);
        Tool tool = example1.withWafers(10_000)
                .withCleanings(IntStream.range(0, 1_000)
                        .mapToObj(index -> cleaning.withSignalWafer(1 + 4 * index))
                        .toList());
        assertThat(feasibleRun(tool).timeline().cleanings()).hasSize(1_000);
    }

    @Test
    void anInterruptStopsPlanning() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Planner.plan(example1)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
