package clustertakt.io.internal.table;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The columns of a recipe table, in the order in which they are written. */
enum Column {
    CLUSTER("Cluster", Kind.TEXT, "cluster no", "cluster number"),
    STEP("Step", Kind.TEXT, "step no", "step number"),
    CHAMBERS("Chambers", Kind.COUNT, "chamber count", "number of chambers", "no of chambers", "parallel chambers"),
    PROCESS("Process", Kind.TIME, "process time", "processing time"),
    RESIDENCY("Residency", Kind.TIME, "residency limit", "residency time"),
    LOAD("Load", Kind.TIME, "load time", "load unload", "load unload time", "robot load"),
    MOVE("Move", Kind.TIME, "move time", "robot move"),
    CLEAN_EVERY("Clean every", Kind.COUNT, "cleaning every"),
    CLEAN_TIME("Clean time", Kind.TIME, "cleaning time", "clean duration", "cleaning duration"),
    CLUSTER_NAME("Cluster name", Kind.TEXT),
    STEP_NAME("Step name", Kind.TEXT),
    TOOL_NAME("Tool name", Kind.TEXT),
    METHOD("Planning method", Kind.TEXT),
    WAFERS("Wafers in run", Kind.COUNT),
    TRIGGER_CHAMBER("Trigger chamber", Kind.TEXT),
    TRIGGER_WAFER("Trigger wafer", Kind.COUNT),
    TRIGGER_PERIOD("Trigger period", Kind.COUNT),
    TRIGGER_DURATION("Trigger duration", Kind.TIME);

    /** What a column's cells hold. */
    enum Kind {
        TEXT,
        COUNT,
        TIME
    }

    /** Residency is among them so that a misspelt heading never means "no limit". */
    static final Set<Column> REQUIRED = Collections.unmodifiableSet(EnumSet.range(CLUSTER, MOVE));

    private static final Map<String, Column> BY_KEY = new HashMap<>();

    static {
        for (Column column : values()) {
            column.spellings.lines().forEach(spelling -> BY_KEY.put(key(spelling), column));
        }
    }

    private final String title;
    private final Kind kind;
    private final String spellings;

    Column(String title, Kind kind, String... others) {
        this.title = title;
        this.kind = kind;
        this.spellings = title + "\n" + String.join("\n", others);
    }

    static Optional<Column> named(String name) {
        return Optional.ofNullable(BY_KEY.get(key(name)));
    }

    /** Without case, spaces, punctuation and the paper's Greek symbols. A percent sign changes the meaning, and stays. */
    static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{Punct}\\p{IsGreek}&&[^%]]", "");
    }

    String title() {
        return title;
    }

    Kind kind() {
        return kind;
    }

    /** The heading that an exported table has. */
    String heading() {
        return title + (kind == Kind.TIME ? " (s)" : "");
    }
}
