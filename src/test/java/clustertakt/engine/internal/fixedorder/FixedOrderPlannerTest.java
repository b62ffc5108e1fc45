package clustertakt.engine.internal.fixedorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.engine.Cases;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.engine.internal.steady.SteadySolver;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Run;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Cluster;
import clustertakt.model.Limits;
import clustertakt.model.Robot;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FixedOrderPlannerTest {
    private static Clock clockOf(Tool tool) {
        return ((SteadySolver.Found) SteadySolver.solve(tool)).clock();
    }

    @Test
    void theWorkedExampleOfTheManualLosesLeastWithTwoVirtualWafers() {
        Cleaning cleaning = new Cleaning(new Chamber(1, 1, 1), 1, 2, 160);
        Clock clock =
                clockOf(Tools.line(Tools.cluster(2, 3, Tools.step(2, 103, 20))).withCleanings(List.of(cleaning)));
        Signal signal =
                new Signal(new EndlessProduction(), FixedPast.before(new Schedule(clock), cleaning), List.of(), 0);
        assertThat(IntStream.range(0, 4)
                        .mapToObj(count -> signal.timing(count, bound -> true).map(Timing::lostTime)))
                .containsExactly(Optional.empty(), Optional.of(87.0), Optional.of(80.0), Optional.of(140.0));
        assertThat(signal.answer().orElseThrow().cleaning().virtualWafers()).isEqualTo(2);
    }

    @Property(tries = 60, seed = "6")
    void theCountSearchAndItsBoundAgreeWithTimingEveryCount(@ForAll long seed) {
        Random random = new Random(seed);
        Tool steady = RealTools.random(random).withWafers(500);
        Cleaning drawn = Tools.randomCleaning(steady, random);
        Cleaning cleaning = drawn.withPeriod(drawn.period() + 8).withDuration(3 * drawn.duration());
        Schedule schedule = new Schedule(clockOf(steady.withCleanings(List.of(cleaning))));
        Signal signal = new Signal(new EndlessProduction(), FixedPast.before(schedule, cleaning), List.of(), 0);
        OptionalDouble least = IntStream.rangeClosed(0, 40)
                .mapToObj(count -> signal.timing(count, bound -> true))
                .flatMap(Optional::stream)
                .peek(timing ->
                        assertThat(LossBound.of(timing.past(), timing.plan())).isLessThan(timing.lostTime() + 1e-6))
                .mapToDouble(Timing::lostTime)
                .min();
        assertThat(signal.answer().map(answer -> answer.timing().lostTime()).orElse(-1.0))
                .isCloseTo(least.orElse(-1), within(1e-6));
    }

    @Test
    void goingOnFromAnEarlierCallGivesWhatPlanningAfreshGivesAndLeavesThatResultAlone() {
        Tool tool = Cases.tool(Cases.json("etcher-alarm.json"))
                .withWafers(120)
                .withCleanings(IntStream.range(0, 4)
                        .mapToObj(index -> new Cleaning(new Chamber(2, 1, 1 + index), 3 + 5 * index, 4, 400))
                        .toList());
        Clock clock = clockOf(tool);
        Function<IntPredicate, FixedOrderPlanner.Result> planning = FixedOrderPlanner.planning(clock);
        FixedOrderPlanner.Result first = planning.apply(index -> index == 0);
        for (Set<Integer> included : List.of(Set.of(0, 2), Set.of(0, 2, 3), Set.of(0, 1, 2, 3), Set.of(1))) {
            Run run = planning.apply(included::contains).plan().run().orElseThrow();
            Run afresh = FixedOrderPlanner.planning(clock)
                    .apply(included::contains)
                    .plan()
                    .run()
                    .orElseThrow();
            assertThat(run.timeline()).isEqualTo(afresh.timeline());
            assertThat(run.outcomes()).isEqualTo(afresh.outcomes());
        }
        assertThat(first.schedule().makespan())
                .isEqualTo(first.plan().run().orElseThrow().makespan());
    }

    /** At the signal, robot 2 has gone past the turn of a virtual wafer that robot 1 could still replace by a real one. */
    @Test
    void aSlotThatARobotHasSkippedStaysEmpty() {
        assertThat(FixedOrderPlanner.plan(clockOf(Cases.tool(Cases.json("skipped-turn.json"))))
                        .problem())
                .isEmpty();
    }

    @Test
    void thirtySignalsUnderPeriodicRulesArePlanned() {
        Tool tool = Cases.tool(Cases.json("etcher-alarm.json"))
                .withWafers(1_000)
                .withCleanings(IntStream.range(0, 30)
                        .mapToObj(index -> new Cleaning(new Chamber(2, 1, 1 + index % 4), 3 + 8 * index, 4, 400))
                        .toList());
        Plan plan = FixedOrderPlanner.plan(clockOf(tool));
        assertThat(plan.problem()).isEmpty();
        assertThat(plan.run().orElseThrow().outcomes())
                .map(CleaningOutcome::status)
                .containsOnly(CleaningOutcome.Status.PLANNED);
    }

    /** A cycle takes 20 ms, so the cleaning would need some fifty million virtual wafers, and a limit rules out waiting. */
    @Test
    void aCleaningOfTooManyCyclesIsRefusedAsTooLargeAndNotAsInfeasible() {
        Robot robot = RealTools.twoArms(0.001, 0.001, 0).withHoldLimit(0.01);
        Tool tool = Tools.line(new Cluster("", robot, List.of(Tools.step(1, 0.018, 0.01), Tools.step(1, 0.018, 0.01))))
                .withCleanings(List.of(new Cleaning(new Chamber(1, 2, 1), 5, 1, Limits.SECONDS)));
        Plan plan = FixedOrderPlanner.plan(clockOf(tool.withCleaning(0, it -> it.withPeriod(2))));
        assertThat(plan.problem().orElseThrow().kind()).isEqualTo(Problem.Kind.TOO_LARGE);
        assertThat(plan.problem().orElseThrow().sentence()).contains("more than 12 million loads and unloads");
        assertThat(plan.run().orElseThrow().outcomes().get(0).status()).isEqualTo(CleaningOutcome.Status.UNPLANNED);
    }

    @Test
    void anInterruptStopsTheSearchForAPolicy() {
        Clock clock = clockOf(Cases.tool(Cases.json("etcher-alarm.json")));
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> FixedOrderPlanner.plan(clock)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
