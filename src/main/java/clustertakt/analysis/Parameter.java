package clustertakt.analysis;

import clustertakt.analysis.internal.Names;
import clustertakt.model.Limits;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One number of a tool that a sweep varies, a remedy changes or a comparison lists. */
public final class Parameter {
    /** What the number is. Later versions may add more. */
    public enum Kind {
        CLEANING_PERIOD(Owner.CLEANING, "period", "Wafers of warning", "wafers"),
        CLEANING_DURATION(Owner.CLEANING, "duration", "Cleaning time", "s"),
        RULE_PERIOD(Owner.STEP, "cleanEvery", "Clean every", "wafers"),
        RULE_DURATION(Owner.STEP, "cleanTime", "Periodic cleaning time", "s"),
        PROCESS(Owner.STEP, "process", "Process time", "s"),
        RESIDENCY(Owner.STEP, "residency", "Residency limit", "s"),
        CHAMBERS(Owner.STEP, "chambers", "Chambers", "chambers"),
        LOAD(Owner.ROBOT, "load", "Load time", "s"),
        MOVE(Owner.ROBOT, "move", "Move time", "s"),
        ARMS(Owner.ROBOT, "arms", "Arms", "arms"),
        SWAP(Owner.ROBOT, "swap", "Swap time", "s"),
        UNLOAD(Owner.ROBOT, "unload", "Unload time", "s"),
        HOLD_LIMIT(Owner.ROBOT, "holdLimit", "Hold limit", "s"),
        MODULES(Owner.BUFFER, "modules", "Modules", "modules"),
        SLOTS(Owner.BUFFER, "slots", "Slots", "slots"),
        PUMP(Owner.BUFFER, "pump", "Pump time", "s"),
        VENT(Owner.BUFFER, "vent", "Vent time", "s"),
        OUT_PROCESS(Owner.BUFFER, "out.process", "Stay on the way out", "s"),
        OUT_RESIDENCY(Owner.BUFFER, "out.residency", "Residency limit on the way out", "s"),
        OUT_LOAD(Owner.BUFFER, "out.load", "Load time on the way out", "s"),
        OUT_UNLOAD(Owner.BUFFER, "out.unload", "Unload time on the way out", "s"),
        BACK_PROCESS(Owner.BUFFER, "back.process", "Stay on the way back", "s"),
        BACK_RESIDENCY(Owner.BUFFER, "back.residency", "Residency limit on the way back", "s"),
        BACK_LOAD(Owner.BUFFER, "back.load", "Load time on the way back", "s"),
        BACK_UNLOAD(Owner.BUFFER, "back.unload", "Unload time on the way back", "s"),
        SPREAD(Owner.STEP, "spread", "Spread", "s"),
        STEP_LOAD(Owner.STEP, "load", "Load time", "s"),
        STEP_UNLOAD(Owner.STEP, "unload", "Unload time", "s"),
        PORT_LOAD(Owner.TOOL, "port.load", "Load time", "s"),
        PORT_UNLOAD(Owner.TOOL, "port.unload", "Unload time", "s"),
        MARGIN(Owner.TOOL, "margin", "Safety margin", "s");

        private final Owner owner;
        private final String field;
        private final String title;
        private final String unit;

        Kind(Owner owner, String field, String title, String unit) {
            this.owner = owner;
            this.field = field;
            this.title = title;
            this.unit = unit;
        }
    }

    private enum Owner {
        CLEANING,
        STEP,
        ROBOT,
        BUFFER,
        TOOL
    }

    private final Kind kind;
    /** The cleaning's number, from 1, or the cluster's. */
    private final int owner;

    private final int step;

    private Parameter(Kind kind, int owner, int step) {
        this.kind = kind;
        this.owner = owner;
        this.step = step;
    }

    /** Cleanings first, then the steps, then the robots, and then what the tool has beyond the paper's kind. */
    public static List<Parameter> all(Tool tool) {
        return possible(tool).stream().filter(it -> it.access(tool).given()).toList();
    }

    /** The same, with the inputs that the tool leaves at their defaults, such as one arm or no spread. */
    public static List<Parameter> possible(Tool tool) {
        List<Parameter> all = new ArrayList<>();
        for (int index = 0; index < tool.cleanings().size(); index++) {
            all.add(ofCleaning(Kind.CLEANING_PERIOD, index));
            all.add(ofCleaning(Kind.CLEANING_DURATION, index));
        }
        for (Place.OfStep place : tool.processSteps()) {
            if (tool.step(place).cleanEvery().isPresent()) {
                all.add(ofStep(Kind.RULE_PERIOD, place));
                all.add(ofStep(Kind.RULE_DURATION, place));
            }
        }
        for (Place.OfStep place : tool.processSteps()) {
            List.of(Kind.CHAMBERS, Kind.PROCESS, Kind.RESIDENCY).forEach(kind -> all.add(ofStep(kind, place)));
        }
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            all.add(ofCluster(Kind.LOAD, cluster));
            all.add(ofCluster(Kind.MOVE, cluster));
        }
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            for (Kind kind : equipment(tool, cluster)) {
                all.add(ofCluster(kind, cluster));
            }
        }
        for (Place.OfStep place : tool.processSteps()) {
            EnumSet.range(Kind.SPREAD, Kind.STEP_UNLOAD).forEach(kind -> all.add(ofStep(kind, place)));
        }
        EnumSet.range(Kind.PORT_LOAD, Kind.MARGIN).forEach(kind -> all.add(ofCluster(kind, 1)));
        return all;
    }

    private static Set<Kind> equipment(Tool tool, int cluster) {
        boolean last = cluster == tool.clusterCount();
        Set<Kind> kinds = EnumSet.range(Kind.ARMS, last ? Kind.HOLD_LIMIT : Kind.BACK_UNLOAD);
        if (tool.cluster(cluster).robot().arms() == 1) {
            kinds.remove(Kind.SWAP);
        }
        if (!last && tool.buffer(cluster).lock().isEmpty()) {
            kinds.removeAll(EnumSet.of(Kind.PUMP, Kind.VENT));
        }
        return kinds;
    }

    /** The input with this {@linkplain #id() id}, in any letter case. */
    public static Optional<Parameter> named(String id, Tool tool) {
        return possible(tool).stream()
                .filter(it -> it.id().equalsIgnoreCase(id))
                .findFirst();
    }

    static Parameter ofCleaning(Kind kind, int index) {
        return new Parameter(kind, index + 1, 0);
    }

    static Parameter ofStep(Kind kind, Place.OfStep place) {
        return new Parameter(kind, place.cluster(), place.step());
    }

    /** Of the cluster's robot, or of its buffer to the next. */
    static Parameter ofCluster(Kind kind, int cluster) {
        return new Parameter(kind, cluster, 0);
    }

    public Kind kind() {
        return kind;
    }

    /** The name on the command line: {@code cleaning1.period}, {@code C2.S1.process}, {@code C1.move}, {@code B1.pump}. */
    public String id() {
        return switch (kind.owner) {
            case CLEANING -> "cleaning" + owner + "." + kind.field;
            case STEP -> "C" + owner + ".S" + step + "." + kind.field;
            case ROBOT -> "C" + owner + "." + kind.field;
            case BUFFER -> "B" + owner + "." + kind.field;
            case TOOL -> kind.field;
        };
    }

    /** The index in {@link Tool#cleanings()}, where it belongs to a triggered cleaning. */
    public OptionalInt cleaning() {
        return kind.owner == Owner.CLEANING ? OptionalInt.of(owner - 1) : OptionalInt.empty();
    }

    /** The chamber, step, robot or buffer that it belongs to. The load port stands for the tool as a whole. */
    public Place place(Tool tool) {
        return switch (kind.owner) {
            case CLEANING -> tool.cleanings().get(owner - 1).chamber();
            case STEP -> new Place.OfStep(owner, step);
            case ROBOT -> new Place.OfRobot(owner);
            case BUFFER -> new Station.Buffer(owner);
            case TOOL -> Station.LOAD_LOCK;
        };
    }

    /** "Process time · Etch". */
    public String title(Tool tool) {
        if (kind == Kind.MARGIN) {
            return kind.title;
        }
        boolean numbered = cleaning().isPresent() && tool.cleanings().size() > 1;
        return kind.title + " · " + (numbered ? "no. " + owner + ", " : "") + Names.of(tool, place(tool));
    }

    public String unit() {
        return kind.unit;
    }

    /** Whether it is a count. */
    public boolean whole() {
        return !kind.unit.equals("s");
    }

    /** "66 s", "1 wafer", "no limit". */
    public String text(double value) {
        if (Double.isInfinite(value)) {
            return "no limit";
        }
        return Seconds.exact(value) + " "
                + (whole() && value == 1 ? kind.unit.substring(0, kind.unit.length() - 1) : kind.unit);
    }

    /** Infinite for a limit that is not set. A handling time that is not set is the robot's. */
    public double valueIn(Tool tool) {
        return access(tool).value();
    }

    /**
     * The tool with this value. A cleaning whose chamber is taken away moves to the last one left, so that fewer
     * chambers never look good for having lost it.
     *
     * @throws InvalidToolException where no tool can have the value
     */
    public Tool set(Tool tool, double value) {
        return access(tool).setter().apply(value);
    }

    /** The least value that the tool's other inputs leave it; a process is at least 0.1 s longer than its spread. */
    double least(Tool tool) {
        if (kind == Kind.PROCESS) {
            return Math.min(
                    valueIn(tool), tool.step(new Place.OfStep(owner, step)).spread() + 0.1);
        }
        return whole() ? 1 : 0;
    }

    /** The greatest value that the limits of size and the tool's other inputs leave it. */
    double greatest(Tool tool) {
        return switch (kind) {
            case CLEANING_PERIOD, RULE_PERIOD -> Limits.WAFERS;
            case CHAMBERS -> Limits.CHAMBERS;
            case ARMS -> Limits.ARMS;
            case MODULES -> Limits.MODULES;
            case SLOTS -> Limits.SLOTS;
            case SWAP -> tool.cluster(owner).robot().move();
            case SPREAD ->
                Math.max(valueIn(tool), tool.step(new Place.OfStep(owner, step)).process() - 0.1);
            default -> Limits.SECONDS;
        };
    }

    private Access access(Tool tool) {
        return switch (kind.owner) {
            case CLEANING -> Access.toCleaning(tool, owner - 1, kind);
            case STEP -> Access.toStep(tool, new Place.OfStep(owner, step), kind);
            case ROBOT -> Access.toRobot(tool, owner, kind);
            case BUFFER -> Access.toBuffer(tool, owner, kind);
            case TOOL -> Access.toTool(tool, kind);
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameter it && kind == it.kind && owner == it.owner && step == it.step;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, owner, step);
    }

    @Override
    public String toString() {
        return id();
    }
}
