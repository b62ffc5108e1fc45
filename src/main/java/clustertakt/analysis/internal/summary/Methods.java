package clustertakt.analysis.internal.summary;

import clustertakt.analysis.Results;
import clustertakt.analysis.Verdicts;
import clustertakt.analysis.internal.Rivals;
import clustertakt.analysis.internal.Yardstick;
import clustertakt.engine.result.Plan;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import java.util.Optional;
import java.util.OptionalDouble;

/** The methods side by side, and the bound that none beats. */
public final class Methods {
    private Methods() {}

    /**
     * One line of the comparison.
     *
     * @param rate or, in its place, why the method has no plan
     * @param measure the figure by which this tool's plans are compared: "loses 66 s"
     */
    public record Line(Summary.Tone tone, String rate, String measure) {}

    /** Of one of the results' plans. The closed form's refusal is no alarm unless it is the only answer. */
    public static Line of(Plan plan, Results results) {
        if (plan.feasible()) {
            Yardstick yardstick = Yardstick.of(plan.tool());
            return new Line(
                    Summary.Tone.FEASIBLE, Phrases.rate(Yardstick.rate(plan)), yardstick.text(yardstick.measure(plan)));
        } else if (plan.tool().hasLots() && plan.method() != Method.FREE_ORDER) {
            return new Line(Summary.Tone.OPEN, "Does not plan lots", "");
        } else if (Rivals.outdoPaper(plan, results.plans())) {
            return new Line(Summary.Tone.OPEN, "Does not manage this case", "");
        }
        return new Line(
                Verdicts.undecided(plan) ? Summary.Tone.OPEN : Summary.Tone.INFEASIBLE, Verdicts.headline(plan), "");
    }

    /** Empty where no planner has a bound to give. */
    public static Optional<Line> bound(Results results) {
        Plan widest = results.freeOrder().orElse(results.optimal());
        Yardstick yardstick = Yardstick.of(results.tool());
        OptionalDouble bound = yardstick.bound(widest);
        return Yardstick.rateBound(widest)
                .map(rate -> new Line(
                        Summary.Tone.OPEN,
                        Phrases.rate(rate),
                        bound.isPresent() ? yardstick.text(bound.getAsDouble()) : ""));
    }
}
