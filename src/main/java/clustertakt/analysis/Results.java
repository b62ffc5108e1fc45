package clustertakt.analysis;

import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A tool planned by the closed form and in fixed order, and in free order where that was asked for: what the window shows
 * and a report prints.
 *
 * @param index of the {@linkplain #chosen chosen} plan's run
 * @param figures of the chosen plan; empty where it is not feasible
 */
public record Results(
        Plan closedForm, Plan optimal, Optional<RunIndex> index, Optional<Plan> freeOrder, Optional<Figures> figures) {
    public Results(Plan closedForm, Plan optimal, Optional<RunIndex> index, Optional<Plan> freeOrder) {
        this(closedForm, optimal, index, freeOrder, index.map(RunIndex::plan).flatMap(Figures::of));
    }

    public Results(Plan closedForm, Plan optimal, Optional<RunIndex> index) {
        this(closedForm, optimal, index, Optional.empty());
    }

    /** Plans in free order only where that is the tool's own method. */
    public static Results of(Tool tool) {
        Results quick = withoutFreeOrder(tool);
        return tool.method() == Method.FREE_ORDER ? quick.withFreeOrder() : quick;
    }

    /** The two quick methods. For a tool in free order, the fixed-order plan stands in until {@link #withFreeOrder}. */
    public static Results withoutFreeOrder(Tool tool) {
        Plan closedForm = Planner.plan(tool, Method.CLOSED_FORM);
        Plan optimal = Planner.plan(tool, Method.OPTIMAL);
        return new Results(
                closedForm, optimal, RunIndex.of(tool.method() == Method.CLOSED_FORM ? closedForm : optimal));
    }

    /** Adds the free-order plan, which is a search and takes longer. */
    public Results withFreeOrder() {
        Plan free = plan(Method.FREE_ORDER);
        return new Results(
                closedForm,
                optimal,
                tool().method() == Method.FREE_ORDER ? RunIndex.of(free) : index,
                Optional.of(free));
    }

    public Tool tool() {
        return optimal.tool();
    }

    /** The plan that gives the verdict: that of the tool's own method, or its stand-in. */
    public Plan chosen() {
        return switch (tool().method()) {
            case CLOSED_FORM -> closedForm;
            case OPTIMAL -> optimal;
            case FREE_ORDER -> freeOrder.orElse(optimal);
        };
    }

    /** The plans that have been made, in the order of {@link Method}. */
    public List<Plan> plans() {
        return Stream.concat(Stream.of(closedForm, optimal), freeOrder.stream()).toList();
    }

    /** A free-order plan that is not among these results is made now. */
    public Plan plan(Method method) {
        return switch (method) {
            case CLOSED_FORM -> closedForm;
            case OPTIMAL -> optimal;
            case FREE_ORDER -> freeOrder.orElseGet(() -> Planner.plan(tool(), method));
        };
    }
}
