package clustertakt.ui.verdict;

import clustertakt.analysis.Results;
import clustertakt.analysis.Verdicts;
import clustertakt.analysis.internal.Yardstick;
import clustertakt.analysis.internal.run.RefusalWords;
import clustertakt.engine.result.Plan;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.ui.fields.State;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What the card says.
 *
 * @param rate the long-run rate of the chosen plan; empty where it is not feasible
 * @param methods the result of each method, in the order of {@link Method}
 * @param bound what no plan beats
 */
public record Verdict(State state, String headline, String rate, List<Line> methods, Line bound, String explanation) {
    /** A line of the comparison: a rate and a second figure, or in place of the rate what the method came to. */
    public record Line(State state, String first, String second) {
        static final Line UNKNOWN = new Line(State.NEUTRAL, "–", "");
    }

    static Verdict pending(String headline, String explanation) {
        return new Verdict(
                State.NEUTRAL,
                headline,
                "",
                Collections.nCopies(Method.values().length, Line.UNKNOWN),
                Line.UNKNOWN,
                explanation);
    }

    /** @param searching whether a free-order plan is still to come */
    static Verdict of(Results results, boolean searching) {
        Plan chosen = results.chosen();
        List<Line> methods = List.of(
                Verdicts.undecided(results.closedForm()) || results.optimal().feasible()
                        ? besideOthers(results.closedForm())
                        : line(results.closedForm()),
                line(results.optimal()),
                results.freeOrder()
                        .map(Verdict::line)
                        .orElse(new Line(State.NEUTRAL, searching ? "Searching…" : "Not searched", "")));
        String rate = chosen.feasible() ? Phrases.rate(chosen.wafersPerHour().orElseThrow()) : "";
        if (chosen.method() == results.tool().method()) {
            return new Verdict(
                    state(chosen),
                    Verdicts.headline(chosen),
                    rate,
                    methods,
                    bound(results),
                    Verdicts.explanation(results));
        }
        // A plan in fixed order is one in free order too, but its refusal of a cleaning settles nothing.
        boolean open = !chosen.feasible() && chosen.rhythm().isPresent();
        return new Verdict(
                open ? State.NEUTRAL : state(chosen),
                open ? searching ? "Searching…" : "Not searched" : Verdicts.headline(chosen),
                rate,
                methods,
                bound(results),
                (searching ? "Still searching; this" : "The search was stopped; this") + " is fixed order. "
                        + Verdicts.explanation(results));
    }

    private static State state(Plan plan) {
        return Verdicts.undecided(plan) ? State.NEUTRAL : State.of(plan.feasible());
    }

    private static Line line(Plan plan) {
        if (plan.feasible()) {
            Yardstick yardstick = Yardstick.of(plan.tool());
            return new Line(
                    State.GOOD,
                    Phrases.rate(plan.wafersPerHour().orElseThrow()),
                    yardstick.text(yardstick.measure(plan)));
        }
        return new Line(state(plan), Verdicts.headline(plan), "");
    }

    /** The closed form's refusal is no alarm unless it gives the verdict. */
    private static Line besideOthers(Plan closedForm) {
        return closedForm.feasible() || closedForm.tool().method() == Method.CLOSED_FORM
                ? line(closedForm)
                : new Line(State.NEUTRAL, RefusalWords.BEYOND_CLOSED_FORM, "");
    }

    private static Line bound(Results results) {
        Yardstick yardstick = Yardstick.of(results.tool());
        OptionalDouble bound = yardstick.bound(results.freeOrder().orElse(results.optimal()));
        return Yardstick.rateBound(results.optimal())
                .map(rate -> new Line(
                        State.NEUTRAL,
                        Phrases.rate(rate),
                        bound.isPresent() ? yardstick.text(bound.getAsDouble()) : ""))
                .orElse(Line.UNKNOWN);
    }
}
