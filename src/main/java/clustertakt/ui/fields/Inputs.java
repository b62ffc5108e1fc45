package clustertakt.ui.fields;

import static clustertakt.ui.fields.ToolPart.TOOL;
import static clustertakt.ui.fields.ToolPart.buffer;
import static clustertakt.ui.fields.ToolPart.cluster;
import static clustertakt.ui.fields.ToolPart.robot;
import static clustertakt.ui.fields.ToolPart.step;

import clustertakt.io.TimeText;
import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Cluster;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@link Input}s that every tool has. {@link EquipmentInputs} has the others. */
public final class Inputs {
    static final String UNNAMED_TOOL = "Untitled";

    private static final double FIRST_CLEAN_TIME = 120;
    private static final Pattern WHOLE = Pattern.compile("([+-]?\\d+)(?:[.,]0{0,2})?");
    private static final Pattern CHAMBER = Pattern.compile("(?i)C?(\\d+)\\.S?(\\d+)\\.(\\d+)");

    private Inputs() {}

    public static Input toolName() {
        return TOOL.name("Name", UNNAMED_TOOL, Tool::name, Tool::withName);
    }

    public static Input wafers() {
        return TOOL.number("Wafers in the run", "", Tool::wafers, Tool::withWafers);
    }

    public static Input clusterName(int cluster) {
        return cluster(cluster).name("Cluster name", "Cluster " + cluster, Cluster::name, Cluster::withName);
    }

    public static Input load(int cluster) {
        return robot(cluster).time("Load time", "λ", Robot::load, Robot::withLoad);
    }

    public static Input move(int cluster) {
        return robot(cluster).time("Move time", "μ", Robot::move, Robot::withMove);
    }

    /** The name of the buffer that follows this cluster. */
    public static Input bufferName(int cluster) {
        return buffer(cluster).name("Buffer name", "Buffer", BufferStep::name, BufferStep::withName);
    }

    public static Input stepName(Place.OfStep at) {
        return step(at).name("Step name", "Step " + at.step(), ProcessStep::name, ProcessStep::withName);
    }

    public static Input chambers(Place.OfStep at) {
        return step(at).number("Chambers", "m", ProcessStep::chambers, ProcessStep::withChambers);
    }

    public static Input process(Place.OfStep at) {
        return step(at).time("Process time", "α", ProcessStep::process, ProcessStep::withProcess);
    }

    public static Input residency(Place.OfStep at) {
        return step(at).limit("Residency limit", "δ", ProcessStep::residencyLimit, ProcessStep::withResidencyLimit);
    }

    /** The period of the step's periodic rule. A number makes the rule, and an empty text removes it. */
    public static Input cleanEvery(Place.OfStep at) {
        return rule(at).text(
                        "Clean every",
                        "",
                        Input.Kind.COUNT,
                        "never",
                        rule -> rule.map(it -> String.valueOf(it.wafers())).orElse(""),
                        (rule, text) -> Input.isNothing(text)
                                ? Optional.empty()
                                : Optional.of(new CleaningRule(
                                        count(text),
                                        rule.map(CleaningRule::duration).orElse(FIRST_CLEAN_TIME))));
    }

    public static Input cleanTime(Place.OfStep at) {
        return rule(at).text(
                        "Clean time",
                        "",
                        Input.Kind.TIME,
                        "–",
                        rule -> rule.map(it -> Seconds.exact(it.duration())).orElse(""),
                        (rule, text) -> {
                            if (rule.isEmpty() && !Input.isNothing(text)) {
                                throw new NumberFormatException(
                                        "First say in \"Clean every\" how often the step is cleaned.");
                            }
                            return rule.map(it -> new CleaningRule(it.wafers(), TimeText.parse(text)));
                        });
    }

    /** The chamber of a cleaning, by its name in charts and files. */
    public static Input cleanedChamber(int index) {
        return TOOL.name(
                "Chamber", "", tool -> tool.cleanings().get(index).chamber().id(), (tool, text) -> {
                    Matcher id = CHAMBER.matcher(text);
                    Chamber chamber = id.matches()
                            ? new Chamber(count(id.group(1)), count(id.group(2)), count(id.group(3)))
                            : null;
                    if (chamber == null || !tool.has(chamber)) {
                        throw new NumberFormatException("The tool has no chamber \"" + text
                                + "\". Write cluster, step and chamber, as in C2.S1.3.");
                    }
                    return tool.withCleaning(index, cleaning -> cleaning.withChamber(chamber));
                });
    }

    public static Input period(int index) {
        return cleaning(index).number("Wafers of warning", "d", Cleaning::period, Cleaning::withPeriod);
    }

    public static Input duration(int index) {
        return cleaning(index).time("Cleaning time", "ρ", Cleaning::duration, Cleaning::withDuration);
    }

    public static Input signalWafer(int index) {
        return cleaning(index).number("Signal at wafer", "", Cleaning::signalWafer, Cleaning::withSignalWafer);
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

    private static ToolPart<Optional<CleaningRule>> rule(Place.OfStep at) {
        return step(at).then(ProcessStep::cleanEvery, ProcessStep::withCleanEvery);
    }

    private static ToolPart<Cleaning> cleaning(int index) {
        return TOOL.then(
                tool -> tool.cleanings().get(index), (tool, changed) -> tool.withCleaning(index, old -> changed));
    }
}
