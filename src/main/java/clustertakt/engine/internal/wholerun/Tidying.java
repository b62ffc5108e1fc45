package clustertakt.engine.internal.wholerun;

import clustertakt.engine.internal.kernel.Cancellation;
import clustertakt.model.Seconds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Takes out of an order what gains nothing. The search cleans a chamber early or picks a wafer up early wherever that might
 * help later. Here each such choice is undone on trial, and stays undone if the run ends no later for it.
 */
final class Tidying {
    private Order order;
    private long effortLeft;

    private Tidying(Order order, long effort) {
        this.order = order;
        this.effortLeft = effort;
    }

    /** Each trial follows the whole order again, so no more are made than fit in so many moves. */
    static Order of(Order order, long moves) {
        Tidying tidying = new Tidying(order, moves / 2);
        tidying.finishBeforeArrivals();
        tidying.dropEarlyCleanings();
        tidying.effortLeft += moves / 2;
        tidying.shortenHolds();
        return tidying.order;
    }

    /** Where the tool waits for a lot to arrive, the run's end does not care if the wafers in it wait too. Their own lots do. */
    private void finishBeforeArrivals() {
        for (int index = 0; index < order.size(); index++) {
            Move move = order.move(index);
            State state = order.before(index);
            if (move.wafer().holder() == Move.NONE
                    && move.notBefore() > move.startAfter(state.times.values()) + state.numbers.pace) {
                List<Order.Choice> choices = order.choices();
                List<Order.Choice> rest = choices.subList(index, choices.size());
                List<Order.Choice> inTool = rest.stream()
                        .filter(it -> state.hasReleased(it.wafer()))
                        .toList();
                List<Order.Choice> inTime = Order.following(state, inTool)
                        .map(it -> it.doneBy(move.notBefore()))
                        .orElse(List.of());
                inTime.forEach(rest::remove);
                rest.addAll(0, inTime);
                noSlower(choices).ifPresent(it -> order = it);
                index += inTime.size();
            }
        }
    }

    private void dropEarlyCleanings() {
        for (int index = 0; index < order.size() && effortLeft > 0; index++) {
            if (order.isCleanedEarly(index)) {
                Order.Choice choice = Order.Choice.of(order.move(index));
                List<Order.Choice> choices = new ArrayList<>(IntStream.range(0, order.size())
                        .mapToObj(order::choiceUnlessDue)
                        .toList());
                choices.set(index, new Order.Choice(choice.wafer(), choice.slot(), 0));
                noSlower(choices)
                        .filter(it -> cleanings(it) <= cleanings(order))
                        .ifPresent(it -> order = it);
            }
        }
    }

    private static int cleanings(Order order) {
        int count = 0;
        for (int index = 0; index < order.size(); index++) {
            count += order.move(index).preparation().cleaning() > 0 ? 1 : 0;
        }
        return count;
    }

    /** A transfer during which its robot does other work, by the indices of its unload and its load. */
    private record Hold(int unload, int load, double seconds) {}

    /** The longest first: unloads the wafer only just before it is loaded, or else loads it at once. */
    private void shortenHolds() {
        Set<Wafer> tried = new HashSet<>();
        List<Hold> holds = holds();
        for (int next = 0; next < holds.size() && effortLeft > 0; next++) {
            Hold hold = holds.get(next);
            Wafer wafer = order.move(hold.load()).wafer();
            if (tried.add(wafer)) {
                Optional<Order> better = withShorterHolds(hold.unload(), hold.load() - 1)
                        .or(() -> withShorterHolds(hold.load(), hold.unload() + 1));
                if (better.isPresent()) {
                    order = better.get();
                    holds = holds();
                    next = -1;
                }
            }
        }
    }

    private List<Hold> holds() {
        List<Hold> holds = new ArrayList<>();
        Map<Integer, Integer> unloads = new HashMap<>();
        Map<Integer, Integer> lastOfRobot = new HashMap<>();
        for (int index = 0; index < order.size(); index++) {
            Move move = order.move(index);
            Integer before = lastOfRobot.put(move.robot(), index);
            Integer unload = move.wafer().isOnArm()
                    ? unloads.remove(move.wafer().id())
                    : unloads.put(move.wafer().id(), index);
            if (unload != null && !unload.equals(before)) {
                double seconds = order.before(index).times.startOf(move)
                        - order.before(unload).times.startOf(order.move(unload));
                // A swap holds a wafer for about one transfer, and is what a second arm is for.
                if (seconds > 3 * move.ownLag() + 2 * move.duration()) {
                    holds.add(new Hold(unload, index, seconds));
                }
            }
        }
        holds.sort(Comparator.comparingDouble(hold -> -hold.seconds()));
        return holds;
    }

    private Optional<Order> withShorterHolds(int from, int to) {
        List<Order.Choice> choices = order.choices();
        choices.add(to, choices.remove(from));
        return noSlower(choices).filter(it -> Seconds.less(it.last().holds, order.last().holds));
    }

    private Optional<Order> noSlower(List<Order.Choice> choices) {
        Cancellation.check();
        effortLeft -= choices.size();
        return Order.following(order.start(), choices)
                .filter(it -> Seconds.atLeast(order.last().end(), it.last().end()));
    }
}
