package clustertakt.cli;

import static clustertakt.cli.Invocation.EXAMPLE_1;
import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.io.export.Subject;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CliTest {
    @Test
    void noArgumentsOrAFileAloneAreForTheWindow() {
        assertThat(List.of(Cli.handles(), Cli.handles("tool.json"), Cli.handles(EXAMPLE_1)))
                .containsOnly(false);
        assertThat(List.of(
                        Cli.handles("plan"),
                        Cli.handles("plna"),
                        Cli.handles("--help"),
                        Cli.handles("plan", EXAMPLE_1)))
                .containsOnly(true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan                      | FILE
            plna x.json               | Did you mean
            plan x.json --jsno        | --json
            plan x.json --method best | is not closed-form, optimal or free-order
            plan x.json --encoding no | is not an encoding
            plan x.json               | x.json: there is no such file
            plan sample-tools/example-1.json --wafers 10001 | --wafers must be from 1 to 10,000
            """)
    void aMisuseGivesStatus2AndNoStackTrace(String line, String message) {
        Invocation run = Invocation.of((Object[]) line.split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).doesNotContain("Exception", "\tat ");
    }

    @Test
    void theHelpNamesTheCommandsAndTheirExitStatuses() {
        assertThat(Invocation.of("--help").out()).contains("plan", "export");
        assertThat(Invocation.of("plan", "--help").out()).contains("Exit status", "--method");
        assertThat(Invocation.of("export", "--help").out())
                .contains(Arrays.stream(Subject.values()).map(Subject::id).toList());
    }

    @Test
    void aFileThatRunsOutOfMemoryIsNamedAndTheNextIsPlanned(@TempDir Path folder) throws Exception {
        Path large = Invocation.saved(Tools.example1().withWafers(10_000), folder.resolve("large.json"));
        Path errors = folder.resolve("errors");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx12m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "clustertakt.Main",
                        "plan",
                        large.toString(),
                        "missing.json",
                        EXAMPLE_1)
                .redirectError(errors.toFile())
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("54.5 wafers/h");
        assertThat(process.waitFor()).isEqualTo(3);
        assertThat(errors)
                .content()
                .contains("large.json: Java ran out of memory")
                .doesNotContain("wafers", "\tat ");
    }

    @Test
    void anErrorInACommandGivesStatus3AndNamesTheFile() {
        for (String command : List.of("plan", "export -o unused.csv")) {
            StringWriter err = new StringWriter();
            PrintWriter broken = new PrintWriter(Writer.nullWriter()) {
                @Override
                public void write(String text, int offset, int length) {
                    throw new NoClassDefFoundError("made up");
                }
            };
            assertThat(Cli.run(broken, new PrintWriter(err), (command + " " + EXAMPLE_1).split(" ", -1)))
                    .isEqualTo(3);
            assertThat(err.toString())
                    .startsWith(EXAMPLE_1 + ": ClusterTakt failed")
                    .contains("made up");
        }
    }

    @Test
    void aGermanSystemWithALatin1DefaultAndNoDisplayGetsTheSameOutput(@TempDir Path folder) throws Exception {
        Path file = Invocation.saved(Tools.example1().withName("Ätzen 刻蚀"), folder.resolve("t.json"));
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.language=de",
                        "-Duser.country=DE",
                        "-Dfile.encoding=ISO-8859-1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "clustertakt.Main",
                        "plan",
                        file.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().remove("DISPLAY");
        Process process = builder.start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("Ätzen 刻蚀", "54.5 wafers/h")
                .isEqualTo(Invocation.of("plan", file).out());
        assertThat(process.waitFor()).isZero();
        assertThat(Invocation.of("plan", "--json", file).out()).matches("\\p{ASCII}*");
    }
}
