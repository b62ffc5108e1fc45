package clustertakt.analysis;

import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * A tool planned by both methods at every value of one parameter, or at every pair of values of two. Points are numbered
 * row by row, {@code across} changing fastest.
 */
public record Sweep(Tool tool, Axis across, Optional<Axis> up) {
    /** Which planners have a plan. */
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

    /** Both planners' answers for one tool. */
    public record Point(Answer optimal, Answer closedForm) {
        public Zone zone() {
            if (closedForm.figures().isPresent()) {
                return Zone.CLOSED_FORM;
            }
            return optimal.figures().isPresent() ? Zone.OPTIMAL_ONLY : Zone.INFEASIBLE;
        }

        /** The optimal planner's figures. From its own rhythm the closed form can, rarely, have the only plan. */
        public Optional<Figures> best() {
            return optimal.figures().or(closedForm::figures);
        }
    }

    public Sweep {
        if (up.isPresent() && up.get().parameter().equals(across.parameter())) {
            throw new IllegalArgumentException("The two axes must vary different inputs.");
        }
    }

    /** Period × duration of this cleaning. */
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
     * The sweep of a step whose limit rules out a steady state, or else of the first cleaning, or else of the first rule,
     * or else of the step with the greatest workload.
     */
    public static Sweep of(Tool tool) {
        Optional<Place.OfStep> conflict =
                Planner.plan(tool.withoutCleaning().withWafers(1), Method.OPTIMAL).problem().stream()
                        .flatMap(problem -> problem.places().stream())
                        .filter(Place.OfStep.class::isInstance)
                        .map(Place.OfStep.class::cast)
                        .findFirst();
        if (conflict.isPresent()) {
            return around(
                    tool,
                    Parameter.ofStep(Parameter.Kind.PROCESS, conflict.get()),
                    Parameter.ofStep(Parameter.Kind.RESIDENCY, conflict.get()));
        } else if (!tool.cleanings().isEmpty()) {
            return ofCleaning(tool, 0);
        }
        Comparator<Place.OfStep> byWorkload = Comparator.comparingDouble(step ->
                tool.step(step).lowerWorkload(tool.cluster(step.cluster()).robot()));
        return ofStep(
                tool,
                tool.processSteps().stream()
                        .filter(step -> tool.step(step).cleanEvery().isPresent())
                        .findFirst()
                        .orElseGet(() -> Collections.max(tool.processSteps(), byWorkload)));
    }

    private static Sweep around(Tool tool, Parameter across, Parameter up) {
        return new Sweep(tool, Axis.around(across, tool), Optional.of(Axis.around(up, tool)));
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

    public Tool toolAt(int point) {
        Tool changed = across.parameter().set(tool, acrossAt(point));
        return up.map(axis -> axis.parameter().set(changed, upAt(point))).orElse(changed);
    }

    /**
     * Plans the wanted points on all cores, a coarse grid first, and tells each to the listener on the thread that planned it.
     *
     * @throws CancellationException on an interrupt
     */
    public void run(IntPredicate wanted, ObjIntConsumer<Point> listener) {
        List<Integer> order = IntStream.range(0, size())
                .filter(wanted)
                .boxed()
                .sorted(Comparator.comparingInt(
                        point -> -Integer.numberOfTrailingZeros((point % across.size()) | (point / across.size()) | 8)))
                .toList();
        Workers.run(tool, order.size(), job -> {
            Tool changed = toolAt(order.get(job));
            listener.accept(
                    new Point(
                            Answer.of(Planner.plan(changed, Method.OPTIMAL)),
                            Answer.of(Planner.plan(changed, Method.CLOSED_FORM))),
                    order.get(job));
        });
    }

    /** All points, in their order. */
    public List<Point> points() {
        Point[] points = new Point[size()];
        run(index -> true, (point, index) -> points[index] = point);
        return List.of(points);
    }
}
