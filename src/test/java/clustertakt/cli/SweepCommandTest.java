package clustertakt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Days;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
    private static final String EXAMPLE = "sample-tools/example-1.json";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int sweep(String options) {
        return Cli.run(new PrintWriter(out), new PrintWriter(err), ("sweep " + EXAMPLE + " " + options).split(" "));
    }

    @Test
    void aRowIsWrittenForEachPoint() {
        assertThat(sweep("--x cleaning1.period=6:7 --y cleaning1.duration=157:163:6"))
                .isZero();
        assertThat(out.toString().lines())
                .hasSize(5)
                .startsWith(
                        "cleaning1.period,cleaning1.duration,zone,method,feasible,cycleTime,wafersPerHour,throughput,lostTime,virtualWafers,residencyMargin,reason",
                        "6,157,closed-form,closed-form,true,66,54.545454545,53.285968028,78,1,0,");
        assertThat(out.toString()).contains("7,163,optimal-only,closed-form,false,,,,,,,", "(19)");
    }

    @Test
    void filesAndChartsAreWritten(@TempDir Path folder) throws IOException {
        Path csv = folder.resolve("a.csv");
        Path svg = folder.resolve("a.svg");
        assertThat(Cli.run(
                        new PrintWriter(out),
                        new PrintWriter(err),
                        "sweep",
                        EXAMPLE,
                        "--method=optimal",
                        "--x=c2.s2.chambers",
                        "-o",
                        csv.toString(),
                        "-o",
                        svg.toString()))
                .isZero();
        assertThat(Files.readAllLines(csv))
                .hasSize(7)
                .anyMatch(row -> row.startsWith("3,closed-form,optimal,true,66,"));
        assertThat(Files.readString(svg)).contains("Chambers · C2.S2", "Throughput");
    }

    @Test
    void theInputsAreListed() {
        assertThat(sweep("--list")).isZero();
        assertThat(out.toString())
                .contains("cleaning1.duration", "C2.S4.residency", "C3.move")
                .doesNotContain("C2.S3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--x C9.move | has no input",
                "--x C1.move=1-5 | is not FROM:TO",
                "--x C1.move=5:1 | must not end below",
                "--x C1.move=1:5:0 | more than 0",
                "--x C1.move=0:900:0.01 | more than 1,000 values",
                "--x C1.S1.chambers=1:13 | must be from 1 to 12",
                "--x C1.S1.chambers=1.5:3 | not a whole number",
                "--x C1.S1.process=0:3 | must be more than 0 s",
                "--x C1.move --y C1.move | different inputs",
                "--y C1.move | needs --x",
                "-o a.pdf | must end in"
            })
    void badOptionsAreRefusedWithTheCause(String options, String cause) {
        assertThat(sweep(options)).isEqualTo(Cli.BAD_INPUT);
        assertThat(err.toString()).contains(cause);
    }

    @Test
    void lotsHaveNoZoneAsOnlyFreeOrderPlansThem(@TempDir Path days) throws IOException {
        Path day = Invocation.saved(Days.smallEtcher(), days.resolve("day.json"));

        assertThat(Invocation.of("sweep", day, "--x", "lot1.wafers=1:2")
                        .out()
                        .lines()
                        .skip(1))
                .hasSize(2)
                .allMatch(line -> line.matches("\\d,,free-order,true,.*"));
    }
}
