package clustertakt.model;

import java.util.List;

/** What a tool file holds. */
public record Document(Tool tool, List<Scenario> scenarios) {
    public Document {
        scenarios = List.copyOf(scenarios);
    }

    public Document(Tool tool) {
        this(tool, List.of());
    }

    public Document withTool(Tool value) {
        return new Document(value, scenarios);
    }

    public Document withScenarios(List<Scenario> value) {
        return new Document(tool, value);
    }
}
