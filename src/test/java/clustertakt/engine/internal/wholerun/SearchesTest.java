package clustertakt.engine.internal.wholerun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Days;
import clustertakt.Tools;
import clustertakt.engine.replay.Replay;
import clustertakt.model.CleaningRule;
import clustertakt.model.Lot;
import clustertakt.model.ProcessStep;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.internal.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The beam, the weave, and what is done with their orders, each alone. */
class SearchesTest {
    private static ReleaseOrder all(State start) {
        return new ReleaseOrder(
                start, ReleaseOrder.Merge.IN_PROPORTION, ReleaseOrder.firstWafers(start, start.numbers.job.wafers()));
    }

    private static Timeline timeline(Order order) {
        Stretch stretch = Stretch.of(order, Timing.of(order, order.size()), Double.POSITIVE_INFINITY)
                .orElseThrow();
        return new Past(order.start().numbers).whole(stretch);
    }

    private static void assertValid(Tool tool, State start, State end) {
        Order order = Order.between(start, end);
        Timeline timeline = timeline(order);
        assertThat(Replay.check(tool, timeline)).isEmpty();
        assertThat(timeline.end()).isCloseTo(end.end(), within(1e-5));
        assertThat(Replay.check(tool, timeline(Tidying.of(order, 10_000)))).isEmpty();
    }

    @Property(tries = 150, seed = "41")
    void theWeaveAlwaysFindsAnOrderThatTheReplayPasses(@ForAll long seed) {
        Tool tool = Days.wild(new Random(seed));
        if (LoneWafer.obstacle(new Job(tool)).isEmpty()) {
            State start = new State(new NumberedJob(new Job(tool)));
            assertValid(
                    tool,
                    start,
                    new Weave(all(start), Settings.OfWeave.random(new SplittableRandom(seed)))
                            .run(start, List.of())
                            .orElseThrow());
        }
    }

    @Property(tries = 60, seed = "42")
    void whatTheBeamFindsTheReplayPasses(@ForAll long seed) {
        Tool tool = Days.wild(new Random(seed));
        State start = new State(new NumberedJob(new Job(tool)));
        Settings.OfBeam settings =
                Settings.OfBeam.random(new SplittableRandom(seed)).withWidth(3);
        new Beam(all(start), new Deadlocks(start.numbers), settings, 6, Double.POSITIVE_INFINITY)
                .run(start, 0.4)
                .ifPresent(end -> assertValid(tool, start, end));
    }

    @Test
    void bothKeepABottleneckChamberBusy() {
        // After the first wafer's 120 s, the second step takes one every 100 s and the exchange of 7 s.
        State start =
                new State(new NumberedJob(new Job(StateTest.tool(5, Tools.step(1, 10, 5), Tools.step(1, 100, 50)))));
        double least = 119 + 4 * 107;
        assertThat(new Weave(all(start), Settings.FIRST)
                        .run(start, List.of())
                        .orElseThrow()
                        .end())
                .isEqualTo(least);
        assertThat(new Beam(all(start), new Deadlocks(start.numbers), Settings.FOR_TRIALS, 9, Double.POSITIVE_INFINITY)
                        .run(start, 1)
                        .orElseThrow()
                        .end())
                .isEqualTo(least);
    }

    @Test
    void aWaferThatHasToWaitDoesSoInThePort() {
        Tool tool = StateTest.tool(2, Tools.step(1, 10, ProcessStep.NO_LIMIT), Tools.step(1, 100, 50));
        Timeline timeline = timeline(StateTest.transfers(tool, 0, 0, 1, 0, 1, 1).orElseThrow());
        assertThat(timeline.transfersOf(2).get(1).unloadAt()
                        - timeline.transfersOf(2).get(0).loadedAt())
                .isEqualTo(10);
    }

    @Test
    void anEarlyCleaningThatGainsNothingIsTakenOut() {
        Tool tool = StateTest.tool(3, Tools.step(1, 10, 5).withCleanEvery(Optional.of(new CleaningRule(2, 40))));
        Order plain = StateTest.transfers(tool, 0, 0, 1, 1, 2, 2).orElseThrow();
        List<Order.Choice> choices = new ArrayList<>(IntStream.range(0, plain.size())
                .mapToObj(plain::choiceUnlessDue)
                .toList());
        choices.set(5, new Order.Choice(1, choices.get(5).slot(), 40));
        Order early = Order.following(plain.start(), choices).orElseThrow();
        assertThat(early.isCleanedEarly(5)).isTrue();
        assertThat(Tidying.of(early, 1_000).choices()).isEqualTo(plain.choices());
    }

    @Test
    void aSpliceHasTheBetterBeginningOfOneOrderAndTheBetterEndOfAnother() {
        Tool tool = StateTest.tool(4, Tools.step(2, 100, 500));
        Order quickStart = StateTest.transfers(tool, 0, 1, 0, 1, 2, 2, 3, 3).orElseThrow();
        Order quickEnd = StateTest.transfers(tool, 0, 0, 1, 1, 2, 3, 2, 3).orElseThrow();
        Order spliced = Splice.of(quickStart, quickEnd, quickEnd.last().end()).orElseThrow();
        assertThat(spliced.last().end())
                .isEqualTo(StateTest.transfers(tool, 0, 1, 0, 1, 2, 3, 2, 3)
                        .orElseThrow()
                        .last()
                        .end());
    }

    @Test
    void lotsAlongsideEachOtherAreMergedInProportionOnceTheyHaveArrived() {
        Tool tool = StateTest.tool(1, Tools.step(1, 100, 5));
        for (double arrives : new double[] {0, 1_000}) {
            Tool day = tool.withLots(
                    List.of(new Lot(4), new Lot(2).withAlongside(true).withArrives(arrives)));
            ReleaseOrder order = all(new State(new NumberedJob(new Job(day))));
            assertThat(IntStream.range(0, 6).map(order::wafer).boxed())
                    .containsExactlyElementsOf(arrives == 0 ? List.of(0, 4, 1, 2, 5, 3) : List.of(0, 1, 2, 3, 4, 5));
        }
    }

    @Test
    void anInterruptStopsTheSearch() {
        Job job = new Job(Days.smallEtcher());
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> RunPlanner.start(job, wafers -> 0, Optional.empty()))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
