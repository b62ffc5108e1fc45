package clustertakt.io.export;

import static clustertakt.io.export.Table.number;

import clustertakt.analysis.Comparison;
import clustertakt.analysis.Figures;
import clustertakt.analysis.Metric;
import clustertakt.analysis.Sweep;
import clustertakt.analysis.internal.whatif.CleaningStudy;
import clustertakt.analysis.internal.whatif.PeriodCurve;
import clustertakt.analysis.internal.whatif.WarningCurve;
import clustertakt.drawing.sweep.SweepChart;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The workbook's sheets of the cleaning study, the sweep and the scenarios. */
final class WhatIfTables {
    private WhatIfTables() {}

    static List<Table> of(WhatIfFindings findings) {
        return Stream.of(
                        findings.study().map(WhatIfTables::periods),
                        findings.study()
                                .flatMap(CleaningStudy::warnings)
                                .or(findings::warnings)
                                .map(WhatIfTables::warnings),
                        findings.sweep().map(WhatIfTables::sweep),
                        findings.comparison().map(it -> scenarios(it, findings.baseline())))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Table periods(CleaningStudy study) {
        PeriodCurve curve = study.curve();
        List<String> headings = List.of(
                "Clean " + study.stepName() + " every (wafers)",
                "Cleaning time (s)",
                "Throughput (wafers/h)",
                "With no cleaning (wafers/h)",
                "Cost (wafers/h)",
                "Cost (%)",
                "Limit (wafers/h)",
                "Residency margin (s)",
                "Longest hold (s)",
                "Served by period (wafers)",
                "On a signal, estimated (wafers/h)");
        int columns = headings.size() - (study.warnings().isPresent() ? 0 : 1);
        return new Table(
                "Cleaning period",
                headings.subList(0, columns),
                study.shown().stream()
                        .map(point -> List.of(
                                        point.period(),
                                        study.question().duration(),
                                        number(point.rate()),
                                        number(curve.uncleaned()),
                                        number(curve.cost(point)),
                                        number(100 * curve.cost(point) / curve.uncleaned()),
                                        number(point.limit()),
                                        number(point.margin()),
                                        number(point.figures().longestHold()),
                                        curve.servedBy(point)
                                                .<Object>map(PeriodCurve.Point::period)
                                                .orElse(""),
                                        number(study.onSignal(point).orElse(Double.NaN)))
                                .subList(0, columns))
                        .toList());
    }

    private static Table warnings(WarningCurve curve) {
        return new Table(
                "Warning",
                List.of("Warning (wafers)", "Lost time, once (s)", "Reason"),
                curve.points().stream()
                        .map(it -> List.of(it.warning(), number(it.lostTime().orElse(Double.NaN)), it.reason()))
                        .toList());
    }

    private static Table sweep(SweepChart chart) {
        Sweep sweep = chart.sweep();
        List<String> headings = new ArrayList<>();
        Stream.concat(Stream.of(sweep.across()), sweep.up().stream())
                .forEach(axis -> headings.add(axis.parameter().title(sweep.tool()) + " ("
                        + axis.parameter().unit() + ")"));
        headings.addAll(List.of(
                "Method",
                "Cycle time (s)",
                "Throughput (wafers/h)",
                "Lost time in this run (s)",
                "Residency margin (s)",
                "Reason",
                "Run ends (s)",
                "Rate of this run (wafers/h)"));
        return new Table("Sweep", headings, sweep.size(), index -> {
            Sweep.Answer answer =
                    chart.points().get(index).orElseThrow().answer(sweep.tool().method());
            List<Object> row = new ArrayList<>(List.of(sweep.acrossAt(index)));
            sweep.up().ifPresent(axis -> row.add(sweep.upAt(index)));
            row.add(sweep.tool().method().title());
            Stream.<Function<Figures, Double>>of(Figures::cycleTime, Figures::rate, Figures::lostTime, Figures::margin)
                    .forEach(figure ->
                            row.add(number(answer.figures().map(figure).orElse(Double.NaN))));
            row.add(answer.reason());
            Stream.of(Metric.RUN_END, Metric.RUN_RATE)
                    .forEach(metric ->
                            row.add(number(answer.figures().map(metric::of).orElse(Double.NaN))));
            return row;
        });
    }

    /** The figures, their differences from the baseline, and the inputs that differ. */
    private static Table scenarios(Comparison comparison, int baseline) {
        List<List<?>> rows = new ArrayList<>(List.of(row("Verdict", comparison.figures().get(0).values().stream())));
        for (Comparison.Measure measure : comparison.measures()) {
            rows.add(row(
                    measure.label() + " (" + measure.unit() + ")",
                    measure.values().stream().map(Table::number)));
        }
        for (Comparison.Measure measure : comparison.measures()) {
            rows.add(row(
                    measure.label() + ", against " + comparison.names().get(baseline) + " (" + measure.unit() + ")",
                    measure.values().stream()
                            .map(value -> number(value - measure.values().get(baseline)))));
        }
        comparison.inputs().forEach(input -> rows.add(row(input.label(), input.values().stream())));
        return new Table(
                "Scenarios",
                Stream.concat(Stream.of("Figure"), comparison.names().stream()).toList(),
                rows);
    }

    private static List<?> row(String label, Stream<?> cells) {
        return Stream.concat(Stream.of(label), cells).toList();
    }
}
