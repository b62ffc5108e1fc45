package clustertakt.ui.fields;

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
import clustertakt.model.Step;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Every {@link Input} of a tool. */
public final class Inputs {
    static final String UNNAMED_TOOL = "Untitled";

    private static final double FIRST_CLEAN_TIME = 120;
    private static final Pattern WHOLE = Pattern.compile("([+-]?\\d+)(?:[.,]0{0,2})?");
    private static final Pattern CHAMBER = Pattern.compile("(?i)C?(\\d+)\\.S?(\\d+)\\.(\\d+)");
    private static final Set<String> NOTHING = Set.of("", "-", "–", "∞", "none", "no limit", "never");

    /** A part of a tool, and how to put a changed one back. */
    private record Part<T>(Function<Tool, T> get, BiFunction<Tool, T, Tool> set) {
        Input text(
                String name,
                String symbol,
                Input.Kind kind,
                String blank,
                Function<T, String> read,
                BiFunction<T, String, T> write) {
            return new Input(
                    name,
                    symbol,
                    kind,
                    blank,
                    get.andThen(read),
                    (tool, text) -> set.apply(tool, write.apply(get.apply(tool), text)));
        }

        Input name(String name, String blank, Function<T, String> read, BiFunction<T, String, T> write) {
            return text(name, "", Input.Kind.NAME, blank, read, write);
        }

        Input time(String name, String symbol, Function<T, Double> read, BiFunction<T, Double, T> write) {
            return text(
                    name,
                    symbol,
                    Input.Kind.TIME,
                    "",
                    read.andThen(Seconds::exact),
                    (part, text) -> write.apply(part, TimeText.parse(text)));
        }

        Input number(String name, String symbol, Function<T, Integer> read, BiFunction<T, Integer, T> write) {
            return text(
                    name,
                    symbol,
                    Input.Kind.COUNT,
                    "",
                    read.andThen(String::valueOf),
                    (part, text) -> write.apply(part, count(text)));
        }
    }

    private static final Part<Tool> TOOL = new Part<>(tool -> tool, (tool, changed) -> changed);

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
        return cluster(cluster)
                .name(
                        "Buffer name",
                        "Buffer",
                        it -> it.step(it.bufferStep().orElseThrow()).name(),
                        (it, name) -> {
                            List<Step> steps = new ArrayList<>(it.steps());
                            int index = it.bufferStep().orElseThrow() - 1;
                            steps.set(index, ((BufferStep) steps.get(index)).withName(name));
                            return it.withSteps(steps);
                        });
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
        return step(at).text(
                        "Residency limit",
                        "δ",
                        Input.Kind.TIME,
                        "no limit",
                        step -> step.hasResidencyLimit() ? Seconds.exact(step.residencyLimit()) : "",
                        (step, text) -> step.withResidencyLimit(nothing(text) ? ProcessStep.NO_LIMIT : finite(text)));
    }

    /** The period of the step's periodic rule. A number makes the rule, and an empty text removes it. */
    public static Input cleanEvery(Place.OfStep at) {
        return rule(at).text(
                        "Clean every",
                        "",
                        Input.Kind.COUNT,
                        "never",
                        rule -> rule.map(it -> String.valueOf(it.wafers())).orElse(""),
                        (rule, text) -> nothing(text)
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
                            if (rule.isEmpty() && !nothing(text)) {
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
        return cleaning(index).number("Cleaning period", "d", Cleaning::period, Cleaning::withPeriod);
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

    /** Hundreds of digits overflow to infinity, which must not be taken for "no limit". */
    private static double finite(String text) {
        return Math.min(Double.MAX_VALUE, TimeText.parse(text));
    }

    private static boolean nothing(String text) {
        return NOTHING.contains(text.toLowerCase(Locale.ROOT));
    }

    private static Part<Cluster> cluster(int cluster) {
        return new Part<>(tool -> tool.cluster(cluster), (tool, changed) -> tool.withCluster(cluster, old -> changed));
    }

    private static Part<Robot> robot(int cluster) {
        return new Part<>(
                tool -> tool.cluster(cluster).robot(),
                (tool, changed) -> tool.withCluster(cluster, old -> old.withRobot(changed)));
    }

    private static Part<ProcessStep> step(Place.OfStep at) {
        return new Part<>(tool -> tool.step(at), (tool, changed) -> tool.withStep(at, old -> changed));
    }

    private static Part<Optional<CleaningRule>> rule(Place.OfStep at) {
        return new Part<>(
                tool -> tool.step(at).cleanEvery(),
                (tool, changed) -> tool.withStep(at, old -> old.withCleanEvery(changed)));
    }

    private static Part<Cleaning> cleaning(int index) {
        return new Part<>(
                tool -> tool.cleanings().get(index), (tool, changed) -> tool.withCleaning(index, old -> changed));
    }
}
