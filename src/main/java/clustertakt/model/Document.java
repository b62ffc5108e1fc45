package clustertakt.model;

import java.util.List;
import java.util.OptionalInt;

/** What a tool file holds. */
public record Document(Tool tool, List<Scenario> scenarios, WhatIf whatIf) {
    public Document {
        scenarios = List.copyOf(scenarios);
    }

    public Document(Tool tool, List<Scenario> scenarios) {
        this(tool, scenarios, WhatIf.NOTHING);
    }

    public Document(Tool tool) {
        this(tool, List.of());
    }

    /** What is asked of a step, a lot or any other part follows it where it moves. */
    public Document withTool(Tool value) {
        return new Document(value, scenarios, new ToolChange(tool, value).follow(whatIf));
    }

    /** The baseline stays with its scenario, and goes with it. */
    public Document withScenarios(List<Scenario> value) {
        int chosen = whatIf.baseline().orElse(0);
        if (chosen == 0 || chosen > scenarios.size()) {
            return new Document(tool, value, value.isEmpty() ? whatIf.withBaseline(OptionalInt.empty()) : whatIf);
        }
        int index = value.indexOf(scenarios.get(chosen - 1));
        return new Document(
                tool, value, whatIf.withBaseline(index < 0 ? OptionalInt.empty() : OptionalInt.of(index + 1)));
    }

    public Document withWhatIf(WhatIf value) {
        return new Document(tool, scenarios, value);
    }
}
