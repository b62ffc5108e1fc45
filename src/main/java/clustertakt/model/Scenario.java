package clustertakt.model;

/** A variant of the tool, pinned under a name for comparison. */
public record Scenario(String name, Tool tool) {}
