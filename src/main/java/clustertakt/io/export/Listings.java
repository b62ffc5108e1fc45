package clustertakt.io.export;

import clustertakt.analysis.Results;
import clustertakt.analysis.Verdicts;
import clustertakt.analysis.internal.Names;
import clustertakt.analysis.internal.Yardstick;
import clustertakt.analysis.internal.run.RefusalWords;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Cleaning;
import clustertakt.model.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report's tables of the cleanings and the alternatives. */
final class Listings {
    private static final String NONE = "–";
    private static final int MOST_CLEANINGS = 40;

    private Listings() {}

    static List<Block> cleanings(Plan plan) {
        List<Cleaning> cleanings = plan.tool().cleanings();
        List<List<String>> rows = IntStream.range(0, Math.min(cleanings.size(), MOST_CLEANINGS))
                .mapToObj(index -> List.of(
                        Names.of(plan.tool(), cleanings.get(index).chamber()),
                        String.valueOf(cleanings.get(index).signalWafer()),
                        Phrases.count(cleanings.get(index).period(), "wafer"),
                        Phrases.time(cleanings.get(index).duration()),
                        plan.run()
                                .map(unused -> Names.note(plan, index))
                                .orElse("Not planned, as this method has no run for the tool.")))
                .toList();
        Block listing = new Block.Listing(
                List.of("Chamber", "Signal at its wafer", "Warning d", "Cleaning time ρ", "Outcome"),
                Set.of(1, 2, 3),
                rows);
        return cleanings.size() > rows.size()
                ? List.of(
                        new Block.Paragraph("These are the first " + rows.size() + " of "
                                + Phrases.count(cleanings.size(), "cleaning") + "."),
                        listing)
                : List.of(listing);
    }

    /** The methods that were planned, and the bound. Under periodic rules, lost time and the run's end are this run's alone. */
    static Block methods(Results results) {
        Yardstick yardstick = Yardstick.of(results.tool());
        List<List<String>> rows = new ArrayList<>();
        Stream.concat(Stream.of(results.closedForm(), results.optimal()), results.freeOrder().stream())
                .forEach(plan -> rows.add(row(
                        Verdicts.title(plan)
                                + (plan.method() == results.chosen().method() ? " (this report)" : ""),
                        plan,
                        RefusalWords.isAside(plan, results))));
        OptionalDouble bound = yardstick.bound(results.freeOrder().orElse(results.optimal()));
        String figure = bound.isPresent() ? Phrases.time(bound.getAsDouble()) : NONE;
        results.optimal()
                .rhythm()
                .ifPresent(rhythm -> rows.add(List.of(
                        "Bound",
                        "No plan is better",
                        Phrases.rate(Yardstick.rateBound(results.optimal()).orElseThrow()),
                        Phrases.time(rhythm.cycleTimeBound()),
                        yardstick == Yardstick.LOST_TIME ? figure : NONE,
                        NONE,
                        yardstick == Yardstick.RUN_END ? figure : NONE)));
        return new Block.Listing(
                List.of(
                        "Method",
                        "Verdict",
                        "Throughput",
                        "Cycle time",
                        results.tool().hasPeriodicRules() ? "Lost in this run" : "Lost time",
                        "Virtual wafers",
                        "Run ends"),
                Set.of(2, 3, 4, 5, 6),
                rows);
    }

    private static List<String> row(String name, Plan plan, boolean aside) {
        Optional<Run> run = plan.run().filter(unused -> plan.feasible());
        return List.of(
                name,
                aside ? RefusalWords.BEYOND_CLOSED_FORM : verdict(plan),
                plan.feasible() ? Phrases.rate(plan.wafersPerHour().orElseThrow()) : NONE,
                plan.rhythm().map(rhythm -> Phrases.time(rhythm.cycleTime())).orElse(NONE),
                run.map(it -> Phrases.time(it.lostTime())).orElse(NONE),
                run.map(it -> String.valueOf(it.virtualWafers())).orElse(NONE),
                run.map(it -> Phrases.time(it.makespan())).orElse(NONE));
    }

    /** The headline, marked where it decides whether the tool can run. */
    static String verdict(Plan plan) {
        return (plan.feasible() ? Block.HOLDS : Verdicts.undecided(plan) ? "" : Block.FAILS) + Verdicts.headline(plan);
    }
}
