package clustertakt.ui.fields;

import clustertakt.analysis.internal.Names;
import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Tool;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Something that a tool has or has not. The inspector shows it as a checkbox, and the layout's menu as a command.
 *
 * @param help one sentence on what it means
 * @param adding the name of the edit that turns it on
 * @param removing the name of the edit that turns it off
 */
public record ToolOption(
        String name,
        String help,
        String adding,
        String removing,
        Predicate<Tool> read,
        BiFunction<Tool, Boolean, Tool> write) {
    /** What a buffer that is made a load lock starts with. */
    public static final BufferStep.Lock USUAL_LOCK = new BufferStep.Lock(15, 20);

    public static ToolOption lot() {
        return new ToolOption(
                "One lot",
                "The run is one lot, which Free order finishes as early as it can, start-up and close-down included",
                "Plan as one lot",
                "Plan as steady production",
                Tool::lot,
                Tool::withLot);
    }

    public static ToolOption down(Tool now, Chamber chamber) {
        String name = Names.of(now, chamber);
        return new ToolOption(
                String.valueOf(chamber.number()),
                "While chamber " + chamber.number() + " is down, it takes no wafer",
                "Take " + name + " down",
                "Bring " + name + " up",
                tool -> tool.step(chamber.ofStep()).down().contains(chamber.number()),
                (tool, on) -> tool.withStep(
                        chamber.ofStep(),
                        step -> step.withDown(IntStream.rangeClosed(1, step.chambers())
                                .filter(number -> number == chamber.number()
                                        ? on
                                        : step.down().contains(number))
                                .boxed()
                                .toList())));
    }

    public static ToolOption secondArm(int cluster) {
        return new ToolOption(
                "Two arms",
                "The robot carries two wafers, and can swap a finished one for the next",
                "Add second arm",
                "Remove second arm",
                tool -> tool.cluster(cluster).robot().arms() > 1,
                (tool, on) ->
                        tool.withCluster(cluster, it -> it.withRobot(it.robot().withArms(on ? 2 : 1))));
    }

    public static ToolOption secondSlot(int cluster) {
        return new ToolOption(
                "Two slots",
                "Each module has one slot for a wafer on its way in, and one for a wafer on its way back",
                "Add second slot",
                "Remove second slot",
                tool -> tool.buffer(cluster).slots() > 1,
                (tool, on) -> tool.withBuffer(cluster, it -> it.withSlots(on ? 2 : 1)));
    }

    public static ToolOption loadLock(int cluster) {
        return new ToolOption(
                "Load lock",
                "Each module is pumped down for the robot after it, and vented for the robot before it",
                "Make it a load lock",
                "Make it a plain buffer",
                tool -> tool.buffer(cluster).lock().isPresent(),
                (tool, on) -> tool.withBuffer(
                        cluster, it -> it.withLock(on ? Optional.of(it.lock().orElse(USUAL_LOCK)) : Optional.empty())));
    }

    public boolean isOn(Tool tool) {
        return read.test(tool);
    }

    /** The name of the edit that {@link #toggled} makes. */
    public String toggling(Tool tool) {
        return isOn(tool) ? removing : adding;
    }

    public Tool toggled(Tool tool) {
        return write.apply(tool, !isOn(tool));
    }
}
