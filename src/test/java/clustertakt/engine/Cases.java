package clustertakt.engine;

import clustertakt.io.BadInputException;
import clustertakt.io.ToolFiles;
import clustertakt.model.Tool;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads the expected figures under test resources. */
public final class Cases {
    private static final JsonMapper JSON = JsonMapper.builder().build();

    private Cases() {}

    public static JsonNode json(String name) {
        return JSON.readTree(text(name));
    }

    public static List<JsonNode> lines(String name) {
        return text(name).lines().map(JSON::readTree).toList();
    }

    public static Tool tool(JsonNode node) {
        try {
            return ToolFiles.read("case.json", node.toString().getBytes(StandardCharsets.UTF_8))
                    .tool();
        } catch (BadInputException e) {
            throw new AssertionError(e);
        }
    }

    public static List<List<Double>> waits(JsonNode node) {
        return node.valueStream()
                .map(row -> row.valueStream().map(JsonNode::asDouble).toList())
                .toList();
    }

    private static String text(String name) {
        try (InputStream in = Cases.class.getResourceAsStream("/cases/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
