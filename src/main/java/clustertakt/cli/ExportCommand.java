package clustertakt.cli;

import clustertakt.analysis.Results;
import clustertakt.drawing.Palette;
import clustertakt.io.BadInputException;
import clustertakt.io.ToolFiles;
import clustertakt.io.export.Exports;
import clustertakt.io.export.Format;
import clustertakt.io.export.Subject;
import clustertakt.model.Document;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Plans one file and writes what is asked for. */
@Command(
        name = "export",
        description = "Plans a file and writes reports, charts, tables or a trace.",
        sortOptions = false,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:all was written, and the plan is feasible",
            "1:the plan is infeasible; what can be shown of it was written",
            "2:bad input, or a file that cannot be written",
            "3:the command could not finish"
        })
final class ExportCommand implements Callable<Integer> {
    private record Target(Subject subject, Format format, Path file) {}

    @Parameters(paramLabel = "FILE", description = "A tool file (.json) or a recipe table (.csv, .tsv, .xlsx).")
    private String file = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A file to write; repeat it for several. Its ending gives the format: .pdf or .html (report),"
                    + " .png or .svg (gantt), .xlsx (tables), .csv (schedule), .json (trace).")
    private List<Path> outputs = new ArrayList<>();

    @Option(
            names = "--what",
            paramLabel = "SUBJECT",
            description = "Instead of the ending's usual subject: report, gantt, layout, workload, tables, schedule,"
                    + " operations, waits, sojourns, recipe or trace.")
    private @Nullable String what;

    @Option(names = "--dark", description = "Draw a chart in the dark theme.")
    private boolean dark;

    @Mixin
    private ToolOptions options = new ToolOptions();

    @Override
    public Integer call() throws BadInputException, IOException {
        List<Target> targets = outputs.stream().map(this::target).toList();
        Document document = options.read(file);
        for (Target target : targets) {
            options.protect(file, target.file());
            if (target.format() == Format.JSON && holdsTool(target.file())) {
                throw options.misuse(target.file() + " is a tool file. Choose another name for the trace.");
            }
        }
        PrintWriter out = options.out();
        Results results = Results.of(document.tool());
        PlanSummary.verdict(file, results, out);
        for (Target target : targets) {
            out.flush();
            if (target.subject().needsRun() && results.index().isEmpty()) {
                options.warn(target.file() + " was not written, as there is no run to show.");
                continue;
            }
            Palette palette = dark ? Palette.DARK : Palette.LIGHT;
            options.note(
                    target.file().toString(),
                    Exports.write(
                            target.subject(),
                            target.format(),
                            results,
                            document.scenarios(),
                            document.whatIf(),
                            palette,
                            target.file()));
            PlanSummary.line(
                    out, "Wrote", target.file() + " (" + target.subject().id() + ")");
        }
        return results.chosen().feasible() ? Cli.OK : Cli.INFEASIBLE;
    }

    private Target target(Path output) {
        Format format = Format.of(output)
                .orElseThrow(() ->
                        options.misuse(output + ": the name must end in " + endings(List.of(Format.values())) + "."));
        Subject subject = Arrays.stream(Subject.values())
                .filter(known -> what == null
                        ? known.formats().contains(format)
                        : known.id().equalsIgnoreCase(what))
                .findFirst()
                .orElseThrow(() -> options.misuse("--what must be one of "
                        + Arrays.stream(Subject.values()).map(Subject::id).collect(Collectors.joining(", "))
                        + ", but is '" + what + "'."));
        if (!subject.formats().contains(format)) {
            throw options.misuse(output + ": for --what " + subject.id() + " the name must end in "
                    + endings(subject.formats()) + ".");
        }
        return new Target(subject, format, output);
    }

    private static boolean holdsTool(Path file) {
        try {
            return Files.isRegularFile(file) && !ToolFiles.open(file).table();
        } catch (BadInputException e) {
            return false;
        }
    }

    private static String endings(List<Format> formats) {
        return formats.stream()
                .map(format -> "." + format.extension())
                .collect(Collectors.joining(", "))
                .replaceFirst(", ([^,]+)$", " or $1");
    }
}
