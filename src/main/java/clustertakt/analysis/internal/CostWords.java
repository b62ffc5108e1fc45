package clustertakt.analysis.internal;

import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Chamber;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a feasible plan's cleanings cost, and how near its limits it runs. Each text is whole sentences, or empty. */
public final class CostWords {
    private CostWords() {}

    /** A triggered cleaning costs seconds and wafers, once. */
    public static String triggered(Plan plan) {
        List<CleaningOutcome> outcomes = plan.run().orElseThrow().outcomes();
        if (outcomes.isEmpty()) {
            return "";
        }
        double lost = outcomes.stream().mapToDouble(CleaningOutcome::lostTime).sum();
        int virtual = outcomes.stream().mapToInt(CleaningOutcome::virtualWafers).sum();
        String cost = Seconds.less(0, lost)
                ? Seconds.text(lost) + ", or "
                        + wafers(lost * plan.wafersPerHour().orElseThrow() / 3600) + ", once."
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

    private static String wafers(double count) {
        String number = Seconds.number(count < 0.1 ? count : Math.rint(count * 10) / 10);
        return number + (number.equals("1") ? " wafer" : " wafers");
    }

    /** The cost of the periodic rules in the long run, whatever the length of this one. */
    public static String periodic(Plan plan) {
        Run run = plan.run().orElseThrow();
        if (run.longRun().isEmpty()) {
            return "";
        }
        Run.LongRun rate = run.longRun().get();
        double lost = rate.lostTimePerWafer(plan.rhythm().orElseThrow());
        boolean due = run.timeline().cleanings().stream()
                .anyMatch(span -> span.trigger().isEmpty());
        return "In the long run periodic cleaning costs " + (lost > 0 ? Seconds.text(lost) + " a wafer" : "no time")
                + (rate.reachesLimit() ? ", and no schedule does better." : "; a faster plan may exist.")
                + (due
                        ? ""
                        : " None falls due in this run of "
                                + Phrases.count(plan.tool().wafers(), "wafer") + ".");
    }

    /**
     * Under periodic rules these are the long run's, with this run's beside them where they are tighter.
     *
     * @param margin the least residency margin of this run
     * @param hold the longest hold of this run
     */
    public static String marginAndHold(Plan plan, double margin, double hold) {
        Optional<Run.LongRun> rate = plan.run().flatMap(Run::longRun).filter(it -> !Double.isNaN(it.residencyMargin()));
        double least = rate.map(Run.LongRun::residencyMargin).orElse(margin);
        double longest = rate.map(Run.LongRun::longestHold).orElse(hold);
        List<String> clauses = new ArrayList<>();
        if (Double.isFinite(least)) {
            clauses.add("the least residency margin is " + Phrases.time(least)
                    + inThisRun(Seconds.less(margin, least), margin));
        }
        if (Seconds.less(0, Math.max(hold, longest))) {
            clauses.add("a wafer waits on an arm for up to " + Phrases.time(longest)
                    + inThisRun(Seconds.less(longest, hold), hold));
        }
        if (clauses.isEmpty()) {
            return "";
        }
        String text = (rate.isPresent() ? "in the long run " : "") + String.join(", and ", clauses) + ".";
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private static String inThisRun(boolean tighter, double seconds) {
        return tighter ? " (" + Phrases.time(seconds) + " in this run)" : "";
    }
}
