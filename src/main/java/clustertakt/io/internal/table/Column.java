package clustertakt.io.internal.table;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The columns of a recipe table, in the order in which they are written. */
public enum Column {
    CLUSTER("Cluster", Scope.CLUSTER, Kind.TEXT, "cluster no", "cluster number"),
    STEP("Step", Scope.STEP, Kind.TEXT, "step no", "step number"),
    CHAMBERS(
            "Chambers",
            Scope.STEP,
            Kind.COUNT,
            "chamber count",
            "number of chambers",
            "no of chambers",
            "parallel chambers"),
    PROCESS("Process", Scope.STEP, Kind.TIME, "process time", "processing time"),
    RESIDENCY("Residency", Scope.STEP, Kind.TIME, "residency limit", "residency time"),
    LOAD("Load", Scope.CLUSTER, Kind.TIME, "load time", "load unload", "load unload time", "robot load"),
    MOVE("Move", Scope.CLUSTER, Kind.TIME, "move time", "robot move"),
    CLEAN_EVERY("Clean every", Scope.STEP, Kind.COUNT, "cleaning every"),
    CLEAN_TIME("Clean time", Scope.STEP, Kind.TIME, "cleaning time", "clean duration", "cleaning duration"),
    SPREAD("Spread", Scope.STEP, Kind.TIME, "process spread"),
    STEP_LOAD("Step load", Scope.STEP, Kind.TIME, "step load time"),
    STEP_UNLOAD("Step unload", Scope.STEP, Kind.TIME, "step unload time"),
    UNLOAD("Unload", Scope.CLUSTER, Kind.TIME, "unload time", "robot unload"),
    ARMS("Arms", Scope.CLUSTER, Kind.COUNT, "robot arms"),
    SWAP("Swap", Scope.CLUSTER, Kind.TIME, "swap time"),
    HOLD_LIMIT("Hold limit", Scope.CLUSTER, Kind.TIME),
    MODULES("Modules", Scope.BUFFER, Kind.COUNT, "buffer modules"),
    SLOTS("Slots", Scope.BUFFER, Kind.COUNT, "buffer slots"),
    PUMP("Pump", Scope.BUFFER, Kind.TIME, "pump time"),
    VENT("Vent", Scope.BUFFER, Kind.TIME, "vent time"),
    OUT_PROCESS("Out process", Scope.BUFFER, Kind.TIME),
    OUT_RESIDENCY("Out residency", Scope.BUFFER, Kind.TIME),
    OUT_LOAD("Out load", Scope.BUFFER, Kind.TIME),
    OUT_UNLOAD("Out unload", Scope.BUFFER, Kind.TIME),
    BACK_PROCESS("Back process", Scope.BUFFER, Kind.TIME),
    BACK_RESIDENCY("Back residency", Scope.BUFFER, Kind.TIME),
    BACK_LOAD("Back load", Scope.BUFFER, Kind.TIME),
    BACK_UNLOAD("Back unload", Scope.BUFFER, Kind.TIME),
    PORT_LOAD("Port load", Scope.TOOL, Kind.TIME),
    PORT_UNLOAD("Port unload", Scope.TOOL, Kind.TIME),
    MARGIN("Safety margin", Scope.TOOL, Kind.TIME),
    LOT("One lot", Scope.TOOL, Kind.TEXT),
    CLUSTER_NAME("Cluster name", Scope.CLUSTER, Kind.TEXT),
    STEP_NAME("Step name", Scope.STEP, Kind.TEXT),
    TOOL_NAME("Tool name", Scope.TOOL, Kind.TEXT),
    METHOD("Planning method", Scope.TOOL, Kind.TEXT),
    WAFERS("Wafers in run", Scope.TOOL, Kind.COUNT),
    TRIGGER_CHAMBER("Trigger chamber", Scope.TOOL, Kind.TEXT),
    TRIGGER_WAFER("Trigger wafer", Scope.TOOL, Kind.COUNT),
    TRIGGER_PERIOD("Trigger period", Scope.TOOL, Kind.COUNT),
    TRIGGER_DURATION("Trigger duration", Scope.TOOL, Kind.TIME);

    /** What a column's cells hold. */
    public enum Kind {
        TEXT,
        COUNT,
        TIME
    }

    /** What a column's cells are about. */
    public enum Scope {
        STEP,
        CLUSTER,
        BUFFER,
        TOOL
    }

    /** Residency is among them so that a misspelt heading never means "no limit". */
    static final Set<Column> REQUIRED = Collections.unmodifiableSet(EnumSet.range(CLUSTER, MOVE));

    private static final Pattern IGNORED = Pattern.compile("[\\s\\p{Punct}\\p{IsGreek}&&[^%]]");
    private static final Map<String, Column> BY_KEY = new HashMap<>();

    static {
        for (Column column : values()) {
            column.spellings.lines().forEach(spelling -> BY_KEY.put(key(spelling), column));
        }
    }

    private final String title;
    private final Scope scope;
    private final Kind kind;
    private final String spellings;

    Column(String title, Scope scope, Kind kind, String... others) {
        this.title = title;
        this.scope = scope;
        this.kind = kind;
        this.spellings = title + "\n" + String.join("\n", others);
    }

    static Optional<Column> named(String name) {
        return Optional.ofNullable(BY_KEY.get(key(name)));
    }

    /** A quick test that spares most cells the reading of a heading: whether its letters hold any column's name. */
    static boolean mayBeNamedIn(String lowerCase) {
        StringBuilder letters = new StringBuilder();
        lowerCase.chars().filter(c -> c >= 'a' && c <= 'z').forEach(letters::appendCodePoint);
        String text = letters.toString();
        for (String key : BY_KEY.keySet()) {
            if (text.contains(key)) {
                return true;
            }
        }
        return false;
    }

    /** Without case, spaces, punctuation and the paper's Greek symbols. A percent sign changes the meaning, and stays. */
    static String key(String name) {
        return IGNORED.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    public String title() {
        return title;
    }

    public Kind kind() {
        return kind;
    }

    public Scope scope() {
        return scope;
    }

    /** The heading that an exported table has. */
    public String heading() {
        return title + (kind == Kind.TIME ? " (s)" : "");
    }

    /** Whether every exported table has it. */
    public boolean isUsual() {
        return compareTo(CLEAN_TIME) <= 0;
    }

    /** Whether it describes what the paper's tool lacks. A table may well use its heading for something else. */
    public boolean isEquipment() {
        return compareTo(SPREAD) >= 0 && compareTo(LOT) <= 0;
    }

    /** Whether its cells are names, whatever they look like. */
    boolean isName() {
        return this == CLUSTER_NAME || this == STEP_NAME || this == TOOL_NAME;
    }
}
