package clustertakt.engine.internal.wholerun;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Lot;
import clustertakt.model.LotCleanings;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Recipe;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.internal.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The model that both searches share, on tools small enough to follow by hand. Each load, unload and move takes 1 s. */
class StateTest {
    private static final Place.OfStep FIRST = new Place.OfStep(1, 1);
    private static final Place.OfStep SECOND = new Place.OfStep(1, 2);

    static Tool tool(int wafers, ProcessStep... steps) {
        return Tools.line(Tools.cluster(1, 1, steps)).withWafers(wafers);
    }

    /** Each number is a whole transfer of that wafer, into the first slot that is free. */
    static Optional<Order> transfers(Tool tool, int... wafers) {
        State start = new State(new NumberedJob(new Job(tool)));
        List<Order.Choice> choices = new ArrayList<>();
        Optional<Order> order = Order.following(start, choices);
        for (int index = 0; index < 2 * wafers.length && order.isPresent(); index++) {
            State state = order.get().last();
            Wafer wafer = state.wafer(wafers[index / 2]);
            Slot slot = Arrays.stream(wafer.stop().slots)
                    .filter(it -> state.allows(wafer, it))
                    .findFirst()
                    .orElse(wafer.stop().slots.length == 0 ? null : wafer.stop().slots[0]);
            choices.add(new Order.Choice(wafer.id(), slot, 0));
            order = Order.following(start, choices);
        }
        return order;
    }

    @Test
    void aWaferThatWouldOverstayIsLoadedLaterWithAllThatFollows() {
        // Wafer 1 cannot leave the first step before wafer 0 has left the second, at 117 s.
        Order order = transfers(tool(2, Tools.step(1, 10, 5), Tools.step(1, 100, 50)), 0, 0, 1, 0, 1, 1)
                .orElseThrow();
        OrderGraph graph = new OrderGraph(order);
        assertThat(graph.times.time(8)).isEqualTo(120);
        assertThat(graph.times.time(5)).isEqualTo(120 - 1 - 15);
        assertThat(order.last().end()).isEqualTo(graph.times.time(11) + 1);
    }

    @Test
    void anOrderWhoseDelayComesRoundToItselfHasNoTiming() {
        // Wafer 1 enters before wafer 0 begins its 100 s, so no delay gets it out in time.
        assertThat(transfers(tool(2, Tools.step(2, 10, 5), Tools.step(1, 100, 50)), 0, 1, 0, 0, 1))
                .isEmpty();
        assertThat(transfers(tool(2, Tools.step(2, 10, 500), Tools.step(1, 100, 50)), 0, 1, 0, 0, 1))
                .isPresent();
    }

    @Test
    void aLimitCannotDelayWhatIsPast() {
        Tool tool = tool(2, Tools.step(1, 10, 5), Tools.step(1, 100, 50));
        Order order = transfers(tool, 0, 0, 1, 0, 1, 1).orElseThrow();
        State loaded = order.before(6);
        double[] past = Arrays.copyOf(loaded.times.values(), loaded.numbers.timeCount());
        State fixed = new State(loaded, past, 25, loaded.uses);
        assertThat(Order.following(loaded, order.choices().subList(6, 12))).isPresent();
        assertThat(Order.following(fixed, order.choices().subList(6, 12))).isEmpty();
    }

    @Test
    void noWaferEntersAFullChamberOrPassesOneOfItsLot() {
        assertThat(transfers(tool(2, Tools.step(1, 10, 500)), 0, 1)).isEmpty();
        assertThat(transfers(tool(2, Tools.step(2, 10, 500)), 0, 1, 1)).isEmpty();
    }

    @Test
    void twoWafersThatEachWaitForTheOthersChamberAreADeadlock() {
        Recipe loop =
                new Recipe("Loop", List.of(new Recipe.Stop(FIRST), new Recipe.Stop(SECOND), new Recipe.Stop(FIRST)));
        Tool tool = tool(2, Tools.step(1, 10, 500), Tools.step(1, 10, 500))
                .withWork(List.of(loop), List.of(new Lot(2).withRecipe(Optional.of("Loop"))));
        Order order = transfers(tool, 0, 0, 1).orElseThrow();
        Deadlocks deadlocks = new Deadlocks(order.start().numbers);
        assertThat(deadlocks.canEmpty(order.before(4))).isTrue();
        assertThat(deadlocks.canEmpty(order.last())).isFalse();
    }

    @Test
    void oneCleaningAsLongAsTheLongestServesAllThatAreDueAndTheSeasoningIsExtra() {
        Tool tool = tool(
                        1,
                        Tools.step(1, 10, 5)
                                .withCleanEvery(Optional.of(new CleaningRule(1, 40)))
                                .withLotCleanings(new LotCleanings(7, 30, 50)))
                .withWork(
                        List.of(new Recipe("B", List.of(new Recipe.Stop(FIRST)))),
                        List.of(new Lot(2), new Lot(1).withRecipe(Optional.of("B"))));
        NumberedJob numbers = new NumberedJob(new Job(tool));
        Bank bank = numbers.banks[0];
        assertThat(ChamberUse.NEW.preparation(numbers.job, bank, 0, 0)).isEqualTo(new ChamberUse.Preparation(0, 7));
        ChamberUse used = ChamberUse.NEW.loaded(bank, 0, ChamberUse.Preparation.NONE);
        assertThat(used.preparation(numbers.job, bank, 0, 0)).isEqualTo(new ChamberUse.Preparation(40, 0));
        assertThat(used.preparation(numbers.job, bank, 1, 0)).isEqualTo(new ChamberUse.Preparation(50, 7));
        assertThat(used.causes(numbers.job, bank, 1, 50))
                .containsExactly(Timeline.Cause.EVERY, Timeline.Cause.CHANGE, Timeline.Cause.AFTER_LOT);
        ChamberUse signalled = used.with(new ChamberUse.Signal(0, new Cleaning(new Chamber(1, 1, 1), 1, 1, 90), false));
        ChamberUse.Preparation longest = signalled.preparation(numbers.job, bank, 1, 0);
        assertThat(longest).isEqualTo(new ChamberUse.Preparation(90, 7));
        assertThat(signalled.loaded(bank, 1, longest).signals()).isEmpty();
    }
}
