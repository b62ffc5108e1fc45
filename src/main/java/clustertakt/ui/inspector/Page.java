package clustertakt.ui.inspector;

import clustertakt.analysis.Results;
import clustertakt.model.Tool;
import clustertakt.ui.fields.Input;
import clustertakt.ui.fields.ToolOption;
import clustertakt.ui.workspace.Selection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What the inspector shows for one selection. It names only what exists in the tool that it was made for, and its
 * functions give the texts that change with the plan.
 */
record Page(Function<Tool, String> title, List<Item> items) {
    sealed interface Item {}

    record Heading(String text) implements Item {}

    record Entry(Input input, String unit) implements Item {
        Entry(Input input) {
            this(input, input.kind() == Input.Kind.TIME ? "s" : "");
        }
    }

    /** Checkboxes in a row. */
    record Checks(List<ToolOption> options) implements Item {}

    /** A small button for each of a step's chambers, pressed where its option is on. */
    record Chambers(String label, List<ToolOption> options) implements Item {}

    /** The number of wafers, and beside it whether they are one lot. */
    record Wafers() implements Item {}

    /** Shows or hides the fields that are not in use. */
    record MoreFields(String text, boolean open) implements Item {}

    /** A field with a slider, whose range reaches at least {@code usualMax}. */
    record Slide(Input input, String unit, double usualMax, double limit) implements Item {}

    /** A figure from the chosen plan; it is left out where the function gives nothing. */
    record Fact(String label, Function<Results, Optional<String>> value) implements Item {}

    record Note(Function<Results, String> text) implements Item {}

    /** Which chamber the cleaning at this index is for. */
    record ChamberChoice(int cleaning) implements Item {}

    record Action(String text, Runnable run) implements Item {}

    record Link(Function<Tool, String> text, Selection target) implements Item {}
}
