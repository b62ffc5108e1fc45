package clustertakt.ui.workspace;

import clustertakt.analysis.internal.Names;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Limits;
import clustertakt.model.ProcessStep;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;

/** Adding and removing triggered cleanings, which layout, chart and inspector all offer. */
public final class CleaningCommands {
    private CleaningCommands() {}

    /**
     * Adds and selects a cleaning that is signalled early enough for a virtual wafer, and lasts about one stay and a half.
     * A chamber that is down would never signal, so the first of its step that is up takes its place.
     */
    public static void trigger(Workspace workspace, Chamber chamber) {
        Tool tool = workspace.tool();
        List<Integer> up = tool.step(chamber.ofStep()).chambersUp();
        Chamber cleaned =
                up.contains(chamber.number()) ? chamber : new Chamber(chamber.cluster(), chamber.step(), up.get(0));
        if (!cleaned.equals(chamber)) {
            workspace.tell(
                    Names.of(tool, chamber) + " is down, so the cleaning is for " + Names.of(tool, cleaned) + ".");
        }
        add(workspace, suggested(tool, cleaned));
    }

    /** Adds and selects a cleaning that follows the chamber's {@code count}-th wafer, with as much notice as helps. */
    public static void triggerAfter(Workspace workspace, Chamber chamber, int count) {
        Cleaning usual = suggested(workspace.tool(), chamber);
        int cleanedAfter = workspace.tool().cleanings().stream()
                .filter(other -> other.chamber().equals(chamber) && other.dueAfter() < count)
                .mapToInt(Cleaning::dueAfter)
                .max()
                .orElse(0);
        int period = Math.min(usual.period(), count - cleanedAfter);
        add(workspace, usual.withSignalWafer(count - period + 1).withPeriod(period));
    }

    private static Cleaning suggested(Tool tool, Chamber chamber) {
        ProcessStep step = tool.step(chamber.ofStep());
        int depth = tool.chamberCount();
        int signalWafer = tool.cleanings().stream()
                .filter(other -> other.chamber().equals(chamber))
                .mapToInt(other -> Math.min(Limits.WAFERS, other.dueAfter() + 1))
                .max()
                .orElse(1);
        double duration = Math.min(Limits.SECONDS, Math.ceil(step.process() * 0.15) * 10);
        return new Cleaning(chamber, signalWafer, depth / step.chambers() + 1, duration);
    }

    /** Adds the cleaning and selects it. */
    public static void add(Workspace workspace, Cleaning cleaning) {
        List<Cleaning> cleanings = new ArrayList<>(workspace.tool().cleanings());
        if (cleanings.size() == Limits.CLEANINGS) {
            workspace.tell("A tool can have at most 1,000 cleanings. Remove one first.");
            return;
        }
        cleanings.add(cleaning);
        workspace.edit(
                "Trigger cleaning of " + Names.of(workspace.tool(), cleaning.chamber()),
                tool -> tool.withCleanings(cleanings),
                new Selection.OfCleaning(cleanings.size() - 1));
    }

    public static void remove(Workspace workspace, int index) {
        List<Cleaning> cleanings = new ArrayList<>(workspace.tool().cleanings());
        Chamber chamber = cleanings.remove(index).chamber();
        workspace.edit(
                "Remove cleaning of " + Names.of(workspace.tool(), chamber),
                tool -> tool.withCleanings(cleanings),
                new Selection.OfPlace(chamber));
    }
}
