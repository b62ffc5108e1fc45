package clustertakt.model.internal.field;

import clustertakt.model.BufferStep;
import clustertakt.model.BufferStep.Passage;
import clustertakt.model.CleaningRule;
import clustertakt.model.Handling;
import clustertakt.model.LotCleanings;
import clustertakt.model.ProcessStep;
import clustertakt.model.Recipe;
import clustertakt.model.Robot;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/**
 * How a {@link Field} is read from a part and written to it. An empty value is one that is left at its default.
 *
 * @param blank the default in words, such as "no limit"; empty where there must be a value
 * @param otherwise the default as a number
 */
record Access<T>(
        Function<T, OptionalDouble> read,
        BiFunction<T, OptionalDouble, T> write,
        String blank,
        ToDoubleBiFunction<Tool, Site> otherwise) {
    /** What a new periodic rule starts with, until its time is given. */
    private static final double FIRST_CLEAN_TIME = 120;

    private static final BufferStep.Lock INSTANT_LOCK = new BufferStep.Lock(0, 0);

    static <T> Access<T> time(ToDoubleFunction<T> read, BiFunction<T, Double, T> write) {
        return new Access<>(
                part -> OptionalDouble.of(read.applyAsDouble(part)),
                (part, value) -> write.apply(part, value.orElseThrow()),
                "",
                (tool, at) -> Double.NaN);
    }

    static <T> Access<T> count(ToDoubleFunction<T> read, BiFunction<T, Integer, T> write) {
        return time(read, (part, value) -> write.apply(part, whole(value)));
    }

    static <T> Access<T> oneOrMore(ToDoubleFunction<T> read, BiFunction<T, Integer, T> write) {
        return count(read, write).unless(1, "1");
    }

    static <T> Access<T> timeOrNone(ToDoubleFunction<T> read, BiFunction<T, Double, T> write) {
        return time(read, write).unless(0, "none");
    }

    static <T> Access<T> limit(ToDoubleFunction<T> read, BiFunction<T, Double, T> write) {
        return time(read, write).unless(ProcessStep.NO_LIMIT, "no limit");
    }

    /** A time of a robot that follows another of its times unless it is given. */
    static Access<Robot> following(
            String blank,
            ToDoubleFunction<Robot> other,
            Function<Robot, OptionalDouble> read,
            BiFunction<Robot, OptionalDouble, Robot> write) {
        return new Access<>(read, write, blank, (tool, at) -> other.applyAsDouble(robot(tool, at, 0)));
    }

    /** A time of a stop that is its step's unless it is given. */
    static Access<Recipe.Stop> overriding(
            ToDoubleFunction<ProcessStep> own,
            Function<Recipe.Stop, OptionalDouble> read,
            BiFunction<Recipe.Stop, OptionalDouble, Recipe.Stop> write) {
        return new Access<>(
                read,
                write,
                "as step",
                (tool, at) -> own.applyAsDouble(
                        tool.step(Owner.STOP.get().apply(tool, at).step())));
    }

    /** A place's own load time. It is loaded by the robot of its cluster (0) or of the next (1). */
    static Access<Handling> placing(int further) {
        return new Access<>(
                Handling::load,
                Handling::withLoad,
                "as robot",
                (tool, at) -> robot(tool, at, further).load());
    }

    static Access<Handling> picking(int further) {
        return new Access<>(
                Handling::unload,
                Handling::withUnload,
                "as robot",
                (tool, at) -> robot(tool, at, further).unload());
    }

    /** A period makes the rule, and none removes it. */
    static Access<ProcessStep> rulePeriod() {
        return new Access<>(
                step -> own(step.cleanEvery(), CleaningRule::wafers),
                (step, wafers) -> step.withCleanEvery(wafers.stream()
                        .mapToObj(it -> new CleaningRule(
                                whole(it),
                                step.cleanEvery().map(CleaningRule::duration).orElse(FIRST_CLEAN_TIME)))
                        .findFirst()),
                "never",
                (tool, at) -> Double.NaN);
    }

    static Access<ProcessStep> ruleDuration() {
        return new Access<>(
                step -> own(step.cleanEvery(), CleaningRule::duration),
                (step, time) -> step.withCleanEvery(time.stream()
                        .mapToObj(it ->
                                new CleaningRule(step.cleanEvery().orElseThrow().wafers(), it))
                        .findFirst()),
                "–",
                (tool, at) -> Double.NaN);
    }

    /** Either time makes the buffer a load lock. It is one no more when the last of them is emptied. */
    static Access<BufferStep> lockTime(
            ToDoubleFunction<BufferStep.Lock> read, BiFunction<BufferStep.Lock, Double, BufferStep.Lock> write) {
        return new Access<>(
                buffer -> own(buffer.lock(), read),
                (buffer, time) ->
                        buffer.withLock(Optional.of(write.apply(buffer.lock().orElse(INSTANT_LOCK), time.orElse(0)))
                                .filter(lock -> time.isPresent() || !lock.equals(INSTANT_LOCK))),
                "–",
                (tool, at) -> Double.NaN);
    }

    /** How many chambers are down. Those that are down stay so longest, and further ones go from the last. */
    static Access<ProcessStep> chambersDown() {
        return Access.<ProcessStep>count(step -> step.down().size(), (step, count) -> {
                    List<Integer> order = new ArrayList<>(step.chambersUp());
                    order.sort((first, second) -> second - first);
                    order.addAll(0, step.down());
                    return step.withDown(order.subList(0, Math.max(0, Math.min(count, order.size()))));
                })
                .unless(0, "none");
    }

    static Access<ProcessStep> atStep(Access<Handling> time) {
        return time.in(ProcessStep::handling, ProcessStep::withHandling);
    }

    static Access<ProcessStep> betweenLots(Access<LotCleanings> time) {
        return time.in(ProcessStep::lotCleanings, ProcessStep::withLotCleanings);
    }

    static Access<Passage> stay() {
        return timeOrNone(Passage::process, Passage::withProcess);
    }

    static Access<Passage> stayLimit() {
        return limit(Passage::residencyLimit, Passage::withResidencyLimit);
    }

    static Access<Passage> atBuffer(Access<Handling> time) {
        return time.in(Passage::handling, Passage::withHandling);
    }

    /** The model and the files call this way "out", as it leads away from the load port. */
    static Access<BufferStep> wayIn(Access<Passage> value) {
        return value.in(BufferStep::out, BufferStep::withOut);
    }

    static Access<BufferStep> wayBack(Access<Passage> value) {
        return value.in(BufferStep::back, BufferStep::withBack);
    }

    /** The same value, reached from the part that holds this one. */
    <P> Access<P> in(Function<P, T> get, BiFunction<P, T, P> put) {
        return new Access<>(
                get.andThen(read),
                (holder, value) -> put.apply(holder, write.apply(get.apply(holder), value)),
                blank,
                otherwise);
    }

    Access<T> unless(double usual, String words) {
        return new Access<>(
                part -> read.apply(part).stream().filter(it -> it != usual).findFirst(),
                (part, value) -> write.apply(part, OptionalDouble.of(value.orElse(usual))),
                words,
                (tool, at) -> usual);
    }

    private static <T> OptionalDouble own(Optional<T> part, ToDoubleFunction<T> read) {
        return part.stream().mapToDouble(read).findFirst();
    }

    private static Robot robot(Tool tool, Site at, int further) {
        return tool.cluster(at.number() + further).robot();
    }

    private static int whole(double value) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, Math.round(value)));
    }
}
