package clustertakt.io;

import static clustertakt.io.Inputs.format1;
import static clustertakt.io.Inputs.refusal;
import static clustertakt.io.Inputs.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import clustertakt.Tools;
import clustertakt.io.internal.toolfile.ToolWriter;
import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Cluster;
import clustertakt.model.Document;
import clustertakt.model.Method;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Scenario;
import clustertakt.model.Tool;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class ToolFileTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"format": 1,}          | no comma after the last item
            {"clusters": [{}, ]}    | no comma after the last item
            {"wafers": 1,000}       | numbers have no comma
            {“format”: 1}           | straight double quote
            {"name": 'Etch'}        | straight double quote
            {"wafers": 0x10}        | numbers are plain decimals
            {"wafers": +16}         | numbers are plain decimals
            {"wafers": 016}         | numbers are plain decimals
            {"wafers": 16.}         | numbers are plain decimals
            {"wafers": NaN}         | numbers are plain decimals
            {"wafers": -Infinity}   | numbers are plain decimals
            {"wafers": .5}          | is not written as JSON has it
            {"wafers": }            | A value is missing
            {"name": comment}       | text in double quotes
            {name: "Etch"}          | name in double quotes
            {"name" "Etch"}         | A colon is missing
            {"name": "C:\\Users"}    | backslash in text is written twice
            {"name": "a\tb"}        | write a tab as
            {"a": 1 "b": 2}         | A comma or a closing bracket is missing
            {"clusters": [1}}       | bracket does not match
            {/* Etch */}            | has no comments
            """)
    void aSlipOfTypingIsNamed(String text, String cause) {
        assertThat(Inputs.refusal("t.json", Inputs.utf8(text)))
                .contains("line 1", cause)
                .doesNotContain("Feature", "`");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aFieldThatIsNullIsCalledOptionalOnlyIfItIs(int format) throws Exception {
        JsonNode file = new JsonMapper().readTree(Path.of("src/test/resources/files/format-" + format + ".json"));
        List<JsonNode> nodes = new ArrayList<>(List.of(file));
        for (int next = 0; next < nodes.size(); next++) {
            nodes.get(next).forEach(nodes::add);
            if (nodes.get(next) instanceof ObjectNode object) {
                for (String name : List.copyOf(object.propertyNames())) {
                    JsonNode value = object.replace(name, object.nullNode());
                    String message = refusal("t.json", utf8(file.toString()));
                    object.remove(name);
                    if (message.contains("leave it out")) {
                        Throwable without = catchThrowable(() -> ToolFiles.read("t.json", utf8(file.toString())));
                        assertThat(String.valueOf(without)).doesNotContain("\"" + name + "\" is missing");
                    }
                    object.set(name, value);
                }
            }
        }
    }

    @Test
    void aFormat1FileOpensWithEveryField() throws Exception {
        Tool tool = new Tool(
                "Ätzen & 刻蚀 <line>",
                Method.CLOSED_FORM,
                60,
                List.of(
                        new Cluster(
                                "Front",
                                new Robot(2, 3),
                                List.of(
                                        Tools.step(3, 154.5, 20).withName("=1+1"),
                                        new BufferStep("Pass-through"),
                                        Tools.step(2, 93, ProcessStep.NO_LIMIT))),
                        Tools.cluster(
                                1, 2.25, new ProcessStep("<b>&", 3, 152, 0, Optional.of(new CleaningRule(25, 300))))),
                List.of(new Cleaning(new Chamber(1, 3, 2), 4, 5, 141)));
        Tool pinned = Tools.line(Tools.cluster(3, 2, Tools.step(2, 100, 20)))
                .withName("Small")
                .withWafers(25)
                .withCleanings(List.of(new Cleaning(new Chamber(1, 1, 1), 1, 6, 157)));

        assertThat(Inputs.open("t.json", utf8(format1())))
                .isEqualTo(
                        new Opened(new Document(tool, List.of(new Scenario("One cluster", pinned))), List.of(), false));
    }

    @Test
    void savingWritesOneStepALine() throws Exception {
        assertThat(ToolWriter.write(ToolFiles.read("t.json", utf8(format1())))).isEqualTo(format1());
    }

    @Test
    void fieldsThatAreLeftOutTakeTheirDefaults() throws Exception {
        String least = """
                {"format": 1, "clusters": [{"robot": {"load": 1, "move": 2}, "steps": [{"chambers": 2, "process": 9}]}],
                 "cleanings": [{"cluster": 1, "step": 1, "chamber": 2, "period": 3, "duration": 4}]}
                """;
        assertThat(ToolFiles.read("t.json", utf8(least)).tool())
                .isEqualTo(new Tool(
                        "",
                        Method.OPTIMAL,
                        50,
                        List.of(Tools.cluster(1, 2, Tools.step(2, 9, ProcessStep.NO_LIMIT))),
                        List.of(new Cleaning(new Chamber(1, 1, 2), 1, 3, 4))));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "UTF-32LE,true"})
    void everyFormOfUnicodeGivesTheSameDocument(String encoding, boolean mark) throws Exception {
        byte[] bytes = ((mark ? "\ufeff" : "") + format1().replace("\n", "\r\n")).getBytes(encoding);
        assertThat(Inputs.open("t.json", bytes)).isEqualTo(Inputs.open("t.json", utf8(format1())));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,Ätzen 5 µm – Größe",
        "windows-1252,Gravure à froid",
        "windows-1251,Травление",
        "GBK,刻蚀",
        "GBK,薄膜沉积",
        "x-windows-949,식각 세정 증착",
        "windows-31j,エッチング",
        "windows-31j,洗浄"
    })
    void aCodePageIsGuessedAndTheGuessIsNoted(String encoding, String name) throws Exception {
        Opened opened = Inputs.open("t.json", named(name, encoding));
        assertThat(opened.document().tool().name()).isEqualTo(name);
        assertThat(opened.notes()).singleElement().asString().contains("not UTF-8");
    }

    @Test
    void oneStrayByteDoesNotSpoilTheOtherNames() throws Exception {
        byte[] bytes = utf8(format1());
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("Front")] = (byte) 0xe9;
        Opened opened = Inputs.open("t.json", bytes);
        assertThat(opened.document().tool().name()).isEqualTo("Ätzen & 刻蚀 <line>");
        assertThat(opened.notes()).singleElement().asString().startsWith("Line 8 holds a byte");
    }

    @Test
    void aNamedCodePageIsNotSecondGuessed() throws Exception {
        Opened opened = ToolFiles.open(
                "t.json", named("Płukanie", "windows-1250"), Optional.of(Charset.forName("windows-1250")));
        assertThat(opened.document().tool().name()).isEqualTo("Płukanie");
        assertThat(opened.notes()).isEmpty();
    }

    private static byte[] named(String name, String encoding) throws IOException {
        return ToolWriter.write(new Document(Tools.example2().withName(name))).getBytes(encoding);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'residency': 20      | 'residancy': 20      | cluster 1, step 1: unknown field 'residancy'. The nearest known field is 'residency'.
            'residency': 20      | 'Residency': 20      | cluster 1, step 1: unknown field 'Residency'. The nearest known field is 'residency'.
            'cleanings'          | 'cleaning'           | unknown field 'cleaning'. The nearest known field is 'cleanings'.
            'load': 2            | 'loadTime': 2        | cluster 1, robot: unknown field 'loadTime'. The nearest known field is 'load'.
            'wafers': 60         | 'wafers': 6, 'wafers': 7 | the field 'wafers' is repeated
            'format': 1,         | ``                   | the field 'format' is missing
            `, 'move': 3`        | ``                   | cluster 1, robot: the field 'move' is missing
            'format': 1          | 'format': 4, 'arms': 2 | needs a newer version
            'format': 1          | 'format': 0          | 'format' must be from 1 to 3
            'chambers': 2        | 'chambers': 2.5      | cluster 1, step 3: 'chambers' must be a whole number, but is 2.5
            'chambers': 2        | 'chambers': 0        | cluster 1, step 3: 'chambers' must be from 1 to 12, but is 0
            'chambers': 2        | 'chambers': 13       | 'chambers' must be from 1 to 12, but is 13
            'chambers': 2        | 'chambers': 4294967298 | 'chambers' is far out of range
            'process': 93        | 'process': -1        | 'process' must be from 0 to 1,000,000 s
            'process': 93        | 'process': 0         | 'process' must be more than 0 s
            'process': 93        | 'process': 1000001   | 'process' must be from 0 to 1,000,000 s
            'residency': 20      | 'residency': 1e999   | 'residency' is far out of range
            'residency': 20      | 'residency': null    | 'residency' is null. Give it a value, or leave it out
            'process': 93        | 'process': '93'      | 'process' must be a number of seconds, but is the text '93'
            'wafers': 60         | 'wafers': 10001      | 'wafers' must be from 1 to 10,000
            'closed-form'        | 'fast'               | 'method' must be 'optimal', 'free-order' or 'closed-form'
            'buffer': true       | 'buffer': true, 'process': 1 | cluster 1, step 2: a buffer has no 'process'
            'buffer': true       | 'chambers': 1, 'process': 1 | cluster 1 needs a buffer step
            'step': 3            | 'step': 2            | cleaning 1 points at step 2 of cluster 1, which is a buffer
            'step': 3            | 'step': 4            | cleaning 1 points at step 4 of cluster 1, but that cluster has 3
            'chamber': 2         | 'chamber': 3         | cleaning 1 points at chamber 3 of step 3 of cluster 1, but that step has 2
            'cluster': 1         | 'cluster': 3         | cleaning 1 points at cluster 3, but the tool has 2
            'period': 5          | 'period': 0          | cleaning 1: 'period' must be from 1
            'period': 6          | 'period': 0          | scenario 1, tool, cleaning 1: 'period' must be from 1
            'wafers': 60,        | 'wafers': 60         | line 6, column 3: this is not valid JSON
            'wafers': 60,        | 'wafers': 60, // run | line 5
            """)
    void aFaultIsRefusedByPlaceAndCause(String passage, String replacement, String message) {
        assertThat(refusal("t.json", utf8(Inputs.format1With(passage, replacement))))
                .startsWith("t.json: ")
                .contains(message.replace('\'', '"'));
    }

    @Test
    void aFileThatIsCutOffAnywhereSaysSo() {
        for (int length = 1; length < format1().strip().length(); length++) {
            assertThat(refusal("t.json", utf8(format1().substring(0, length)))).contains("line ", "cut off");
        }
    }

    @Test
    void whatIsNoToolAtAllIsRefused() {
        assertThat(refusal("t.json", new byte[0])).isEqualTo("t.json: the file is empty.");
        assertThat(refusal("t.json", utf8("\ufeff \n"))).isEqualTo("t.json: the file is empty.");
        assertThat(refusal("t.json", utf8("[]"))).contains("expected fields in { }");
        assertThat(refusal("t.json", utf8(format1() + format1()))).contains("A file holds one tool");
        assertThat(refusal("t.json", utf8("[".repeat(100_000)))).contains("too deeply nested");
        assertThat(refusal("t.json", new byte[4096])).contains("not text");
        assertThat(refusal("t.json", utf8(" ".repeat(ToolFiles.MOST_BYTES + 1))))
                .contains("10 MB");
    }

    @Test
    void tooManyPartsAreRefusedByName() {
        String step = "{'chambers': 2, 'process': 93}";
        String cluster = "{'robot': {'load': 1, 'move': 1}, 'steps': [{'buffer': true}]},";
        String cleaning = "{'cluster': 1, 'step': 1, 'chamber': 1, 'period': 1, 'duration': 1},";
        assertThat(refusal("t.json", utf8(Inputs.format1With(step, (step + ",").repeat(10) + step))))
                .contains("cluster 1: \"steps\" must hold from 1 to 12");
        assertThat(refusal("t.json", utf8(Inputs.format1With("'clusters': [", "'clusters': [" + cluster.repeat(11)))))
                .contains("\"clusters\" must hold from 1 to 12");
        assertThat(refusal(
                        "t.json", utf8(Inputs.format1With("'cleanings': [", "'cleanings': [" + cleaning.repeat(1000)))))
                .contains("\"cleanings\" must hold at most 1,000");
    }

    @Test
    void aPathThatIsNoFileIsNamed(@TempDir Path folder) {
        assertThatThrownBy(() -> ToolFiles.read(folder)).hasMessage(folder + ": this is a folder, not a file.");
        assertThatThrownBy(() -> ToolFiles.read(folder.resolve("gone.json")))
                .hasMessageEndingWith("gone.json: there is no such file.");
    }
}
