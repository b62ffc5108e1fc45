package clustertakt.analysis;

import clustertakt.engine.Planner;
import clustertakt.model.Limits;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import java.util.function.Predicate;

/**
 * A parameter moved in one direction from the value that the tool has, in steps of 1 for a count and 0.1 s for a time.
 *
 * @param bound the farthest value worth trying
 */
record Lever(Tool tool, Parameter parameter, double bound) {
    long steps() {
        return (long) Math.floor(Math.abs(bound - parameter.valueIn(tool)) / stepSize() + 1e-6);
    }

    double valueAfter(long steps) {
        double now = parameter.valueIn(tool);
        return Math.max(0, Math.rint((now + Math.signum(bound - now) * steps * stepSize()) * 1e9) / 1e9);
    }

    Tool after(long steps) {
        return parameter.set(tool, Math.min(Limits.SECONDS, valueAfter(steps)));
    }

    private double stepSize() {
        return parameter.whole() ? 1 : 0.1;
    }

    /** The farthest value up to which the property holds; empty where it holds as far as the bound. */
    OptionalDouble lastWith(Predicate<Tool> property) {
        LongPredicate ends = steps -> !property.test(after(steps));
        // The steady state is a linear program, so it has no gaps, and a longer cleaning never costs less.
        boolean unbroken = tool.method() == Method.OPTIMAL
                && (tool.cleanings().isEmpty() || parameter.cleaning().isPresent());
        OptionalLong edge = unbroken ? Edge.firstLasting(steps(), ends) : Edge.first(steps(), ends);
        return edge.isPresent() ? OptionalDouble.of(valueAfter(edge.getAsLong() - 1)) : OptionalDouble.empty();
    }

    /**
     * Whether the tool is feasible by its own method. A run of one wafer shows whether there is a steady state, which
     * is all that the optimal planner needs to meet periodic rules.
     */
    static boolean feasible(Tool tool) {
        Tool steady = tool.withoutCleaning().withWafers(1);
        if (!Planner.plan(steady).feasible()) {
            return false;
        }
        boolean steadyDecides =
                tool.cleanings().isEmpty() && (tool.method() == Method.OPTIMAL || !tool.hasPeriodicRules());
        return steadyDecides || Planner.plan(tool).feasible();
    }
}
