package clustertakt.ui.fields;

import static clustertakt.ui.fields.ToolPart.TOOL;
import static clustertakt.ui.fields.ToolPart.buffer;
import static clustertakt.ui.fields.ToolPart.robot;
import static clustertakt.ui.fields.ToolPart.step;

import clustertakt.io.TimeText;
import clustertakt.model.BufferStep;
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
import java.util.stream.Stream;

/** The {@link Input}s of what a real tool has beyond the paper's. Each time reads as empty while it is not in use. */
public final class EquipmentInputs {
    /** What a buffer that is made a load lock starts with. */
    public static final BufferStep.Lock USUAL_LOCK = new BufferStep.Lock(15, 20);

    private EquipmentInputs() {}

    public static Input margin() {
        return TOOL.timeOrNone("Safety margin", Tool::margin, Tool::withMargin);
    }

    /** The load time and the unload time at the load port. */
    public static List<Input> portHandling() {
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

    /** The load time and the unload time at a step. */
    public static List<Input> stepHandling(Place.OfStep at) {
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

    /** How long a wafer must stay in a buffer on its way back. */
    public static Input cooling(int cluster) {
        return back(cluster).timeOrNone("Cooling time", BufferStep.Passage::process, BufferStep.Passage::withProcess);
    }

    /** The residency limit and the handling times on the way back. */
    public static List<Input> returnDetails(int cluster) {
        return details(back(cluster), "Return");
    }

    /** The least stay, the residency limit and the handling times on the way out. */
    public static List<Input> outwardStay(int cluster) {
        ToolPart<BufferStep.Passage> out = buffer(cluster).then(BufferStep::out, BufferStep::withOut);
        return Stream.concat(
                        Stream.of(out.timeOrNone(
                                "Outward stay", BufferStep.Passage::process, BufferStep.Passage::withProcess)),
                        details(out, "Outward").stream())
                .toList();
    }

    private static ToolPart<BufferStep.Passage> back(int cluster) {
        return buffer(cluster).then(BufferStep::back, BufferStep::withBack);
    }

    private static List<Input> details(ToolPart<BufferStep.Passage> passage, String way) {
        Input limit = passage.limit(
                way + " residency limit",
                "",
                BufferStep.Passage::residencyLimit,
                BufferStep.Passage::withResidencyLimit);
        ToolPart<Handling> handling = passage.then(BufferStep.Passage::handling, BufferStep.Passage::withHandling);
        return Stream.concat(Stream.of(limit), handling(handling, way + " load time", way + " unload time").stream())
                .toList();
    }

    private static List<Input> handling(ToolPart<Handling> handling, String load, String unload) {
        return List.of(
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
