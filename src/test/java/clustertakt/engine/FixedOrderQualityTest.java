package clustertakt.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.engine.replay.Replay;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Run;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Cluster;
import clustertakt.model.Method;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import clustertakt.model.Step;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Plans in fixed order that an engineer would run: no needless hold, refusal or cleaning, and costs that add up. */
class FixedOrderQualityTest {
    private static Tool file(String name) {
        return Cases.tool(Cases.json(name + ".json"));
    }

    private static Plan plan(Tool tool) {
        return Planner.plan(tool, Method.OPTIMAL);
    }

    private static Run run(Tool tool) {
        Plan plan = plan(tool);
        assertThat(plan.problem()).isEmpty();
        return plan.run().orElseThrow();
    }

    private static Tool withHoldLimit(Tool tool, double limit) {
        Tool limited = tool;
        for (int number = 1; number <= tool.clusterCount(); number++) {
            limited = limited.withCluster(
                    number,
                    it -> it.withRobot(
                            it.robot().withHoldLimit(Math.min(limit, it.robot().holdLimit()))));
        }
        return limited;
    }

    @Test
    void aVirtualWaferThatCostsNothingSparesAHoldOfFifteenMinutes() {
        Plan plan = plan(file("needless-hold"));
        assertThat(plan.run().orElseThrow().lostTime()).isCloseTo(900, within(1e-6));
        assertThat(PlanDigest.longestHold(plan)).isCloseTo(6, within(1e-6));
    }

    @Property(tries = 120, seed = "21")
    void halvingTheHoldThatACleaningAddsCostsTime(@ForAll long seed) {
        Random random = new Random(seed);
        Tool steady = RealTools.random(random).withWafers(100);
        Cleaning cleaning = Tools.randomCleaning(steady, random);
        Tool tool = steady.withCleanings(
                List.of(cleaning.withPeriod(cleaning.period() + 3).withDuration(2 * cleaning.duration())));
        Plan plan = plan(tool);
        double usual = PlanDigest.longestHold(plan(steady.withWafers(1)));
        if (plan.feasible() && PlanDigest.longestHold(plan) > usual + 30) {
            Plan limited = plan(withHoldLimit(tool, (usual + PlanDigest.longestHold(plan)) / 2));
            // A hold limit can lead to another rhythm, and with it to another past.
            if (limited.feasible()
                    && limited.rhythm()
                            .orElseThrow()
                            .order()
                            .equals(plan.rhythm().orElseThrow().order())) {
                assertThat(limited.run().orElseThrow().lostTime())
                        .isGreaterThan(plan.run().orElseThrow().lostTime() + 1e-6);
            }
        }
    }

    @Property(tries = 150, seed = "22")
    void noRhythmParksAWaferThatAnEquallyFastOneWouldNot(@ForAll long seed) {
        Tool tool = RealTools.random(new Random(seed)).withWafers(1);
        Plan plan = plan(tool);
        // No swap of these tools holds a wafer for more than 26 s. A tool with operations of no length keeps its order.
        if (PlanDigest.longestHold(plan) > 27 && !new Itinerary(tool).hasInstants()) {
            Tool limited = withHoldLimit(tool, Math.max(26, PlanDigest.longestHold(plan) - 26));
            assertThat(plan(limited).rhythm().orElseThrow().cycleTime())
                    .isGreaterThan(plan.rhythm().orElseThrow().cycleTime() + 1e-6);
        }
    }

    @Test
    void wafersWaitOutALongCleaningInThePort() {
        ProcessStep quick = Tools.step(1, 20, ProcessStep.NO_LIMIT);
        Tool steady = Tools.line(Tools.cluster(2, 2, quick, quick, Tools.step(1, 80, ProcessStep.NO_LIMIT)));
        Plan plan = plan(steady.withCleanings(List.of(new Cleaning(new Chamber(1, 3, 1), 2, 8, 900))));
        assertThat(plan.run().orElseThrow().lostTime()).isCloseTo(900 - 10, within(1e-6));
        assertThat(PlanDigest.timesInTool(plan).max().orElseThrow())
                .isLessThan(PlanDigest.timesInTool(plan(steady)).max().orElseThrow()
                        + plan.rhythm().orElseThrow().cycleTime());
    }

    @Test
    void aSignalNearTheEndIsPlannedForTheWafersThatTheRunHas() {
        Tool tool = file("signal-near-the-end");
        assertThat(run(tool).makespan()).isCloseTo(2_059, within(1e-6));
        assertThat(run(tool).lostTime())
                .isCloseTo(2_059 - run(tool.withoutCleaning()).makespan(), within(1e-6));
        assertThat(run(tool).outcomes().get(0).note()).contains("This works because the run ends");
        assertThat(plan(tool.withWafers(50)).problem().orElseThrow().kind()).isEqualTo(Problem.Kind.LATE_SIGNAL);
    }

    /** The last wafer can always wait on the arm that takes it to the chamber, as no other needs that robot any more. */
    @Property(tries = 150, seed = "23")
    void aCleaningBeforeTheLastWaferOfOneClusterIsNeverRefused(@ForAll long seed) {
        Random random = new Random(seed);
        List<Step> steps = List.of(
                Tools.step(1 + random.nextInt(3), 100 + random.nextInt(100), 5 + random.nextInt(10)),
                Tools.step(1, 30 + random.nextInt(30), 5 + random.nextInt(10)));
        Tool steady = Tools.line(new Cluster("", new Robot(2, 2), steps)).withWafers(10 + random.nextInt(20));
        Tool tool = steady.withCleanings(
                List.of(new Cleaning(new Chamber(1, 2, 1), steady.wafers() - 1, 1, 100 + random.nextInt(800))));
        assertThat(plan(tool).problem()).isEmpty();
    }

    @Test
    void operationsThatTakeNoTimeKeepTheirOrder() {
        assertThat(run(file("instant-swap")).lostTime()).isCloseTo(30, within(1e-6));
    }

    @Test
    void aCleaningAfterEveryWaferGetsARhythmOfItsOwn() {
        Tool tool = file("clean-each-wafer");
        Plan plan = plan(tool);
        assertThat(plan.wafersPerHour().orElseThrow()).isCloseTo(50.35, within(0.005));
        assertThat(plan.rhythm()).isEqualTo(plan(tool.withoutCleaning()).rhythm());
        assertThat(run(tool.withWafers(125)).makespan() - run(tool).makespan()).isCloseTo(100 * 71.5, within(1e-6));
        assertThat(run(tool).lostTime())
                .isCloseTo(run(tool).makespan() - run(tool.withoutCleaning()).makespan(), within(1e-6));
    }

    /** Rules on about half of the tools, at short periods so that they fall due, and up to three signals. */
    private static Tool cleaned(Random random) {
        Tool tool = RealTools.random(random).withWafers(40);
        for (int rules = random.nextInt(3); rules > 0; rules--) {
            Optional<CleaningRule> rule =
                    Optional.of(new CleaningRule(1 + random.nextInt(6), 40 + random.nextInt(300)));
            tool = tool.withStep(
                    Tools.randomCleaning(tool, random).chamber().ofStep(), step -> step.withCleanEvery(rule));
        }
        List<Cleaning> signals = new ArrayList<>();
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            Cleaning cleaning = Tools.randomCleaning(tool, random);
            signals.add(cleaning.withPeriod(cleaning.period() + 2));
        }
        return tool.withCleanings(signals);
    }

    @Property(tries = 50, seed = "24")
    void aCleaningCostsWhatItAddsToTheRunWithoutItAndTheCostsAddUp(@ForAll long seed) {
        Tool tool = cleaned(new Random(seed));
        Plan plan = plan(tool);
        assertThat(plan.problem().map(Problem::kind)).isNotEqualTo(Optional.of(Problem.Kind.REPLAY_FAILS));
        if (!plan.feasible()) {
            return;
        }
        Run run = plan.run().orElseThrow();
        Run rulesAlone = run(tool.withCleanings(List.of()));
        assertThat(rulesAlone.lostTime())
                .isCloseTo(rulesAlone.makespan() - run(tool.withoutCleaning()).makespan(), within(1e-5));
        assertThat(rulesAlone.lostTime()
                        + run.outcomes().stream()
                                .mapToDouble(CleaningOutcome::lostTime)
                                .sum())
                .isCloseTo(run.lostTime(), within(1e-5));
        CleaningOutcome last = Collections.max(
                run.outcomes(), Comparator.comparingDouble(it -> it.signalAt().orElse(0)));
        List<Cleaning> others = new ArrayList<>(tool.cleanings());
        others.remove(run.outcomes().lastIndexOf(last));
        Run without = run(tool.withCleanings(others));
        assertThat(last.lostTime()).isCloseTo(run.lostTime() - without.lostTime(), within(1e-5));
        if (!rulesAlone.timeline().cleanings().isEmpty()) {
            assertThat(last.lostTime()).isCloseTo(run.makespan() - without.makespan(), within(1e-5));
        }
        double signal = last.signalAt().orElse(0);
        assertThat(periodicBefore(signal, run)).containsExactlyInAnyOrderElementsOf(periodicBefore(signal, without));
        assertThat(run.timeline().cleanings().stream()
                        .filter(span -> span.trigger().isEmpty()))
                .as("periodic cleanings that a triggered one hides")
                .noneMatch(span -> run.timeline().cleanings().stream()
                        .anyMatch(other -> other.trigger().isPresent()
                                && other.chamber().equals(span.chamber())
                                && Seconds.same(other.start(), span.start())));
    }

    private static List<String> periodicBefore(double signal, Run run) {
        return run.timeline().cleanings().stream()
                .filter(span -> span.trigger().isEmpty() && Seconds.less(span.start(), signal))
                .map(span -> span.chamber().id() + " " + Seconds.number(span.start()))
                .toList();
    }

    @Property(tries = 30, seed = "25")
    void noPeriodicCleaningCanBeLeftOut(@ForAll long seed) {
        Tool tool = cleaned(new Random(seed)).withCleanings(List.of());
        Timeline timeline = run(tool).timeline();
        for (int index = 0; index < timeline.cleanings().size(); index++) {
            List<Timeline.CleaningSpan> fewer = new ArrayList<>(timeline.cleanings());
            fewer.remove(index);
            assertThat(Replay.check(tool, new Timeline(timeline.transfers(), fewer, List.of())))
                    .isNotEmpty();
        }
    }

    @Test
    void theEtchersAlarmServesAsItsChambersPeriodicCleaning() {
        Tool tool = file("etcher-alarm");
        assertThat(run(tool).timeline().cleanings().stream()
                        .filter(span -> span.chamber().equals(new Chamber(2, 1, 3))))
                .singleElement()
                .satisfies(span -> assertThat(span.causes()).containsExactly(Timeline.Cause.TRIGGERED));
        assertThat(run(tool).outcomes().get(0).lostTime())
                .isCloseTo(
                        run(tool).makespan()
                                - run(tool.withCleanings(List.of())).makespan(),
                        within(1e-6));
    }

    @Test
    void twoCleaningsThatAreDueInOneGapAreOneSpanAsLongAsTheLonger() {
        ProcessStep step = Tools.step(1, 60, 20).withCleanEvery(Optional.of(new CleaningRule(1, 200)));
        Tool tool = Tools.line(Tools.cluster(2, 2, step))
                .withWafers(3)
                .withCleanings(List.of(new Cleaning(new Chamber(1, 1, 1), 1, 2, 90)));
        List<Timeline.CleaningSpan> spans = run(tool).timeline().cleanings();
        assertThat(spans)
                .map(Timeline.CleaningSpan::causes)
                .containsExactly(
                        List.of(Timeline.Cause.EVERY), List.of(Timeline.Cause.TRIGGERED, Timeline.Cause.EVERY));
        assertThat(spans.get(1).end() - spans.get(1).start()).isCloseTo(200, within(1e-6));
    }
}
