package clustertakt.cli;

import clustertakt.analysis.Figures;
import clustertakt.analysis.Results;
import clustertakt.analysis.Verdicts;
import clustertakt.analysis.internal.RhythmWords;
import clustertakt.analysis.internal.Rivals;
import clustertakt.analysis.internal.summary.Costs;
import clustertakt.analysis.internal.summary.Summary;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A plan in a few lines, for people. */
final class PlanSummary {
    private static final int MOST_CLEANINGS = 5;

    private PlanSummary() {}

    static void verdict(String file, Results results, PrintWriter out) {
        Plan plan = results.chosen();
        Tool tool = plan.tool();
        out.println(file + ": " + (plan.feasible() ? "feasible" : Verdicts.undecided(plan) ? "no plan" : "infeasible")
                + " (" + plan.method().id() + ")");
        if (!tool.name().isBlank()) {
            line(out, "Tool", tool.name());
        }
        plan.problem().ifPresent(problem -> line(out, "Reason", problem.sentence()));
        if (Rivals.outdoPaper(plan, results.plans())) {
            line(out, "Note", "Only the paper's method does not manage this; --method optimal has a plan.");
        }
    }

    static void write(String file, Results results, PrintWriter out) {
        Plan plan = results.chosen();
        Tool tool = plan.tool();
        verdict(file, results, out);
        Summary summary = Summary.of(results);
        summary.figures().forEach(it -> line(out, it.label(), it.value() + " (" + it.remark() + ")"));
        results.figures().ifPresent(figures -> {
            if (!summary.sentence().isEmpty()) {
                line(out, "Note", summary.sentence());
            }
            run(plan, figures, out);
        });
        plan.rhythm().ifPresent(rhythm -> {
            line(
                    out,
                    "Cycle time",
                    Seconds.text(rhythm.cycleTime()) + (tool.hasPeriodicRules() ? ", cleanings aside" : ""));
            line(out, "Pace", RhythmWords.limit(plan));
            for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
                line(out, "Robot " + cluster, RhythmWords.order(tool, rhythm, cluster));
            }
        });
    }

    private static void run(Plan plan, Figures figures, PrintWriter out) {
        Tool tool = plan.tool();
        Run run = plan.run().orElseThrow();
        line(
                out,
                "Run",
                Phrases.count(tool.wafers(), "wafer") + " in " + Seconds.text(figures.runEnd())
                        + beside(figures.runEnd(), run.makespanBound()));
        List<Plan.LotTimes> lots = plan.lots();
        for (int index = 0; index < lots.size(); index++) {
            Plan.LotTimes lot = lots.get(index);
            line(
                    out,
                    "Lot",
                    tool.lotName(index) + " (" + tool.recipeOf(lot.lot()).name() + "): "
                            + Phrases.count(lot.lot().wafers(), "wafer") + " from " + Phrases.time(lot.start()) + " to "
                            + Phrases.time(lot.end()) + ", " + Phrases.rate(lot.wafersPerHour()));
        }
        line(
                out,
                "Lost time",
                Phrases.time(figures.lostTime())
                        + (figures.virtualWafers() > 0
                                ? ", " + Phrases.count(figures.virtualWafers(), "virtual wafer")
                                : "")
                        + beside(figures.lostTime(), run.lostTimeBound()));
        Costs costs = Costs.of(plan, figures);
        Stream.concat(costs.parts().stream(), costs.others().stream())
                .forEach(cost -> line(out, "Cost", cost.label() + ": " + cost.text()));
        if (figures.longestHold() > 0) {
            line(out, "Longest hold", Phrases.time(figures.longestHold()) + " on a robot's arm");
        }
        List<Timeline.CleaningSpan> spans = run.timeline().cleanings();
        for (Timeline.CleaningSpan span : spans.subList(0, Math.min(spans.size(), MOST_CLEANINGS))) {
            line(
                    out,
                    span.isSeasoning() ? "Seasoning" : "Cleaning",
                    tool.nameOf(span.chamber()) + " from " + Seconds.text(span.start()) + " to "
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
        out.println(String.format(Locale.ROOT, "  %-14s %s", label, value.replaceAll("\\p{Cc}", " ")));
    }
}
