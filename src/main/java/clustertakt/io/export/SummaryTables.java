package clustertakt.io.export;

import static clustertakt.io.export.Table.number;

import clustertakt.analysis.Results;
import clustertakt.analysis.Verdicts;
import clustertakt.analysis.internal.RhythmWords;
import clustertakt.analysis.internal.summary.Costs;
import clustertakt.analysis.internal.summary.Summary;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;

/** The workbook's first sheets: the plan's figures as numbers, and its lots. */
final class SummaryTables {
    private SummaryTables() {}

    static Table summary(Results results) {
        Plan plan = results.chosen();
        Tool tool = plan.tool();
        Run run = plan.run().orElseThrow();
        List<List<?>> rows = new ArrayList<>(List.of(
                List.of("Tool", tool.name()),
                List.of("Method", plan.method().title()),
                List.of("Verdict", Verdicts.headline(results))));
        plan.problem().ifPresent(problem -> rows.add(List.of("Reason", problem.sentence())));
        plan.rhythm().ifPresent(rhythm -> rows.add(List.of("Cycle time (s)", number(rhythm.cycleTime()))));
        rows.add(List.of("Wafers in run", tool.wafers()));
        results.figures()
                .ifPresent(figures -> rows.addAll(List.of(
                        List.of("Throughput (wafers/h)", number(figures.rate())),
                        List.of("Lost time (s)", number(figures.lostTime())),
                        List.of("Virtual wafers", figures.virtualWafers()),
                        List.of("Run ends (s)", number(figures.runEnd())))));
        plan.rhythm().ifPresent(rhythm -> rows.add(List.of("Cycle time bound (s)", number(rhythm.cycleTimeBound()))));
        rows.add(List.of("Pace", RhythmWords.limit(plan)));
        results.figures().ifPresent(figures -> {
            run.lostTimeBound().ifPresent(bound -> rows.add(List.of("Lost time bound (s)", number(bound))));
            run.makespanBound().ifPresent(bound -> rows.add(List.of("Run end bound (s)", number(bound))));
            run.longRun()
                    .ifPresent(rate -> rows.addAll(List.of(
                            List.of("Throughput limit (wafers/h)", number(rate.limitPerHour())),
                            List.of("Long run: lost time a wafer (s)", number(figures.lostTimePerWafer())),
                            List.of("Long run: least residency margin (s)", number(rate.residencyMargin())),
                            List.of("Long run: longest hold (s)", number(rate.longestHold())))));
            rows.add(List.of("Rate of this run (wafers/h)", number(figures.runWafersPerHour())));
            rows.add(List.of(
                    "Limited by",
                    Summary.of(results).figures().get(Summary.LIMIT).value()));
            rows.add(List.of("Least margin (s)", number(figures.margin())));
            rows.add(List.of("Longest hold (s)", number(figures.longestHold())));
            Costs.of(plan, figures)
                    .lines()
                    .forEach(cost -> rows.add(
                            List.of("Cost: " + cost.label() + " (" + cost.unit() + ")", number(cost.amount()))));
        });
        return new Table("Summary", List.of("Figure", "Value"), rows);
    }

    static Table lots(Plan plan) {
        Tool tool = plan.tool();
        List<Plan.LotTimes> lots = plan.lots();
        return new Table(
                "Lot times",
                List.of("Lot", "Recipe", "First wafer", "Wafers", "Starts (s)", "Ends (s)", "Rate (wafers/h)"),
                lots.size(),
                row -> {
                    Plan.LotTimes lot = lots.get(row);
                    return List.of(
                            tool.lotName(row),
                            tool.recipeOf(lot.lot()).name(),
                            lot.firstWafer(),
                            lot.lot().wafers(),
                            number(lot.start()),
                            number(lot.end()),
                            number(lot.wafersPerHour()));
                });
    }
}
