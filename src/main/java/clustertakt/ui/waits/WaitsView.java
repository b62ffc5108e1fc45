package clustertakt.ui.waits;

import clustertakt.ui.fields.Parts;
import clustertakt.ui.grid.GridView;
import javafx.collections.FXCollections;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.BorderPane;

/** The robots' waits. */
public final class WaitsView extends BorderPane {
    public WaitsView(WaitsViewModel model) {
        CheckBox changedOnly = new CheckBox("Changed cycles only");
        changedOnly.setId("changed-only");
        changedOnly.selectedProperty().bindBidirectional(model.changedOnlyProperty());
        ComboBox<String> robots = new ComboBox<>(model.pages());
        robots.setId("robots");
        robots.setAccessibleText("Robots shown");
        ComboBox<CycleWaits.Shown> number =
                new ComboBox<>(FXCollections.observableArrayList(CycleWaits.Shown.values()));
        number.setId("waits-shown");
        number.setAccessibleText("The number to show");
        number.valueProperty().bindBidirectional(model.numberProperty());
        GridView grid = new GridView(model.newGrid(), "Robot waits", number, changedOnly, robots);
        robots.getSelectionModel()
                .selectedIndexProperty()
                .addListener((index, before, now) -> model.showPage(now.intValue()));
        model.onChange(() -> {
            robots.getSelectionModel().select(model.page());
            Parts.show(robots, model.hasCycles() && model.pages().size() > 1);
            Parts.show(number, model.hasCycles());
            Parts.show(changedOnly, model.hasCycles());
            grid.describe(model.summary(), "There is no run to show.");
            grid.refresh();
        });
        Parts.whileShown(this, model::update, model.resultsProperty());
        setCenter(grid);
    }
}
