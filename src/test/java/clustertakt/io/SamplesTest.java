package clustertakt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Tools;
import clustertakt.analysis.AdviserTest;
import clustertakt.analysis.Figures;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.model.CleaningRule;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SamplesTest {
    private static Tool sample(String name) {
        return Samples.all().stream()
                .filter(it -> it.file().equals(name + ".json"))
                .findFirst()
                .orElseThrow()
                .document()
                .tool();
    }

    private static double lost(Tool tool, Method method) {
        return Figures.of(Planner.plan(tool, method)).orElseThrow().lostTime();
    }

    private static double rate(Tool tool) {
        return Figures.of(Planner.plan(tool)).orElseThrow().wafersPerHour();
    }

    @Test
    void theGalleryHasEveryToolFileAndSaysWhichAreMadeUp() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("sample-tools"))) {
            assertThat(files.map(it -> it.getFileName().toString()).filter(it -> it.endsWith(".json")))
                    .containsExactlyInAnyOrderElementsOf(
                            Samples.all().stream().map(Samples.Sample::file).toList());
        }
        assertThat(Samples.all().stream().skip(2))
                .allMatch(it -> it.hint().contains("made-up")
                        && it.document().tool().name().contains("made-up"));
    }

    @Test
    void theFirstTwoAreThePapers() {
        assertThat(Samples.all().get(0).document().tool()).isEqualTo(Tools.example1());
        assertThat(sample("example-2")).isEqualTo(Tools.example2());
        assertThat(lost(sample("example-2"), Method.CLOSED_FORM)).isEqualTo(71);
        assertThat(lost(sample("example-2"), Method.OPTIMAL)).isCloseTo(57, within(1e-6));
    }

    @Test
    void aChamberDownDelaysEveryLotOfTheTwoProducts() {
        Tool tool = sample("two-products");
        Plan up = Planner.plan(tool);
        Plan down = Planner.plan(tool.withStep(new Place.OfStep(2, 1), step -> step.withDown(List.of(3))));
        assertThat(List.of(up, down)).allMatch(Plan::feasible);
        for (int lot = 0; lot < 4; lot++) {
            assertThat(down.lots().get(lot).end())
                    .isGreaterThan(up.lots().get(lot).end());
        }
    }

    @Test
    void theLoopingRouteDepositsThreeTimes() {
        Plan plan = Planner.plan(sample("looping-deposition"));
        assertThat(plan.problem()).isEmpty();
        assertThat(plan.run().orElseThrow().timeline().transfersOf(1))
                .filteredOn(leg -> leg.to().id().startsWith("C2.S1."))
                .hasSize(3);
    }

    @Test
    void theEtcherLosesEightPercentWithOneArm() {
        Tool tool = sample("two-armed-etcher");
        Tool oneArm = tool.withCluster(2, it -> it.withRobot(it.robot().withArms(1)));
        assertThat(rate(oneArm) / rate(tool)).isCloseTo(0.92, within(0.005));
    }

    @Test
    void longerCoolingMakesThePassThroughTheBottleneck() {
        Tool tool = sample("cooling-pass-through").withoutCleaning();
        Tool slow = tool.withBuffer(2, it -> it.withBack(it.back().withProcess(60)));
        assertThat(Planner.plan(tool).rhythm().orElseThrow().bottleneck()).doesNotContain(new Station.Buffer(2));
        assertThat(Planner.plan(slow).rhythm().orElseThrow().bottleneck()).containsExactly(new Station.Buffer(2));
    }

    @Test
    void bothRealToolsPlanTheirCleaningInEitherOrder() {
        for (String name : List.of("two-armed-etcher", "cooling-pass-through")) {
            for (Method method : List.of(Method.OPTIMAL, Method.FREE_ORDER)) {
                Plan plan = Planner.plan(sample(name), method);
                assertThat(plan.problem()).isEmpty();
                assertThat(plan.run().orElseThrow().timeline().cleanings()).hasSize(1);
            }
        }
    }

    @Test
    void aThirdTinChamberGainsNineteenPercent() {
        Tool tool = sample("one-cluster");
        Place.OfStep tin = new Place.OfStep(1, 3);
        assertThat(Planner.plan(tool).rhythm().orElseThrow().bottleneck()).containsExactly(tin);
        assertThat(rate(tool.withStep(tin, step -> step.withChambers(3))) / rate(tool))
                .isCloseTo(1.19, within(0.005));
    }

    @Test
    void theFiveClusterLineCleansInItsMiddle() {
        Tool tool = sample("five-clusters");
        assertThat(tool.clusters()).hasSize(5);
        assertThat(tool.cleanings().get(0).chamber().cluster()).isEqualTo(3);
        assertThat(lost(tool, Method.OPTIMAL)).isPositive();
    }

    @Test
    void onlyTheOptimalPlannerSolvesTheLongCleaning() {
        Tool tool = sample("optimal-only");
        assertThat(Planner.plan(tool, Method.CLOSED_FORM)
                        .problem()
                        .orElseThrow()
                        .kind())
                .isEqualTo(Problem.Kind.CONDITION_FAILS);
        assertThat(lost(tool, Method.OPTIMAL)).isPositive();
    }

    @Test
    void twoOfTheThreeCleaningsRunSideBySide() {
        Plan plan = Planner.plan(sample("overlapping-cleanings"));
        List<Timeline.CleaningSpan> spans = plan.run().orElseThrow().timeline().cleanings();
        assertThat(plan.problem()).isEmpty();
        assertThat(spans).hasSize(3);
        assertThat(spans.get(1).start()).isLessThan(spans.get(0).end());
    }

    @Test
    void longerPeriodsGainInThePeriodicSample() {
        Tool tool = sample("periodic-cleaning");
        assertThat(tool.processSteps().stream().flatMap(it -> tool.step(it).cleanEvery().stream()))
                .map(CleaningRule::wafers)
                .containsExactly(8, 12);
        assertThat(rate(tool.withStep(
                        new Place.OfStep(1, 2), step -> step.withCleanEvery(Optional.of(new CleaningRule(16, 240))))))
                .isGreaterThan(rate(tool));
    }

    @Test
    void theInfeasibleRecipeRunsInNoOrderAndHasRemedies() {
        Tool tool = sample("infeasible-recipe");
        assertThat(Planner.plan(tool).problem().orElseThrow().sentence())
                .startsWith("No wafer can pass through Etch, in any order");
        assertThat(AdviserTest.advice(tool))
                .map(it -> it.subject() + ": " + it.finding())
                .containsExactlyInAnyOrder("Residency limit · Etch: 10 s → 16 s", "Process spread · Etch: 8 s → 5 s");
    }
}
