package clustertakt.engine.optimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.engine.Cases;
import clustertakt.engine.PlainPolicy;
import clustertakt.engine.Planner;
import clustertakt.engine.replay.Replay;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Cluster;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Tool;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PeriodicRulesTest {
    private static Tool ruled(Random random) {
        return Stream.generate(() -> Tools.random(random))
                .filter(it -> Planner.plan(it.withWafers(1)).feasible())
                .map(it -> Tools.withRandomRules(it, random))
                .findFirst()
                .orElseThrow();
    }

    /** The limit per wafer, straight from its formula. */
    private static double limit(Tool tool) {
        double limit =
                tool.clusters().stream().mapToDouble(Cluster::robotWork).max().orElseThrow();
        for (Place.OfStep place : tool.processSteps()) {
            ProcessStep step = tool.step(place);
            Robot robot = tool.cluster(place.cluster()).robot();
            double extra = step.cleanEvery()
                    .map(rule -> Math.max(0, rule.duration() - 2 * robot.load() - 3 * robot.move()) / rule.wafers())
                    .orElse(0.0);
            limit = Math.max(limit, (step.process() + robot.swapTime() + extra) / step.chambers());
        }
        return limit;
    }

    @Property(tries = 25, seed = "7")
    void aLongRunPassesTheReplayAndLiesBetweenTheLimitAndThePlainPolicy(@ForAll long seed) {
        Tool tool = ruled(new Random(seed)).withWafers(2_000);
        Plan plan = Planner.plan(tool);
        Run run = plan.run().orElseThrow();
        Run.LongRun longRun = run.longRun().orElseThrow();
        double pace = 3600 / longRun.wafersPerHour();

        assertThat(plan.problem()).isEmpty();
        assertThat(Replay.check(tool, run.timeline())).isEmpty();
        assertThat(run.makespan())
                .isLessThanOrEqualTo(PlainPolicy.WHEN_DUE.makespan(tool) + 1e-6)
                .isLessThanOrEqualTo(PlainPolicy.ALSO_EARLY.makespan(tool) + 1e-6);
        assertThat(3600 / longRun.limitPerHour()).isCloseTo(limit(tool), within(1e-9));
        assertThat(pace)
                .isBetween(
                        limit(tool) - 1e-9,
                        1.002
                                * PlainPolicy.ALSO_EARLY.secondsPerWafer(
                                        tool, plan.rhythm().orElseThrow()));
        assertThat(run.makespan() / tool.wafers() / pace).isCloseTo(1, within(0.03));
        assertThat(run.lostTime())
                .isCloseTo(
                        run.makespan()
                                - Planner.plan(tool.withoutCleaning())
                                        .run()
                                        .orElseThrow()
                                        .makespan(),
                        within(1e-5));
    }

    @Test
    void generatedToolsTakeAtLeastEightPercentLessTimeThanThePlainPolicy() {
        Random random = new Random(8);
        DoubleSummaryStatistics shares = Stream.generate(() -> ruled(random).withWafers(200))
                .limit(40)
                .mapToDouble(
                        tool -> Planner.plan(tool).run().orElseThrow().makespan() / PlainPolicy.WHEN_DUE.makespan(tool))
                .summaryStatistics();
        assertThat(shares.getMax()).isLessThanOrEqualTo(1 + 1e-9);
        assertThat(shares.getAverage()).isLessThan(0.92);
    }

    @Test
    void aPurgeAfterEachWaferThatFitsTheSlackIsFreeAndReachesTheLimit() {
        Tool tool = Tools.example1()
                .withoutCleaning()
                .withMethod(Method.OPTIMAL)
                .withStep(new Place.OfStep(3, 2), step -> step.withCleanEvery(Optional.of(new CleaningRule(1, 25))));
        Run run = Planner.plan(tool).run().orElseThrow();
        assertThat(run.lostTime()).isZero();
        assertThat(run.virtualWafers()).isZero();
        assertThat(run.longRun().orElseThrow().reachesLimit()).isTrue();
        assertThat(run.timeline().cleanings()).hasSize(48);
    }

    @Test
    void aTriggeredCleaningIsPlannedTogetherWithTheRules() {
        Tool tool = Tools.example1()
                .withMethod(Method.OPTIMAL)
                .withCleaning(0, it -> it.withPeriod(8).withDuration(600))
                .withStep(new Place.OfStep(2, 2), step -> step.withCleanEvery(Optional.of(new CleaningRule(5, 200))));
        Plan plan = Planner.plan(tool);
        assertThat(plan.problem()).isEmpty();
        assertThat(plan.run().orElseThrow().timeline().cleanings())
                .map(span -> span.trigger().isPresent())
                .contains(true, false);
        assertThat(plan.run().orElseThrow().outcomes().get(0).lostTime()).isPositive();
    }

    @ParameterizedTest
    @EnumSource(names = {"OPTIMAL", "FREE_ORDER"})
    void whereNoRuleFallsDueTheRunIsTheOneWithoutRulesAndTheLongRunIsStillStated(Method method) {
        Tool ruled = Cases.tool(Cases.json("pvd-line.json")).withMethod(method);
        List<Cleaning> signal = List.of(new Cleaning(new Chamber(2, 1, 2), 1, 4, 260));
        Run with = Planner.plan(ruled.withCleanings(signal)).run().orElseThrow();
        Run without = Planner.plan(ruled.withoutCleaning().withCleanings(signal))
                .run()
                .orElseThrow();
        assertThat(with.timeline()).isEqualTo(without.timeline());
        assertThat(with.outcomes()).isEqualTo(without.outcomes());
        assertThat(with.outcomes().get(0).recoveredAt().orElseThrow())
                .isGreaterThanOrEqualTo(with.timeline().cleanings().get(0).end());
        assertThat(with.longRun())
                .isEqualTo(
                        Planner.plan(ruled.withWafers(200)).run().orElseThrow().longRun());
        assertThat(with.longRun().orElseThrow().residencyMargin())
                .isLessThan(Planner.plan(ruled).rhythm().orElseThrow().residencyMargin(ruled) - 1);
    }

    @Test
    void aRuleThatFallsDueOnlyThroughAnotherChambersCleaningIsKept() {
        Tool tool = Cases.tool(Cases.json("pvd-line.json"))
                .withWafers(75)
                .withCleanings(List.of(new Cleaning(new Chamber(2, 1, 2), 1, 4, 2_000)));
        for (Method method : List.of(Method.OPTIMAL, Method.FREE_ORDER)) {
            Plan plan = Planner.plan(tool, method);
            assertThat(plan.problem()).isEmpty();
            assertThat(plan.run().orElseThrow().timeline().cleanings())
                    .anyMatch(span -> span.trigger().isEmpty());
        }
    }

    @Test
    void theLimitOfTwoArmsCountsASwapWhereOneArmNeedsAWholeExchange() {
        ProcessStep step = Tools.step(2, 200, 30).withSpread(4).withCleanEvery(Optional.of(new CleaningRule(10, 301)));
        Tool tool = Tools.line(new Cluster("", RealTools.twoArms(5, 3, 1), List.of(step)));
        assertThat(3600
                        / Planner.plan(tool)
                                .run()
                                .orElseThrow()
                                .longRun()
                                .orElseThrow()
                                .limitPerHour())
                .isCloseTo((200 + 4 + 5 + 5 + 1 + (301 - 1) / 10.0) / 2, within(1e-9));
    }
}
