package clustertakt.ui.recipe;

import clustertakt.io.internal.table.Column;
import clustertakt.io.internal.table.Spread;
import clustertakt.model.BufferStep;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.ui.fields.EquipmentInputs;
import clustertakt.ui.fields.Input;
import clustertakt.ui.fields.Inputs;
import java.util.Optional;

/**
 * The input behind each column of the recipe table. They are the inspector's, but an optional one goes by its column's
 * title, can always be emptied, and then shows the value that holds.
 */
final class ColumnInputs {
    private static final BufferStep.Lock INSTANT_LOCK = new BufferStep.Lock(0, 0);

    private ColumnInputs() {}

    /** The column must be one that this row has. */
    static Input of(Column column, Place.OfStep at, Tool now) {
        int cluster = at.cluster();
        return switch (column) {
            case CLUSTER -> numbered(Inputs.clusterName(cluster), cluster);
            case STEP -> numbered(Inputs.stepName(at), at.step());
            case CHAMBERS -> Inputs.chambers(at);
            case PROCESS -> withSpread(Inputs.process(at), at);
            case RESIDENCY -> Inputs.residency(at);
            case LOAD -> Inputs.load(cluster);
            case MOVE -> Inputs.move(cluster);
            case CLEAN_EVERY -> Inputs.cleanEvery(at);
            case CLEAN_TIME -> Inputs.cleanTime(at);
            default -> equipment(column, at).shownAs(column.title(), blank(column, cluster, now));
        };
    }

    private static Input equipment(Column column, Place.OfStep at) {
        int cluster = at.cluster();
        return switch (column) {
            case SPREAD -> EquipmentInputs.spread(at);
            case STEP_LOAD -> EquipmentInputs.stepHandling(at).load();
            case STEP_UNLOAD -> EquipmentInputs.stepHandling(at).unload();
            case UNLOAD -> EquipmentInputs.unload(cluster);
            case ARMS -> oneIfEmpty(EquipmentInputs.arms(cluster));
            case SWAP -> EquipmentInputs.swap(cluster);
            case HOLD_LIMIT -> EquipmentInputs.holdLimit(cluster);
            case MODULES -> oneIfEmpty(EquipmentInputs.modules(cluster));
            case SLOTS -> oneIfEmpty(EquipmentInputs.slots(cluster));
            case PUMP -> lockTime(EquipmentInputs.pump(cluster), cluster);
            case VENT -> lockTime(EquipmentInputs.vent(cluster), cluster);
            case OUT_PROCESS -> EquipmentInputs.outward(cluster).least();
            case OUT_RESIDENCY -> EquipmentInputs.outward(cluster).residency();
            case OUT_LOAD -> EquipmentInputs.outward(cluster).handling().load();
            case OUT_UNLOAD -> EquipmentInputs.outward(cluster).handling().unload();
            case BACK_PROCESS -> EquipmentInputs.back(cluster).least();
            case BACK_RESIDENCY -> EquipmentInputs.back(cluster).residency();
            case BACK_LOAD -> EquipmentInputs.back(cluster).handling().load();
            case BACK_UNLOAD -> EquipmentInputs.back(cluster).handling().unload();
            case PORT_LOAD -> EquipmentInputs.portHandling().load();
            case PORT_UNLOAD -> EquipmentInputs.portHandling().unload();
            case MARGIN -> EquipmentInputs.margin();
            case LOT ->
                new Input(
                        "",
                        "",
                        Input.Kind.NAME,
                        "",
                        tool -> tool.lot() ? "yes" : "",
                        (tool, text) -> tool.withLot(isYes(text)));
            default -> throw new IllegalArgumentException("The window's table has no column " + column);
        };
    }

    /** What an empty cell of an optional column stands for. */
    private static String blank(Column column, int cluster, Tool now) {
        Robot own = now.cluster(cluster).robot();
        Robot inner = now.cluster(Math.min(cluster + 1, now.clusterCount())).robot();
        return switch (column) {
            case STEP_LOAD, UNLOAD, OUT_LOAD, PORT_LOAD -> Seconds.exact(own.load());
            case STEP_UNLOAD, BACK_UNLOAD, PORT_UNLOAD -> Seconds.exact(own.unload());
            case BACK_LOAD -> Seconds.exact(inner.load());
            case OUT_UNLOAD -> Seconds.exact(inner.unload());
            case SWAP -> own.arms() == 1 ? "–" : Seconds.exact(own.move());
            case ARMS, MODULES, SLOTS -> "1";
            case HOLD_LIMIT, OUT_RESIDENCY, BACK_RESIDENCY -> "no limit";
            case PUMP, VENT -> "–";
            case LOT -> "no";
            default -> "0";
        };
    }

    private static Input oneIfEmpty(Input count) {
        return count.withWrite((tool, text) -> count.write().apply(tool, text.isEmpty() ? "1" : text));
    }

    /** Either time makes the buffer a load lock. It is one no more when the last of them is emptied. */
    private static Input lockTime(Input time, int cluster) {
        return time.withWrite((tool, text) -> {
            Tool locked = tool.withBuffer(
                    cluster, it -> it.withLock(Optional.of(it.lock().orElse(INSTANT_LOCK))));
            if (!Input.isNothing(text)) {
                return time.write().apply(locked, text);
            }
            return time.write()
                    .apply(locked, "0")
                    .withBuffer(cluster, it -> it.withLock(it.lock().filter(lock -> !lock.equals(INSTANT_LOCK))));
        });
    }

    /** "280±10" gives the spread too, and a plain time leaves it as it is. */
    private static Input withSpread(Input process, Place.OfStep at) {
        return process.withWrite((tool, text) -> tool.withStep(at, step -> {
            Spread typed = Spread.parse(text, 1, false);
            ProcessStep changed = step.withSpread(0).withProcess(typed.process());
            double spread = typed.spread().orElse(step.spread());
            if (!(spread >= 0 && spread < typed.process())) {
                throw new NumberFormatException(
                        "The spread of " + Seconds.text(spread) + " must be from 0 to less than the process time.");
            }
            return changed.withSpread(spread);
        }));
    }

    /** Tables give a part with no name as its number, which is not to become its name. */
    private static Input numbered(Input name, int number) {
        return name.withWrite((tool, text) ->
                name.write().apply(tool, text.equals(name.blank()) || text.equals(String.valueOf(number)) ? "" : text));
    }

    private static boolean isYes(String text) {
        if (!text.matches("(?i)|y(?:es)?|true|1|no?|false|0")) {
            throw new NumberFormatException("Write yes or no.");
        }
        return text.matches("(?i)[yt1].*");
    }
}
