package clustertakt.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.analysis.Verdicts;
import clustertakt.engine.replay.Replay;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Run;
import clustertakt.engine.result.WaitTable;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class FreeOrderTest {
    private static Plan free(Tool tool) {
        return Planner.plan(tool, Method.FREE_ORDER);
    }

    private static Run feasibleRun(Tool tool) {
        Plan plan = free(tool);
        assertThat(plan.problem()).isEmpty();
        assertThat(Replay.check(tool, plan.run().orElseThrow().timeline())).isEmpty();
        return plan.run().orElseThrow();
    }

    @Test
    void theExamplesLoseLittleMoreThanHalfOfWhatFixedOrderLoses() {
        assertThat(feasibleRun(Tools.example1()).lostTime()).isLessThan(35 + 1e-6);
        assertThat(feasibleRun(Tools.example2()).lostTime()).isLessThan(36 + 1e-6);
    }

    @Test
    void cleaningASpareChamberCostsNothing() {
        Tool tool = Cases.tool(Cases.json("spare-chamber.json"));
        Run run = feasibleRun(tool);
        assertThat(Planner.plan(tool, Method.OPTIMAL).run().orElseThrow().lostTime())
                .isCloseTo(1_192, within(0.5));
        assertThat(run.lostTime()).isZero();
        assertThat(run.lostTimeBound()).hasValue(0);
        assertThat(run.outcomes().get(0).recoveredAt().orElseThrow())
                .isGreaterThanOrEqualTo(run.timeline().cleanings().get(0).end());
    }

    static IntStream triggeredCases() {
        List<JsonNode> lines = Cases.lines("triggered.jsonl");
        return IntStream.range(0, lines.size())
                .filter(index -> lines.get(index).get("released").isNumber());
    }

    @ParameterizedTest
    @MethodSource("triggeredCases")
    void aTriggeredCaseLosesNoMoreThanItsReleasedPlan(int index) {
        JsonNode line = Cases.lines("triggered.jsonl").get(index);
        Run run = feasibleRun(Cases.tool(line.get("tool")));
        double limit = line.has("limit")
                ? line.get("limit").asDouble()
                : line.get("released").asDouble();
        assertThat(run.lostTime()).isBetween(run.lostTimeBound().orElse(0) - 1e-6, limit + 1e-3);
        assertThat(run.lostTime() == 0 || run.lostTimeBound().orElse(1) > 0)
                .as("a bound says something")
                .isTrue();
    }

    private static double longestHold(Tool tool, Run run) {
        return run.timeline().transfers().stream()
                .mapToDouble(it -> it.hold(tool))
                .max()
                .orElseThrow();
    }

    @Test
    void aWaferWaitsForALongCleaningInThePortAndNotOnAnArm() {
        Tool tool = Cases.tool(Cases.json("needless-hold.json"));
        Run run = feasibleRun(tool);
        assertThat(run.lostTime()).isCloseTo(900, within(1e-6));
        assertThat(longestHold(tool, run)).isLessThan(6 + 1e-6);
    }

    @Test
    void aSignalNearTheEndIsMetForTheRunThatWasAskedFor() {
        Run run = feasibleRun(Cases.tool(Cases.json("signal-near-the-end.json")));
        assertThat(run.makespan()).isCloseTo(2_059, within(1e-6));
        assertThat(run.outcomes().get(0).note()).contains("because the run ends");
    }

    @Test
    void moreWarningNeverCostsMore() {
        Tool tool = Cases.tool(Cases.json("more-warning.json"));
        List<Double> losses = IntStream.of(6, 4, 3, 2)
                .mapToObj(period -> feasibleRun(tool.withCleaning(0, it -> it.withPeriod(period)))
                        .lostTime())
                .toList();
        assertThat(losses).isSorted().allMatch(lost -> lost < 318);
    }

    @Test
    void aTightSpotThatOnlyTheBeamGetsThroughStillLeadsBackIntoTheRhythm() {
        Tool tool = Cases.tool(Cases.json("more-warning.json")).withCleaning(0, it -> it.withPeriod(2));
        Run run = feasibleRun(tool);
        assertThat(run.outcomes().get(0).note()).doesNotContain("because the run ends");
        assertThat(feasibleRun(tool.withWafers(140)).lostTime()).isCloseTo(run.lostTime(), within(1e-6));
    }

    @Property(tries = 8, seed = "24")
    void oneMoreWaferOfWarningCostsNoMoreOnAnyTool(@ForAll long seed) {
        Random random = new Random(seed);
        Tool plain = RealTools.random(random);
        Cleaning cleaning = Tools.randomCleaning(plain, random).withPeriod(2 + random.nextInt(2));
        Plan less = free(plain.withCleanings(List.of(cleaning)));
        if (less.feasible()) {
            assertThat(feasibleRun(plain.withCleanings(List.of(cleaning.withPeriod(cleaning.period() + 1))))
                            .lostTime())
                    .isLessThan(less.run().orElseThrow().lostTime() + 1e-6);
        }
    }

    @Property(tries = 8, seed = "25")
    void noWaferWaitsOnAnArmForMinutesWhereAHoldLimitWouldCostNothing(@ForAll long seed) {
        Random random = new Random(seed);
        Tool plain = RealTools.random(random);
        Tool tool = plain.withCleanings(List.of(Tools.randomCleaning(plain, random)
                .withSignalWafer(3)
                .withPeriod(3)
                .withDuration(900)));
        Plan plan = free(tool);
        if (plan.feasible() && longestHold(tool, plan.run().orElseThrow()) > 120) {
            Tool limited = tool;
            for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
                limited = limited.withCluster(
                        cluster,
                        it -> it.withRobot(
                                it.robot().withHoldLimit(Math.min(30, it.robot().holdLimit()))));
            }
            Plan other = free(limited);
            assertThat(other.feasible() ? other.run().orElseThrow().makespan() : Double.POSITIVE_INFINITY)
                    .isGreaterThan(plan.run().orElseThrow().makespan() + 1e-3);
        }
    }

    @Property(tries = 12, seed = "26")
    void aSignalNearTheEndIsMetWhereverFixedOrderMeetsIt(@ForAll long seed) {
        Random random = new Random(seed);
        Tool plain = RealTools.random(random).withWafers(25);
        Cleaning cleaning = Tools.randomCleaning(plain, random);
        int nextToLast = 25 / plain.step(cleaning.chamber().ofStep()).chambers() - 1;
        Tool tool = plain.withCleanings(
                List.of(cleaning.withSignalWafer(nextToLast).withPeriod(1).withDuration(300)));
        if (Planner.plan(tool, Method.OPTIMAL).feasible()) {
            feasibleRun(tool);
        }
    }

    @Test
    void loadsThatTakeNoTimeHaveAPlan() {
        assertThat(feasibleRun(Cases.tool(Cases.json("instant-swap.json"))).lostTime())
                .isLessThan(30 + 1e-6);
    }

    @Test
    void aChamberThatIsDownTakesNoWaferAndRaisesNoSignal() {
        Tool tool = Tools.line(Tools.cluster(2, 1, Tools.step(3, 200, 50).withDown(List.of(1))))
                .withCleanings(List.of(
                        new Cleaning(new Chamber(1, 1, 1), 2, 2, 300), new Cleaning(new Chamber(1, 1, 3), 2, 2, 300)));
        assertThat(feasibleRun(tool).outcomes())
                .extracting(CleaningOutcome::status)
                .containsExactly(CleaningOutcome.Status.NOT_DUE, CleaningOutcome.Status.PLANNED);
    }

    @Test
    void theEtchersLongRunRateIsThatOfAGoodSearchAndRisesWithThePeriod() {
        Tool tool = Cases.tool(Cases.json("etcher-alarm.json"))
                .withCleanings(List.of())
                .withWafers(1);
        List<Double> rates = IntStream.rangeClosed(5, 10)
                .mapToObj(period -> tool.withStep(
                        new Place.OfStep(2, 1), it -> it.withCleanEvery(Optional.of(new CleaningRule(period, 240)))))
                .map(it -> free(it).wafersPerHour().orElseThrow())
                .toList();
        assertThat(rates).isSorted();
        assertThat(rates.get(0)).isGreaterThan(65.4);
        assertThat(rates.get(5)).isGreaterThan(68.2);
    }

    @Test
    void eachCleaningCostsWhatTheRunWithoutItWouldGain() {
        Tool tool = Cases.tool(Cases.json("etcher-alarm.json"));
        Run run = feasibleRun(tool);
        Run periodic = feasibleRun(tool.withCleanings(List.of()));
        assertThat(run.outcomes().get(0).lostTime()).isCloseTo(run.makespan() - periodic.makespan(), within(1e-6));
        assertThat(run.lostTime())
                .isCloseTo(
                        run.makespan()
                                - feasibleRun(tool.withoutCleaning().withLot(true))
                                        .makespan(),
                        within(1e-6));
    }

    @Test
    void aLateSignalThatIsNotMetHasFoundNoPlanAndIsNotCalledInfeasible() {
        Plan plan = free(Tools.line(Tools.cluster(2, 1, Tools.step(3, 200, 5), Tools.step(1, 60, 5)))
                .withCleanings(List.of(new Cleaning(new Chamber(1, 2, 1), 5, 1, 900))));
        assertThat(plan.problem().orElseThrow().kind()).isEqualTo(Problem.Kind.NO_PLAN_FOUND);
        assertThat(Verdicts.headline(plan)).isEqualTo("No plan found");
        assertThat(plan.run().orElseThrow().outcomes().get(0).status()).isEqualTo(CleaningOutcome.Status.UNPLANNED);
    }

    @Test
    void theLostTimeDoesNotDependOnTheLengthOfTheRunAndThePlanIsTheSameEveryTime() {
        Run run = feasibleRun(Tools.example2());
        assertThat(feasibleRun(Tools.example2().withWafers(2_000)).lostTime()).isEqualTo(run.lostTime());
        assertThat(feasibleRun(Tools.example2().withWafers(2_000)).timeline().transfers())
                .startsWith(run.timeline().transfers().toArray(Transfer[]::new));
    }

    @Test
    void aLongRunUnderRulesIsWovenAtTheRateThatItStates() {
        Tool tool = Cases.tool(Cases.lines("periodic.jsonl").get(9).get("tool")).withWafers(1_000);
        Run run = feasibleRun(tool);
        assertThat(run.makespan()).isLessThan(1.001 * run.makespanBound().orElseThrow());
        assertThat(3600
                        * tool.wafers()
                        / run.makespan()
                        / run.longRun().orElseThrow().wafersPerHour())
                .isCloseTo(1, within(0.015));
    }

    @Property(tries = 25, seed = "21")
    void withOneSignalItIsValidAndNeverWorseThanFixedOrder(@ForAll long seed) {
        Random random = new Random(seed);
        Tool plain = random.nextInt(4) == 0 ? RealTools.wild(random) : RealTools.random(random);
        Tool tool = plain.withCleanings(List.of(Tools.randomCleaning(plain, random)));
        Plan fixed = Planner.plan(tool, Method.OPTIMAL);
        if (fixed.feasible()) {
            Run run = feasibleRun(tool);
            assertThat(run.lostTime())
                    .isBetween(
                            run.lostTimeBound().orElse(0) - 1e-6,
                            fixed.run().orElseThrow().lostTime() + 1e-6);
        } else {
            assertThat(free(tool).problem().map(Problem::kind)).isNotEqualTo(Optional.of(Problem.Kind.REPLAY_FAILS));
        }
    }

    @Property(tries = 5, seed = "22")
    void underRulesOrAsALotItIsValidAndEndsNoLaterThanFixedOrder(@ForAll long seed) {
        Random random = new Random(seed);
        Tool plain = RealTools.random(random).withWafers(20).withLot(random.nextBoolean());
        Tool tool = plain.lot() && random.nextBoolean() ? plain : Tools.withRandomRules(plain, random);
        Run run = feasibleRun(tool);
        assertThat(run.makespan())
                .isBetween(
                        run.makespanBound().orElse(0) - 1e-6,
                        Planner.plan(tool, Method.OPTIMAL).run().orElseThrow().makespan() + 1e-6);
        run.longRun().ifPresent(rate -> assertThat(rate.wafersPerHour()).isLessThan(rate.limitPerHour() + 1e-9));
    }

    @Property(tries = 6, seed = "23")
    void nothingBeforeASignalChangesHoweverManyThereAre(@ForAll long seed) {
        Random random = new Random(seed);
        // A refusal takes the longest to reach, and has no past to compare.
        Tool drawn = Stream.generate(() -> PlannerPropertiesTest.cleaned(random))
                .filter(it -> Planner.plan(it, Method.OPTIMAL).feasible())
                .findFirst()
                .orElseThrow();
        // Each wafer of warning is one more search, and has no bearing on the past.
        Tool tool = drawn.withCleanings(drawn.cleanings().stream()
                .map(it -> it.withPeriod(Math.min(3, it.period())))
                .toList());
        Plan plan = free(tool);
        assertThat(plan.problem().map(Problem::kind)).isNotEqualTo(Optional.of(Problem.Kind.REPLAY_FAILS));
        for (int index = 0; plan.feasible() && index < tool.cleanings().size(); index++) {
            Run run = plan.run().orElseThrow();
            double signal = run.outcomes().get(index).signalAt().orElse(Double.MAX_VALUE);
            List<Cleaning> others = new ArrayList<>(tool.cleanings());
            others.remove(index);
            assertThat(PlannerPropertiesTest.operationsBefore(signal, run))
                    .isEqualTo(PlannerPropertiesTest.operationsBefore(
                            signal, free(tool.withCleanings(others)).run().orElseThrow()));
        }
    }

    @Test
    void aWovenRunsTableOfWaitsIsTheRhythmsWhereNothingIsDisturbed() {
        Plan plan = free(Tools.example2().withWafers(120));
        WaitTable waits = plan.run().orElseThrow().waits();
        for (int step = 0; step <= 3; step++) {
            assertThat(waits.waitBefore(2, 1, step))
                    .isCloseTo(plan.rhythm().orElseThrow().waitBefore(1, step), within(1e-6));
            assertThat(waits.waitBefore(100, 1, step))
                    .isCloseTo(plan.rhythm().orElseThrow().waitBefore(1, step), within(1e-6));
        }
        assertThat(waits.cycleStart(101) - waits.cycleStart(100)).isCloseTo(57, within(1e-6));
    }
}
