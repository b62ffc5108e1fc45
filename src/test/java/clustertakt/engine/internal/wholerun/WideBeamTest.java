package clustertakt.engine.internal.wholerun;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Days;
import clustertakt.Tools;
import clustertakt.model.CleaningRule;
import clustertakt.model.Lot;
import clustertakt.model.LotCleanings;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Recipe;
import clustertakt.model.Tool;
import clustertakt.model.internal.Job;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The parts that only a wide beam uses, and the forecast that it shares with the others. */
class WideBeamTest {
    private static final Tool BOTTLENECK = StateTest.tool(5, Tools.step(1, 10, 5), Tools.step(1, 100, 50));

    /** After the first wafer's 119 s, the second step takes one every 100 s and the exchange of 7 s. */
    private static final double LEAST = 119 + 4 * 107;

    private static State start(Tool tool) {
        return new State(new NumberedJob(new Job(tool)));
    }

    private static ReleaseOrder all(State state) {
        int[] until = state.numbers.job.lots().stream().mapToInt(Lot::wafers).toArray();
        return new ReleaseOrder(state, ReleaseOrder.Merge.IN_TURN, until);
    }

    private static double bestCase(State state) {
        ReleaseOrder order = all(state);
        BestCase best = new BestCase(order);
        best.run(state, state.times.values(), order.size());
        double[] ends = new double[20];
        return Arrays.stream(ends, 0, best.ends(ends)).max().orElseThrow();
    }

    private static Beam wide(State start, double toBeat) {
        return new Beam(
                all(start),
                new Deadlocks(start.numbers),
                Settings.FOR_FEW_WAFERS.withWidth(500),
                Integer.MAX_VALUE,
                toBeat);
    }

    @Test
    void theBestCaseOfABottleneckIsItsLeastEnd() {
        assertThat(bestCase(start(BOTTLENECK))).isEqualTo(LEAST);
    }

    @Test
    void theBestCaseIsNeverLaterThanAnOrderThatGoesThroughTheState() {
        State start = start(Days.twoProducts());
        Order order = Order.between(
                start, wide(start, Double.POSITIVE_INFINITY).run(start, 1).orElseThrow());
        for (State state : order.states().subList(0, order.size())) {
            assertThat(bestCase(state)).isLessThan(order.last().end() + 1e-6);
        }
    }

    @Test
    void theBestCaseCountsTheCleaningsAndSeasoningsThatMustCome() {
        ProcessStep step = Tools.step(1, 100, ProcessStep.NO_LIMIT);
        double plain = bestCase(start(StateTest.tool(6, step)));
        // Each takes the place of an exchange of 5 s.
        ProcessStep ruled = step.withCleanEvery(Optional.of(new CleaningRule(2, 205)));
        assertThat(bestCase(start(StateTest.tool(6, ruled)))).isEqualTo(plain + 2 * 200);
        Tool lots = StateTest.tool(6, step.withLotCleanings(new LotCleanings(0, 305, 0)))
                .withLots(List.of(new Lot(2), new Lot(2), new Lot(2)));
        assertThat(bestCase(start(lots))).isEqualTo(plain + 2 * 300);
    }

    @Test
    void aWideBeamWithNothingToBeatSaysThatItHadRoomForAll() {
        State start = start(BOTTLENECK);
        Beam beam = wide(start, LEAST);
        assertThat(beam.run(start, 1)).isEmpty();
        assertThat(beam.hadRoomForAll()).isTrue();
        assertThat(wide(start, LEAST + 1).run(start, 1).map(State::end)).contains(LEAST);
    }

    @Test
    void aChamberIsKeptFreshForTheNextLotWhereThatSavesItsLongCleaning() {
        ProcessStep step = Tools.step(2, 100, ProcessStep.NO_LIMIT).withLotCleanings(new LotCleanings(0, 1_000, 0));
        State start = start(StateTest.tool(1, step).withLots(List.of(new Lot(2), new Lot(2))));
        State end = wide(start, Double.POSITIVE_INFINITY).run(start, 1).orElseThrow();
        assertThat(end.end()).isLessThan(400);
    }

    @Test
    void ofTwoStatesWithOnePlacingTheSoonerCoversTheLater() {
        Tool tool = StateTest.tool(3, Tools.step(2, 100, ProcessStep.NO_LIMIT));
        State sooner = StateTest.transfers(tool, 0, 1, 0, 1, 2).orElseThrow().last();
        State later = StateTest.transfers(tool, 0, 0, 1, 1, 2).orElseThrow().last();
        Readiness first = new Readiness(sooner, sooner.placing());
        Readiness second = new Readiness(later, later.placing());
        assertThat(first.kind).isEqualTo(second.kind);
        assertThat(first.isNowhereLaterThan(second)).isTrue();
        assertThat(second.isNowhereLaterThan(first)).isFalse();
    }

    @Test
    void theLookaheadCountsWhatFollowsARevisitedStepFromItsLastVisit() {
        Recipe.Stop etch = new Recipe.Stop(new Place.OfStep(1, 1));
        Recipe twice = new Recipe("Twice", List.of(etch, new Recipe.Stop(new Place.OfStep(1, 2)), etch));
        Tool tool = StateTest.tool(1, Tools.step(1, 100, ProcessStep.NO_LIMIT), Tools.step(1, 50, ProcessStep.NO_LIMIT))
                .withWork(List.of(twice), List.of(new Lot(1).withRecipe(Optional.of("Twice"))));
        Order order = StateTest.transfers(tool, 0, 0, 0, 0).orElseThrow();
        State inItsFirstVisit = order.before(2);
        Lookahead lookahead = new Lookahead(inItsFirstVisit.numbers);
        lookahead.runTool(inItsFirstVisit, inItsFirstVisit.times.values(), 0);
        double[] ends = new double[20];
        assertThat(Arrays.stream(ends, 0, lookahead.ends(ends, 0)).max().orElseThrow())
                .isEqualTo(order.last().end());
    }
}
