package clustertakt.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Days;
import clustertakt.Tools;
import clustertakt.engine.replay.Replay;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Run;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Lot;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Recipe;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Free order on days of lots. The replay is the second opinion on every plan. */
class LotsTest {
    private static Run feasibleRun(Tool tool) {
        Plan plan = Planner.plan(tool);
        assertThat(plan.problem()).isEmpty();
        Run run = plan.run().orElseThrow();
        assertThat(Replay.check(tool, run.timeline())).isEmpty();
        assertThat(run.makespanBound().orElseThrow()).isLessThan(run.makespan() + 1e-6);
        return run;
    }

    private static List<Timeline.CleaningSpan> cleaningsBefore(double signal, Run run) {
        return run.timeline().cleanings().stream()
                .filter(it -> it.start() < signal - 1e-6)
                .toList();
    }

    @Test
    void theEtchersDayHasItsThreeLotsInTurnAndNoRhythm() {
        Plan plan = Planner.plan(Cases.tool(Cases.json("etcher-day.json")));
        assertThat(plan.problem()).isEmpty();
        assertThat(plan.rhythm()).isEmpty();
        assertThat(plan.wafersPerHour()).isEmpty();
        assertThat(plan.lots()).extracting(Plan.LotTimes::firstWafer).containsExactly(1, 26, 51);
        assertThat(plan.lots()).extracting(Plan.LotTimes::end).isSorted();
        assertThat(plan.run().orElseThrow().makespan()).isLessThan(5_300);
    }

    @Test
    void lostTimeIsTheDelayAgainstTheSameDayWithNoCleaning() {
        Tool tool = Days.smallEtcher();
        Run run = feasibleRun(tool);
        assertThat(run.lostTime())
                .isPositive()
                .isCloseTo(run.makespan() - feasibleRun(tool.withoutCleaning()).makespan(), within(1e-6));
    }

    @Test
    void aLotDoesNotWaitForOneThatArrivesLater() {
        Plan plan = Planner.plan(Days.smallEtcher().withLots(List.of(new Lot(4), new Lot(4).withArrives(9_000))));
        assertThat(plan.lots().get(0).end()).isLessThan(700);
        assertThat(plan.lots().get(1).start()).isCloseTo(9_000, within(1e-6));
    }

    @Test
    void aRuleThatNeverFallsDueChangesNothing() {
        Tool tool = Days.smallEtcher();
        Tool ruled = tool.withStep(Days.ETCH, it -> it.withCleanEvery(Optional.of(new CleaningRule(14, 300))));
        assertThat(feasibleRun(ruled).timeline()).isEqualTo(feasibleRun(tool).timeline());
    }

    @Test
    void aWaferThatCannotWaitForACleaningBetweenItsOwnVisitsNamesItsRecipeAndStop() {
        Place.OfStep first = new Place.OfStep(1, 1);
        Recipe loop = new Recipe(
                "Loop",
                List.of(new Recipe.Stop(first), new Recipe.Stop(new Place.OfStep(1, 2)), new Recipe.Stop(first)));
        Tool tool = Tools.line(Tools.cluster(2, 1, Tools.step(1, 50, 10), Tools.step(1, 30, 10)))
                .withMethod(Method.FREE_ORDER)
                .withStep(first, it -> it.withCleanEvery(Optional.of(new CleaningRule(1, 300))))
                .withWork(List.of(loop), List.of(new Lot(2).withRecipe(Optional.of("Loop"))));
        feasibleRun(tool);
        Problem problem = Planner.plan(
                        tool.withCluster(1, it -> it.withRobot(it.robot().withHoldLimit(5))))
                .problem()
                .orElseThrow();
        assertThat(problem.kind()).isEqualTo(Problem.Kind.NO_STEADY_STATE);
        assertThat(problem.sentence()).contains("\"Loop\"", "stop 3", "cleaning");
    }

    @Test
    void lotsOnAToolOfHundredsOfChambersAreRefusedAsTooLarge() {
        Tool tool = Tools.largest().withMethod(Method.FREE_ORDER).withLots(List.of(new Lot(25)));
        assertThat(Planner.plan(tool).problem().orElseThrow().kind()).isEqualTo(Problem.Kind.TOO_LARGE);
    }

    @Test
    void aLongDayIsPlannedInStretchesThatMeetItsSignalsAndKeepItsPast() {
        Tool small = Days.smallEtcher();
        Tool tool = small.withLots(Collections.nCopies(45, small.lots()).stream()
                .flatMap(List::stream)
                .toList());
        Run without = feasibleRun(tool);
        Run run = feasibleRun(tool.withCleanings(IntStream.range(0, 5)
                .mapToObj(index -> new Cleaning(new Chamber(2, 1, 1), 170 + 25 * index, 2, 700))
                .toList()));
        double signal = run.outcomes().get(0).signalAt().orElseThrow();
        assertThat(PlannerPropertiesTest.operationsBefore(signal, run))
                .isEqualTo(PlannerPropertiesTest.operationsBefore(signal, without));
        assertThat(run.outcomes()).allMatch(it -> it.status() == CleaningOutcome.Status.PLANNED);
        assertThat(run.outcomes().stream()
                        .mapToDouble(CleaningOutcome::lostTime)
                        .sum())
                .isCloseTo(run.makespan() - without.makespan(), within(1e-4));
    }

    @Property(tries = 60, seed = "31")
    void aDayHasAPlanUnlessAWaferIsShownNotToPassAlone(@ForAll long seed) {
        Tool tool = Days.small(Days.wild(new Random(seed)));
        boolean eachPassesAlone = tool.lots().stream()
                .allMatch(lot -> Planner.plan(
                                tool.withLots(List.of(lot.withWafers(1).withAlongside(false))))
                        .feasible());
        if (eachPassesAlone) {
            feasibleRun(tool);
        } else {
            assertThat(Planner.plan(tool).problem().orElseThrow().kind()).isEqualTo(Problem.Kind.NO_STEADY_STATE);
        }
    }

    @Property(tries = 30, seed = "32")
    void aSignalChangesNothingBeforeItAndCostsWhatItAddsToTheRun(@ForAll long seed) {
        Random random = new Random(seed);
        Tool tool = Days.small(Days.wild(random));
        Cleaning drawn = Days.withSignal(tool, random).cleanings().get(0);
        Plan without = Planner.plan(tool);
        Plan plan =
                Planner.plan(tool.withCleanings(List.of(drawn.withSignalWafer(1).withPeriod(1 + random.nextInt(2)))));
        assertThat(plan.problem().map(Problem::kind)).isNotEqualTo(Optional.of(Problem.Kind.REPLAY_FAILS));
        if (plan.feasible()) {
            Run before = without.run().orElseThrow();
            Run run = plan.run().orElseThrow();
            double signal = run.outcomes().get(0).signalAt().orElse(1e12);
            assertThat(PlannerPropertiesTest.operationsBefore(signal, run))
                    .isEqualTo(PlannerPropertiesTest.operationsBefore(signal, before));
            assertThat(cleaningsBefore(signal, run))
                    .containsExactlyInAnyOrderElementsOf(cleaningsBefore(signal, before));
            assertThat(before.lostTime() + run.outcomes().get(0).lostTime()).isCloseTo(run.lostTime(), within(1e-5));
        }
    }

    @Test
    void moreWarningNeverEndsADayLater() {
        List<Double> ends = IntStream.of(4, 3, 2, 1)
                .mapToObj(period ->
                        Days.smallEtcher().withCleanings(List.of(new Cleaning(new Chamber(2, 1, 1), 1, period, 500))))
                .map(tool -> Math.rint(1e3 * feasibleRun(tool).makespan()))
                .toList();
        assertThat(ends).isSorted();
    }
}
