package clustertakt.ui.lots;

import clustertakt.io.internal.table.LotSheet;
import clustertakt.model.Lot;
import clustertakt.model.Tool;
import clustertakt.model.internal.field.Field;
import clustertakt.model.internal.field.Owner;
import clustertakt.model.internal.field.Site;
import clustertakt.ui.fields.Input;
import clustertakt.ui.fields.Inputs;
import java.util.function.UnaryOperator;

/** The inputs of a row of the table of lots. */
final class LotInputs {
    static final int COUNT = 5;
    static final int RECIPE = 1;
    static final int WAFERS = 2;
    static final int ALONGSIDE = 4;

    private LotInputs() {}

    static Input of(int row, int column, Tool now) {
        String unnamed = "Lot " + (row + 1);
        return switch (column) {
            case 0 ->
                Inputs.text(
                        "Lot name",
                        unnamed,
                        tool -> tool.lots().get(row).name(),
                        (tool, text) -> change(tool, row, lot -> lot.withName(text.equals(unnamed) ? "" : text)));
            case RECIPE ->
                Inputs.text(
                        "Recipe",
                        now.ownRecipe().name(),
                        tool -> tool.lots().get(row).recipe().orElse(""),
                        (tool, text) -> change(tool, row, lot -> lot.withRecipe(LotSheet.recipe(tool, text))));
            case WAFERS -> Inputs.of(Field.LOT_WAFERS, row + 1);
            case ALONGSIDE ->
                Inputs.yesOrNo(
                        "Alongside",
                        tool -> tool.lots().get(row).alongside(),
                        (tool, on) -> change(tool, row, lot -> lot.withAlongside(on)));
            default -> Inputs.of(Field.LOT_ARRIVES, row + 1);
        };
    }

    static Tool change(Tool tool, int row, UnaryOperator<Lot> change) {
        return Owner.LOT
                .put()
                .apply(tool, Site.of(row + 1), change.apply(tool.lots().get(row)));
    }
}
