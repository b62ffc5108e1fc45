package clustertakt.ui.conditions;

import clustertakt.analysis.Results;
import clustertakt.analysis.Verdicts;
import clustertakt.analysis.internal.Names;
import clustertakt.engine.result.CleaningAnalysis;
import clustertakt.engine.result.ClosedFormReport;
import clustertakt.engine.result.Condition;
import clustertakt.engine.result.ConditionRule;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.engine.result.Violation;
import clustertakt.engine.result.WaitTable;
import clustertakt.model.Cleaning;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Workload;
import clustertakt.ui.fields.State;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes out the panel's rows for one cleaning: (19)–(24), the closed form's steady state with the paper's ranges, and the replay. */
final class Findings {
    static final String REASON = "reach-reason";

    private static final int MOST_VIOLATIONS = 8;

    private final List<Finding> rows = new ArrayList<>();
    private final Tool tool;

    private Findings(Tool tool) {
        this.tool = tool;
    }

    static List<Finding> of(Results results, int cleaning) {
        Findings findings = new Findings(results.tool());

        findings.reach(results);
        results.closedForm().closedForm().ifPresent(report -> {
            Optional<CleaningAnalysis> analysis = analysis(results, cleaning);
            findings.conditions(analysis);
            analysis.ifPresent(
                    it -> findings.virtualWafer(results.tool().cleanings().get(cleaning), it));
            findings.steadyState(report);
            findings.ranges();
        });
        if (isMoot(results)) {
            findings.rows.replaceAll(Finding::calmed);
        }
        findings.rows.add(Finding.heading("replay", "Replay against the physics"));
        findings.replay(results.chosen(), false);
        Stream.concat(results.freeOrder().stream(), Stream.of(results.optimal(), results.closedForm()))
                .filter(plan -> plan.method() != results.chosen().method())
                .forEach(plan -> findings.replay(plan, isMoot(results)));
        return findings.rows;
    }

    /** Whether another method gives the verdict and has a plan, so that what fails in the closed form is no alarm. */
    static boolean isMoot(Results results) {
        return results.chosen().feasible() && results.chosen().method() != Method.CLOSED_FORM;
    }

    /** Why the closed form has no plan, where it has none. */
    private void reach(Results results) {
        results.closedForm().problem().ifPresent(problem -> {
            rows.add(Finding.heading(
                    "reach",
                    results.optimal().feasible()
                            ? "Why the paper's method does not manage this case"
                            : "Why the closed form has no plan"));
            boolean ofOrder = results.closedForm().rhythm().isEmpty()
                    && results.closedForm().closedForm().isPresent()
                    && results.optimal().rhythm().isPresent();
            rows.add(Finding.detail(
                    REASON,
                    Verdicts.undecided(results.closedForm()) ? State.NEUTRAL : State.BAD,
                    problem.sentence()
                            + (ofOrder
                                    ? " The paper keeps the backward order at the bottleneck's pace; the other methods choose the order and the pace."
                                    : ""),
                    "",
                    problem.places()));
        });
    }

    static Optional<CleaningAnalysis> analysis(Results results, int cleaning) {
        return results.closedForm()
                .closedForm()
                .filter(report -> cleaning < report.cleanings().size())
                .map(report -> report.cleanings().get(cleaning));
    }

    private void steadyState(ClosedFormReport report) {
        rows.add(Finding.heading(
                "steady", "Steady state of the closed form, cycle time Θ = " + Phrases.time(report.lowerBound())));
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

    /** A step whose range ends short of the cycle time is out of balance, and forces a wait on its robot. */
    private void ranges() {
        rows.add(Finding.heading("ranges", "Cycle times that each step allows (the paper's Π)"));
        Itinerary itinerary = new Itinerary(tool);
        for (Place.OfStep step : tool.processSteps()) {
            Workload range = Workload.ofStep(itinerary, itinerary.visitTo(step));
            rows.add(Finding.detail(
                    "range-" + step.cluster() + "." + step.step(),
                    State.NEUTRAL,
                    tool.nameOf(step),
                    Seconds.less(range.greatest(), range.least())
                            ? "none"
                            : Double.isFinite(range.greatest())
                                    ? Phrases.number(range.least()) + " – " + Phrases.time(range.greatest())
                                    : Phrases.time(range.least()) + " or more",
                    List.of(step)));
        }
    }

    private void virtualWafer(Cleaning cleaning, CleaningAnalysis analysis) {
        List<Place> chamber = List.of(cleaning.chamber());
        rows.add(Finding.heading("virtual", "Virtual wafer for " + Names.of(tool, cleaning.chamber())));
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
            return;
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
            exemptions(check.id(), summary.rule(), analysis.get());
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

    /** {@code brief} leaves out the violations of a plan that nobody means to run. */
    private void replay(Plan plan, boolean brief) {
        String id = "replay-" + plan.method().id();
        String method = plan.method().title() + ": ";
        List<Violation> violations = plan.run().map(Run::violations).orElse(List.of());
        if (violations.isEmpty() || brief) {
            rows.add(
                    plan.feasible()
                            ? Finding.detail(
                                    id, State.GOOD, method + "every move and stay is valid", "passes", List.of())
                            : Finding.detail(id, State.NEUTRAL, method + "no plan to replay", "n/a", List.of()));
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
