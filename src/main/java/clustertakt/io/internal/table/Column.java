package clustertakt.io.internal.table;

import clustertakt.model.internal.field.Field;
import clustertakt.model.internal.field.Owner;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns of a recipe table, in the order in which they are written. */
public enum Column {
    CLUSTER("Cluster", Scope.CLUSTER, Kind.TEXT, "cluster no", "cluster number"),
    STEP("Step", Scope.STEP, Kind.TEXT, "step no", "step number"),
    CHAMBERS("Chambers", Field.CHAMBERS, "chamber count", "number of chambers", "no of chambers", "parallel chambers"),
    PROCESS("Process", Field.PROCESS, "process time", "processing time"),
    RESIDENCY("Residency", Field.RESIDENCY, "residency limit", "residency time"),
    LOAD("Load", Field.LOAD, "load time", "load unload", "load unload time", "robot load", "place time"),
    MOVE("Move", Field.MOVE, "move time", "robot move"),
    CLEAN_EVERY("Clean every", Field.RULE_PERIOD, "cleaning every"),
    CLEAN_TIME("Clean time", Field.RULE_DURATION, "cleaning time", "clean duration", "cleaning duration"),
    SPREAD("Spread", Field.SPREAD, "process spread"),
    STEP_LOAD("Step load", Field.STEP_LOAD, "step load time"),
    STEP_UNLOAD("Step unload", Field.STEP_UNLOAD, "step unload time"),
    DOWN("Chambers down", Scope.STEP, Kind.TEXT),
    CLEAN_BEFORE_LOT("Season before lot", Field.CLEAN_BEFORE_LOT, "season before each lot", "clean before lot"),
    CLEAN_AFTER_LOT("Clean after lot", Field.CLEAN_AFTER_LOT, "clean after each lot"),
    CLEAN_ON_CHANGE("Clean on change", Field.CLEAN_ON_CHANGE, "clean on recipe change"),
    UNLOAD("Unload", Field.UNLOAD, "unload time", "robot unload", "pick time"),
    ARMS("Arms", Field.ARMS, "robot arms"),
    SWAP("Swap", Field.SWAP, "swap time"),
    HOLD_LIMIT("Hold limit", Field.HOLD_LIMIT),
    MODULES("Modules", Field.MODULES, "buffer modules"),
    SLOTS("Slots", Field.SLOTS, "buffer slots"),
    PUMP("Pump", Field.PUMP, "pump time"),
    VENT("Vent", Field.VENT, "vent time"),
    OUT_PROCESS("Out process", Field.OUT_PROCESS),
    OUT_RESIDENCY("Out residency", Field.OUT_RESIDENCY),
    OUT_LOAD("Out load", Field.OUT_LOAD),
    OUT_UNLOAD("Out unload", Field.OUT_UNLOAD),
    BACK_PROCESS("Back process", Field.BACK_PROCESS),
    BACK_RESIDENCY("Back residency", Field.BACK_RESIDENCY),
    BACK_LOAD("Back load", Field.BACK_LOAD),
    BACK_UNLOAD("Back unload", Field.BACK_UNLOAD),
    PORT_LOAD("Port load", Field.PORT_LOAD),
    PORT_UNLOAD("Port unload", Field.PORT_UNLOAD),
    MARGIN("Safety margin", Field.MARGIN),
    LOT("One lot", Scope.TOOL, Kind.TEXT),
    CLUSTER_NAME("Cluster name", Scope.CLUSTER, Kind.TEXT),
    STEP_NAME("Step name", Scope.STEP, Kind.TEXT),
    TOOL_NAME("Tool name", Scope.TOOL, Kind.TEXT),
    METHOD("Planning method", Scope.TOOL, Kind.TEXT),
    WAFERS("Wafers in run", Field.WAFERS),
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
    private final @Nullable Field field;
    private final String spellings;

    Column(String title, Field field, String... others) {
        this(title, scopeOf(field), field.isCount() ? Kind.COUNT : Kind.TIME, field, others);
    }

    Column(String title, Scope scope, Kind kind, String... others) {
        this(title, scope, kind, null, others);
    }

    Column(String title, Scope scope, Kind kind, @Nullable Field field, String[] others) {
        this.field = field;
        this.title = title;
        this.scope = scope;
        this.kind = kind;
        this.spellings = title + "\n" + String.join("\n", others);
    }

    private static Scope scopeOf(Field field) {
        if (field.isOf(Owner.STEP)) {
            return Scope.STEP;
        }
        return field.isOf(Owner.ROBOT) ? Scope.CLUSTER : field.isOf(Owner.BUFFER) ? Scope.BUFFER : Scope.TOOL;
    }

    /** The columns of an owner's fields, in the order in which those can be set. */
    static List<Column> of(Owner<?> owner) {
        return Arrays.stream(values())
                .filter(column ->
                        column.field().filter(field -> field.isOf(owner)).isPresent())
                .sorted(Comparator.comparing(column -> column.field().orElseThrow()))
                .toList();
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

    /** Empty for a column of names or other texts, and for those of triggered cleanings. */
    public Optional<Field> field() {
        return Optional.ofNullable(field);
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
