package clustertakt.model.internal.field;

import static clustertakt.model.internal.field.Access.atBuffer;
import static clustertakt.model.internal.field.Access.atStep;
import static clustertakt.model.internal.field.Access.betweenLots;
import static clustertakt.model.internal.field.Access.count;
import static clustertakt.model.internal.field.Access.following;
import static clustertakt.model.internal.field.Access.limit;
import static clustertakt.model.internal.field.Access.lockTime;
import static clustertakt.model.internal.field.Access.oneOrMore;
import static clustertakt.model.internal.field.Access.overriding;
import static clustertakt.model.internal.field.Access.picking;
import static clustertakt.model.internal.field.Access.placing;
import static clustertakt.model.internal.field.Access.stay;
import static clustertakt.model.internal.field.Access.stayLimit;
import static clustertakt.model.internal.field.Access.time;
import static clustertakt.model.internal.field.Access.timeOrNone;
import static clustertakt.model.internal.field.Access.wayBack;
import static clustertakt.model.internal.field.Access.wayIn;
import static clustertakt.model.internal.field.Owner.BUFFER;
import static clustertakt.model.internal.field.Owner.CLEANING;
import static clustertakt.model.internal.field.Owner.LOT;
import static clustertakt.model.internal.field.Owner.ROBOT;
import static clustertakt.model.internal.field.Owner.STEP;
import static clustertakt.model.internal.field.Owner.STOP;
import static clustertakt.model.internal.field.Owner.TOOL;

import clustertakt.model.BufferStep;
import clustertakt.model.BufferStep.Lock;
import clustertakt.model.Cleaning;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Lot;
import clustertakt.model.LotCleanings;
import clustertakt.model.ProcessStep;
import clustertakt.model.Recipe.Stop;
import clustertakt.model.Robot;
import clustertakt.model.Tool;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * Every number that a user can give, each declared once. An owner's fields stand in the order in which files write
 * them, and in which they can be set one after another.
 */
@SuppressWarnings("ImmutableEnumChecker") // An owner and an access hold only pure functions.
public enum Field {
    WAFERS(TOOL, "wafers", "Wafers in the run", Sort.WAFERS, count(Tool::wafers, Tool::withWafers)),
    MARGIN(TOOL, "margin", "Safety margin", Sort.ALLOWANCE, timeOrNone(Tool::margin, Tool::withMargin)),
    PORT_LOAD(
            TOOL,
            "port.load",
            "Place time at the port",
            Sort.HANDLING,
            placing(0).in(Tool::port, Tool::withPort)),
    PORT_UNLOAD(
            TOOL,
            "port.unload",
            "Pick time at the port",
            Sort.HANDLING,
            picking(0).in(Tool::port, Tool::withPort)),

    ARMS(ROBOT, "arms", "Arms", Sort.HARDWARE, oneOrMore(Robot::arms, Robot::withArms)),
    LOAD(ROBOT, "load", "Place time", Sort.HANDLING, time(Robot::load, Robot::withLoad)),
    UNLOAD(
            ROBOT,
            "unload",
            "Pick time",
            Sort.HANDLING,
            following("as place", Robot::load, Robot::ownUnload, Robot::withUnload)),
    MOVE(ROBOT, "move", "Move time", Sort.HANDLING, time(Robot::move, Robot::withMove)),
    SWAP(ROBOT, "swap", "Swap time", Sort.HANDLING, following("as move", Robot::move, Robot::ownSwap, Robot::withSwap)),
    HOLD_LIMIT(ROBOT, "holdLimit", "Hold limit", Sort.LIMIT, limit(Robot::holdLimit, Robot::withHoldLimit)),

    CHAMBERS(STEP, "chambers", "Chambers", Sort.HARDWARE, count(ProcessStep::chambers, ProcessStep::withChambers)),
    DOWN(STEP, "down", "Chambers down", Sort.HARDWARE, Access.chambersDown()),
    PROCESS(STEP, "process", "Process time", Sort.PROCESS, time(ProcessStep::process, ProcessStep::withProcess)),
    SPREAD(STEP, "spread", "Process spread", Sort.ALLOWANCE, timeOrNone(ProcessStep::spread, ProcessStep::withSpread)),
    RESIDENCY(
            STEP,
            "residency",
            "Residency limit",
            Sort.LIMIT,
            limit(ProcessStep::residencyLimit, ProcessStep::withResidencyLimit)),
    STEP_LOAD(STEP, "load", "Place time here", Sort.HANDLING, atStep(placing(0))),
    STEP_UNLOAD(STEP, "unload", "Pick time here", Sort.HANDLING, atStep(picking(0))),
    RULE_PERIOD(STEP, "cleanEvery", "Clean every", Sort.WAFERS, Access.rulePeriod()),
    RULE_DURATION(STEP, "cleanTime", "Periodic cleaning time", Sort.CLEANING, Access.ruleDuration()),
    CLEAN_BEFORE_LOT(
            STEP,
            "cleanBeforeLot",
            "Season before each lot",
            Sort.CLEANING,
            betweenLots(timeOrNone(LotCleanings::beforeLot, LotCleanings::withBeforeLot))),
    CLEAN_AFTER_LOT(
            STEP,
            "cleanAfterLot",
            "Clean after each lot",
            Sort.CLEANING,
            betweenLots(timeOrNone(LotCleanings::afterLot, LotCleanings::withAfterLot))),
    CLEAN_ON_CHANGE(
            STEP,
            "cleanOnChange",
            "Clean on recipe change",
            Sort.CLEANING,
            betweenLots(timeOrNone(LotCleanings::onChange, LotCleanings::withOnChange))),

    MODULES(BUFFER, "modules", "Modules", Sort.HARDWARE, oneOrMore(BufferStep::modules, BufferStep::withModules)),
    SLOTS(BUFFER, "slots", "Slots in a module", Sort.HARDWARE, oneOrMore(BufferStep::slots, BufferStep::withSlots)),
    PUMP(BUFFER, "pump", "Pump time", Sort.PRESSURE, lockTime(Lock::pump, (lock, it) -> new Lock(it, lock.vent()))),
    VENT(BUFFER, "vent", "Vent time", Sort.PRESSURE, lockTime(Lock::vent, (lock, it) -> new Lock(lock.pump(), it))),
    OUT_PROCESS(BUFFER, "out.process", "Stay on the way in", Sort.STAY, wayIn(stay())),
    OUT_RESIDENCY(BUFFER, "out.residency", "Limit on the way in", Sort.LIMIT, wayIn(stayLimit())),
    OUT_LOAD(BUFFER, "out.load", "Place on the way in", Sort.HANDLING, wayIn(atBuffer(placing(0)))),
    OUT_UNLOAD(BUFFER, "out.unload", "Pick on the way in", Sort.HANDLING, wayIn(atBuffer(picking(1)))),
    BACK_PROCESS(BUFFER, "back.process", "Cooling time", Sort.STAY, wayBack(stay())),
    BACK_RESIDENCY(BUFFER, "back.residency", "Limit on the way back", Sort.LIMIT, wayBack(stayLimit())),
    BACK_LOAD(BUFFER, "back.load", "Place on the way back", Sort.HANDLING, wayBack(atBuffer(placing(1)))),
    BACK_UNLOAD(BUFFER, "back.unload", "Pick on the way back", Sort.HANDLING, wayBack(atBuffer(picking(0)))),

    SIGNAL_WAFER(
            CLEANING,
            "signalWafer",
            "Signal at its wafer",
            Sort.WAFERS,
            count(Cleaning::signalWafer, Cleaning::withSignalWafer)),
    CLEANING_PERIOD(
            CLEANING, "period", "Wafers of warning", Sort.WAFERS, count(Cleaning::period, Cleaning::withPeriod)),
    CLEANING_DURATION(
            CLEANING, "duration", "Cleaning time", Sort.CLEANING, time(Cleaning::duration, Cleaning::withDuration)),

    LOT_WAFERS(LOT, "wafers", "Wafers", Sort.WAFERS, count(Lot::wafers, Lot::withWafers)),
    LOT_ARRIVES(
            LOT,
            "arrives",
            "Arrival",
            Sort.MOMENT,
            time(Lot::arrives, Lot::withArrives).unless(0, "at start")),

    STOP_PROCESS(
            STOP,
            "process",
            "Process time",
            Sort.PROCESS,
            overriding(ProcessStep::process, Stop::process, Stop::withProcess)),
    STOP_SPREAD(
            STOP,
            "spread",
            "Process spread",
            Sort.ALLOWANCE,
            overriding(ProcessStep::spread, Stop::spread, Stop::withSpread)),
    STOP_RESIDENCY(
            STOP,
            "residency",
            "Residency limit",
            Sort.LIMIT,
            overriding(ProcessStep::residencyLimit, Stop::residencyLimit, Stop::withResidencyLimit));

    /** What kind of number a field is. What-if picks its ranges and remedies by this. */
    public enum Sort {
        /** A count of chambers, arms, modules or slots. */
        HARDWARE,
        WAFERS,
        PROCESS,
        /** The least stay in a buffer. */
        STAY,
        /** A residency or hold limit, which may be infinite. */
        LIMIT,
        /** A spread or a margin. */
        ALLOWANCE,
        HANDLING,
        PRESSURE,
        CLEANING,
        /** A time from the start of the run. */
        MOMENT
    }

    /** Keeps an owner and its access together, so that their types are known to agree. */
    private record Binding<T>(Owner<T> owner, Access<T> access) {
        OptionalDouble read(Object part) {
            return access.read().apply(owner.type().cast(part));
        }

        T write(Object part, OptionalDouble value) {
            return access.write().apply(owner.type().cast(part), value);
        }

        Tool write(Tool tool, Site at, OptionalDouble value) {
            return owner.put().apply(tool, at, write(owner.get().apply(tool, at), value));
        }
    }

    private final Binding<?> binding;
    private final String key;
    private final String title;
    private final Sort sort;

    <T> Field(Owner<T> owner, String key, String title, Sort sort, Access<T> access) {
        binding = new Binding<>(owner, access);
        this.key = key;
        this.title = title;
        this.sort = sort;
    }

    public static List<Field> of(Owner<?> owner) {
        return Arrays.stream(values()).filter(field -> field.isOf(owner)).toList();
    }

    public Owner<?> owner() {
        return binding.owner();
    }

    public boolean isOf(Owner<?> owner) {
        return owner().type() == owner.type();
    }

    /** Its name within its owner, in the tool file and on the command line. */
    public String key() {
        return key;
    }

    /** Its whole name on the command line, such as {@code C2.S1.process}. */
    public String id(Site at) {
        return owner().prefix().formatted(at.number(), at.part()) + key;
    }

    /** In the engineer's words. */
    public String title() {
        return title;
    }

    public Sort sort() {
        return sort;
    }

    public boolean isCount() {
        return sort == Sort.HARDWARE || sort == Sort.WAFERS;
    }

    /** Whether it is a seasoning or a cleaning that binds only a run with lots. */
    public boolean isBetweenLots() {
        return this == CLEAN_BEFORE_LOT || this == CLEAN_AFTER_LOT || this == CLEAN_ON_CHANGE;
    }

    /** "s", or what is counted. */
    public String unit() {
        return sort == Sort.HARDWARE ? (this == DOWN ? CHAMBERS : this).key : isCount() ? "wafers" : "s";
    }

    /** What it means to leave it empty, such as "no limit"; empty where it must have a value. */
    public String blank() {
        return binding.access().blank();
    }

    /** The value that one of its owners gives it; empty where that leaves it at its default. */
    public OptionalDouble givenIn(Object part) {
        return binding.read(part);
    }

    public OptionalDouble given(Tool tool, Site at) {
        return givenIn(owner().get().apply(tool, at));
    }

    /** The value that holds, given or not. It is NaN for a rule or a lock that is not there. */
    public double value(Tool tool, Site at) {
        return given(tool, at).orElseGet(() -> binding.access().otherwise().applyAsDouble(tool, at));
    }

    /**
     * A part with this value, for a reader that has no whole tool yet.
     *
     * @throws InvalidToolException where no such part can have the value
     */
    public <T> T setIn(Owner<T> owner, T part, OptionalDouble value) {
        return owner.type().cast(binding.write(part, value));
    }

    /**
     * The tool with this value. An empty one returns the field to its default.
     *
     * @throws InvalidToolException where no tool can have the value
     */
    public Tool set(Tool tool, Site at, OptionalDouble value) {
        return binding.write(tool, at, value);
    }

    /** Whether it is given or could make a difference. A swap needs two arms, and seasoning needs lots. */
    public boolean applies(Tool tool, Site at) {
        return switch (this) {
            case WAFERS -> !tool.hasLots();
            case SWAP -> ARMS.value(tool, at) > 1;
            case DOWN -> CHAMBERS.value(tool, at) > 1;
            default -> isBetweenLots() ? tool.hasLots() || given(tool, at).isPresent() : !Double.isNaN(value(tool, at));
        };
    }

    /** The model's refusal of a value as a sentence. It may be about another value, such as a process's spread. */
    public static String refusal(String subject, InvalidToolException fault) {
        String other = fault.field();
        if (other.contains(" ") || other.equals("lots")) {
            return other.substring(0, 1).toUpperCase(Locale.ROOT) + other.substring(1) + " " + fault.problem() + ".";
        } else if (other.equals(DOWN.key)) {
            return "At least one chamber of the step must stay up.";
        }
        return subject + (other.equals(SPREAD.key) && !subject.startsWith(SPREAD.title) ? ": its spread " : " ")
                + fault.problem() + ".";
    }
}
