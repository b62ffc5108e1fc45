package clustertakt.ui.lots;

import clustertakt.ui.grid.GridView;
import clustertakt.ui.grid.RowCommand;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;

/** The table of lots. While it is empty, it is the way in from steady production. */
public final class LotsView extends BorderPane {
    public LotsView(LotsViewModel model) {
        Button paste = new Button("Paste");
        GridView grid = new GridView(model.newGrid(), "Lots", paste);
        paste.setOnAction(event -> grid.paste());
        grid.offer(model);
        grid.offer(List.of(
                new RowCommand("Add lot", Optional.empty(), "Shortcut+Enter", model::add),
                new RowCommand("New recipe", Optional.empty(), "Shortcut+Shift+Enter", model::newRecipe),
                new RowCommand("Remove lots", Optional.of(Feather.TRASH_2), "Shortcut+Backspace", model::removeRows),
                new RowCommand("Move up", Optional.of(Feather.ARROW_UP), "Alt+Up", rows -> model.move(rows, -1)),
                new RowCommand("Move down", Optional.of(Feather.ARROW_DOWN), "Alt+Down", rows -> model.move(rows, 1))));
        grid.describe(
                "Type over a cell, or paste from a spreadsheet.",
                "The tool runs one product steadily. Press Add lot to plan a day instead: several products, seasoning between lots, and the time at which each lot is done.");
        setCenter(grid);
    }
}
