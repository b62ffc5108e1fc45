package clustertakt.ui.fields;

import clustertakt.io.TimeText;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.internal.field.Field;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One editable value of a tool, as text. The inspector and the tables share these, so that they accept the same.
 *
 * @param name in the engineer's words: "Residency limit"
 * @param help what its tooltip says, which is where the paper's symbol stands; may be empty
 * @param blank what an empty text means, such as "no limit"
 */
public record Input(
        String name,
        String help,
        Kind kind,
        String blank,
        Function<Tool, String> read,
        BiFunction<Tool, String, Tool> write) {
    private static final Set<String> NOTHING = Set.of("", "-", "–", "∞", "none", "no limit", "never");

    /** What the text stands for. */
    public enum Kind {
        NAME,
        COUNT,
        TIME
    }

    /** Whether a text asks for no value. */
    public static boolean isNothing(String text) {
        return NOTHING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** The same value with other words for an empty text. */
    public Input withBlank(String other) {
        return new Input(name, help, kind, other, read, write);
    }

    public Input withWrite(BiFunction<Tool, String, Tool> other) {
        return new Input(name, help, kind, blank, read, other);
    }

    public String undoName() {
        return "Change " + name.toLowerCase(Locale.ROOT);
    }

    /**
     * The tool with this value typed in. The text that the value has now changes nothing, so that showing a value
     * never rounds it.
     *
     * @throws RefusedTextException with a sentence for the user
     */
    public Tool apply(Tool tool, String text) throws RefusedTextException {
        if (text.equals(read.apply(tool))) {
            return tool;
        }
        try {
            return write.apply(tool, text.strip());
        } catch (InvalidToolException e) {
            throw new RefusedTextException(Field.refusal(name, e));
        } catch (NumberFormatException e) {
            throw new RefusedTextException(String.valueOf(e.getMessage()));
        }
    }

    /** The text after a step with the arrow keys; empty where it is no number or the result is out of range. */
    Optional<String> stepped(Tool tool, String text, int by) {
        if (kind == Kind.NAME) {
            return Optional.empty();
        }
        try {
            double now = text.isBlank() ? 0 : kind == Kind.TIME ? TimeText.parse(text) : Inputs.count(text.strip());
            String next = Seconds.exact(now + by);
            apply(tool, next);
            return Optional.of(next);
        } catch (NumberFormatException | RefusedTextException e) {
            return Optional.empty();
        }
    }
}
