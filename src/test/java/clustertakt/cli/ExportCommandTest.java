package clustertakt.cli;

import static clustertakt.cli.Invocation.EXAMPLE_2;
import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.drawing.Palette;
import clustertakt.io.ToolFiles;
import clustertakt.model.Document;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "r.PDF,report,%PDF",
        "r.html,report,<!DOCTYPE",
        "g.png,gantt,PNG",
        "g.svg,gantt,<svg",
        "t.xlsx,tables,PK",
        "s.csv,schedule,Wafer",
        "t.json,trace,traceEvents"
    })
    void theEndingChoosesWhatIsWritten(String name, String subject, String mark) throws IOException {
        Invocation export = Invocation.of("export", EXAMPLE_2, "-o", folder.resolve(name));
        assertThat(export.status()).isZero();
        assertThat(export.out()).contains(name + " (" + subject + ")");
        assertThat(Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1)
                        .substring(0, 60))
                .contains(mark);
    }

    @Test
    void oneSubjectGoesToSeveralFilesWithTheOptionsApplied() throws Exception {
        Invocation.of(
                "export",
                EXAMPLE_2,
                "--what",
                "recipe",
                "--wafers",
                7,
                "-o",
                folder.resolve("r.csv"),
                "-o",
                folder.resolve("r.xlsx"));
        assertThat(List.of(ToolFiles.read(folder.resolve("r.csv")), ToolFiles.read(folder.resolve("r.xlsx"))))
                .containsOnly(new Document(Tools.example2().withWafers(7)));
    }

    @Test
    void aChartCanBeDark() {
        Invocation.of("export", EXAMPLE_2, "--what", "layout", "--dark", "-o", folder.resolve("l.svg"));
        assertThat(folder.resolve("l.svg"))
                .content()
                .contains(Palette.DARK.text().hex());
    }

    @Test
    void aWrongRequestIsRefusedBeforeAnythingIsWritten() {
        Invocation ending =
                Invocation.of("export", EXAMPLE_2, "-o", folder.resolve("r.pdf"), "-o", folder.resolve("r.docx"));
        Invocation mismatch = Invocation.of("export", EXAMPLE_2, "--what", "waits", "-o", folder.resolve("r.pdf"));
        Invocation subject = Invocation.of("export", EXAMPLE_2, "--what", "all", "-o", folder.resolve("r.pdf"));
        Invocation place = Invocation.of("export", EXAMPLE_2, "-o", folder.resolve("gone/r.csv"));
        assertThat(List.of(ending, mismatch, subject, place))
                .extracting(Invocation::status)
                .containsOnly(2);
        assertThat(ending.err()).contains("r.docx: the name must end in .pdf, ");
        assertThat(mismatch.err()).contains("must end in .csv or .xlsx");
        assertThat(subject.err()).contains("--what must be one of report, ");
        assertThat(place.err()).contains("its folder does not exist");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void neitherTheInputNorAnyToolFileIsOverwritten() throws Exception {
        Path table = Files.copy(Path.of("sample-tools/recipe-template.csv"), folder.resolve("t.csv"));
        Path tool = Invocation.saved(Tools.example1(), folder.resolve("t.json"));
        assertThat(Invocation.of("export", table, "-o", folder.resolve("./t.csv"))
                        .err())
                .contains("is the file being read");
        assertThat(Invocation.of("export", table, "-o", tool).err()).contains("is a tool file");
        assertThat(table).hasSameBinaryContentAs(Path.of("sample-tools/recipe-template.csv"));
        assertThat(ToolFiles.read(tool).tool()).isEqualTo(Tools.example1());
    }

    @Test
    void withNoSteadyStateTheReportIsWrittenAndTheScheduleIsNot() throws IOException {
        Path tool = Invocation.saved(Tools.withoutSteadyState(), folder.resolve("t.json"));
        Invocation export =
                Invocation.of("export", tool, "-o", folder.resolve("s.csv"), "-o", folder.resolve("r.html"));
        assertThat(export.status()).isEqualTo(1);
        assertThat(export.err()).contains("s.csv was not written");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("t.json", "r.html");
    }
}
