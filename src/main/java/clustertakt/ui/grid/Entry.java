package clustertakt.ui.grid;

import clustertakt.model.Tool;
import clustertakt.ui.fields.Input;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * What one cell holds.
 *
 * @param value what is copied
 * @param input what takes a pasted text; empty for a result, over which a paste passes
 * @param editable whether the input can also be typed in
 */
public record Entry(String text, String value, Tone tone, Optional<Input> input, boolean editable) {
    /** How the text is set. */
    public enum Tone {
        PLAIN,
        QUIET,
        CHANGED,
        BAD
    }

    public static Entry result(String text, Tone tone) {
        return new Entry(text, text, tone, Optional.empty(), false);
    }

    /** An empty input shows what that means. Only a name's stand-in is copied, as it tells the rows apart. */
    public static Entry of(Input input, Tool tool) {
        String value = input.read().apply(tool);
        String text = value.isEmpty() ? input.blank() : value;
        return new Entry(
                text,
                input.kind() == Input.Kind.NAME ? text : value,
                value.isEmpty() ? Tone.QUIET : Tone.PLAIN,
                Optional.of(input),
                true);
    }

    /** Highlighted where it holds a value, for a column whose cells mostly follow a default. */
    public Entry standingOut() {
        return tone == Tone.PLAIN ? new Entry(text, value, Tone.CHANGED, input, editable) : this;
    }

    /** A cell that cannot change. A paste passes where its text is empty or agrees, and is otherwise refused. */
    public static Entry fixed(String text, BiPredicate<Tool, String> agrees, String why) {
        Input guard = new Input("", "", Input.Kind.NAME, "", tool -> text, (tool, pasted) -> {
            if (!pasted.isEmpty() && !agrees.test(tool, pasted)) {
                throw new NumberFormatException(why);
            }
            return tool;
        });
        return new Entry(text, text, Tone.QUIET, Optional.of(guard), false);
    }

    public static Entry fixed(String text, String why) {
        return fixed(text, (tool, pasted) -> pasted.equalsIgnoreCase(text), why);
    }
}
