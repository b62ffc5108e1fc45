package clustertakt.analysis.internal.run;

import clustertakt.analysis.Results;
import clustertakt.analysis.Verdicts;
import clustertakt.engine.result.Plan;
import clustertakt.model.Method;

/** Words for a method that has no plan, which must not read as a verdict on the tool where it is none. */
public final class RefusalWords {

    private RefusalWords() {}

    /** Whether the plan's lack of a rhythm proves that the tool has none. The closed form tries one order only. */
    public static boolean provesNoRhythm(Plan plan) {
        return !plan.tool().hasLots()
                && plan.rhythm().isEmpty()
                && plan.method() != Method.CLOSED_FORM
                && !Verdicts.undecided(plan);
    }

    /** Why the chosen plan has no run, to follow a colon. */
    public static String whyNoRun(Results results) {
        if (results.tool().hasLots()) {
            return results.tool().method() == Method.FREE_ORDER
                    ? "these lots have no plan."
                    : "only " + Method.FREE_ORDER.title() + " plans lots.";
        } else if (provesNoRhythm(results.optimal())) {
            return "this tool has no steady state.";
        }
        return results.chosen().method().title() + " has no plan for this tool"
                + (results.optimal().feasible() ? ", but " + Method.OPTIMAL.title() + " has." : ".");
    }
}
