package clustertakt.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clustertakt.Days;
import clustertakt.analysis.Results;
import clustertakt.cli.Invocation;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Phrases;
import clustertakt.model.Tool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LotExportsTest {
    private static final Results RESULTS = Results.of(Days.twoProducts());

    @TempDir
    Path folder;

    private Exported exported() {
        return new Exported(RESULTS, List.of(), folder);
    }

    @Test
    void theReportsFirstPageIsAboutTheLots() throws IOException {
        try (PDDocument document =
                Loader.loadPDF(exported().file(Subject.REPORT, Format.PDF).toFile())) {
            PDFTextStripper firstPage = new PDFTextStripper();
            firstPage.setEndPage(1);

            assertThat(firstPage.getText(document).replaceAll("\\s+", " "))
                    .containsSubsequence(
                            "10 wafers in",
                            "The best hardware change",
                            "Deep",
                            "=Shallow Twice 4",
                            Phrases.time(RESULTS.chosen().lots().get(1).end()),
                            "Seasoning before lots",
                            "Etch 3 down");
        }
    }

    @Test
    void theTimelineIsTitledForWhatItShows() throws IOException {
        Tool quiet = Days.twoProducts().withCleanings(List.of());
        Tool signalled = quiet.withCleanings(List.of(new Cleaning(new Chamber(1, 1, 1), 1, 2, 90)));

        assertThat(new Exported(quiet, folder).text(Subject.REPORT, Format.HTML))
                .contains("Timeline of the lots");
        assertThat(new Exported(signalled, folder).text(Subject.REPORT, Format.HTML))
                .contains("Timeline around the first triggered cleaning");
    }

    @ParameterizedTest
    @EnumSource(names = {"SCHEDULE", "SOJOURNS", "OPERATIONS"})
    void aTableOfWafersNamesEachOnesLotAndRecipe(Subject subject) throws IOException {
        List<String> lines = exported().text(subject, Format.CSV).lines().toList();

        assertThat(lines.get(0)).endsWith(",Lot,Recipe");
        assertThat(lines.get(lines.size() - 1)).endsWith(",'=Shallow,Twice");
    }

    @Test
    void aSecondVisitHasItsOwnRowAndProcessTime() {
        Table sojourns = Tables.sojourns(RESULTS.index().orElseThrow());

        assertThat(IntStream.range(0, sojourns.rowCount())
                        .mapToObj(sojourns.row())
                        .filter(row -> row.get(0).equals(10))
                        .<Object>map(row -> row.get(6)))
                .containsExactly(60.0, 20.0, 60.0);
    }

    @Test
    void theWorkbookTheTraceAndThePageShowTheLots() throws IOException {
        assertThat(Tables.all(RESULTS))
                .map(Table::name)
                .contains("Lot times")
                .doesNotContain("Robot waits", "Robot order");
        assertThat(exported().text(Subject.TRACE, Format.JSON)).contains("\"lot\":\"Deep\"", "Seasoning");
        assertThat(exported().text(Subject.REPORT, Format.HTML)).contains("<td>Deep</td>");
    }

    @Test
    void anExportThatCannotHoldLotsSaysSo() throws IOException {
        assertThatThrownBy(() -> exported().file(Subject.WAITS, Format.CSV))
                .hasMessageContaining("a run of lots has no cycles");
        assertThat(exported().notes(Subject.LAYOUT, Format.SVG)).anyMatch(note -> note.contains("not the lots"));
    }

    @Test
    void theCommandLinesSummaryListsTheLots() throws IOException {
        assertThat(Invocation.of("plan", Invocation.saved(RESULTS.tool(), folder.resolve("day.json")))
                        .out())
                .containsSubsequence(
                        "Deep (Tool's own): 6 wafers from", "=Shallow (Twice): 4 wafers from", "Etch 3 down");
    }
}
