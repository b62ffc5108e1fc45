package clustertakt.ui.cleanings;

import clustertakt.ui.fields.Parts;
import clustertakt.ui.grid.GridView;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;

/** The list of triggered cleanings and the steps' rules. */
public final class CleaningsView extends BorderPane {
    public CleaningsView(CleaningsViewModel model, Runnable trigger) {
        Button remove = new Button("Remove");
        remove.setId("remove-cleanings");
        GridView grid = new GridView(model.newGrid(), "Cleanings", Parts.button("Add", trigger), remove);
        remove.setOnAction(event -> grid.delete());
        grid.describe(
                "Type over a cell to change it. Periodic cleaning and seasoning start in a step's inspector.",
                "No chamber is cleaned. Select one and press Trigger cleaning.");
        setCenter(grid);
    }
}
