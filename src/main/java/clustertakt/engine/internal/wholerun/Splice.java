package clustertakt.engine.internal.wholerun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Joins the beginning of one order to the end of another. An attempt that ends later than the best may still have filled the
 * tool sooner, or got through a change of lots better. Wherever the two have the same wafers equally far, one can take over.
 */
final class Splice {
    private Splice() {}

    /** Takes over where the first order is furthest ahead; empty where that promises no end before {@code toBeat}. */
    static Optional<Order> of(Order first, Order second, double toBeat) {
        int best = 0;
        double greatestLead = second.last().end() - toBeat + Times.ROUNDING;
        for (int index = 1; index < Math.min(first.size(), second.size()); index++) {
            if (first.before(index).releasedInAll == second.before(index).releasedInAll
                    && first.before(index).placing() == second.before(index).placing()) {
                double lead = lead(first.before(index), second.before(index));
                if (lead > greatestLead) {
                    greatestLead = lead;
                    best = index;
                }
            }
        }
        return best == 0 ? Optional.empty() : joined(first, second, best);
    }

    /** By how much the one state is ahead of the other, in the mean of its wafers. */
    private static double lead(State state, State other) {
        double sum = 0;
        for (Wafer wafer : state.wafers) {
            sum += other.times.values()[other.wafer(wafer.id()).holder()]
                    - state.times.values()[wafer.holder()];
        }
        return state.wafers.length == 0 ? other.end() - state.end() : sum / state.wafers.length;
    }

    private static Optional<Order> joined(Order first, Order second, int at) {
        Slot[] slots = first.start().numbers.slots;
        List<Slot> own = byAge(first.before(at));
        List<Slot> others = byAge(second.before(at));
        Slot[] instead = new Slot[slots.length];
        for (int index = 0; index < slots.length; index++) {
            instead[others.get(index).id()] = own.get(index);
        }
        List<Order.Choice> choices = new ArrayList<>(first.choices().subList(0, at));
        IntStream.range(at, second.size())
                .mapToObj(second::choiceUnlessDue)
                .forEach(it -> choices.add(new Order.Choice(
                        it.wafer(), it.slot() == null ? null : instead[it.slot().id()], it.cleaning())));
        return Order.following(first.start(), choices);
    }

    /** Like slots in the order in which they stand for each other: the empty ones by when they were left, then by wafer. */
    private static List<Slot> byAge(State state) {
        int[] occupants = new int[state.numbers.timeCount()];
        Arrays.stream(state.wafers).forEach(wafer -> occupants[wafer.holder()] = wafer.id() + 1);
        return Arrays.stream(state.numbers.slots)
                .sorted(Comparator.comparingInt(Slot::kind)
                        .thenComparingInt(slot -> occupants[slot.id()])
                        .thenComparingDouble(slot -> state.times.values()[slot.id()]))
                .toList();
    }
}
