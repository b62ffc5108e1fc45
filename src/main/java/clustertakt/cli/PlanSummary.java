package clustertakt.cli;

import clustertakt.analysis.Verdicts;
import clustertakt.analysis.internal.RhythmWords;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** A plan in a few lines, for people. */
final class PlanSummary {
    private static final int MOST_CLEANINGS = 5;

    private PlanSummary() {}

    static void verdict(String file, Plan plan, PrintWriter out) {
        Tool tool = plan.tool();
        out.println(file + ": " + (plan.feasible() ? "feasible" : Verdicts.undecided(plan) ? "no plan" : "infeasible")
                + " (" + plan.method().id() + ")");
        if (!tool.name().isBlank()) {
            line(out, "Tool", tool.name());
        }
        plan.problem().ifPresent(problem -> line(out, "Reason", problem.sentence()));
    }

    static void write(String file, Plan plan, PrintWriter out) {
        Tool tool = plan.tool();
        verdict(file, plan, out);
        plan.rhythm().ifPresent(rhythm -> {
            line(out, "Cycle time", Seconds.text(rhythm.cycleTime()));
            line(out, "Set by", tool.namesOf(rhythm.bottleneck()));
            if (plan.method() != Method.CLOSED_FORM) {
                line(
                        out,
                        "Pace",
                        RhythmWords.pace(tool, rhythm)
                                + (rhythm.proved() ? " No robot order has a shorter cycle." : ""));
            }
            for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
                line(out, "Robot " + cluster, RhythmWords.order(tool, rhythm, cluster));
            }
        });
        plan.run().filter(run -> plan.feasible()).ifPresent(run -> run(plan, run, out));
    }

    private static void run(Plan plan, Run run, PrintWriter out) {
        line(out, "Throughput", Phrases.rate(plan.wafersPerHour().orElseThrow()));
        line(
                out,
                "Lost time",
                Seconds.text(run.lostTime()) + ", " + Phrases.count(run.virtualWafers(), "virtual wafer")
                        + beside(run.lostTime(), run.lostTimeBound()));
        line(
                out,
                "Run",
                Phrases.count(plan.tool().wafers(), "wafer") + " in " + Seconds.text(run.makespan())
                        + beside(run.makespan(), run.makespanBound()));
        double hold = run.timeline().transfers().stream()
                .mapToDouble(transfer -> transfer.hold(plan.tool()))
                .max()
                .orElse(0);
        if (Seconds.less(0, hold)) {
            line(out, "Hold", "a wafer waits on a robot's arm for up to " + Seconds.text(hold));
        }
        List<Timeline.CleaningSpan> spans = run.timeline().cleanings();
        for (Timeline.CleaningSpan span : spans.subList(0, Math.min(spans.size(), MOST_CLEANINGS))) {
            line(
                    out,
                    "Cleaning",
                    plan.tool().nameOf(span.chamber()) + " from " + Seconds.text(span.start()) + " to "
                            + Seconds.text(span.end()));
        }
        if (spans.size() > MOST_CLEANINGS) {
            line(out, "", "and " + (spans.size() - MOST_CLEANINGS) + " more");
        }
        run.outcomes().stream()
                .filter(outcome -> outcome.status() == CleaningOutcome.Status.NOT_DUE)
                .limit(MOST_CLEANINGS)
                .forEach(outcome -> line(out, "Note", outcome.note()));
    }

    private static String beside(double figure, OptionalDouble bound) {
        if (bound.isEmpty()) {
            return "";
        }
        return Seconds.same(figure, bound.getAsDouble())
                ? "; no plan without overtaking does better"
                : "; the bound is " + Seconds.text(bound.getAsDouble());
    }

    /** Control characters in a name would steer the terminal. */
    static void line(PrintWriter out, String label, String value) {
        out.println(String.format(Locale.ROOT, "  %-11s %s", label, value.replaceAll("\\p{Cc}", " ")));
    }
}
