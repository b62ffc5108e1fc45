package clustertakt.ui.recipe;

import clustertakt.ui.fields.Parts;
import clustertakt.ui.grid.GridView;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.BorderPane;

/** The recipe table. */
public final class RecipeView extends BorderPane {
    public RecipeView(RecipeViewModel model) {
        Button copy = Parts.button(
                "Copy table",
                () -> model.copyWholeTable(
                        text -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text))));
        Button paste = new Button("Paste");
        GridView grid = new GridView(model.newGrid(), "Recipe", copy, paste);
        paste.setOnAction(event -> grid.paste());
        grid.describe(
                "Type over a cell, or paste from a spreadsheet. A table pasted with its headings replaces the recipe.",
                "");
        setCenter(grid);
    }
}
