package clustertakt.ui.preview;

import atlantafx.base.theme.Styles;
import clustertakt.io.RecipeTable;
import clustertakt.io.internal.Spelling;
import clustertakt.io.internal.table.Corrections.Role;
import clustertakt.io.internal.table.Reading;
import clustertakt.io.internal.table.Unit;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.ui.fields.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The recipe that the table gives, beside what stands in its way and what was assumed. */
final class OutcomeView extends HBox {
    private static final double FINDINGS_WIDTH = 350;

    private final PreviewViewModel model;
    private final TableView<List<Object>> recipe = new TableView<>();
    private final VBox findings = new VBox(8);

    OutcomeView(PreviewViewModel model) {
        this.model = model;
        getStyleClass().add("outcome");
        recipe.setId("preview-recipe");
        recipe.setAccessibleText("The recipe that will open");
        recipe.getStyleClass().addAll("grid", Styles.DENSE, Styles.BORDERED);
        recipe.setFixedCellSize(24);
        recipe.setSelectionModel(null);
        recipe.setPlaceholder(Parts.label("No recipe yet", "note"));
        findings.setId("preview-findings");
        VBox.setVgrow(recipe, Priority.ALWAYS);
        VBox left = new VBox(6, Parts.label("The recipe that will open", Styles.TEXT_BOLD), recipe);
        HBox.setHgrow(left, Priority.ALWAYS);
        ScrollPane right = Parts.scrolling(findings);
        right.setMinWidth(FINDINGS_WIDTH);
        right.setPrefWidth(FINDINGS_WIDTH);
        getChildren().addAll(left, right);
        model.readingProperty().subscribe(reading -> {
            showRecipe(reading.tool().map(RecipeTable::of).orElse(new RecipeTable(List.of(), List.of())));
            showFindings(reading);
        });
    }

    private void showRecipe(RecipeTable table) {
        recipe.getItems().clear();
        recipe.getColumns().clear();
        for (int index = 0; index < table.headings().size(); index++) {
            int at = index;
            if (index < 7 || table.rows().stream().anyMatch(row -> !row.get(at).equals(""))) {
                TableColumn<List<Object>, String> column =
                        new TableColumn<>(table.headings().get(index));
                column.setSortable(false);
                column.setReorderable(false);
                column.getStyleClass().add(index < 2 ? "words" : "number");
                column.setPrefWidth(index < 2 ? 96 : 30 + 6.4 * column.getText().length());
                column.setCellValueFactory(
                        row -> new ReadOnlyStringWrapper(text(row.getValue().get(at))));
                recipe.getColumns().add(column);
            }
        }
        recipe.getItems().setAll(table.rows());
    }

    private static String text(Object value) {
        return value instanceof Double time ? Seconds.number(time) : Spelling.shortened(value.toString());
    }

    private void showFindings(Reading reading) {
        List<Node> parts = new ArrayList<>();
        if (reading.tool().isPresent()) {
            Tool tool = reading.tool().get();
            parts.add(finding(
                    Phrases.count(tool.processSteps().size(), "process step") + " in "
                            + Phrases.count(tool.clusterCount(), "cluster")
                            + (tool.recipes().isEmpty()
                                    ? ""
                                    : ", " + Phrases.count(tool.recipes().size(), "recipe"))
                            + (tool.hasLots() ? ", " + Phrases.count(tool.lots().size(), "lot") : "")
                            + (reading.notes().isEmpty()
                                    ? "."
                                    : ", with " + Phrases.count(reading.notes().size(), "note") + ":"),
                    Feather.CHECK_CIRCLE,
                    "ready"));
        } else {
            parts.add(finding(model.problem(), Feather.X_OCTAGON, "problem"));
            model.likelyBuffer()
                    .ifPresent(row -> parts.add(
                            Parts.button("It is a load lock or a buffer", () -> model.chooseRole(row, Role.BUFFER))));
            model.dispensable()
                    .forEach(column -> parts.add(Parts.button(
                            "The table has no " + column.title() + " column", () -> model.doWithout(column))));
        }
        if (reading.unitsAreInDoubt() && reading.missing().isEmpty()) {
            FlowPane units = new FlowPane(6, 6, new Label("Times with no unit are in"));
            Stream.of(Unit.SECONDS, Unit.MINUTES, Unit.HOURS, Unit.MILLISECONDS)
                    .forEach(unit ->
                            units.getChildren().add(Parts.button(unit.symbol(), () -> model.chooseBareUnit(unit))));
            parts.add(units);
        }
        if (reading.missing().size() < 2) {
            reading.notes().forEach(note -> parts.add(finding(note, Feather.ALERT_TRIANGLE, "remark")));
        }
        findings.getChildren().setAll(parts);
    }

    private static Node finding(String text, Feather icon, String style) {
        HBox finding = new HBox(8, new FontIcon(icon), Parts.paragraph(Parts.unbroken(text)));
        finding.getStyleClass().add(style);
        return finding;
    }
}
