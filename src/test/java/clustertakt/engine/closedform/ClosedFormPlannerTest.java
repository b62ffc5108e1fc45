package clustertakt.engine.closedform;

import static clustertakt.Tools.cluster;
import static clustertakt.Tools.line;
import static clustertakt.Tools.step;
import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.engine.Cases;
import clustertakt.engine.Planner;
import clustertakt.engine.result.CleaningAnalysis;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Condition;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Run;
import clustertakt.engine.result.Violation;
import clustertakt.engine.result.WaitTable;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Method;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ClosedFormPlannerTest {
    private static Plan plan(Tool tool) {
        return Planner.plan(tool, Method.CLOSED_FORM);
    }

    private static CleaningAnalysis analysis(Plan plan) {
        return plan.closedForm().orElseThrow().cleanings().get(0);
    }

    private static Problem problem(Tool tool) {
        return plan(tool).problem().orElseThrow();
    }

    private static Tool example1(UnaryOperator<Cleaning> change) {
        return Tools.example1().withCleaning(0, change);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void everyFigureOfThePapersExamplesIsMatched(int number) {
        JsonNode expected = Cases.json("examples-expected.json").get("example-" + number + ".json");
        Plan plan = plan(number == 1 ? Tools.example1() : Tools.example2());
        CleaningAnalysis analysis = analysis(plan);

        assertThat(plan.problem()).isEmpty();
        assertThat(plan.rhythm().orElseThrow().cycleTime())
                .isEqualTo(expected.get("cycleTime").asDouble());
        assertThat(plan.rhythm().orElseThrow().waits()).isEqualTo(Cases.waits(expected.get("waits")));
        assertThat(analysis.releaseTime()).isEqualTo(expected.get("t").asDouble());
        assertThat(analysis.gainedTime()).isEqualTo(expected.get("eta").asDouble());
        assertThat(analysis.stretch()).isEqualTo(expected.get("delta").asDouble());
        assertThat(analysis.hold()).isEqualTo(expected.get("gamma").asDouble());
        assertThat(plan.run().orElseThrow().lostTime())
                .isEqualTo(expected.get("lostTime").asDouble());
        assertThat(analysis.waits())
                .isEqualTo(expected.get("transientWaits")
                        .valueStream()
                        .map(Cases::waits)
                        .toList());
        assertThat(analysis.conditions())
                .map(row -> List.<Number>of(row.rule().number(), row.cluster(), row.left() + 0.0, row.right() + 0.0))
                .isEqualTo(expected.get("conditions")
                        .valueStream()
                        .map(row -> List.<Number>of(
                                row.get("number").asInt(),
                                row.get("cluster").asInt(),
                                row.get("left").asDouble(),
                                row.get("right").asDouble()))
                        .toList());
    }

    @Test
    void theVirtualWaferOfExample1LeavesAt792OnTheChart() {
        assertThat(analysis(plan(Tools.example1())).releaseAt()).isEqualTo(792);
    }

    @Test
    void theRunsWaitTableShowsTheStretchedWaits() {
        Plan plan = plan(Tools.example2());
        WaitTable table = plan.run().orElseThrow().waits();
        int third = analysis(plan).firstCycle() + 2;
        assertThat(IntStream.range(0, 3).mapToObj(step -> table.waitBefore(third, 2, step)))
                .containsExactly(3.0, 28.0, 15.0);
        assertThat(table.hold(third, 1, 2)).isEqualTo(14);
    }

    @Test
    void aCleaningOf163SecondsFails19And20AndKeepsItsTimeline() {
        Plan plan = plan(example1(it -> it.withDuration(163)));
        assertThat(plan.problem().orElseThrow().kind()).isEqualTo(Problem.Kind.CONDITION_FAILS);
        assertThat(analysis(plan).conditions())
                .filteredOn(row -> !row.holds())
                .map(row -> row.rule().number())
                .contains(19, 20);
        assertThat(plan.run().orElseThrow().violations()).isNotEmpty();
    }

    @Test
    void aShortCleaningCostsOneCycleAndNoConditionApplies() {
        Plan plan = plan(example1(it -> it.withDuration(151)));
        assertThat(plan.problem()).isEmpty();
        assertThat(plan.run().orElseThrow().lostTime()).isEqualTo(66);
        assertThat(analysis(plan).conditions()).isEmpty();
        assertThat(analysis(plan).exemptions()).hasSize(18);
    }

    @Test
    void waitsThatClashAtTheBufferAreInfeasible() {
        Tool tool = Cases.tool(Cases.json("closed-form-buffer-clash.json"));
        assertThat(problem(tool).kind()).isEqualTo(Problem.Kind.BUFFER_CLASH);
        assertThat(plan(tool).run().orElseThrow().violations())
                .map(Violation::place)
                .allMatch(Station.Buffer.class::isInstance)
                .isNotEmpty();
        assertThat(Planner.plan(tool, Method.OPTIMAL).problem()).isEmpty();
    }

    @Test
    void theReplayOverrulesConditionsThatHold() {
        Plan plan = plan(Cases.tool(Cases.json("conditions-hold-replay-fails.json")));
        assertThat(analysis(plan).conditions()).isNotEmpty().allMatch(Condition::holds);
        assertThat(plan.problem().orElseThrow().kind()).isEqualTo(Problem.Kind.REPLAY_FAILS);
        assertThat(plan.problem().orElseThrow().sentence()).contains("C2.S2", "before its process is finished");
    }

    @Test
    void aLateSignalNamesThePeriodFromWhichItIsInTime() {
        Problem problem = problem(example1(it -> it.withPeriod(2)));
        int period = problem.shortestPeriod().orElseThrow();
        assertThat(problem.kind()).isEqualTo(Problem.Kind.LATE_SIGNAL);
        assertThat(problem.sentence()).contains("too late", period + " wafers");
        assertThat(plan(example1(it -> it.withPeriod(period))).problem()).isEmpty();
        assertThat(problem(example1(it -> it.withPeriod(period - 1))).kind()).isEqualTo(Problem.Kind.LATE_SIGNAL);
    }

    @Test
    void aLongCleaningInAOneStepClusterIsOutsideTheMethod() {
        Tool tool = line(cluster(2, 2, step(2, 100, 30)))
                .withCleanings(List.of(new Cleaning(new Chamber(1, 1, 1), 1, 3, 400)));
        assertThat(problem(tool).kind()).isEqualTo(Problem.Kind.OUTSIDE_METHOD);
        assertThat(problem(tool).sentence()).contains("only one step");
    }

    @Test
    void cleaningsFarApartAddUpAndOverlappingOnesAreOutsideTheMethod() {
        Tool tool = Tools.example1().withWafers(200);
        Cleaning first = tool.cleanings().get(0);
        Plan apart = plan(tool.withCleanings(List.of(first.withSignalWafer(40), first)));
        assertThat(apart.problem()).isEmpty();
        assertThat(apart.run().orElseThrow().lostTime()).isEqualTo(156);
        assertThat(problem(tool.withCleanings(List.of(first, first.withChamber(new Chamber(3, 1, 2)))))
                        .kind())
                .isEqualTo(Problem.Kind.OUTSIDE_METHOD);
    }

    @Test
    void aCleaningThatNoWaferFollowsCostsNothing() {
        Run run = plan(Tools.example1().withWafers(12)).run().orElseThrow();
        assertThat(run.lostTime()).isZero();
        assertThat(run.outcomes().get(0).status()).isEqualTo(CleaningOutcome.Status.FREE);
    }

    @Test
    void anUnschedulableClusterHasNoSteadyState() {
        Plan plan = plan(line(cluster(1, 1, step(1, 100, 0), step(1, 20, 5), step(1, 20, 5))));
        assertThat(plan.rhythm()).isEmpty();
        assertThat(plan.problem().orElseThrow().sentence())
                .startsWith("Robot 1 must wait 150 s a cycle")
                .contains("only 91 s to spare");
    }
}
