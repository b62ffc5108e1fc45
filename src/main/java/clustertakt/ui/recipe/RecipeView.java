package clustertakt.ui.recipe;

import clustertakt.ui.fields.Parts;
import clustertakt.ui.grid.GridView;
import clustertakt.ui.grid.RowCommand;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;

/** The recipe table. */
public final class RecipeView extends BorderPane {
    public RecipeView(RecipeViewModel model) {
        Button copy = Parts.button(
                "Copy table",
                () -> model.copyWholeTable(
                        text -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text))));
        Button paste = new Button("Paste");
        MenuButton columns = new MenuButton("Columns");
        GridView grid = new GridView(model.newGrid(), "Recipe", columns, copy, paste);
        fill(columns, model, grid);
        paste.setOnAction(event -> grid.paste());
        grid.offer(List.of(
                new RowCommand("Add step", Optional.empty(), "Shortcut+Enter", model::addStep),
                new RowCommand("Add cluster", Optional.empty(), "Shortcut+Shift+Enter", rows -> model.addCluster()),
                new RowCommand("Remove rows", Optional.of(Feather.TRASH_2), "Shortcut+Backspace", model::removeRows),
                new RowCommand("Move up", Optional.of(Feather.ARROW_UP), "Alt+Up", rows -> model.moveRow(rows, -1)),
                new RowCommand(
                        "Move down", Optional.of(Feather.ARROW_DOWN), "Alt+Down", rows -> model.moveRow(rows, 1))));
        grid.describe("Type over a cell, or paste from a spreadsheet.", "");
        Parts.whileShown(grid, grid::refresh, model.columnsProperty());
        setCenter(grid);
    }

    private static void fill(MenuButton menu, RecipeViewModel model, GridView grid) {
        menu.setId("recipe-columns");
        for (Equipment group : Equipment.values()) {
            CheckMenuItem item = new CheckMenuItem(group.title());
            item.setOnAction(event -> {
                model.toggle(group);
                model.lastColumnOf(group).ifPresent(grid::revealColumn);
            });
            menu.addEventHandler(MenuButton.ON_SHOWING, event -> {
                item.setSelected(model.isShown(group));
                item.setDisable(!model.canToggle(group));
            });
            menu.getItems().add(item);
        }
    }
}
