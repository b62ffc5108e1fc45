package clustertakt.ui.fields;

import clustertakt.io.TimeText;
import clustertakt.io.internal.table.LotSheet;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.internal.field.Field;
import clustertakt.model.internal.field.Site;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes {@link Input}s: those of numbers from the catalogue of {@link Field}s, and those of names. */
public final class Inputs {
    static final String UNNAMED_TOOL = "Untitled";

    private static final Pattern WHOLE = Pattern.compile("([+-]?\\d+)(?:[.,]0{0,2})?");
    private static final Pattern CHAMBER = Pattern.compile("(?i)C?(\\d+)\\.S?(\\d+)\\.(\\d+)");

    private Inputs() {}

    /** A field of the tool as a whole. */
    public static Input of(Field field) {
        return of(field, Site.TOOL);
    }

    /** A field of the robot or buffer of this cluster, or of the cleaning or lot with this number, from 1. */
    public static Input of(Field field, int number) {
        return of(field, Site.of(number));
    }

    public static Input of(Field field, Place.OfStep at) {
        return of(field, Site.of(at));
    }

    /** It reads as empty while the field is left at its default. */
    public static Input of(Field field, Site at) {
        return new Input(
                field.title(),
                help(field),
                field.isCount() ? Input.Kind.COUNT : Input.Kind.TIME,
                field.blank(),
                tool -> field.given(tool, at).stream()
                        .mapToObj(value -> Double.isInfinite(value) ? "no limit" : Seconds.exact(value))
                        .findFirst()
                        .orElse(field.sort() == Field.Sort.HARDWARE ? field.blank() : ""),
                (tool, text) -> field.set(tool, at, value(field, tool, at, text)));
    }

    private static OptionalDouble value(Field field, Tool tool, Site at, String text) {
        boolean nothing = Input.isNothing(text) || text.equalsIgnoreCase(field.blank());
        if (field == Field.RULE_DURATION && !nothing && !field.applies(tool, at)) {
            throw new NumberFormatException("First say in \"Clean every\" how often the step is cleaned.");
        } else if (field == Field.STOP_RESIDENCY && Input.isNothing(text) && !text.isEmpty()) {
            return OptionalDouble.of(ProcessStep.NO_LIMIT);
        } else if (nothing && !field.blank().isEmpty()) {
            return OptionalDouble.empty();
        }
        // Hundreds of digits overflow to infinity, which must not be taken for "no limit".
        return OptionalDouble.of(field.isCount() ? count(text) : Math.min(Double.MAX_VALUE, TimeText.parse(text)));
    }

    private static String help(Field field) {
        return switch (field) {
            case LOAD -> "Putting a wafer into a module. The paper's load time λ";
            case UNLOAD -> "Taking a wafer out of a module. Files call it unload";
            case MOVE -> "From any module to any other. The paper's μ";
            case SWAP -> "Between a pick and a place at the same module";
            case HOLD_LIMIT -> "How long a wafer may wait on an arm";
            case CHAMBERS -> "Parallel chambers, of which a wafer visits one. The paper's m";
            case PROCESS -> "The paper's α";
            case SPREAD -> "The process takes its time, plus or minus this";
            case RESIDENCY -> "How long a finished wafer may stay. The paper's δ";
            case MARGIN -> "Taken off every residency limit";
            case CLEAN_BEFORE_LOT -> "Each chamber is seasoned before its first wafer of a lot";
            case CLEAN_AFTER_LOT -> "Each chamber is cleaned after its last wafer of a lot";
            case CLEAN_ON_CHANGE -> "Each chamber is cleaned between two wafers whose recipes differ";
            case SIGNAL_WAFER -> "Counted among the wafers of this chamber, and not among those of the run";
            case CLEANING_PERIOD ->
                "How many wafers the chamber may take from the signal on, the one in it included. The paper's d";
            case CLEANING_DURATION -> "The paper's ρ";
            default -> "";
        };
    }

    /** A text that is stored as it is typed. */
    public static Input text(
            String name, String blank, Function<Tool, String> read, BiFunction<Tool, String, Tool> write) {
        return new Input(name, "", Input.Kind.NAME, blank, read, write);
    }

    public static Input yesOrNo(String name, Predicate<Tool> read, BiFunction<Tool, Boolean, Tool> write) {
        return text(
                name,
                "no",
                tool -> read.test(tool) ? "yes" : "",
                (tool, text) -> write.apply(tool, LotSheet.isYes(text)));
    }

    public static Input toolName() {
        return text("Name", UNNAMED_TOOL, Tool::name, Tool::withName);
    }

    public static Input clusterName(int cluster) {
        return text(
                "Cluster name",
                "Cluster " + cluster,
                tool -> tool.cluster(cluster).name(),
                (tool, text) -> tool.withCluster(cluster, it -> it.withName(text)));
    }

    /** The name of the buffer that follows this cluster. */
    public static Input bufferName(int cluster) {
        return text(
                "Buffer name",
                "Buffer",
                tool -> tool.buffer(cluster).name(),
                (tool, text) -> tool.withBuffer(cluster, it -> it.withName(text)));
    }

    public static Input stepName(Place.OfStep at) {
        return text(
                "Step name",
                "Step " + at.step(),
                tool -> tool.step(at).name(),
                (tool, text) -> tool.withStep(at, it -> it.withName(text)));
    }

    /** The chamber of a cleaning, by its name in charts and files. */
    public static Input cleanedChamber(int index) {
        return text("Chamber", "", tool -> tool.cleanings().get(index).chamber().id(), (tool, text) -> {
            Matcher id = CHAMBER.matcher(text);
            Chamber chamber =
                    id.matches() ? new Chamber(count(id.group(1)), count(id.group(2)), count(id.group(3))) : null;
            if (chamber == null || !tool.has(chamber)) {
                throw new NumberFormatException(
                        "The tool has no chamber \"" + text + "\". Write cluster, step and chamber, as in C2.S1.3.");
            }
            return tool.withCleaning(index, cleaning -> cleaning.withChamber(chamber));
        });
    }

    static int count(String text) {
        Matcher whole = WHOLE.matcher(text);
        if (!whole.matches()) {
            throw new NumberFormatException(
                    text.isEmpty() ? "A whole number is needed." : "\"" + text + "\" is not a whole number.");
        }
        if (whole.group(1).length() > 9) {
            throw new NumberFormatException("\"" + text + "\" is far out of range.");
        }
        return Integer.parseInt(whole.group(1));
    }
}
