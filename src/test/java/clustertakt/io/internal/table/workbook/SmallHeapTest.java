package clustertakt.io.internal.table.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.io.BadInputException;
import clustertakt.io.Inputs;
import clustertakt.io.ToolFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens large files in a Java of its own, with the heap of a small computer. */
class SmallHeapTest {
    /** Prints one line for each file. */
    static final class Child {
        private Child() {}

        public static void main(String[] files) {
            for (String file : files) {
                try {
                    System.out.println(
                            ToolFiles.read(Path.of(file)).tool().processSteps().size() + " steps");
                } catch (BadInputException e) {
                    System.out.println(e.getMessage());
                }
            }
        }
    }

    @Test
    void largeFilesOpenOrAreRefusedForWhatTheyAre(@TempDir Path folder) throws Exception {
        String row =
                "<row r='%d' spans='1:7' s='1' customFormat='1' ht='15' customHeight='1'><c s='1'/><c s='1'/></row>";
        Random random = new Random(1);
        String noise = random.ints(14_000_000, 35, 127)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        List<Path> files = List.of(
                Files.writeString(folder.resolve("wide.csv"), "1,".repeat(4_500_000)),
                Files.writeString(folder.resolve("full.csv"), Inputs.HEADER + ("1,".repeat(499) + "1\n").repeat(4_900)),
                Files.writeString(folder.resolve("empty.json"), "{\"clusters\":[" + "{},".repeat(3_000_000) + "{}]}"),
                Files.write(
                        folder.resolve("long.xlsx"),
                        new RawWorkbook().bytes(1_000_000, number -> row.replace("%d", String.valueOf(number)))),
                Files.write(
                        folder.resolve("heavy.xlsx"),
                        new RawWorkbook().withPart("xl/media/photo.png", noise).bytes()));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName()));
        files.forEach(file -> command.add(file.toString()));
        Process child = new ProcessBuilder(command).redirectErrorStream(true).start();

        assertThat(new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .containsSubsequence(
                        "row 1 has more than 16,384 columns",
                        "more than 250,000 cells",
                        "far more values than any tool",
                        "3 steps",
                        "3 steps");
        assertThat(child.waitFor()).isZero();
    }
}
