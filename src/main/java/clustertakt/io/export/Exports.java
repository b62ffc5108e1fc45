package clustertakt.io.export;

import clustertakt.analysis.Results;
import clustertakt.analysis.RunIndex;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.drawing.gantt.GanttPictures;
import clustertakt.drawing.layout.LayoutPictures;
import clustertakt.drawing.workload.WorkloadPictures;
import clustertakt.io.SafeFiles;
import clustertakt.io.internal.table.WorkSheets;
import clustertakt.model.Document;
import clustertakt.model.Scenario;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Writes exports, from any thread and with no display. A file is replaced only when the new one is whole.
 *
 * <p>Writing returns notes that the user should see, such as the characters for which no font has a glyph. It throws an
 * {@link IOException} with a message for the user, and a {@link CancellationException} soon after the thread is
 * interrupted.
 */
public final class Exports {
    private Exports() {}

    /** The same where nothing is chosen in the What-if tab. */
    public static List<String> write(
            Subject subject, Format format, Results results, List<Scenario> scenarios, Palette palette, Path file)
            throws IOException {
        return write(subject, format, results, scenarios, WhatIf.NOTHING, palette, file);
    }

    /**
     * Exports the plan by the tool's own method.
     *
     * @param format one of the subject's {@linkplain Subject#formats() formats}
     * @param scenarios the pinned ones, which a report and the workbook of all tables plan and compare
     * @param whatIf the question and the sweep that those two answer
     * @param palette for the charts; a report is always light
     */
    public static List<String> write(
            Subject subject,
            Format format,
            Results results,
            List<Scenario> scenarios,
            WhatIf whatIf,
            Palette palette,
            Path file)
            throws IOException {
        if (!subject.formats().contains(format)) {
            throw new IllegalArgumentException(subject + " cannot be written as " + format);
        } else if (subject.needsRun() && results.index().isEmpty()) {
            throw new IOException(file + " was not written, as there is no run to show. "
                    + results.chosen().problem().orElseThrow().sentence());
        } else if (subject == Subject.WAITS && results.tool().hasLots()) {
            throw new IOException(
                    file
                            + " was not written, as a run of lots has no cycles. Export the operations in time order, which hold each robot's waits.");
        }
        Supplier<WhatIfFindings> findings = () -> WhatIfFindings.of(new Document(results.tool(), scenarios, whatIf));
        Supplier<RunIndex> run = results.index()::orElseThrow;
        List<String> notes = new ArrayList<>(
                switch (subject) {
                    case REPORT -> report(results, findings.get(), format, file);
                    case GANTT -> write(GanttPictures.aroundCleaning(run.get(), palette), format, file);
                    case LAYOUT -> write(LayoutPictures.of(results, palette), format, file);
                    case WORKLOAD -> write(WorkloadPictures.of(results, palette), format, file);
                    case TABLES ->
                        tables(
                                Stream.concat(Tables.all(results).stream(), WhatIfTables.of(findings.get()).stream())
                                        .toList(),
                                format,
                                file);
                    case SCHEDULE -> tables(List.of(Tables.schedule(run.get())), format, file);
                    case WAITS -> tables(List.of(Tables.waits(run.get())), format, file);
                    case SOJOURNS -> tables(List.of(Tables.sojourns(run.get())), format, file);
                    case RECIPE -> recipe(results.tool(), format, file);
                    case OPERATIONS -> tables(List.of(OperationTables.inTimeOrder(run.get())), format, file);
                    case TRACE -> save(file, out -> TraceFile.write(run.get(), out), List::of);
                });
        if (subject == Subject.LAYOUT && results.tool().hasLots()) {
            notes.add(
                    "The layout shows how busy the lots keep each part, but not the lots. The Gantt chart and the report do.");
        }
        if (subject.needsRun()) {
            results.chosen()
                    .problem()
                    .ifPresent(problem ->
                            notes.add("This plan is not feasible and must not be run. " + problem.sentence()));
        }
        return notes;
    }

    /** Writes a picture as PNG, SVG or PDF. */
    public static List<String> write(Picture picture, Format format, Path file) throws IOException {
        Lettering lettering = new Lettering();
        SafeFiles.Content content = switch (format) {
            case PNG -> out -> PngSurface.write(picture, lettering, out);
            case SVG -> out -> out.write(SvgSurface.file(picture, lettering).getBytes(StandardCharsets.UTF_8));
            case PDF -> out -> PdfFile.write("", List.of(picture), lettering, out);
            default -> throw new IllegalArgumentException("A picture cannot be written as " + format);
        };
        return save(file, content, lettering::notes);
    }

    /** The bytes of a picture's PNG file, for the clipboard. */
    public static byte[] png(Picture picture) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            PngSurface.write(picture, new Lettering(), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static List<String> report(Results results, WhatIfFindings findings, Format format, Path file)
            throws IOException {
        Report report = Report.of(results, findings);
        Lettering lettering = new Lettering();
        SafeFiles.Content content = format == Format.PDF
                ? out -> PdfFile.write(report.title(), ReportPages.of(report, lettering), lettering, out)
                : out -> HtmlPage.write(report, results.index(), lettering, out);
        return save(file, content, lettering::notes);
    }

    private static List<String> recipe(Tool tool, Format format, Path file) throws IOException {
        tables(Tables.recipe(tool), format, file);
        return format == Format.CSV ? WorkSheets.leftOut(tool).stream().toList() : List.of();
    }

    private static List<String> tables(List<Table> tables, Format format, Path file) throws IOException {
        return save(
                file,
                format == Format.CSV ? out -> TableFiles.csv(tables.get(0), out) : out -> TableFiles.xlsx(tables, out),
                List::of);
    }

    private static List<String> save(Path file, SafeFiles.Content content, Supplier<List<String>> notes)
            throws IOException {
        try {
            SafeFiles.write(file, content);
        } catch (IOException e) {
            // An interrupt closes the file's channel, so the next write to it fails.
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            throw e;
        }
        return notes.get();
    }
}
