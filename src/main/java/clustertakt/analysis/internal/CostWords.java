package clustertakt.analysis.internal;

import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Chamber;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import java.util.List;

/** What a feasible plan's cleanings cost, and how near its limits it runs. Each text is whole sentences, or empty. */
public final class CostWords {
    private CostWords() {}

    /** A triggered cleaning costs seconds and wafers, once. */
    public static String triggered(Plan plan, double lostWafers) {
        List<CleaningOutcome> outcomes = plan.run().orElseThrow().outcomes();
        if (outcomes.isEmpty()) {
            return "";
        }
        double lost = outcomes.stream().mapToDouble(CleaningOutcome::lostTime).sum();
        int virtual = outcomes.stream().mapToInt(CleaningOutcome::virtualWafers).sum();
        String cost = Seconds.less(0, lost)
                ? Seconds.text(lost) + ", or " + Amounts.wafers(lostWafers) + ", once."
                : "no time.";
        String turns = Phrases.count(virtual, "virtual wafer") + " and ";
        if (outcomes.size() > 1) {
            return "The " + Phrases.count(outcomes.size(), "cleaning") + (virtual > 0 ? " take " + turns : " ")
                    + "cost " + cost;
        }
        Chamber chamber = plan.tool().cleanings().get(0).chamber();
        String name = Names.of(plan.tool(), chamber);
        return outcomes.get(0).status() == CleaningOutcome.Status.PLANNED
                ? "The cleaning of " + name + (virtual > 0 ? " takes " + turns : " ") + "costs " + cost
                : Names.note(plan, 0);
    }

    /** The cost of the periodic rules in the long run, whatever the length of this one. */
    public static String periodic(Plan plan, double lostWafersPerHour) {
        Run run = plan.run().orElseThrow();
        if (run.longRun().isEmpty() || Yardstick.isOneRun(plan.tool())) {
            return "";
        }
        Run.LongRun rate = run.longRun().get();

        boolean due = run.timeline().cleanings().stream()
                .anyMatch(span -> span.causes().contains(Timeline.Cause.EVERY));
        return "In the long run periodic cleaning costs "
                + (lostWafersPerHour > 0 ? Amounts.rate(lostWafersPerHour) : "no time")
                + (rate.reachesLimit() ? ", and no schedule does better." : "; a faster plan may exist.")
                + (due
                        ? ""
                        : " None falls due in this run of "
                                + Phrases.count(plan.tool().wafers(), "wafer") + ".");
    }

    public static String marginAndHold(double margin, double hold) {
        String held = "wafer waits on an arm for up to " + Phrases.time(hold) + ".";
        if (Double.isFinite(margin)) {
            return "The least residency margin is " + Phrases.time(margin) + (hold > 0 ? ", and a " + held : ".");
        }
        return hold > 0 ? "A " + held : "";
    }
}
