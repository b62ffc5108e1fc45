package clustertakt.engine.internal.wholerun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An order of loads and unloads that is known to have a timing.
 *
 * @param states the start, and the state after each move
 */
record Order(List<State> states) {
    /**
     * What is decided about one operation: whose turn it is, and for a load where to and after which cleaning.
     *
     * @param cleaning at least so long, and longer where that is due
     */
    record Choice(int wafer, @Nullable Slot slot, double cleaning) {
        static Choice of(Move move) {
            return new Choice(move.wafer().id(), move.slot(), move.preparation().cleaning());
        }
    }

    /** Makes the choices one after another; empty where one cannot be made, or no timing keeps the limits. */
    static Optional<Order> following(State start, List<Choice> choices) {
        List<State> states = new ArrayList<>(choices.size() + 1);
        State state = start;
        states.add(state);
        for (Choice choice : choices) {
            Wafer wafer = state.wafer(choice.wafer());
            if (wafer.id() != choice.wafer() || !state.allows(wafer, choice.slot())) {
                return Optional.empty();
            }
            state = state.after(
                    wafer.isOnArm() ? state.load(wafer, choice.slot(), choice.cleaning()) : state.unload(wafer));
            if (state == null) {
                return Optional.empty();
            }
            states.add(state);
        }
        return Optional.of(new Order(states));
    }

    /** The order by which a search came from the one state to the other. */
    static Order between(State start, State end) {
        List<Choice> choices = new ArrayList<>();
        for (Move move = end.last; move != null && !move.equals(start.last); move = move.previous()) {
            choices.add(Choice.of(move));
        }
        Collections.reverse(choices);
        return following(start, choices).orElseThrow();
    }

    /** The same order with independent moves sorted by their earliest times. */
    Order inTimeOrder() {
        OrderGraph graph = new OrderGraph(this);
        Choice[] sorted = choices().toArray(Choice[]::new);
        double[] starts = new double[size()];
        Arrays.setAll(starts, graph.times::time);
        sortByTime(sorted, starts);
        return following(start(), Arrays.asList(sorted)).orElse(this);
    }

    /** The choices whose moves can be over by then, in time order. */
    List<Choice> doneBy(double time) {
        Order sorted = inTimeOrder();
        OrderGraph graph = new OrderGraph(sorted);
        int count = 0;
        while (count < size()
                && graph.times.time(count) + sorted.move(count).wafer().stop().robotWork <= time) {
            count++;
        }
        return sorted.choices().subList(0, count);
    }

    /** An insertion sort, since they are nearly sorted and those that start together must keep their order. */
    static void sortByTime(Choice[] choices, double[] starts) {
        for (int next = 1; next < choices.length; next++) {
            Choice choice = choices[next];
            double start = starts[next];
            int place = next;
            for (; place > 0 && starts[place - 1] > start + Times.ROUNDING; place--) {
                choices[place] = choices[place - 1];
                starts[place] = starts[place - 1];
            }
            choices[place] = choice;
            starts[place] = start;
        }
    }

    /** The number of moves after which so many wafers have left the port. */
    private int movesUntil(int releases) {
        int index = 0;
        while (before(index).releasedInAll < start().releasedInAll + releases) {
            index++;
        }
        return index;
    }

    State afterReleases(int releases) {
        return before(movesUntil(releases));
    }

    /** What comes {@link #afterReleases}, for the wafers that are in the tool then. Cleanings that are due are not asked for. */
    List<Choice> restOfFirstWafers(int releases) {
        int from = movesUntil(releases);
        List<Choice> rest = new ArrayList<>();
        for (int index = from; index < size(); index++) {
            if (before(from).hasReleased(move(index).wafer().id())) {
                rest.add(choiceUnlessDue(index));
            }
        }
        return rest;
    }

    /** The same without the wafers that leave the port, in time order; empty where a cleaning then falls due too awkwardly. */
    Optional<Order> emptying() {
        List<Choice> own =
                choices().stream().filter(it -> start().hasReleased(it.wafer())).toList();
        return following(start(), own).map(Order::inTimeOrder);
    }

    /** Whether the move's chamber is cleaned for longer than is due. */
    boolean isCleanedEarly(int index) {
        Move move = move(index);
        double cleaning = move.preparation().cleaning();
        return cleaning > 0
                && cleaning
                        > before(index)
                                .load(move.wafer(), move.slot(), 0)
                                .preparation()
                                .cleaning();
    }

    /** A choice that asks for its cleaning only where that is early, so that the others move to where they fall due. */
    Choice choiceUnlessDue(int index) {
        Move move = move(index);
        return isCleanedEarly(index) ? Choice.of(move) : new Choice(move.wafer().id(), move.slot(), 0);
    }

    /** By Little's law, the mean number in the tool if no wafer ever waited, at a rate half way from this order's to the best. */
    double wafersUnderWay() {
        double longest = 0;
        for (Stop[] route : start().numbers.routes) {
            longest = Math.max(longest, route[0].unload + route[0].toExit);
        }
        int released = last().releasedInAll - start().releasedInAll;
        double pace = start().numbers.pace;
        double own = Math.max(pace, (last().end() - start().moment - longest) / Math.max(1, released));
        return (longest / pace + longest / own) / 2;
    }

    int size() {
        return states.size() - 1;
    }

    Move move(int index) {
        return Objects.requireNonNull(states.get(index + 1).last);
    }

    /** The state in which that move is made. */
    State before(int index) {
        return states.get(index);
    }

    State start() {
        return states.get(0);
    }

    State last() {
        return states.get(size());
    }

    List<Choice> choices() {
        List<Choice> choices = new ArrayList<>(size());
        for (int index = 0; index < size(); index++) {
            choices.add(Choice.of(move(index)));
        }
        return choices;
    }
}
