package clustertakt.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.analysis.Results;
import clustertakt.analysis.internal.summary.Summary;
import clustertakt.drawing.Palette;
import clustertakt.engine.Cases;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Scenario;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhatIfExportsTest {
    private static final Tool PVD_LINE = Cases.tool(Cases.json("pvd-line.json"));

    @TempDir
    Path folder;

    private Path export(Tool tool, List<Scenario> scenarios, WhatIf whatIf, Subject subject, Format format)
            throws IOException {
        Path file = folder.resolve("out." + format.extension());
        Exports.write(subject, format, Results.of(tool), scenarios, whatIf, Palette.LIGHT, file);
        return file;
    }

    private static List<String> pages(Path pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            return List.of(
                    stripper.getText(document).replaceAll("[ \\r\\n]+", " ").split("\f"));
        }
    }

    @Test
    void pageOneAnswersHowOftenToCleanWithOneThroughputAndNoneOfThePapersConditions() throws IOException {
        Tool tool = PVD_LINE.withCleanings(List.of(new Cleaning(new Chamber(2, 1, 2), 1, 4, 260)));
        List<String> pages = pages(
                export(tool, List.of(new Scenario("Rule only", PVD_LINE)), WhatIf.NOTHING, Subject.REPORT, Format.PDF));
        assertThat(pages.get(0))
                .containsSubsequence(
                        "52.0 wafers/h",
                        "Cleaning costs",
                        "2.9 wafers/h",
                        "once, triggered",
                        "This run: 50 wafers",
                        "The best hardware change",
                        "How often to clean PVD",
                        "Cleaning PVD every 25 wafers costs 2.9 wafers/h (5.3 %)",
                        "No cleaning: 54.9 wafers/h")
                .doesNotContain("(19)", "closed form", "C2.S1", "virtual");
        assertThat(String.join(" ", pages))
                .contains("Throughput 52.0 wafers/h 52.0 wafers/h", "8,731 wafers 8,731 wafers");
    }

    @Test
    void aRunInWhichNoRuleFallsDueHasTheLongRunsCostAndLimit() {
        List<Summary.Figure> brief = new ReportFront(Results.of(PVD_LINE)).figures();
        List<Summary.Figure> longer = new ReportFront(Results.of(PVD_LINE.withWafers(200))).figures();
        assertThat(brief.subList(0, 3)).isEqualTo(longer.subList(0, 3));
        assertThat(brief.get(4).label()).isEqualTo("This run: 50 wafers");
    }

    @Test
    void aFailedConditionIsNotSpelledOutOnPageOne() {
        assertThat(new ReportFront(Results.of(Exported.infeasible())).explanation())
                .doesNotContain("(19)")
                .contains("fixed order has a plan");
    }

    @Test
    void theChosenSweepAndTheScenariosAreInTheReportAndTheWorkbook() throws IOException {
        Tool tool = Tools.line(Tools.cluster(1, 1, Tools.step(1, 93, 50).withName("=Etch")))
                .withMethod(Method.OPTIMAL);
        List<Scenario> pinned =
                List.of(new Scenario("Slow", tool.withStep(new Place.OfStep(1, 1), it -> it.withProcess(113))));
        WhatIf whatIf = WhatIf.NOTHING
                .withSweep(Optional.of(
                        new WhatIf.Axes(new WhatIf.Range("C1.S1.chambers", 1, 2), Optional.empty(), "throughput")))
                .withHowOften(Optional.of(
                        new WhatIf.Question(new Place.OfStep(1, 1), 20).withSignalEvery(OptionalInt.of(10))));
        assertThat(Files.readString(export(tool, pinned, whatIf, Subject.REPORT, Format.HTML)))
                .contains(
                        "How often to clean =Etch",
                        "36.0 wafers/h (+6.0)",
                        "Throughput goes from 36.0 wafers/h to 72.0 wafers/h");
        try (ReadableWorkbook workbook = new ReadableWorkbook(
                export(tool, pinned, whatIf, Subject.TABLES, Format.XLSX).toFile())) {
            assertThat(workbook.getSheets().map(sheet -> sheet.getName()))
                    .endsWith("Cleaning period", "Warning", "Sweep", "Scenarios");
            assertThat(workbook.findSheet("Sweep")
                            .orElseThrow()
                            .read()
                            .get(2)
                            .getCellAsNumber(3)
                            .orElseThrow())
                    .isEqualByComparingTo("72");
            assertThat(workbook.findSheet("Scenarios").orElseThrow().read())
                    .anyMatch(row -> row.getCellText(0).equals("Throughput, against Slow (wafers/h)")
                            && row.getCellAsNumber(1).orElseThrow().doubleValue() == 6);
        }
    }
}
