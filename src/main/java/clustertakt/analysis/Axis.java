package clustertakt.analysis;

import clustertakt.model.Chamber;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Method;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.internal.field.Field;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The values, in rising order, that a sweep gives one parameter. */
public record Axis(Parameter parameter, List<Double> values) {
    private static final int MOST_VALUES = 1_000;

    public Axis {
        values = List.copyOf(values);
    }

    /**
     * From, from + step, and so on, as far as {@code to}.
     *
     * @throws IllegalArgumentException with a sentence for the user
     */
    public static Axis stepped(Parameter parameter, Tool tool, double from, double to, double step) {
        check(parameter, tool, from, to);
        if (!(step >= 1e-6) || (parameter.whole() && step != Math.rint(step))) {
            throw new IllegalArgumentException(
                    "The step must be " + (parameter.whole() ? "a whole number, " : "") + "more than 0.");
        }
        double count = Math.floor((to - from) / step + 1e-9) + 1;
        if (count > MOST_VALUES) {
            throw new IllegalArgumentException("That makes more than 1,000 values. Take a longer step.");
        }
        return new Axis(
                parameter,
                IntStream.range(0, (int) count)
                        .mapToObj(index -> tidy(from + index * step))
                        .toList());
    }

    /**
     * Both ends and round values between them: about fifty, or half as many where each plan takes a search.
     *
     * @throws IllegalArgumentException with a sentence for the user
     */
    public static Axis between(Parameter parameter, Tool tool, double from, double to) {
        check(parameter, tool, from, to);
        double least = Math.max(parameter.whole() ? 1 : 0.001, (to - from) / (takesSearch(tool) ? 25 : 60));
        double step = Seconds.roundStep(least);
        DoubleStream inner = DoubleStream.iterate(Math.floor(from / step) * step + step, value -> value + step)
                .map(Axis::tidy)
                .takeWhile(value -> value < to)
                .filter(value -> value > from);
        return new Axis(
                parameter,
                DoubleStream.concat(DoubleStream.of(from, to), inner)
                        .sorted()
                        .distinct()
                        .boxed()
                        .toList());
    }

    /** A range that shows what happens on both sides of the value that the tool has. */
    public static Axis around(Parameter parameter, Tool tool) {
        double now = parameter.valueIn(tool);
        double[] range = switch (parameter.field().sort()) {
            case WAFERS ->
                new double[] {
                    1,
                    parameter.cleaning().isPresent()
                            ? Math.max(now + 2, telling(parameter, tool))
                            : Seconds.roundStep(Math.max(20, 1.5 * now))
                };
            case CLEANING -> {
                double most = Seconds.roundStep(Math.max(100, 2 * now));
                yield new double[] {parameter.field().isBetweenLots() ? 0 : most / (takesSearch(tool) ? 20 : 50), most};
            }
            case PROCESS -> {
                double step = Seconds.roundStep(Math.max(1e-3, now / 100));
                double middle = Math.max(1, Math.rint(now / step)) * step;
                yield new double[] {Math.max(step, middle - 25 * step), middle + 25 * step};
            }
            case LIMIT -> new double[] {0, Double.isInfinite(now) ? 100 : Seconds.roundStep(Math.max(20, 2 * now))};
            case HARDWARE -> new double[] {0, now + 3};
            case PRESSURE, STAY -> new double[] {0, Seconds.roundStep(Math.max(50, 2 * now))};
            case ALLOWANCE -> new double[] {0, Seconds.roundStep(Math.max(10, 2 * now))};
            case HANDLING -> new double[] {0, Seconds.roundStep(Math.max(2, 2 * now))};
            case MOMENT -> new double[] {0, Seconds.roundStep(Math.max(3600, 2 * now))};
        };
        return between(
                parameter,
                tool,
                Math.max(parameter.least(tool), tidy(range[0])),
                Math.min(parameter.greatest(tool), tidy(range[1])));
    }

    private static boolean takesSearch(Tool tool) {
        return tool.hasPeriodicRules()
                || tool.hasLots()
                || (tool.method() == Method.FREE_ORDER
                        && (tool.lot() || !tool.cleanings().isEmpty()));
    }

    /** Beyond the period in which all chambers turn over twice, a signal is early enough for anything. */
    private static int telling(Parameter parameter, Tool tool) {
        int chambers = tool.step(((Chamber) parameter.place(tool)).ofStep()).chambers();
        return Math.max(8, 2 * tool.chamberCount() / chambers);
    }

    private static double tidy(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }

    private static void check(Parameter parameter, Tool tool, double from, double to) {
        for (double end : new double[] {from, to}) {
            if (!Double.isFinite(end) || (parameter.whole() && end != Math.rint(end))) {
                throw new IllegalArgumentException(
                        Seconds.exact(end) + " is not a whole number of " + parameter.unit() + ".");
            }
            try {
                parameter.set(tool, end);
            } catch (InvalidToolException e) {
                throw new IllegalArgumentException(refusal(parameter, tool, e), e);
            }
        }
        if (from > to) {
            throw new IllegalArgumentException("The range must not end below its start.");
        }
    }

    static String refusal(Parameter parameter, Tool tool, InvalidToolException e) {
        return Field.refusal(parameter.title(tool), e);
    }

    public int size() {
        return values.size();
    }

    public double first() {
        return values.get(0);
    }

    public double last() {
        return values.get(values.size() - 1);
    }
}
