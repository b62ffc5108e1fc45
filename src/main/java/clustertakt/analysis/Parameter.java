package clustertakt.analysis;

import clustertakt.analysis.internal.Names;
import clustertakt.model.Chamber;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.internal.field.Field;
import clustertakt.model.internal.field.Owner;
import clustertakt.model.internal.field.Site;
import clustertakt.model.internal.field.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One number of a tool that a sweep varies, a remedy changes or a comparison lists. */
public final class Parameter {
    /** What the number is. Later versions may add more. */
    public enum Kind {
        CLEANING_PERIOD,
        CLEANING_DURATION,
        RULE_PERIOD,
        RULE_DURATION,
        PROCESS,
        RESIDENCY,
        CHAMBERS,
        LOAD,
        MOVE,
        ARMS,
        SWAP,
        UNLOAD,
        HOLD_LIMIT,
        MODULES,
        SLOTS,
        PUMP,
        VENT,
        OUT_PROCESS,
        OUT_RESIDENCY,
        OUT_LOAD,
        OUT_UNLOAD,
        BACK_PROCESS,
        BACK_RESIDENCY,
        BACK_LOAD,
        BACK_UNLOAD,
        SPREAD,
        STEP_LOAD,
        STEP_UNLOAD,
        PORT_LOAD,
        PORT_UNLOAD,
        MARGIN,
        DOWN,
        CLEAN_BEFORE_LOT,
        CLEAN_AFTER_LOT,
        CLEAN_ON_CHANGE,
        LOT_WAFERS,
        LOT_ARRIVES,
        STOP_PROCESS,
        STOP_SPREAD,
        STOP_RESIDENCY
    }

    /** The order of a list of inputs: one group after another, and within a group one owner after another. */
    private static final List<Collection<Kind>> GROUPS = List.of(
            EnumSet.range(Kind.CLEANING_PERIOD, Kind.CLEANING_DURATION),
            EnumSet.range(Kind.RULE_PERIOD, Kind.RULE_DURATION),
            EnumSet.range(Kind.CLEAN_BEFORE_LOT, Kind.CLEAN_ON_CHANGE),
            List.of(Kind.CHAMBERS, Kind.PROCESS, Kind.RESIDENCY),
            EnumSet.range(Kind.LOAD, Kind.MOVE),
            EnumSet.range(Kind.ARMS, Kind.HOLD_LIMIT),
            EnumSet.range(Kind.MODULES, Kind.BACK_UNLOAD),
            EnumSet.range(Kind.SPREAD, Kind.STEP_UNLOAD),
            EnumSet.range(Kind.PORT_LOAD, Kind.MARGIN),
            EnumSet.of(Kind.DOWN),
            EnumSet.range(Kind.LOT_WAFERS, Kind.LOT_ARRIVES),
            EnumSet.range(Kind.STOP_PROCESS, Kind.STOP_RESIDENCY));

    private final Kind kind;
    private final Field field;
    private final Site site;

    private Parameter(Kind kind, Site site) {
        this.kind = kind;
        this.site = site;
        field = Field.valueOf(kind.name());
    }

    /** Cleanings first, then the steps, then the robots, then what the tool has beyond the paper's kind, and its lots. */
    public static List<Parameter> all(Tool tool) {
        return possible(tool).stream()
                .filter(it -> it.field.given(tool, it.site).isPresent())
                .toList();
    }

    /** The same, with the inputs that the tool leaves at their defaults, such as one arm or no spread. */
    public static List<Parameter> possible(Tool tool) {
        List<Parameter> all = new ArrayList<>();
        for (Collection<Kind> group : GROUPS) {
            for (Site site : Field.valueOf(group.iterator().next().name())
                    .owner()
                    .sites()
                    .apply(tool)) {
                group.forEach(kind -> all.add(new Parameter(kind, site)));
            }
        }
        all.removeIf(it -> !it.field.applies(tool, it.site));
        return all;
    }

    /** The input with this {@linkplain #id() id}, in any letter case. */
    public static Optional<Parameter> named(String id, Tool tool) {
        return possible(tool).stream()
                .filter(it -> it.id().equalsIgnoreCase(id))
                .findFirst();
    }

    static Parameter ofCleaning(Kind kind, int index) {
        return new Parameter(kind, Site.of(index + 1));
    }

    static Parameter ofStep(Kind kind, Place.OfStep place) {
        return new Parameter(kind, Site.of(place));
    }

    public Kind kind() {
        return kind;
    }

    Field field() {
        return field;
    }

    /**
     * The name on the command line: {@code cleaning1.period}, {@code C2.S1.process}, {@code C1.move}, {@code B1.pump},
     * {@code lot2.wafers}, {@code recipe1.stop3.process}.
     */
    public String id() {
        return field.id(site);
    }

    /** The index in {@link Tool#cleanings()}, where it belongs to a triggered cleaning. */
    public OptionalInt cleaning() {
        return field.isOf(Owner.CLEANING) ? OptionalInt.of(site.number() - 1) : OptionalInt.empty();
    }

    /** The chamber, step, robot or buffer that it belongs to. The load port stands for the tool and for its lots. */
    public Place place(Tool tool) {
        return field.owner().place().apply(tool, site);
    }

    /** "Process time · Etch". */
    public String title(Tool tool) {
        String owner = Names.of(tool, place(tool));
        if (field.isOf(Owner.TOOL)) {
            return field.title();
        } else if (field.isOf(Owner.LOT)) {
            owner = tool.lotName(site.number() - 1);
        } else if (field.isOf(Owner.STOP)) {
            owner += ", stop " + site.part() + " of "
                    + tool.recipes().get(site.number() - 1).name();
        } else if (field.isOf(Owner.CLEANING) && tool.cleanings().size() > 1) {
            owner = "no. " + site.number() + ", " + owner;
        }
        return field.title() + " · " + owner;
    }

    public String unit() {
        return field.unit();
    }

    /** Whether it is a count. */
    public boolean whole() {
        return field.isCount();
    }

    /** "66 s", "1 wafer", "no limit". */
    public String text(double value) {
        if (Double.isInfinite(value)) {
            return "no limit";
        }
        return Seconds.exact(value) + " " + (whole() && value == 1 ? unit().substring(0, unit().length() - 1) : unit());
    }

    /** Infinite for a limit that is not set. A handling time that is not set is the robot's, and a stop's the step's. */
    public double valueIn(Tool tool) {
        return field.value(tool, site);
    }

    /**
     * The tool with this value. A cleaning whose chamber is taken away moves to the last one left, so that fewer
     * chambers never look good for having lost it.
     *
     * @throws InvalidToolException where no tool can have the value
     */
    public Tool set(Tool tool, double value) {
        Tool changed = field.set(tool, site, OptionalDouble.of(value));
        return field != Field.CHAMBERS
                ? changed
                : changed.withCleanings(tool.cleanings().stream()
                        .map(it -> changed.has(it.chamber())
                                ? it
                                : it.withChamber(new Chamber(site.number(), site.part(), (int) valueIn(changed))))
                        .toList());
    }

    /** The least value that the tool's other inputs leave it. */
    double least(Tool tool) {
        return Span.least(field, tool, site);
    }

    /** The greatest value that the limits of size and the tool's other inputs leave it. */
    double greatest(Tool tool) {
        return Span.greatest(field, tool, site);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameter it && kind == it.kind && site.equals(it.site);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, site);
    }

    @Override
    public String toString() {
        return id();
    }
}
