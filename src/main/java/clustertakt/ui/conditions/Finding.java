package clustertakt.ui.conditions;

import clustertakt.model.Place;
import clustertakt.ui.fields.State;
import java.util.List;
import java.util.OptionalInt;

/**
 * A row of the conditions panel.
 *
 * @param id the same from one plan to the next
 * @param formula with {@code _x} and {@code _{x,y}} for subscripts, and further lines on its symbols; may be empty
 * @param outcome "holds", "fails", "does not apply", or a word such as "Case 1"
 * @param cycle the cycle of the run in which it is tightest
 */
public record Finding(
        String id,
        Level level,
        State state,
        String title,
        String formula,
        String outcome,
        List<Place> places,
        OptionalInt cycle) {
    /** How the row is set. */
    public enum Level {
        HEADING,
        CHECK,
        DETAIL
    }

    static Finding heading(String id, String title) {
        return new Finding(id, Level.HEADING, State.NEUTRAL, title, "", "", List.of(), OptionalInt.empty());
    }

    static Finding detail(String id, State state, String title, String outcome, List<Place> places) {
        return new Finding(id, Level.DETAIL, state, title, "", outcome, places, OptionalInt.empty());
    }

    static String outcome(State state) {
        return switch (state) {
            case GOOD -> "holds";
            case BAD -> "fails";
            case NEUTRAL -> "does not apply";
        };
    }

    /** A failure that stops nothing is told without alarm. */
    Finding calmed() {
        return state == State.BAD
                ? new Finding(
                        id,
                        level,
                        State.NEUTRAL,
                        title,
                        formula,
                        outcome.equals("fails") ? "not met" : outcome,
                        places,
                        cycle)
                : this;
    }

    Finding inCycle(int value) {
        return new Finding(id, level, state, title, formula, outcome, places, OptionalInt.of(value));
    }
}
