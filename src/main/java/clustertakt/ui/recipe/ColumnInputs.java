package clustertakt.ui.recipe;

import clustertakt.io.internal.table.ChamberNumbers;
import clustertakt.io.internal.table.Column;
import clustertakt.io.internal.table.Spread;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.internal.field.Field;
import clustertakt.model.internal.field.Site;
import clustertakt.ui.fields.Input;
import clustertakt.ui.fields.Inputs;
import java.util.List;

/** The input behind each column of the recipe table. They are the inspector's, but an empty one shows the value that holds. */
final class ColumnInputs {
    private ColumnInputs() {}

    /** The column must be one that this row has. */
    static Input of(Column column, Place.OfStep at, Tool now) {
        return switch (column) {
            case CLUSTER -> numbered(Inputs.clusterName(at.cluster()), at.cluster());
            case STEP -> numbered(Inputs.stepName(at), at.step());
            case PROCESS -> withSpread(Inputs.of(Field.PROCESS, at), at);
            case DOWN -> down(at);
            case LOT -> Inputs.yesOrNo(column.title(), Tool::lot, Tool::withLot);
            default -> number(column.field().orElseThrow(), Site.of(at), now);
        };
    }

    private static Input number(Field field, Site at, Tool now) {
        Input input = Inputs.of(field, at);
        if (field == Field.RULE_PERIOD || field.sort() == Field.Sort.LIMIT) {
            return input;
        }
        return input.withBlank(field.applies(now, at) ? Seconds.exact(field.value(now, at)) : "–");
    }

    private static Input down(Place.OfStep at) {
        return Inputs.text(
                Field.DOWN.title(),
                Field.DOWN.blank(),
                tool -> ChamberNumbers.text(tool.step(at).down()),
                (tool, text) -> tool.withStep(
                        at,
                        step -> step.withDown(
                                Input.isNothing(text) ? List.of() : ChamberNumbers.parse(text, step.chambers()))));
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
}
