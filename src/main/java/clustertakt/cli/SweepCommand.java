package clustertakt.cli;

import clustertakt.analysis.Axis;
import clustertakt.analysis.Metric;
import clustertakt.analysis.Parameter;
import clustertakt.analysis.Sweep;
import clustertakt.drawing.Palette;
import clustertakt.drawing.sweep.SweepChart;
import clustertakt.io.BadInputException;
import clustertakt.io.SafeFiles;
import clustertakt.io.export.Exports;
import clustertakt.io.export.Format;
import clustertakt.model.Tool;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Plans one file over a range of one input or two. */
@Command(
        name = "sweep",
        description = "Plans a file over a range of one input or two, and writes a CSV row for each point.",
        sortOptions = false,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:written, whether or not the points are feasible",
            "2:bad input, or a file that cannot be written",
            "3:the command could not finish"
        })
final class SweepCommand implements Callable<Integer> {
    private static final Pattern RANGE =
            Pattern.compile("(\\d+(?:\\.\\d+)?):(\\d+(?:\\.\\d+)?)(?::(\\d+(?:\\.\\d+)?))?");

    @Parameters(paramLabel = "FILE", description = "A tool file (.json) or a recipe table (.csv, .tsv, .xlsx).")
    private String file = "";

    @Option(
            names = "--x",
            paramLabel = "INPUT[=FROM:TO[:STEP]]",
            description =
                    "The input to vary, as in cleaning1.period=1:20. Default: the two inputs of the first cleaning or rule.")
    private @Nullable String across;

    @Option(names = "--y", paramLabel = "INPUT[=FROM:TO[:STEP]]", description = "A second input.")
    private @Nullable String up;

    @Option(names = "--list", description = "List the file's inputs and stop.")
    private boolean list;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description =
                    "A .csv file, or a chart as .png or .svg; repeat it for several. Default: CSV on standard output.")
    private List<Path> outputs = new ArrayList<>();

    @Option(
            names = "--show",
            paramLabel = "FIGURE",
            description = "The figure in a chart: lost-time, throughput, residency-margin, run-end or run-rate."
                    + " Default: lost-time where --x is of a triggered cleaning, else throughput.")
    private @Nullable String show;

    @Mixin
    private ToolOptions options = new ToolOptions();

    @Override
    public Integer call() throws BadInputException, IOException {
        PrintWriter out = options.out();
        Tool tool = options.read(file).tool();
        if (list) {
            Parameter.possible(tool)
                    .forEach(it -> out.printf("%-22s %s: %s%n", it.id(), it.title(tool), it.text(it.valueIn(tool))));
            return Cli.OK;
        }
        Sweep sweep = sweep(tool);
        Metric metric = show == null
                ? sweep.usualMetric()
                : Metric.named(show)
                        .orElseThrow(() ->
                                options.misuse("--show must be one of " + Metric.ids() + ", but is '" + show + "'."));
        for (Path output : outputs) {
            if (Format.of(output)
                    .filter(List.of(Format.CSV, Format.PNG, Format.SVG)::contains)
                    .isEmpty()) {
                throw options.misuse(output + ": the name must end in .csv, .png or .svg.");
            }
            options.protect(file, output);
        }
        List<Sweep.Point> points = sweep.points();
        if (outputs.isEmpty()) {
            SweepCsv.write(sweep, points, metric, out);
        }
        for (Path output : outputs) {
            Format format = Format.of(output).orElseThrow();
            if (format == Format.CSV) {
                SafeFiles.write(
                        output,
                        stream -> SweepCsv.write(
                                sweep,
                                points,
                                metric,
                                new OutputStreamWriter(stream, StandardCharsets.UTF_8).append('\ufeff')));
            } else {
                SweepChart chart =
                        new SweepChart(sweep, points.stream().map(Optional::of).toList(), metric);
                options.note(output.toString(), Exports.write(chart.picture(Palette.LIGHT), format, output));
            }
            PlanSummary.line(out, "Wrote", output.toString());
        }
        return Cli.OK;
    }

    private Sweep sweep(Tool tool) {
        if (across == null) {
            if (up != null) {
                throw options.misuse("--y needs --x.");
            }
            return Sweep.of(tool);
        }
        Axis first = axis("--x", across, tool);
        Optional<Axis> second = Optional.ofNullable(up).map(text -> axis("--y", text, tool));
        if (second.isPresent() && second.get().parameter().equals(first.parameter())) {
            throw options.misuse("--x and --y must name different inputs.");
        }
        return new Sweep(tool, first, second);
    }

    private Axis axis(String option, String text, Tool tool) {
        String[] parts = text.split("=", 2);
        Parameter parameter = Parameter.named(parts[0], tool)
                .orElseThrow(() -> options.misuse(
                        option + ": " + file + " has no input '" + parts[0] + "'. --list shows those it has."));
        if (parts.length == 1) {
            return Axis.around(parameter, tool);
        }
        Matcher range = RANGE.matcher(parts[1]);
        if (!range.matches()) {
            throw options.misuse(option + ": '" + parts[1] + "' is not FROM:TO or FROM:TO:STEP, such as 100:200:2.5.");
        }
        double from = Double.parseDouble(range.group(1));
        double to = Double.parseDouble(range.group(2));
        try {
            return range.group(3) == null
                    ? Axis.between(parameter, tool, from, to)
                    : Axis.stepped(parameter, tool, from, to, Double.parseDouble(range.group(3)));
        } catch (IllegalArgumentException e) {
            throw options.misuse(option + ": " + e.getMessage());
        }
    }
}
