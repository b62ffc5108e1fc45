package clustertakt.ui.fields;

import static clustertakt.ui.fields.ToolPart.TOOL;
import static clustertakt.ui.fields.ToolPart.buffer;
import static clustertakt.ui.fields.ToolPart.robot;
import static clustertakt.ui.fields.ToolPart.step;

import clustertakt.io.TimeText;
import clustertakt.model.BufferStep;
import clustertakt.model.BufferStep.Passage;
import clustertakt.model.Handling;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The {@link Input}s of what a real tool has beyond the paper's. Each time reads as empty while it is not in use. */
public final class EquipmentInputs {
    /** What a buffer that is made a load lock starts with. */
    public static final BufferStep.Lock USUAL_LOCK = new BufferStep.Lock(15, 20);

    /** A place's own handling times. */
    public record HandlingTimes(Input load, Input unload) {
        public List<Input> both() {
            return List.of(load, unload);
        }
    }

    /** A wafer's stay in a buffer, on one of its two ways. */
    public record Stay(Input least, Input residency, HandlingTimes handling) {
        /** All but the least stay. */
        public List<Input> details() {
            return List.of(residency, handling.load, handling.unload);
        }
    }

    private EquipmentInputs() {}

    public static Input margin() {
        return TOOL.timeOrNone("Safety margin", Tool::margin, Tool::withMargin);
    }

    public static HandlingTimes portHandling() {
        return handling(TOOL.then(Tool::port, Tool::withPort), "Load time at the port", "Unload time at the port");
    }

    public static Input arms(int cluster) {
        return robot(cluster).number("Arms", "", Robot::arms, Robot::withArms);
    }

    public static Input unload(int cluster) {
        return robot(cluster).optionalTime("Unload time", "", "as load", Robot::ownUnload, Robot::withUnload);
    }

    public static Input swap(int cluster) {
        return robot(cluster).optionalTime("Swap time", "", "as move", Robot::ownSwap, Robot::withSwap);
    }

    public static Input holdLimit(int cluster) {
        return robot(cluster).limit("Hold limit", "", Robot::holdLimit, Robot::withHoldLimit);
    }

    public static Input spread(Place.OfStep at) {
        return step(at).timeOrNone("Process spread", ProcessStep::spread, ProcessStep::withSpread);
    }

    public static HandlingTimes stepHandling(Place.OfStep at) {
        return handling(
                step(at).then(ProcessStep::handling, ProcessStep::withHandling), "Load time here", "Unload time here");
    }

    public static Input modules(int cluster) {
        return buffer(cluster).number("Modules", "", BufferStep::modules, BufferStep::withModules);
    }

    public static Input slots(int cluster) {
        return buffer(cluster).number("Slots in a module", "", BufferStep::slots, BufferStep::withSlots);
    }

    public static Input pump(int cluster) {
        return lockTime(
                cluster, "Pump time", BufferStep.Lock::pump, (lock, time) -> new BufferStep.Lock(time, lock.vent()));
    }

    public static Input vent(int cluster) {
        return lockTime(
                cluster, "Vent time", BufferStep.Lock::vent, (lock, time) -> new BufferStep.Lock(lock.pump(), time));
    }

    public static Stay outward(int cluster) {
        return stay(buffer(cluster).then(BufferStep::out, BufferStep::withOut), "Outward stay", "Outward");
    }

    /** The least stay on the way back is the cooling time. */
    public static Stay back(int cluster) {
        return stay(buffer(cluster).then(BufferStep::back, BufferStep::withBack), "Cooling time", "Return");
    }

    private static Stay stay(ToolPart<Passage> passage, String least, String way) {
        return new Stay(
                passage.timeOrNone(least, Passage::process, Passage::withProcess),
                passage.limit(way + " residency limit", "", Passage::residencyLimit, Passage::withResidencyLimit),
                handling(
                        passage.then(Passage::handling, Passage::withHandling),
                        way + " load time",
                        way + " unload time"));
    }

    private static HandlingTimes handling(ToolPart<Handling> handling, String load, String unload) {
        return new HandlingTimes(
                handling.optionalTime(load, "", "as robot", Handling::load, Handling::withLoad),
                handling.optionalTime(unload, "", "as robot", Handling::unload, Handling::withUnload));
    }

    /** A time makes the buffer a load lock, if it is none. */
    private static Input lockTime(
            int cluster,
            String name,
            Function<BufferStep.Lock, Double> read,
            BiFunction<BufferStep.Lock, Double, BufferStep.Lock> write) {
        return buffer(cluster)
                .then(BufferStep::lock, BufferStep::withLock)
                .text(
                        name,
                        "",
                        Input.Kind.TIME,
                        "",
                        lock -> lock.map(read).map(Seconds::exact).orElse(""),
                        (lock, text) -> Optional.of(write.apply(lock.orElse(USUAL_LOCK), TimeText.parse(text))));
    }
}
