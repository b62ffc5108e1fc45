package clustertakt.ui.conditions;

import clustertakt.analysis.Results;
import clustertakt.engine.result.CleaningAnalysis;
import clustertakt.engine.result.ClosedFormReport;
import clustertakt.engine.result.Condition;
import clustertakt.engine.result.ConditionRule;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.engine.result.Violation;
import clustertakt.engine.result.WaitTable;
import clustertakt.model.Cleaning;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.ui.fields.State;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes out the panel's rows for one cleaning: the steady state, then (19)–(24), then the replay. */
final class Findings {
    private static final int MOST_VIOLATIONS = 8;

    private final List<Finding> rows = new ArrayList<>();
    private final Tool tool;

    private Findings(Tool tool) {
        this.tool = tool;
    }

    static List<Finding> of(Results results, int cleaning) {
        Findings findings = new Findings(results.tool());
        results.closedForm().closedForm().ifPresent(findings::steadyState);
        Optional<CleaningAnalysis> analysis = analysis(results, cleaning);
        analysis.ifPresent(
                it -> findings.virtualWafer(results.tool().cleanings().get(cleaning), it));
        findings.conditions(analysis);
        findings.rows.add(Finding.heading("replay", "Replay against the physics"));
        findings.replay(results.chosen());
        findings.replay(results.plan(results.tool().method().other()));
        return findings.rows;
    }

    static Optional<CleaningAnalysis> analysis(Results results, int cleaning) {
        return results.closedForm()
                .closedForm()
                .filter(report -> cleaning < report.cleanings().size())
                .map(report -> report.cleanings().get(cleaning));
    }

    private void steadyState(ClosedFormReport report) {
        rows.add(
                Finding.heading("steady", "Steady state of the closed form, Θ = " + Phrases.time(report.lowerBound())));
        for (ClosedFormReport.Balance balance : report.clusters()) {
            int cluster = balance.cluster();
            String forced = balance.paperCase() == 1
                    ? ", and none is forced"
                    : "; residency limits force " + Phrases.time(balance.forcedWait());
            rows.add(Finding.detail(
                    "balance-" + cluster,
                    State.of(balance.schedulable()),
                    "Robot " + cluster + " has " + Phrases.time(balance.totalWait()) + " of wait" + forced,
                    balance.schedulable() ? "Case " + balance.paperCase() : "fails",
                    List.of(new Place.OfRobot(cluster))));
        }
        for (ClosedFormReport.BufferCheck check : report.buffers()) {
            Place buffer = new Station.Buffer(check.cluster());
            rows.add(inequality("buffer-" + check.cluster(), tool.nameOf(buffer), check.left(), check.right(), buffer));
        }
    }

    private void virtualWafer(Cleaning cleaning, CleaningAnalysis analysis) {
        List<Place> chamber = List.of(cleaning.chamber());
        rows.add(Finding.heading("virtual", "Virtual wafer for " + tool.nameOf(cleaning.chamber())));
        rows.add(Finding.detail(
                "release",
                State.of(analysis.inTime()),
                "Released at t = " + Phrases.time(analysis.releaseTime()) + ", which is "
                        + Phrases.time(analysis.releaseAt()) + " on the chart",
                analysis.inTime() ? "in time" : "too late",
                chamber));
        boolean enough = Seconds.atLeast(analysis.gainedTime(), cleaning.duration());
        rows.add(Finding.detail(
                "gain",
                enough ? State.GOOD : State.NEUTRAL,
                "It frees η = " + Phrases.time(analysis.gainedTime()) + " for a cleaning of ρ = "
                        + Phrases.time(cleaning.duration())
                        + (analysis.stretch() > 0 ? "; cycles stretch by Δ = " + Phrases.time(analysis.stretch()) : "")
                        + (analysis.hold() > 0 ? " and a wafer is held γ = " + Phrases.time(analysis.hold()) : ""),
                enough ? "ρ ≤ η" : "ρ > η",
                chamber));
    }

    private void conditions(Optional<CleaningAnalysis> analysis) {
        rows.add(Finding.heading("conditions", "Conditions for a long cleaning"));
        if (analysis.isEmpty()) {
            String why = tool.cleanings().isEmpty()
                    ? "None applies, as no cleaning is triggered."
                    : "None applies, as the closed form has no steady state.";
            rows.add(Finding.detail("none", State.NEUTRAL, why, "", List.of()));
        }
        for (RuleSummary summary : RuleSummary.of(analysis)) {
            Finding check = summary.finding();
            rows.add(check);
            for (Condition row : summary.rows()) {
                rows.add(inequality(
                                check.id() + "-" + row.cluster(),
                                tool.nameOf(row.place()),
                                row.left(),
                                row.right(),
                                row.place())
                        .inCycle(row.cycle()));
            }
            analysis.ifPresent(it -> exemptions(check.id(), summary.rule(), it));
        }
    }

    private void exemptions(String id, ConditionRule rule, CleaningAnalysis analysis) {
        Map<String, List<Integer>> byReason = new LinkedHashMap<>();
        analysis.exemptions().stream()
                .filter(exemption -> exemption.rule() == rule)
                .forEach(exemption -> byReason.computeIfAbsent(exemption.why(), why -> new ArrayList<>())
                        .add(exemption.cluster()));
        byReason.forEach((why, clusters) -> rows.add(Finding.detail(
                id + "-" + clusters.get(0),
                State.NEUTRAL,
                (clusters.size() == 1 ? "Cluster " : "Clusters ")
                        + Phrases.list(clusters.stream().map(String::valueOf).toList()) + ": " + why,
                "n/a",
                clusters.stream().<Place>map(Place.OfCluster::new).toList())));
    }

    private void replay(Plan plan) {
        String id = "replay-" + plan.method().id();
        String method = plan.method().title() + ": ";
        List<Violation> violations = plan.run().map(Run::violations).orElse(List.of());
        if (violations.isEmpty()) {
            rows.add(
                    plan.feasible()
                            ? Finding.detail(
                                    id, State.GOOD, method + "every move and stay is valid", "passes", List.of())
                            : Finding.detail(id, State.NEUTRAL, method + "there is no valid plan", "n/a", List.of()));
            return;
        }
        String shown = violations.size() > MOST_VIOLATIONS ? ", of which these come first" : "";
        rows.add(Finding.detail(
                id,
                State.BAD,
                method + Phrases.count(violations.size(), "violation") + shown,
                "fails",
                violations.stream().map(Violation::place).distinct().toList()));
        WaitTable waits = plan.run().orElseThrow().waits();
        for (int index = 0; index < Math.min(MOST_VIOLATIONS, violations.size()); index++) {
            Violation violation = violations.get(index);
            int cycle = 0;
            while (cycle + 1 < waits.cycleCount() && waits.cycleStart(cycle + 1) <= violation.time()) {
                cycle++;
            }
            rows.add(Finding.detail(id + "-" + index, State.BAD, violation.sentence(), "", List.of(violation.place()))
                    .inCycle(cycle));
        }
    }

    private static Finding inequality(String id, String name, double left, double right, Place place) {
        State state = State.of(Seconds.atLeast(left, right));
        String numbers = Phrases.time(left) + (state == State.GOOD ? " ≥ " : " < ") + Phrases.time(right);
        String slack = Double.isInfinite(left) ? "" : ", slack " + Phrases.time(left - right);
        return Finding.detail(id, state, name + ": " + numbers + slack, Finding.outcome(state), List.of(place));
    }
}
