package clustertakt.io.export;

import clustertakt.analysis.Adviser;
import clustertakt.analysis.Results;
import clustertakt.analysis.internal.Amounts;
import clustertakt.analysis.internal.Names;
import clustertakt.analysis.internal.RhythmWords;
import clustertakt.analysis.internal.summary.Costs;
import clustertakt.analysis.internal.summary.OfferWords;
import clustertakt.analysis.internal.summary.Summary;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.model.Lot;
import clustertakt.model.Phrases;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** What a manager reads on a report's first page: the verdict's figures, the lots, what each cleaning costs and what to buy. */
record ReportFront(Results results, Summary summary) {
    /** Beyond these, trying the changes takes too long for a report that did not ask for them. */
    private static final int MOST_CHAMBERS = 60;

    private static final int MOST_TRANSFERS = 30_000;

    ReportFront(Results results) {
        this(results, Summary.of(results));
    }

    String explanation() {
        Plan plan = results.chosen();
        if (plan.problem()
                .filter(it -> it.kind() == Problem.Kind.CONDITION_FAILS)
                .isPresent()) {
            return "The paper's method cannot fit this cleaning in; the section on its conditions says why."
                    + (results.optimal().feasible() ? " The tool can run all the same: fixed order has a plan." : "");
        }
        return plan.feasible()
                ? (RhythmWords.limit(plan) + " No wafer overstays a limit. " + summary.sentence()).strip()
                : summary.sentence();
    }

    /** An infeasible plan has no throughput and no cost, so it shows by how much it fails. */
    List<Summary.Figure> figures() {
        List<Summary.Figure> tiles = new ArrayList<>(summary.figures());
        results.figures()
                .filter(it -> !it.oneRun())
                .ifPresent(figures -> tiles.add(new Summary.Figure(
                        "This run: " + Phrases.count(results.tool().wafers(), "wafer"),
                        Amounts.duration(figures.runEnd()),
                        "from empty tool to empty tool")));
        results.chosen().problem().ifPresent(problem -> {
            problem.shortfall()
                    .ifPresent(seconds -> tiles.add(
                            new Summary.Figure("Shortfall", Phrases.time(seconds), "by which the limits conflict")));
            problem.shortestPeriod()
                    .ifPresent(period -> tiles.add(new Summary.Figure(
                            "Warning needed", Phrases.count(period, "wafer"), "for the cleaning to fit")));
        });
        return tiles;
    }

    /** Plans the tool several times. It stands before the lots, which may go on for pages. */
    Optional<Report.Section> hardware() {
        Tool tool = results.tool();
        return results.figures()
                .filter(unused -> tool.chamberCount() <= MOST_CHAMBERS && tool.transferCount() <= MOST_TRANSFERS)
                .map(now -> Adviser.bestHardwareChange(results.chosen())
                        .map(advice -> advice.subject() + ", " + advice.finding() + ": "
                                + OfferWords.gain(
                                        now, advice.offer().orElseThrow().figures()) + ".")
                        .orElse("None of the single changes that were tried gains."))
                .map(text -> new Report.Section("The best hardware change found", List.of(new Block.Paragraph(text))));
    }

    Optional<Report.Section> lots() {
        Plan plan = results.chosen();
        Tool tool = plan.tool();
        List<Plan.LotTimes> times = plan.feasible() ? plan.lots() : List.of();
        List<List<String>> rows = IntStream.range(0, tool.lots().size())
                .mapToObj(index -> {
                    Lot lot = tool.lots().get(index);
                    Optional<Plan.LotTimes> run = times.isEmpty() ? Optional.empty() : Optional.of(times.get(index));
                    return List.of(
                            tool.lotName(index) + (lot.alongside() ? ", alongside the one before" : ""),
                            tool.recipeOf(lot).name(),
                            String.valueOf(lot.wafers()),
                            Phrases.time(lot.arrives()),
                            run.map(it -> Phrases.time(it.start())).orElse(""),
                            run.map(it -> Phrases.time(it.end())).orElse(""),
                            run.map(it -> Amounts.duration(it.end())).orElse(""),
                            run.map(it -> Phrases.rate(it.wafersPerHour())).orElse(""));
                })
                .toList();
        return Optional.of(new Report.Section(
                        "The lots",
                        List.of(new Block.Listing(
                                List.of("Lot", "Recipe", "Wafers", "Arrives", "Starts", "Ends", "Done after", "Rate"),
                                Set.of(2, 3, 4, 5, 6, 7),
                                rows))))
                .filter(unused -> tool.hasLots());
    }

    /** Empty where the figure on the cost of cleaning says it all. */
    Optional<Report.Section> costs() {
        return results.figures()
                .map(figures -> Costs.of(results.chosen(), figures))
                .filter(costs -> costs.parts().size() > 1
                        || !Names.ofChambersDown(results.tool()).isEmpty())
                .map(costs -> new Report.Section(
                        "What each costs",
                        List.of(new Block.Listing(
                                List.of("Against the same run without it", "Cost"),
                                Set.of(1),
                                costs.lines().stream()
                                        .map(cost -> List.of(cost.label(), cost.text()))
                                        .toList()))));
    }
}
