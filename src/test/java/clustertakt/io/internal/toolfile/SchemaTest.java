package clustertakt.io.internal.toolfile;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.io.BadInputException;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Holds docs/tool.schema.json to the reader. */
class SchemaTest {
    private static final JsonMapper JSON = new JsonMapper();
    private static final JsonNode TEXT = JSON.readTree(Path.of("docs/tool.schema.json"));
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(TEXT);

    /** The refusals that tie one part of a tool to another, which the schema only describes. */
    private static final Pattern BEYOND_SCHEMA = Pattern.compile(
            "points at .*(has \\d+|cleaned|listed)\\.|needs a buffer|needs .format.: [23]|at most the move|less than the process"
                    + "|names the recipe|wafers in all|is the first|at the same step|.down. (holds every|must hold chamber numbers from)");

    @Test
    void theSchemaHasExactlyTheReadersFields() {
        Map.of(
                        "tool",
                        ToolReader.TOOL,
                        "scenario",
                        ToolReader.SCENARIO,
                        "cluster",
                        ToolReader.CLUSTER,
                        "robot",
                        ToolReader.ROBOT,
                        "step",
                        ToolReader.STEP,
                        "port",
                        ToolReader.PORT,
                        "passage",
                        ToolReader.PASSAGE,
                        "rule",
                        ToolReader.RULE,
                        "cleaning",
                        ToolReader.CLEANING)
                .forEach((part, fields) -> assertThat(
                                TEXT.at("/$defs/" + part + "/properties").propertyNames())
                        .containsExactlyInAnyOrderElementsOf(fields));
        Map.of(
                        "whatIf",
                        WhatIfFields.WHAT_IF,
                        "sweep",
                        WhatIfFields.SWEEP,
                        "range",
                        WhatIfFields.RANGE,
                        "question",
                        WhatIfFields.QUESTION,
                        "recipe",
                        WorkFields.RECIPE,
                        "stop",
                        WorkFields.STOP,
                        "lot",
                        WorkFields.LOT)
                .forEach((part, fields) -> assertThat(
                                TEXT.at("/$defs/" + part + "/properties").propertyNames())
                        .containsExactlyInAnyOrderElementsOf(fields));
        assertThat(Stream.concat(ToolReader.TOOL.stream(), TEXT.get("properties").propertyNames().stream()))
                .containsExactlyInAnyOrderElementsOf(ToolReader.FILE);
    }

    @ParameterizedTest
    @CsvSource({"format-1.json, 17", "format-2.json, 23", "format-3.json, 25"})
    void schemaAndReaderAgreeOnEveryChangeOfOneField(String name, int objectCount) {
        JsonNode file = JSON.readTree(Path.of("src/test/resources/files", name));
        JsonNode values = JSON.readTree(
                "[-1, 0, 0.5, 1, 2, 3, 4, 5, 12, 13, 10000, 10001, 1000000, 1000001, \"optimal\", \"x\", true, false, null, [], {}]");
        List<ObjectNode> objects = objects(file).toList();
        assertThat(objects).hasSize(objectCount);
        assertThat(SCHEMA.validate(file)).isEmpty();
        for (ObjectNode object : objects) {
            for (String field : Stream.concat(object.propertyNames().stream(), Stream.of("other", "buffer"))
                    .toList()) {
                JsonNode old = object.remove(field);
                assertAgreed(file);
                for (JsonNode value : values) {
                    object.set(field, value);
                    assertAgreed(file);
                }
                object.remove(field);
                if (old != null) {
                    object.set(field, old);
                }
            }
        }
    }

    @Test
    void everySampleFollowsTheSchema() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("sample-tools"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".json")))
                    .isNotEmpty()
                    .allSatisfy(file ->
                            assertThat(SCHEMA.validate(JSON.readTree(file))).isEmpty());
        }
    }

    @Test
    void theManualsExampleOpens() throws Exception {
        String example = Files.readString(Path.of("docs/file-formats.md"))
                .split("```json", -1)[1]
                .split("```", -1)[0];
        assertThat(ToolReader.read(example).tool().clusterCount()).isEqualTo(2);
        String work = Files.readString(Path.of("docs/file-formats.md"))
                .split("```json", -1)[2]
                .split("```", -1)[0];
        String day = example.replace("\"format\": 2,", "\"format\": 3," + work + ",");
        assertThat(ToolReader.read(day).tool().wafers()).isEqualTo(37);
    }

    private static void assertAgreed(JsonNode file) {
        boolean valid = SCHEMA.validate(file).isEmpty();
        try {
            ToolReader.read(file.toString());
            assertThat(valid).as("the schema accepts %s", file).isTrue();
        } catch (BadInputException e) {
            assertThat(!valid || BEYOND_SCHEMA.matcher(e.getMessage()).find())
                    .as("the schema knows: %s", e.getMessage())
                    .isTrue();
        }
    }

    private static Stream<ObjectNode> objects(JsonNode node) {
        return Stream.concat(
                node instanceof ObjectNode object ? Stream.of(object) : Stream.empty(),
                node.valueStream().flatMap(SchemaTest::objects));
    }
}
