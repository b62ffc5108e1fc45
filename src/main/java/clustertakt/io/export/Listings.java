package clustertakt.io.export;

import clustertakt.analysis.Results;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Cleaning;
import clustertakt.model.Cluster;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Scenario;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report's tables of the recipe, the cleanings and the alternatives. */
final class Listings {
    static final String NONE = "–";

    private static final int MOST_CLEANINGS = 40;

    private Listings() {}

    static Block recipe(Plan plan) {
        Tool tool = plan.tool();
        List<List<String>> rows = new ArrayList<>();
        for (int number = 1; number <= tool.clusterCount(); number++) {
            Cluster cluster = tool.cluster(number);
            for (int step = 1; step <= cluster.stepCount(); step++) {
                List<String> row = new ArrayList<>(
                        step > 1
                                ? List.of("", "", "")
                                : List.of(
                                        tool.nameOf(new Place.OfCluster(number)),
                                        Wording.time(cluster.robot().load()),
                                        Wording.time(cluster.robot().move())));
                row.addAll(
                        cluster.step(step) instanceof ProcessStep
                                ? step(plan, new Place.OfStep(number, step))
                                : List.of(tool.nameOf(new Station.Buffer(number)), "", "", "", "", ""));
                rows.add(tool.hasPeriodicRules() ? row : row.subList(0, row.size() - 1));
            }
        }
        List<String> headings = List.of(
                "Cluster",
                "Load λ",
                "Move μ",
                "Step",
                "Chambers",
                "Process α",
                "Residency limit δ",
                "Steady sojourn τ",
                "Periodic cleaning");
        return new Block.Listing(headings.subList(0, rows.get(0).size()), Set.of(1, 2, 4, 5, 6, 7), rows);
    }

    private static List<String> step(Plan plan, Place.OfStep place) {
        ProcessStep step = plan.tool().step(place);
        return List.of(
                plan.tool().nameOf(place),
                String.valueOf(step.chambers()),
                Wording.time(step.process()),
                Wording.time(step.residencyLimit()),
                plan.rhythm()
                        .map(rhythm -> Wording.time(rhythm.sojourn(plan.tool(), place)))
                        .orElse(NONE),
                step.cleanEvery()
                        .map(rule -> Wording.time(rule.duration()) + " every " + Wording.count(rule.wafers(), "wafer"))
                        .orElse(""));
    }

    static List<Block> cleanings(Plan plan) {
        List<Cleaning> cleanings = plan.tool().cleanings();
        List<List<String>> rows = IntStream.range(0, Math.min(cleanings.size(), MOST_CLEANINGS))
                .mapToObj(index -> List.of(
                        plan.tool().nameOf(cleanings.get(index).chamber()),
                        String.valueOf(cleanings.get(index).signalWafer()),
                        Wording.count(cleanings.get(index).period(), "wafer"),
                        Wording.time(cleanings.get(index).duration()),
                        plan.run()
                                .map(run -> run.outcomes().get(index).note())
                                .orElse("Not planned, as there is no steady state.")))
                .toList();
        Block listing = new Block.Listing(
                List.of("Chamber", "Signal at its wafer", "Period d", "Duration ρ", "Outcome"), Set.of(1, 2, 3), rows);
        return cleanings.size() > rows.size()
                ? List.of(
                        new Block.Paragraph("These are the first " + rows.size() + " of "
                                + Wording.count(cleanings.size(), "cleaning") + "."),
                        listing)
                : List.of(listing);
    }

    static Block methods(Results results) {
        return comparison(
                "Method",
                Stream.of(results.closedForm(), results.optimal())
                        .map(plan -> row(
                                Wording.title(plan)
                                        + (plan.method() == results.tool().method() ? " (this report)" : ""),
                                plan))
                        .toList());
    }

    static Block scenarios(Plan current, List<Scenario> scenarios) {
        return comparison(
                "Scenario",
                Stream.concat(
                                Stream.of(row("This report", current)),
                                scenarios.stream().map(scenario -> row(scenario.name(), Planner.plan(scenario.tool()))))
                        .toList());
    }

    private static Block comparison(String subject, List<List<String>> rows) {
        return new Block.Listing(
                List.of(subject, "Verdict", "Throughput", "Cycle time", "Lost time", "Virtual wafers"),
                Set.of(2, 3, 4, 5),
                rows);
    }

    private static List<String> row(String name, Plan plan) {
        Optional<Run> run = plan.run().filter(unused -> plan.feasible());
        return List.of(
                name,
                (plan.feasible() ? Block.HOLDS : Wording.undecided(plan) ? "" : Block.FAILS) + Wording.headline(plan),
                plan.feasible() ? Wording.rate(plan.wafersPerHour().orElseThrow()) : NONE,
                plan.rhythm().map(rhythm -> Wording.time(rhythm.cycleTime())).orElse(NONE),
                run.map(it -> Wording.time(it.lostTime())).orElse(NONE),
                run.map(it -> String.valueOf(it.virtualWafers())).orElse(NONE));
    }
}
