package clustertakt.cli;

import clustertakt.analysis.Figures;
import clustertakt.analysis.Metric;
import clustertakt.analysis.Sweep;
import clustertakt.io.CellRanges;
import clustertakt.model.Method;
import clustertakt.model.Seconds;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A sweep's points as CSV, with the figures of the tool's own method. */
final class SweepCsv {
    private SweepCsv() {}

    static void write(Sweep sweep, List<Sweep.Point> points, Metric metric, Writer out) throws IOException {
        CSVPrinter printer = new CSVPrinter(
                out,
                CSVFormat.DEFAULT
                        .builder()
                        .setRecordSeparator(System.lineSeparator())
                        .get());
        printer.print(sweep.across().parameter().id());
        if (sweep.up().isPresent()) {
            printer.print(sweep.up().get().parameter().id());
        }
        List<String> headings = new ArrayList<>(List.of(
                "zone",
                "method",
                "feasible",
                "cycleTime",
                "wafersPerHour",
                "throughput",
                "lostTime",
                "virtualWafers",
                "residencyMargin",
                "reason"));
        boolean periodic = sweep.tool().hasPeriodicRules();
        if (periodic) {
            headings.addAll(List.of("lostTimePerWafer", "longRunMargin", "longestHold"));
        }
        boolean ofRun = sweep.tool().hasLots() || metric == Metric.RUN_END || metric == Metric.RUN_RATE;
        if (ofRun) {
            headings.addAll(List.of("makespan", "runWafersPerHour"));
        }
        printer.printRecord(headings);
        Method method = sweep.tool().method();
        for (int index = 0; index < points.size(); index++) {
            Sweep.Point point = points.get(index);
            Sweep.Answer answer = point.answer(method);
            printer.print(Seconds.exact(sweep.acrossAt(index)));
            if (sweep.up().isPresent()) {
                printer.print(Seconds.exact(sweep.upAt(index)));
            }
            printer.print(
                    sweep.tool().hasLots()
                            ? ""
                            : point.zone().name().toLowerCase(Locale.ROOT).replace('_', '-'));
            printer.print(method.id());
            printer.print(answer.figures().isPresent());
            print(
                    printer,
                    answer,
                    List.of(
                            Figures::cycleTime,
                            Figures::wafersPerHour,
                            Figures::throughput,
                            Figures::lostTime,
                            Figures::virtualWafers,
                            Figures::residencyMargin));
            printer.print(CellRanges.guarded(answer.reason()));
            if (periodic) {
                print(
                        printer,
                        answer,
                        List.of(Figures::lostTimePerWafer, Figures::longRunMargin, Figures::longestHold));
            }
            if (ofRun) {
                print(printer, answer, List.of(Figures::runEnd, Figures::runWafersPerHour));
            }
            printer.println();
        }
        printer.flush();
    }

    private static void print(CSVPrinter printer, Sweep.Answer answer, List<ToDoubleFunction<Figures>> columns)
            throws IOException {
        for (ToDoubleFunction<Figures> column : columns) {
            printer.print(answer.figures()
                    .map(column::applyAsDouble)
                    .filter(Double::isFinite)
                    .map(Seconds::exact)
                    .orElse(""));
        }
    }
}
