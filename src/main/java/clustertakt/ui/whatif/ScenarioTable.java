package clustertakt.ui.whatif;

import atlantafx.base.theme.Styles;
import clustertakt.analysis.Comparison;
import clustertakt.ui.fields.Parts;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The comparison: a column for each scenario, with the figures above the inputs that differ. */
final class ScenarioTable extends ScrollPane {
    /** A thousand cleanings can differ, and nobody reads that far. */
    private static final int MOST_INPUTS = 100;

    private final ScenariosViewModel model;
    private final GridPane grid = new GridPane();

    ScenarioTable(ScenariosViewModel model) {
        this.model = model;
        grid.setId("scenario-table");
        grid.getStyleClass().add("comparison");
        setContent(grid);
        setMinSize(0, 0);
        Runnable update = () -> {
            grid.getChildren().clear();
            model.comparisonProperty()
                    .get()
                    .filter(it -> it.names().equals(model.names()))
                    .ifPresent(this::fill);
        };
        Parts.whileShown(this, update, model.comparisonProperty(), model.documentProperty());
        grid.opacityProperty()
                .bind(Bindings.when(model.runningProperty()).then(0.55).otherwise(1));
    }

    private void fill(Comparison comparison) {
        for (int column = 0; column < comparison.names().size(); column++) {
            grid.add(heading(comparison.names().get(column), column - 1), column + 1, 0);
        }
        comparison.figuresAgainst(model.baseline()).forEach(this::addRow);
        if (comparison.names().size() > 1) {
            int count = comparison.inputs().size();
            String title = count == 0
                    ? "No input differs"
                    : count > MOST_INPUTS ? "The first 100 of " + count + " inputs that differ" : "Inputs that differ";
            grid.add(Parts.label(title, "section"), 0, grid.getRowCount());
            comparison.inputs().stream().limit(MOST_INPUTS).forEach(this::addRow);
        }
    }

    private Node heading(String name, int index) {
        Label label = Parts.label(name, "name");
        label.setMaxWidth(160);
        label.setUnderline(model.names().size() > 1 && index + 1 == model.baseline());
        label.setTooltip(new Tooltip(name));
        HBox heading = new HBox(label);
        heading.setAlignment(Pos.CENTER_RIGHT);
        heading.setMinWidth(USE_PREF_SIZE);
        if (index >= 0) {
            heading.getChildren()
                    .addAll(
                            icon(
                                    Feather.CORNER_UP_LEFT,
                                    "Go back to " + name,
                                    "scenario-restore-" + index,
                                    () -> model.restore(index)),
                            icon(Feather.X, "Remove " + name, "scenario-remove-" + index, () -> model.remove(index)));
        }
        return heading;
    }

    private static Button icon(Feather icon, String name, String id, Runnable action) {
        Button button = Parts.button("", action, Styles.FLAT);
        button.setGraphic(new FontIcon(icon));
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setId(id);
        button.setAccessibleText(name);
        button.setTooltip(new Tooltip(name));
        return button;
    }

    /** A value that differs from the baseline's is bold. */
    private void addRow(Comparison.Row row) {
        int line = grid.getRowCount();
        grid.add(cell(row.label(), "label-cell"), 0, line);
        for (int column = 0; column < row.values().size(); column++) {
            String value = row.values().get(column);
            grid.add(
                    cell(value, value.equals(row.values().get(model.baseline())) ? "same" : "differs"),
                    column + 1,
                    line);
        }
    }

    private static Label cell(String text, String style) {
        Label label = Parts.label(text, "value", style);
        label.setMaxWidth(Double.MAX_VALUE);
        label.setMinWidth(USE_PREF_SIZE);
        return label;
    }
}
