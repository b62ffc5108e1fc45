package clustertakt.io.export;

import clustertakt.analysis.Comparison;
import clustertakt.analysis.Results;
import clustertakt.analysis.Verdicts;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Cleaning;
import clustertakt.model.Cluster;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Scenario;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report's tables of the recipe, the cleanings and the alternatives. */
final class Listings {
    private static final String NONE = "–";
    private static final int MOST_CLEANINGS = 40;
    private static final int MOST_INPUTS = 16;
    private static final int SCENARIOS_A_TABLE = 4;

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
                                        Phrases.time(cluster.robot().load()),
                                        Phrases.time(cluster.robot().move())));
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
                Phrases.time(step.process()),
                Phrases.time(step.residencyLimit()),
                plan.rhythm()
                        .map(rhythm -> Phrases.time(rhythm.sojourn(plan.tool(), place)))
                        .orElse(NONE),
                step.cleanEvery()
                        .map(rule -> Phrases.time(rule.duration()) + " every " + Phrases.count(rule.wafers(), "wafer"))
                        .orElse(""));
    }

    static List<Block> cleanings(Plan plan) {
        List<Cleaning> cleanings = plan.tool().cleanings();
        List<List<String>> rows = IntStream.range(0, Math.min(cleanings.size(), MOST_CLEANINGS))
                .mapToObj(index -> List.of(
                        plan.tool().nameOf(cleanings.get(index).chamber()),
                        String.valueOf(cleanings.get(index).signalWafer()),
                        Phrases.count(cleanings.get(index).period(), "wafer"),
                        Phrases.time(cleanings.get(index).duration()),
                        plan.run()
                                .map(run -> run.outcomes().get(index).note())
                                .orElse("Not planned, as there is no steady state.")))
                .toList();
        Block listing = new Block.Listing(
                List.of("Chamber", "Signal at its wafer", "Period d", "Duration ρ", "Outcome"), Set.of(1, 2, 3), rows);
        return cleanings.size() > rows.size()
                ? List.of(
                        new Block.Paragraph("These are the first " + rows.size() + " of "
                                + Phrases.count(cleanings.size(), "cleaning") + "."),
                        listing)
                : List.of(listing);
    }

    static Block methods(Results results) {
        return new Block.Listing(
                List.of("Method", "Verdict", "Throughput", "Cycle time", "Lost time", "Virtual wafers"),
                Set.of(2, 3, 4, 5),
                Stream.of(results.closedForm(), results.optimal())
                        .map(plan -> row(
                                Verdicts.title(plan)
                                        + (plan.method() == results.tool().method() ? " (this report)" : ""),
                                plan))
                        .toList());
    }

    /** A column for each scenario beside the report's own, in as many tables as that takes. */
    static List<Block> scenarios(Tool tool, List<Scenario> pinned) {
        Comparison comparison =
                Comparison.of(Stream.concat(Stream.of(new Scenario("This report", tool)), pinned.stream())
                        .toList());
        List<Comparison.Row> rows = Stream.concat(
                        comparison.figures().stream(),
                        comparison.inputs().stream().limit(MOST_INPUTS))
                .toList();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph("Below the figures stand the inputs in which the scenarios differ"
                + (comparison.inputs().size() > MOST_INPUTS
                        ? ": the first " + MOST_INPUTS + " of "
                                + comparison.inputs().size()
                        : "")
                + "."));
        for (int first = 1; first <= pinned.size(); first += SCENARIOS_A_TABLE) {
            int from = first;
            List<String> headings = columns("", comparison.names(), from);
            blocks.add(new Block.Listing(
                    headings,
                    IntStream.range(1, headings.size()).boxed().collect(Collectors.toSet()),
                    rows.stream()
                            .map(row -> columns(row.label(), row.values(), from))
                            .toList()));
        }
        return blocks;
    }

    private static List<String> columns(String label, List<String> values, int from) {
        return Stream.concat(
                        Stream.of(label, values.get(0)),
                        values.stream().skip(from).limit(SCENARIOS_A_TABLE))
                .toList();
    }

    private static List<String> row(String name, Plan plan) {
        Optional<Run> run = plan.run().filter(unused -> plan.feasible());
        return List.of(
                name,
                (plan.feasible() ? Block.HOLDS : Verdicts.undecided(plan) ? "" : Block.FAILS) + Verdicts.headline(plan),
                plan.feasible() ? Phrases.rate(plan.wafersPerHour().orElseThrow()) : NONE,
                plan.rhythm().map(rhythm -> Phrases.time(rhythm.cycleTime())).orElse(NONE),
                run.map(it -> Phrases.time(it.lostTime())).orElse(NONE),
                run.map(it -> String.valueOf(it.virtualWafers())).orElse(NONE));
    }
}
