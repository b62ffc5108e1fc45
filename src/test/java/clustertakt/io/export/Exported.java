package clustertakt.io.export;

import clustertakt.Tools;
import clustertakt.analysis.Results;
import clustertakt.drawing.Palette;
import clustertakt.model.Scenario;
import clustertakt.model.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** A tool that is planned once and exported into a folder. */
record Exported(Results results, List<Scenario> scenarios, Path folder) {
    static final List<String> AWKWARD_NAMES = List.of("=1+1", "<b>&", "Ätzen", "刻蚀");

    Exported(Tool tool, Path folder) {
        this(Results.of(tool), List.of(), folder);
    }

    /** Example 2, with an awkward name on each of its four steps. */
    static Tool awkward() {
        Tool tool = Tools.example2().withName("</script><b>&");
        for (int index = 0; index < AWKWARD_NAMES.size(); index++) {
            String name = AWKWARD_NAMES.get(index);
            tool = tool.withStep(tool.processSteps().get(index), step -> step.withName(name));
        }
        return tool;
    }

    /** Example 1 with a cleaning for which (19) and (20) fail. */
    static Tool infeasible() {
        return Tools.example1().withCleaning(0, cleaning -> cleaning.withDuration(163));
    }

    List<String> notes(Subject subject, Format format) throws IOException {
        return Exports.write(subject, format, results, scenarios, Palette.LIGHT, path(subject, format));
    }

    Path file(Subject subject, Format format) throws IOException {
        notes(subject, format);
        return path(subject, format);
    }

    /** What a reader can copy out of a PDF file, and the content of any other. */
    String text(Subject subject, Format format) throws IOException {
        if (format != Format.PDF) {
            return Files.readString(file(subject, format));
        }
        try (PDDocument document = Loader.loadPDF(file(subject, format).toFile())) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }

    private Path path(Subject subject, Format format) {
        return folder.resolve(subject.id() + "." + format.extension());
    }
}
