package clustertakt.io.internal.toolfile;

import clustertakt.model.Method;
import java.util.Map;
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

    /** The fields that came with format 3. Those in neither table came with format 2. */
    private static final Map<String, Set<String>> NEW_IN_3 = Map.of(
            "tool", Set.of("recipes", "lots"),
            "steps", Set.of("down", "cleanBeforeLot", "cleanAfterLot", "cleanOnChange"));

    /** A format, and the first thing in the file that needs it, with its place: {@code cluster 2, robot: "arms"}. */
    record Need(int format, String cause) {
        private Need orHigher(Need other) {
            return other.format > format ? other : this;
        }
    }

    private Formats() {}

    static Need neededBy(JsonNode file) {
        return within(file, "tool", "");
    }

    private static Need within(JsonNode object, String kind, String place) {
        String prefix = place.isEmpty() ? "" : place + ": ";
        Need need = new Need(1, "");
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            String name = field.getKey();
            JsonNode value = field.getValue();
            if (!FORMAT_1.getOrDefault(kind, Set.of()).contains(name)) {
                int format = NEW_IN_3.getOrDefault(kind, Set.of()).contains(name) ? 3 : 2;
                need = need.orHigher(new Need(format, prefix + '"' + name + '"'));
            } else if (name.equals("method") && value.asString().equals(Method.FREE_ORDER.id())) {
                need = need.orHigher(new Need(2, prefix + "the method " + value));
            }
            int parts = FORMAT_1.containsKey(name) ? (value.isArray() ? value.size() : 1) : 0;
            for (int index = 0; index < parts; index++) {
                String part = value.isArray() ? name.substring(0, name.length() - 1) + " " + (index + 1) : name;
                need = need.orHigher(within(
                        value.isArray() ? value.get(index) : value,
                        name,
                        place.isEmpty() ? part : place + ", " + part));
            }
        }
        return need;
    }
}
