package clustertakt.ui.waits;

import clustertakt.ui.fields.Parts;
import clustertakt.ui.grid.GridView;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.BorderPane;

/** The robots' waits, cycle by cycle. */
public final class WaitsView extends BorderPane {
    public WaitsView(WaitsViewModel model) {
        CheckBox changedOnly = new CheckBox("Changed cycles only");
        changedOnly.setId("changed-only");
        changedOnly.selectedProperty().bindBidirectional(model.changedOnlyProperty());
        ComboBox<String> robots = new ComboBox<>(model.pages());
        robots.setId("robots");
        robots.setAccessibleText("Robots shown");
        GridView grid = new GridView(model.newGrid(), "Robot waits", changedOnly, robots);
        robots.getSelectionModel()
                .selectedIndexProperty()
                .addListener((index, before, now) -> model.showPage(now.intValue()));
        model.onChange(() -> {
            robots.getSelectionModel().select(model.page());
            Parts.show(robots, model.pages().size() > 1);
            grid.describe(model.summary(), "There is no run to show.");
            grid.refresh();
        });
        Parts.whileShown(this, model::update, model.resultsProperty());
        setCenter(grid);
    }
}
