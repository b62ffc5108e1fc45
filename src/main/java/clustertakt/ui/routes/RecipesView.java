package clustertakt.ui.routes;

import clustertakt.ui.grid.GridView;
import clustertakt.ui.grid.RowCommand;
import java.util.List;
import java.util.Optional;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;

/** The table of recipes. */
public final class RecipesView extends BorderPane {
    public RecipesView(RecipesViewModel model) {
        GridView grid = new GridView(model.newGrid(), "Recipes");
        grid.offer(model);
        grid.offer(List.of(
                new RowCommand("Add stop", Optional.empty(), "Shortcut+Enter", model::addStop),
                new RowCommand("New recipe", Optional.empty(), "Shortcut+Shift+Enter", rows -> model.addRecipe()),
                new RowCommand("Skip stop", Optional.empty(), "Shortcut+Backspace", model::skip),
                new RowCommand("Move up", Optional.of(Feather.ARROW_UP), "Alt+Up", rows -> model.move(rows, -1)),
                new RowCommand("Move down", Optional.of(Feather.ARROW_DOWN), "Alt+Down", rows -> model.move(rows, 1)),
                new RowCommand("Delete recipe", Optional.empty(), "Shortcut+Shift+Backspace", model::removeRecipe)));
        grid.describe(
                "Grey times are the step's own.",
                "Every lot takes the tool's own route and times. Press New recipe for a product with other times, other chambers or another route.");
        setCenter(grid);
    }
}
