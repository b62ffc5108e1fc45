package clustertakt.ui.fields;

import clustertakt.io.TimeText;
import clustertakt.model.BufferStep;
import clustertakt.model.Cluster;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A part of a tool and how to put a changed one back, from which the inputs of its values are made. */
record ToolPart<T>(Function<Tool, T> get, BiFunction<Tool, T, Tool> set) {
    static final ToolPart<Tool> TOOL = new ToolPart<>(tool -> tool, (tool, changed) -> changed);

    static ToolPart<Cluster> cluster(int cluster) {
        return TOOL.then(tool -> tool.cluster(cluster), (tool, changed) -> tool.withCluster(cluster, old -> changed));
    }

    static ToolPart<Robot> robot(int cluster) {
        return cluster(cluster).then(Cluster::robot, Cluster::withRobot);
    }

    static ToolPart<ProcessStep> step(Place.OfStep at) {
        return TOOL.then(tool -> tool.step(at), (tool, changed) -> tool.withStep(at, old -> changed));
    }

    static ToolPart<BufferStep> buffer(int cluster) {
        return TOOL.then(tool -> tool.buffer(cluster), (tool, changed) -> tool.withBuffer(cluster, old -> changed));
    }

    /** A part of this part. */
    <U> ToolPart<U> then(Function<T, U> read, BiFunction<T, U, T> write) {
        return new ToolPart<>(get.andThen(read), (tool, value) -> set.apply(tool, write.apply(get.apply(tool), value)));
    }

    Input text(
            String name,
            String symbol,
            Input.Kind kind,
            String blank,
            Function<T, String> read,
            BiFunction<T, String, T> write) {
        ToolPart<String> text = then(read, write);
        return new Input(name, symbol, kind, blank, text.get, text.set);
    }

    Input name(String name, String blank, Function<T, String> read, BiFunction<T, String, T> write) {
        return text(name, "", Input.Kind.NAME, blank, read, write);
    }

    Input number(String name, String symbol, Function<T, Integer> read, BiFunction<T, Integer, T> write) {
        return text(
                name,
                symbol,
                Input.Kind.COUNT,
                "",
                read.andThen(String::valueOf),
                (part, text) -> write.apply(part, Inputs.count(text)));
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

    /** A time that may be left empty, and then stands for what {@code blank} says. */
    Input optionalTime(
            String name,
            String symbol,
            String blank,
            Function<T, OptionalDouble> read,
            BiFunction<T, OptionalDouble, T> write) {
        return text(
                name,
                symbol,
                Input.Kind.TIME,
                blank,
                part -> read.apply(part).stream()
                        .mapToObj(Seconds::exact)
                        .findFirst()
                        .orElse(""),
                (part, text) -> write.apply(
                        part, Input.isNothing(text) ? OptionalDouble.empty() : OptionalDouble.of(finite(text))));
    }

    /** A time that is left empty where it is 0. */
    Input timeOrNone(String name, Function<T, Double> read, BiFunction<T, Double, T> write) {
        return timeUnless(0, name, "", "none", read, write);
    }

    Input limit(String name, String symbol, Function<T, Double> read, BiFunction<T, Double, T> write) {
        return timeUnless(ProcessStep.NO_LIMIT, name, symbol, "no limit", read, write);
    }

    private Input timeUnless(
            double usual,
            String name,
            String symbol,
            String blank,
            Function<T, Double> read,
            BiFunction<T, Double, T> write) {
        return optionalTime(
                name,
                symbol,
                blank,
                part -> read.apply(part) == usual ? OptionalDouble.empty() : OptionalDouble.of(read.apply(part)),
                (part, time) -> write.apply(part, time.orElse(usual)));
    }

    /** Hundreds of digits overflow to infinity, which must not be taken for "no limit". */
    private static double finite(String text) {
        return Math.min(Double.MAX_VALUE, TimeText.parse(text));
    }
}
