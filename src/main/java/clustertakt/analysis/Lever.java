package clustertakt.analysis;

import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Lot;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import java.util.function.Predicate;

/**
 * A parameter moved in one direction from the value that the tool has, in steps of 1 for a count and 0.1 s for a time.
 *
 * @param bound the farthest value worth trying, which is kept to what the tool's other inputs allow
 */
record Lever(Tool tool, Parameter parameter, double bound) {
    /** {@link #farthestTried} goes out in this many strides, and halves the one that fails: to 3 % of the way, or finer. */
    private static final int STRIDES = 4;

    private static final int HALVINGS = 3;

    Lever {
        bound = Math.max(parameter.least(tool), Math.min(parameter.greatest(tool), bound));
    }

    long steps() {
        return (long) Math.floor(Math.abs(bound - parameter.valueIn(tool)) / stepSize() + 1e-6);
    }

    double valueAfter(long steps) {
        double now = parameter.valueIn(tool);
        return Math.max(0, Math.rint((now + Math.signum(bound - now) * steps * stepSize()) * 1e9) / 1e9);
    }

    Tool after(long steps) {
        return parameter.set(
                tool,
                bound < parameter.valueIn(tool)
                        ? Math.max(bound, valueAfter(steps))
                        : Math.min(bound, valueAfter(steps)));
    }

    private double stepSize() {
        return parameter.whole() ? 1 : 0.1;
    }

    /** The farthest value up to which the property holds; empty where it holds as far as the bound. */
    OptionalDouble lastWith(Predicate<Tool> property) {
        LongPredicate ends = steps -> !property.test(after(steps));
        // A steady state has no gaps, and a longer cleaning never costs less. Free order is too slow for a close scan.
        boolean unbroken = tool.method() == Method.FREE_ORDER
                || (tool.method() == Method.OPTIMAL
                        && (tool.cleanings().isEmpty() || parameter.cleaning().isPresent()));
        OptionalLong edge = unbroken ? Edge.firstLasting(steps(), ends) : Edge.first(steps(), ends);
        return edge.isPresent() ? OptionalDouble.of(valueAfter(edge.getAsLong() - 1)) : OptionalDouble.empty();
    }

    /**
     * The farthest value that was planned and has the property, in whole seconds; empty where none has. It is for a property
     * that takes a search to judge: it makes at most seven plans, and promises nothing of the values between them.
     */
    OptionalDouble farthestTried(Predicate<Tool> property) {
        double now = parameter.valueIn(tool);
        double good = now;
        double bad = Double.NaN;
        for (int tried = 1; tried <= STRIDES + HALVINGS && good < bound; tried++) {
            double next = Math.floor(
                    Double.isNaN(bad) ? Math.min(bound, now + (bound - now) * tried / STRIDES) : (good + bad) / 2);
            if (next > good && property.test(parameter.set(tool, next))) {
                good = next;
            } else if (next > good) {
                bad = next;
            }
        }
        return good > now ? OptionalDouble.of(good) : OptionalDouble.empty();
    }

    /**
     * Whether the tool is feasible by its own method. The {@link #probe} is all that fixed order needs to meet periodic
     * rules, and all that lots need. Free order is asked only where fixed order has no plan.
     */
    static boolean feasible(Tool tool) {
        if (!probe(tool).feasible()) {
            return false;
        } else if (tool.cleanings().isEmpty() && (tool.method() != Method.CLOSED_FORM || !tool.hasPeriodicRules())) {
            return true;
        }
        return Planner.plan(quick(tool)).feasible()
                || (!tool.hasLots()
                        && tool.method() == Method.FREE_ORDER
                        && Planner.plan(tool).feasible());
    }

    /** A quick plan that shows whether the tool can run at all: of one wafer, or with lots of one wafer of each recipe. */
    static Plan probe(Tool tool) {
        if (!tool.hasLots()) {
            return Planner.plan(quick(tool).withoutCleaning().withWafers(1));
        }
        return Planner.plan(tool.withCleanings(List.of())
                .withLots(tool.lots().stream()
                        .map(Lot::recipe)
                        .distinct()
                        .map(new Lot(1)::withRecipe)
                        .toList()));
    }

    /** Empty with lots. */
    static Optional<Rhythm> steady(Tool tool) {
        return tool.hasLots()
                ? Optional.empty()
                : Optional.of(probe(tool)).filter(Plan::feasible).flatMap(Plan::rhythm);
    }

    /** The tool with fixed order in place of free order, which has the same rhythm and a plan wherever that has one. */
    static Tool quick(Tool tool) {
        return tool.method() == Method.FREE_ORDER && !tool.hasLots() ? tool.withMethod(Method.OPTIMAL) : tool;
    }
}
