package clustertakt.io.export;

import clustertakt.analysis.Figures;
import clustertakt.analysis.Results;
import clustertakt.analysis.Verdicts;
import clustertakt.analysis.internal.Names;
import clustertakt.analysis.internal.RhythmWords;
import clustertakt.analysis.internal.whatif.StudyWords;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Rhythm;
import clustertakt.engine.result.Run;
import clustertakt.model.Chamber;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The words and the headline figures of a report's first page, which is for a reader who knows neither the paper nor the planners. */
record ReportSummary(Results results) {
    private static final int MOST_RULES = 3;

    String explanation() {
        Plan plan = results.chosen();
        if (!plan.feasible()) {
            return whyNot(plan);
        }
        Tool tool = plan.tool();
        Figures figures = Figures.of(plan).orElseThrow();
        StringJoiner text = new StringJoiner(" ");
        text.add("The tool makes " + Phrases.rate(figures.wafersPerHour()) + rules(tool)
                + ", and no wafer overstays a limit.");
        plan.run()
                .flatMap(Run::longRun)
                .ifPresentOrElse(
                        longRun -> text.add(
                                longRun.reachesLimit()
                                        ? "In the long run no schedule is faster."
                                        : "No schedule can beat " + Phrases.rate(longRun.limitPerHour()) + "."),
                        () -> text.add(RhythmWords.pace(tool, plan.rhythm().orElseThrow())));
        if (!tool.cleanings().isEmpty()) {
            boolean one = tool.cleanings().size() == 1;
            Chamber chamber = tool.cleanings().get(0).chamber();
            text.add((one
                            ? "The triggered cleaning of " + Names.of(tool, chamber) + " costs "
                            : "The " + Phrases.count(tool.cleanings().size(), "triggered cleaning") + " cost ")
                    + (figures.triggeredLostTime() == 0
                            ? "nothing in this run."
                            : Phrases.time(figures.triggeredLostTime()) + ", or " + wafers(figures) + ", once."));
        }
        if (figures.longRunMargin() == 0) {
            text.add("Some wafers leave a chamber just at their limit.");
        }
        if (figures.longestHold() > 0) {
            text.add("A wafer waits on an arm for up to " + Phrases.time(figures.longestHold()) + ".");
        }
        return text.toString();
    }

    /** The paper's numbered conditions have their own page. */
    private String whyNot(Plan plan) {
        if (plan.problem().orElseThrow().kind() != Problem.Kind.CONDITION_FAILS) {
            return Verdicts.explanation(results);
        }
        return "The closed form, the paper's shortcut, cannot fit this cleaning in; the page of its conditions says why."
                + (results.optimal().feasible() ? " The tool can run all the same: fixed order has a plan." : "");
    }

    private static String rules(Tool tool) {
        List<String> rules = tool.processSteps().stream()
                .flatMap(step -> tool.step(step).cleanEvery().stream()
                        .map(rule -> tool.nameOf(step) + " cleaned every " + Phrases.count(rule.wafers(), "wafer")))
                .toList();
        return rules.isEmpty()
                ? ""
                : " in the long run, with "
                        + (rules.size() > MOST_RULES
                                ? rules.size() + " steps cleaned periodically"
                                : Phrases.list(rules));
    }

    private static String wafers(Figures figures) {
        return StudyWords.amount(figures.triggeredLostWafers()) + " wafers";
    }

    /** An infeasible plan has no throughput and no cost, so it shows none. */
    List<Report.Figure> figures() {
        Plan plan = results.chosen();
        Tool tool = plan.tool();
        List<Report.Figure> tiles = new ArrayList<>();
        plan.rhythm()
                .ifPresent(rhythm -> tiles.add(
                        new Report.Figure("Cycle time", Phrases.time(rhythm.cycleTime()), pace(tool, rhythm))));
        if (!plan.feasible()) {
            Problem problem = plan.problem().orElseThrow();
            problem.shortfall()
                    .ifPresent(seconds -> tiles.add(
                            new Report.Figure("Shortfall", Phrases.time(seconds), "by which the limits conflict")));
            problem.shortestPeriod()
                    .ifPresent(period -> tiles.add(new Report.Figure(
                            "Warning needed", Phrases.count(period, "wafer"), "for the cleaning to fit")));
            return tiles;
        }
        Figures figures = Figures.of(plan).orElseThrow();
        boolean periodic = tool.hasPeriodicRules();
        tiles.add(
                0,
                new Report.Figure(
                        "Throughput",
                        Phrases.rate(figures.wafersPerHour()),
                        periodic ? "in the long run" : "in the steady rhythm"));
        if (periodic) {
            double uncleaned = 3600 / figures.cycleTime();
            double lost = Math.max(0, uncleaned - figures.wafersPerHour());
            tiles.add(new Report.Figure(
                    "Periodic cleaning costs",
                    StudyWords.amount(lost) + " wafers/h",
                    StudyWords.amount(100 * lost / uncleaned) + " %, in the long run"));
        }
        if (!tool.cleanings().isEmpty()) {
            tiles.add(new Report.Figure(
                    periodic ? "Triggered cleaning" : "Lost to cleaning",
                    Phrases.time(figures.triggeredLostTime()),
                    "or " + wafers(figures) + ", once"));
        }
        tiles.add(new Report.Figure(
                "Residency margin",
                Phrases.time(figures.longRunMargin()),
                periodic ? "the least in the long run" : "the least of any wafer"));
        tiles.add(new Report.Figure(
                "This run: " + Phrases.count(tool.wafers(), "wafer"),
                Report.duration(plan.run().orElseThrow().makespan()),
                periodic
                        ? "loses " + Phrases.time(figures.lostTime()) + " to cleaning"
                        : "from empty tool to empty tool"));
        return tiles;
    }

    private static String pace(Tool tool, Rhythm rhythm) {
        if (tool.hasPeriodicRules()) {
            return "a wafer, cleanings aside";
        }
        List<Place> setters = rhythm.bottleneck();
        return setters.isEmpty()
                ? ""
                : "set by " + (setters.size() > 2 ? setters.size() + " parts together" : tool.namesOf(setters));
    }
}
