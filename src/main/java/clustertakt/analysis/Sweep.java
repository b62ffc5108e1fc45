package clustertakt.analysis;

import clustertakt.analysis.internal.Loads;
import clustertakt.analysis.internal.Workers;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * A tool planned at every value of one parameter, or at every pair of values of two: by the closed form, in fixed order,
 * and in free order where that is its own method. Points are numbered row by row, {@code across} changing fastest.
 */
public record Sweep(Tool tool, Axis across, Optional<Axis> up) {
    /** Which of the closed form and fixed order have a plan. Free order does not count here. */
    public enum Zone {
        CLOSED_FORM,
        OPTIMAL_ONLY,
        INFEASIBLE
    }

    /** One planner's figures, or its reason for having none. */
    public record Answer(Optional<Figures> figures, String reason) {
        static Answer of(Plan plan) {
            return new Answer(
                    Figures.of(plan), plan.problem().map(Problem::sentence).orElse(""));
        }
    }

    /** The planners' answers for one tool. */
    public record Point(Answer optimal, Answer closedForm, Optional<Answer> freeOrder) {
        public Point(Answer optimal, Answer closedForm) {
            this(optimal, closedForm, Optional.empty());
        }

        /** Fixed order stands in for a free order that has not been planned. */
        public Answer answer(Method method) {
            return switch (method) {
                case CLOSED_FORM -> closedForm;
                case OPTIMAL -> optimal;
                case FREE_ORDER -> freeOrder.orElse(optimal);
            };
        }

        public Zone zone() {
            if (closedForm.figures().isPresent()) {
                return Zone.CLOSED_FORM;
            }
            return optimal.figures().isPresent() ? Zone.OPTIMAL_ONLY : Zone.INFEASIBLE;
        }

        /** The figures of free order, or else of fixed order. From its own rhythm the closed form can, rarely, have the only plan. */
        public Optional<Figures> best() {
            return freeOrder.flatMap(Answer::figures).or(optimal::figures).or(closedForm::figures);
        }
    }

    public Sweep {
        if (up.isPresent() && up.get().parameter().equals(across.parameter())) {
            throw new IllegalArgumentException("The two axes must vary different inputs.");
        }
    }

    /** Warning × duration of this triggered cleaning. */
    public static Sweep ofCleaning(Tool tool, int index) {
        return around(
                tool,
                Parameter.ofCleaning(Parameter.Kind.CLEANING_PERIOD, index),
                Parameter.ofCleaning(Parameter.Kind.CLEANING_DURATION, index));
    }

    /** Period × duration of the step's rule; where it has none, process time × residency limit. */
    public static Sweep ofStep(Tool tool, Place.OfStep step) {
        boolean ruled = tool.step(step).cleanEvery().isPresent();
        return around(
                tool,
                Parameter.ofStep(ruled ? Parameter.Kind.RULE_PERIOD : Parameter.Kind.PROCESS, step),
                Parameter.ofStep(ruled ? Parameter.Kind.RULE_DURATION : Parameter.Kind.RESIDENCY, step));
    }

    /**
     * The sweep of a step whose limit rules out a plan, or else of the first cleaning, or else of the first rule, or else of
     * the busiest step. It plans the tool to find the first; {@link #of(Tool, List)} does not.
     */
    public static Sweep of(Tool tool) {
        return of(tool, Lever.probe(tool).problem().map(Problem::places).orElse(List.of()));
    }

    /** The same where the places that rule out a plan are known. */
    public static Sweep of(Tool tool, List<Place> inConflict) {
        Optional<Place.OfStep> conflict =
                tool.processSteps().stream().filter(inConflict::contains).findFirst();
        if (conflict.isPresent()) {
            return around(
                    tool,
                    Parameter.ofStep(Parameter.Kind.PROCESS, conflict.get()),
                    Parameter.ofStep(Parameter.Kind.RESIDENCY, conflict.get()));
        } else if (!tool.cleanings().isEmpty()) {
            return ofCleaning(tool, 0);
        }
        Comparator<Place.OfStep> byWorkload = Comparator.comparingDouble(Loads.of(tool)::share);
        return ofStep(
                tool,
                tool.processSteps().stream()
                        .filter(step -> tool.step(step).cleanEvery().isPresent())
                        .findFirst()
                        .orElseGet(() -> Collections.max(tool.processSteps(), byWorkload)));
    }

    /** With lots each point is a search of the whole day, so a curve is all that comes unasked. */
    private static Sweep around(Tool tool, Parameter across, Parameter up) {
        return new Sweep(
                tool,
                Axis.around(across, tool),
                Optional.of(Axis.around(up, tool)).filter(unused -> !tool.hasLots()));
    }

    public int size() {
        return across.size() * up.map(Axis::size).orElse(1);
    }

    public double acrossAt(int point) {
        return across.values().get(point % across.size());
    }

    /** Only where there is a second axis. */
    public double upAt(int point) {
        return up.orElseThrow().values().get(point / across.size());
    }

    /** The figure that tells most: a triggered cleaning costs time once, and leaves the throughput as it is. */
    public Metric usualMetric() {
        return across.parameter().cleaning().isPresent() ? Metric.LOST_TIME : Metric.THROUGHPUT;
    }

    /**
     * The tool at a point.
     *
     * @throws InvalidToolException where the point has a {@link #refusal}
     */
    public Tool toolAt(int point) {
        Tool changed = across.parameter().set(tool, acrossAt(point));
        if (up.isEmpty()) {
            return changed;
        }
        // A slower swap than move, or one without a second arm, is refused only where the swap is set last.
        Tool both = up.get().parameter().set(changed, upAt(point));
        return across.parameter().set(both, acrossAt(point));
    }

    /** Why no tool can have the point's two values together, such as a spread as long as its process. */
    public Optional<String> refusal(int point) {
        try {
            toolAt(point);
            return Optional.empty();
        } catch (InvalidToolException e) {
            return Optional.of("No tool has these values: the " + e.field() + " " + e.problem() + ".");
        }
    }

    /**
     * Plans the wanted points on all cores, a coarse grid first, and tells each to the listener on the thread that planned it.
     *
     * @throws CancellationException on an interrupt
     */
    public void run(IntPredicate wanted, ObjIntConsumer<Point> listener) {
        each(wanted, index -> listener.accept(completed(quick(index), index), index));
    }

    /** Whether the point has the answer of the tool's own method. */
    public boolean isComplete(Point point) {
        return tool.method() != Method.FREE_ORDER || point.freeOrder().isPresent();
    }

    /**
     * Plans what the known points lack, in two rounds: the quick methods everywhere, and then free order where that is
     * the tool's method. So the listener may hear of a point twice.
     *
     * @throws CancellationException on an interrupt
     */
    public void complete(List<Optional<Point>> known, ObjIntConsumer<Point> listener) {
        Point[] points = new Point[size()];
        IntStream.range(0, size()).forEach(index -> known.get(index).ifPresent(point -> points[index] = point));
        each(index -> known.get(index).isEmpty(), index -> {
            // No quick method plans lots, and their refusals would paint the whole chart as having no plan.
            points[index] = tool.hasLots() ? completed(quick(index), index) : quick(index);
            listener.accept(points[index], index);
        });
        each(index -> !isComplete(points[index]), index -> listener.accept(completed(points[index], index), index));
    }

    private void each(IntPredicate wanted, IntConsumer job) {
        List<Integer> order = IntStream.range(0, size())
                .filter(wanted)
                .boxed()
                .sorted(Comparator.comparingInt(
                        point -> -Integer.numberOfTrailingZeros((point % across.size()) | (point / across.size()) | 8)))
                .toList();
        Workers.run(tool, order.size(), index -> job.accept(order.get(index)));
    }

    private Point quick(int index) {
        return new Point(answer(index, Method.OPTIMAL), answer(index, Method.CLOSED_FORM));
    }

    private Point completed(Point point, int index) {
        return isComplete(point)
                ? point
                : new Point(point.optimal(), point.closedForm(), Optional.of(answer(index, Method.FREE_ORDER)));
    }

    private Answer answer(int index, Method method) {
        return refusal(index)
                .map(why -> new Answer(Optional.empty(), why))
                .orElseGet(() -> Answer.of(Planner.plan(toolAt(index), method)));
    }

    /** All points, in their order. */
    public List<Point> points() {
        Point[] points = new Point[size()];
        run(index -> true, (point, index) -> points[index] = point);
        return List.of(points);
    }
}
