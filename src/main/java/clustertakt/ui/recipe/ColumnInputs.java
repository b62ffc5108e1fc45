package clustertakt.ui.recipe;

import clustertakt.io.TimeText;
import clustertakt.io.internal.table.Column;
import clustertakt.io.internal.table.Spread;
import clustertakt.model.BufferStep;
import clustertakt.model.BufferStep.Passage;
import clustertakt.model.Handling;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.ui.fields.Input;
import clustertakt.ui.fields.Inputs;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The input behind each column of the recipe table. */
final class ColumnInputs {
    private static final Set<String> NOTHING = Set.of("", "-", "–", "∞", "none", "no limit");

    /** A part of a tool, and how to put a changed one back. */
    private record Part<T>(Column column, Function<Tool, T> get, BiFunction<Tool, T, Tool> set) {
        <U> Part<U> then(Function<T, U> inner, BiFunction<T, U, T> replace) {
            return new Part<>(
                    column,
                    get.andThen(inner),
                    (tool, value) -> set.apply(tool, replace.apply(get.apply(tool), value)));
        }

        Input text(Input.Kind kind, String blank, Function<T, String> read, BiFunction<T, String, T> write) {
            return new Input(
                    column.title(),
                    "",
                    kind,
                    blank,
                    get.andThen(read),
                    (tool, text) -> set.apply(tool, write.apply(get.apply(tool), text)));
        }

        /** A time that may be left empty, and then stands for what {@code blank} says. */
        Input optional(String blank, Function<T, OptionalDouble> read, BiFunction<T, OptionalDouble, T> write) {
            return text(
                    Input.Kind.TIME,
                    blank,
                    part -> read.apply(part).stream()
                            .mapToObj(Seconds::exact)
                            .findFirst()
                            .orElse(""),
                    (part, text) -> write.apply(
                            part,
                            NOTHING.contains(text.toLowerCase(Locale.ROOT))
                                    ? OptionalDouble.empty()
                                    : OptionalDouble.of(Math.min(Double.MAX_VALUE, TimeText.parse(text)))));
        }

        Input time(double usual, Function<T, Double> read, BiFunction<T, Double, T> write) {
            return optional(
                    usual == 0 ? "0" : "no limit",
                    part -> read.apply(part) == usual ? OptionalDouble.empty() : OptionalDouble.of(read.apply(part)),
                    (part, time) -> write.apply(part, time.orElse(usual)));
        }

        Input count(Function<T, Integer> read, BiFunction<T, Integer, T> write) {
            return text(Input.Kind.COUNT, "1", read.andThen(String::valueOf), (part, text) -> {
                if (!text.matches("\\d{0,9}")) {
                    throw new NumberFormatException("\"" + text + "\" is not a whole number.");
                }
                return write.apply(part, text.isEmpty() ? 1 : Integer.parseInt(text));
            });
        }
    }

    private ColumnInputs() {}

    /** The column must be one that this row has. */
    static Input of(Column column, Place.OfStep at, Tool now) {
        int cluster = at.cluster();
        Part<Tool> tool = new Part<>(column, it -> it, (old, changed) -> changed);
        Part<ProcessStep> step = tool.then(it -> it.step(at), (it, changed) -> it.withStep(at, old -> changed));
        Part<Robot> robot = tool.then(
                it -> it.cluster(cluster).robot(),
                (it, changed) -> it.withCluster(cluster, old -> old.withRobot(changed)));
        Part<BufferStep> buffer =
                tool.then(it -> it.buffer(cluster), (it, changed) -> it.withBuffer(cluster, old -> changed));
        Part<Passage> out = buffer.then(BufferStep::out, BufferStep::withOut);
        Part<Passage> back = buffer.then(BufferStep::back, BufferStep::withBack);
        Robot own = now.cluster(cluster).robot();
        Robot inner = now.cluster(Math.min(cluster + 1, now.clusterCount())).robot();
        return switch (column) {
            case CLUSTER -> numbered(Inputs.clusterName(cluster), cluster);
            case STEP -> numbered(Inputs.stepName(at), at.step());
            case CHAMBERS -> Inputs.chambers(at);
            case PROCESS -> withSpread(Inputs.process(at), at);
            case RESIDENCY -> Inputs.residency(at);
            case LOAD -> Inputs.load(cluster);
            case MOVE -> Inputs.move(cluster);
            case CLEAN_EVERY -> Inputs.cleanEvery(at);
            case CLEAN_TIME -> Inputs.cleanTime(at);
            case SPREAD -> step.time(0, ProcessStep::spread, ProcessStep::withSpread);
            case STEP_LOAD -> load(step.then(ProcessStep::handling, ProcessStep::withHandling), own);
            case STEP_UNLOAD -> unload(step.then(ProcessStep::handling, ProcessStep::withHandling), own);
            case UNLOAD -> robot.optional(Seconds.exact(own.load()), Robot::ownUnload, Robot::withUnload);
            case ARMS -> robot.count(Robot::arms, Robot::withArms);
            case SWAP ->
                robot.optional(own.arms() == 1 ? "–" : Seconds.exact(own.move()), Robot::ownSwap, Robot::withSwap);
            case HOLD_LIMIT -> robot.time(ProcessStep.NO_LIMIT, Robot::holdLimit, Robot::withHoldLimit);
            case MODULES -> buffer.count(BufferStep::modules, BufferStep::withModules);
            case SLOTS -> buffer.count(BufferStep::slots, BufferStep::withSlots);
            case PUMP -> lock(buffer, BufferStep.Lock::pump, (lock, time) -> new BufferStep.Lock(time, lock.vent()));
            case VENT -> lock(buffer, BufferStep.Lock::vent, (lock, time) -> new BufferStep.Lock(lock.pump(), time));
            case OUT_PROCESS -> out.time(0, Passage::process, Passage::withProcess);
            case OUT_RESIDENCY -> out.time(ProcessStep.NO_LIMIT, Passage::residencyLimit, Passage::withResidencyLimit);
            case OUT_LOAD -> load(out.then(Passage::handling, Passage::withHandling), own);
            case OUT_UNLOAD -> unload(out.then(Passage::handling, Passage::withHandling), inner);
            case BACK_PROCESS -> back.time(0, Passage::process, Passage::withProcess);
            case BACK_RESIDENCY ->
                back.time(ProcessStep.NO_LIMIT, Passage::residencyLimit, Passage::withResidencyLimit);
            case BACK_LOAD -> load(back.then(Passage::handling, Passage::withHandling), inner);
            case BACK_UNLOAD -> unload(back.then(Passage::handling, Passage::withHandling), own);
            case PORT_LOAD -> load(tool.then(Tool::port, Tool::withPort), own);
            case PORT_UNLOAD -> unload(tool.then(Tool::port, Tool::withPort), own);
            case MARGIN -> tool.time(0, Tool::margin, Tool::withMargin);
            case LOT ->
                tool.text(Input.Kind.NAME, "no", it -> it.lot() ? "yes" : "", (it, text) -> it.withLot(isYes(text)));
            default -> throw new IllegalArgumentException("The window's table has no column " + column);
        };
    }

    private static Input load(Part<Handling> handling, Robot robot) {
        return handling.optional(Seconds.exact(robot.load()), Handling::load, Handling::withLoad);
    }

    private static Input unload(Part<Handling> handling, Robot robot) {
        return handling.optional(Seconds.exact(robot.unload()), Handling::unload, Handling::withUnload);
    }

    /** Either time makes the buffer a load lock. It is one no more when the last of them is emptied. */
    private static Input lock(
            Part<BufferStep> buffer,
            ToDoubleFunction<BufferStep.Lock> read,
            BiFunction<BufferStep.Lock, Double, BufferStep.Lock> write) {
        BufferStep.Lock none = new BufferStep.Lock(0, 0);
        return buffer.optional(
                "–",
                it -> it.lock().stream().mapToDouble(read).findFirst(),
                (it, time) -> it.withLock(Optional.of(write.apply(it.lock().orElse(none), time.orElse(0)))
                        .filter(lock -> time.isPresent() || !lock.equals(none))));
    }

    /** "280±10" gives the spread too, and a plain time leaves it as it is. */
    private static Input withSpread(Input process, Place.OfStep at) {
        return rewritten(
                process,
                (tool, text) -> tool.withStep(at, step -> {
                    Spread typed = Spread.parse(text, 1, false);
                    ProcessStep changed = step.withSpread(0).withProcess(typed.process());
                    double spread = typed.spread().orElse(step.spread());
                    if (!(spread >= 0 && spread < typed.process())) {
                        throw new NumberFormatException("The spread of " + Seconds.text(spread)
                                + " must be from 0 to less than the process time.");
                    }
                    return changed.withSpread(spread);
                }));
    }

    /** Tables give a part with no name as its number, which is not to become its name. */
    private static Input numbered(Input name, int number) {
        return rewritten(
                name,
                (tool, text) -> name.write()
                        .apply(tool, text.equals(name.blank()) || text.equals(String.valueOf(number)) ? "" : text));
    }

    private static Input rewritten(Input input, BiFunction<Tool, String, Tool> write) {
        return new Input(input.name(), input.symbol(), input.kind(), input.blank(), input.read(), write);
    }

    private static boolean isYes(String text) {
        if (!text.matches("(?i)|y(?:es)?|true|1|no?|false|0")) {
            throw new NumberFormatException("Write yes or no.");
        }
        return text.matches("(?i)[yt1].*");
    }
}
