package clustertakt.engine.internal.forward;

import java.util.ArrayList;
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
        for (Move move = end.last; move != null; move = move.previous()) {
            choices.add(Choice.of(move));
        }
        Collections.reverse(choices);
        return following(start, choices).orElseThrow();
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
