package clustertakt.ui.cleanings;

import clustertakt.ui.fields.Parts;
import clustertakt.ui.grid.GridView;
import clustertakt.ui.workspace.Workspace;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;

/** The list of triggered cleanings and periodic rules. */
public final class CleaningsView extends BorderPane {
    public CleaningsView(Workspace workspace, Runnable trigger) {
        Button remove = new Button("Remove");
        remove.setId("remove-cleanings");
        GridView grid = new GridView(
                workspace, "Cleanings", new CleaningsViewModel(workspace), Parts.button("Add", trigger), remove);
        remove.setOnAction(event -> grid.delete());
        grid.describe(
                "Type over a cell to change it. A periodic rule starts in the recipe table or the inspector.",
                "No chamber is cleaned. Select one and press Trigger cleaning.");
        setCenter(grid);
    }
}
