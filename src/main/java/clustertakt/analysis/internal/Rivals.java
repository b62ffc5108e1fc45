package clustertakt.analysis.internal;

import clustertakt.engine.result.Plan;
import clustertakt.model.Method;
import clustertakt.model.Seconds;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How the plans of the other methods compare with the chosen one. */
public final class Rivals {
    private Rivals() {}

    /** Whether the chosen plan is the closed form's refusal of a tool for which another method has a plan. */
    public static boolean outdoPaper(Plan chosen, List<Plan> plans) {
        return chosen.method() == Method.CLOSED_FORM
                && !chosen.feasible()
                && plans.stream().anyMatch(Plan::feasible);
    }

    /** The best of the plans, where it beats the chosen one, which is feasible. */
    public static Optional<Plan> better(Plan chosen, List<Plan> plans) {
        Yardstick yardstick = Yardstick.of(chosen.tool());
        return plans.stream()
                .filter(plan -> plan.feasible() && Seconds.less(yardstick.measure(plan), yardstick.measure(chosen)))
                .min(Comparator.comparingDouble(yardstick::measure));
    }

    /** "Free order loses 31 s less than fixed order". */
    public static String lead(Plan better, Plan worse) {
        return better.method().title() + " " + Yardstick.of(better.tool()).lead(saving(better, worse))
                + (worse.method() == Method.CLOSED_FORM
                        ? ""
                        : " than " + worse.method().title().toLowerCase(Locale.ROOT));
    }

    /** The same as a sentence, with the reasons that can be read from the two timelines. */
    public static String explainedLead(Plan better, Plan worse) {
        List<String> reasons =
                better.method() == Method.FREE_ORDER ? Gain.reasons(better, worse, saving(better, worse)) : List.of();
        return lead(better, worse) + (reasons.isEmpty() ? "" : ": " + String.join(", and ", reasons)) + ".";
    }

    private static double saving(Plan better, Plan worse) {
        Yardstick yardstick = Yardstick.of(better.tool());
        return yardstick.measure(worse) - yardstick.measure(better);
    }
}
