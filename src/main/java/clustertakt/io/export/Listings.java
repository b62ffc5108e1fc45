package clustertakt.io.export;

import clustertakt.analysis.Results;
import clustertakt.analysis.Verdicts;
import clustertakt.analysis.internal.Names;
import clustertakt.analysis.internal.summary.Methods;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Cleaning;
import clustertakt.model.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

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
                List.of("Chamber", "Signal at its wafer", "Warning", "Cleaning time", "Outcome"),
                Set.of(1, 2, 3),
                rows);
        return cleanings.size() > rows.size()
                ? List.of(
                        new Block.Paragraph("These are the first " + rows.size() + " of "
                                + Phrases.count(cleanings.size(), "cleaning") + "."),
                        listing)
                : List.of(listing);
    }

    /** The methods that were planned, and the bound. */
    static Block methods(Results results) {
        List<List<String>> rows = new ArrayList<>();
        for (Plan plan : results.plans()) {
            Methods.Line line = Methods.of(plan, results);
            Optional<Run> run = plan.run().filter(unused -> plan.feasible());
            rows.add(List.of(
                    Verdicts.title(plan) + (plan.method() == results.chosen().method() ? " (this report)" : ""),
                    Block.mark(line.tone()) + (plan.feasible() ? Verdicts.headline(plan) : line.rate()),
                    plan.feasible() ? line.rate() : NONE,
                    line.measure(),
                    run.map(it -> String.valueOf(it.virtualWafers())).orElse(NONE)));
        }
        Methods.bound(results)
                .ifPresent(bound ->
                        rows.add(List.of("At best", "No plan is better", bound.rate(), bound.measure(), NONE)));
        return new Block.Listing(
                List.of("Method", "Verdict", "Throughput", "Compared by", "Virtual wafers"), Set.of(2, 3, 4), rows);
    }
}
