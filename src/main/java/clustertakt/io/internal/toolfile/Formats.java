package clustertakt.io.internal.toolfile;

import clustertakt.model.Method;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** Tells which format a tool file needs, for reading and for saving in the lowest. */
final class Formats {
    /** The fields of format 1, by the name of the field that holds their object. */
    private static final Map<String, Set<String>> FORMAT_1 = Map.of(
            "tool", Set.of("$schema", "format", "name", "method", "wafers", "clusters", "cleanings", "scenarios"),
            "scenarios", Set.of("name", "tool"),
            "clusters", Set.of("name", "robot", "steps"),
            "robot", Set.of("load", "move"),
            "steps", Set.of("name", "buffer", "chambers", "process", "residency", "cleanEvery"));

    private Formats() {}

    /** The first thing that format 1 lacks, with its place: {@code cluster 2, robot: "arms"}. */
    static Optional<String> firstUseOfFormat2(JsonNode file) {
        return within(file, "tool", "");
    }

    private static Optional<String> within(JsonNode object, String kind, String place) {
        String prefix = place.isEmpty() ? "" : place + ": ";
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            String name = field.getKey();
            JsonNode value = field.getValue();
            if (!FORMAT_1.getOrDefault(kind, Set.of()).contains(name)) {
                return Optional.of(prefix + '"' + name + '"');
            } else if (name.equals("method") && value.asString().equals(Method.FREE_ORDER.id())) {
                return Optional.of(prefix + "the method " + value);
            }
            int parts = FORMAT_1.containsKey(name) ? (value.isArray() ? value.size() : 1) : 0;
            for (int index = 0; index < parts; index++) {
                String part = value.isArray() ? name.substring(0, name.length() - 1) + " " + (index + 1) : name;
                Optional<String> found = within(
                        value.isArray() ? value.get(index) : value, name, place.isEmpty() ? part : place + ", " + part);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }
}
