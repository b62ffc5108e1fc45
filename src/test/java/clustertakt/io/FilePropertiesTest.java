package clustertakt.io;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.analysis.Results;
import clustertakt.drawing.Palette;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.io.export.Exports;
import clustertakt.io.export.Format;
import clustertakt.io.export.Subject;
import clustertakt.io.internal.toolfile.ToolWriter;
import clustertakt.model.BufferStep;
import clustertakt.model.Cluster;
import clustertakt.model.Document;
import clustertakt.model.Handling;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Scenario;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FilePropertiesTest {
    private static final List<String> NAMES = List.of(
            "",
            "",
            "Etch",
            "etch",
            "Ätzen",
            "刻蚀",
            "😀",
            "=1+1",
            "'=1",
            "'x",
            "-5",
            "-",
            "+",
            "@a",
            "<b>&",
            "a,b;c",
            "say \"x\"",
            "two\nlines",
            "a\tb",
            "buffer",
            "2",
            "7,5",
            "1.0",
            "Cluster",
            "none",
            "NA",
            "Total",
            "\"",
            "=\"x\"",
            "Unit: min",
            "Puffer",
            "#N/A",
            "_x0041_",
            "\\u0041");

    @Property(tries = 200, seed = "1")
    void aSavedDocumentOpensAsItWas(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        Document document = new Document(
                tool(random).withName(" \u0001" + name(random)),
                Stream.generate(() -> new Scenario(name(random), tool(random)))
                        .limit(random.nextInt(3))
                        .toList());
        assertThat(ToolFiles.read("t.json", Inputs.utf8(ToolWriter.write(document))))
                .isEqualTo(document);
    }

    @Property(tries = 150, seed = "2")
    void anExportedRecipeTableReadsBackToTheSameTool(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        Tool tool = random.nextBoolean() ? tool(random) : equipped(tool(random), random);
        for (Format format : Subject.RECIPE.formats()) {
            Opened opened = Inputs.open("t", exported(tool, format));
            assertThat(opened.document()).isEqualTo(new Document(tool));
            assertThat(opened.notes())
                    .allMatch(note -> note.matches(".*(unusually|holds the sum|begins as the table).*"));
        }
    }

    @Property(tries = 1500, seed = "3")
    void aDamagedTextFileGivesAPlanOrAClearMessage(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        boolean json = random.nextBoolean();
        String text = json ? Inputs.format1() : Files.readString(Path.of("sample-tools/recipe-template.csv"));
        assertPlanOrMessage(
                json ? "t.json" : "t.csv", damaged(text.getBytes(random.nextInt(4) == 0 ? "UTF-16" : "UTF-8"), random));
    }

    @Property(tries = 400, seed = "4")
    void aDamagedWorkbookGivesAPlanOrAClearMessage(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        try (InputStream in = getClass().getResourceAsStream("/files/recipe.xlsx")) {
            assertPlanOrMessage(
                    "t.xlsx",
                    random.nextInt(4) == 0 ? damaged(in.readAllBytes(), random) : withDamagedSheet(in, random));
        }
    }

    private static void assertPlanOrMessage(String name, byte[] bytes) {
        try {
            Plan plan = Planner.plan(
                    ToolFiles.read(name, bytes).tool().withoutCleaning().withWafers(5));
            assertThat(plan.run().isPresent() || plan.problem().isPresent()).isTrue();
        } catch (BadInputException e) {
            assertThat(e.getMessage())
                    .startsWith(name + ": ")
                    .matches("\\P{Cc}{15,400}[.?]")
                    .doesNotContain("Exception", "java.", "Feature");
        }
    }

    /** Damage from before the packing, which no checksum catches. */
    private static byte[] withDamagedSheet(InputStream workbook, Random random) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(workbook);
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(
                        entry.getName().endsWith("sheet2.xml")
                                ? damaged(in.readAllBytes(), random)
                                : in.readAllBytes());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] damaged(byte[] whole, Random random) {
        StringBuilder bytes = new StringBuilder(new String(whole, StandardCharsets.ISO_8859_1));
        String likely = "0123456789,;.:-e\"{}[]\n ";
        for (int left = 1 + random.nextInt(2); left > 0 && bytes.length() > 0; left--) {
            int at = random.nextInt(bytes.length());
            int end = Math.min(bytes.length(), at + 1 + random.nextInt(30));
            switch (random.nextInt(6)) {
                case 0 -> bytes.setLength(at);
                case 1 -> bytes.delete(at, end);
                case 2 -> bytes.insert(at, bytes.substring(at, end));
                case 3 -> bytes.setCharAt(at, (char) random.nextInt(256));
                case 4 -> bytes.setCharAt(at, likely.charAt(random.nextInt(likely.length())));
                default -> bytes.insert(at, likely.charAt(random.nextInt(likely.length())));
            }
        }
        return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static byte[] exported(Tool tool, Format format) throws IOException {
        Plan unplanned =
                new Plan(tool, tool.method(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
        Path file = Files.createTempFile("recipe", "." + format.extension());
        try {
            Exports.write(
                    Subject.RECIPE,
                    format,
                    new Results(unplanned, unplanned, Optional.empty()),
                    List.of(),
                    Palette.LIGHT,
                    file);
            return Files.readAllBytes(file);
        } finally {
            Files.delete(file);
        }
    }

    private static Tool tool(Random random) {
        Tool tool = Tools.randomWithCleanings(random, random.nextInt(4) == 0 ? 15 : random.nextInt(2));
        tool = random.nextBoolean() ? tool : Tools.withRandomRules(tool, random);
        for (int number = 1; number <= tool.clusterCount(); number++) {
            tool = tool.withCluster(
                    number,
                    cluster -> new Cluster(
                            name(random),
                            new Robot(time(random), time(random)),
                            cluster.steps().stream()
                                    .<Step>map(step -> step instanceof ProcessStep process
                                            ? process.withName(name(random)).withProcess(time(random))
                                            : new BufferStep(name(random)))
                                    .toList()));
        }
        return tool.withName(name(random))
                .withMethod(random.nextBoolean() ? Method.OPTIMAL : Method.CLOSED_FORM)
                .withWafers(random.nextBoolean() ? 50 : 1 + random.nextInt(10_000));
    }

    /** With every field of format 2, each given or not. */
    private static Tool equipped(Tool plain, Random random) {
        Tool tool = plain.withMargin(perhaps(random).orElse(0))
                .withLot(random.nextBoolean())
                .withPort(handling(random))
                .withMethod(List.of(Method.values()).get(random.nextInt(3)));
        for (Place.OfStep at : tool.processSteps()) {
            tool = tool.withStep(
                    at,
                    step -> step.withSpread(random.nextInt(2) * step.process() / 7)
                            .withHandling(handling(random)));
        }
        for (int number = 1; number <= tool.clusterCount(); number++) {
            int arms = 1 + random.nextInt(2);
            tool = tool.withCluster(
                    number,
                    cluster -> cluster.withRobot(cluster.robot()
                            .withArms(arms)
                            .withSwap(
                                    arms == 2 && random.nextBoolean()
                                            ? OptionalDouble.of(cluster.robot().move() / 2)
                                            : OptionalDouble.empty())
                            .withUnload(perhaps(random))
                            .withHoldLimit(perhaps(random).orElse(ProcessStep.NO_LIMIT))));
            if (number < tool.clusterCount()) {
                tool = tool.withBuffer(
                        number,
                        buffer -> new BufferStep(
                                buffer.name(),
                                1 + random.nextInt(4),
                                1 + random.nextInt(2),
                                Optional.of(new BufferStep.Lock(
                                                perhaps(random).orElse(0),
                                                perhaps(random).orElse(0)))
                                        .filter(lock -> random.nextBoolean()),
                                passage(random),
                                passage(random)));
            }
        }
        return tool;
    }

    private static BufferStep.Passage passage(Random random) {
        return new BufferStep.Passage(
                perhaps(random).orElse(0), perhaps(random).orElse(ProcessStep.NO_LIMIT), handling(random));
    }

    private static Handling handling(Random random) {
        return new Handling(perhaps(random), perhaps(random));
    }

    private static OptionalDouble perhaps(Random random) {
        return random.nextBoolean()
                ? OptionalDouble.empty()
                : OptionalDouble.of(random.nextInt(3) == 0 ? 0 : time(random));
    }

    private static String name(Random random) {
        return NAMES.get(random.nextInt(NAMES.size()));
    }

    private static double time(Random random) {
        return new double[] {1 + random.nextInt(300), 1.234, 298.0 / 3, 1e-7, 1e6, random.nextDouble()}
                [random.nextInt(6)];
    }
}
