package clustertakt.ui.preview;

import clustertakt.io.internal.table.Column;
import clustertakt.io.internal.table.Reading;
import clustertakt.io.internal.table.Unit;
import clustertakt.ui.fields.Parts;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.VBox;

/** Above a column of the file: its letter, what it is taken for, and the unit of its times. */
final class ColumnHead extends VBox {
    private final PreviewViewModel model;
    private final int index;
    private final MenuButton meaning = new MenuButton();
    private final MenuButton unit = new MenuButton();

    ColumnHead(PreviewViewModel model, int index) {
        this.model = model;
        this.index = index;
        getStyleClass().add("column-head");
        String label = model.reading().grid().columnLabel(index);
        meaning.setId("meaning-" + label);
        unit.setId("unit-" + label);
        meaning.setMaxWidth(Double.MAX_VALUE);
        unit.setMaxWidth(Double.MAX_VALUE);
        meaning.getItems().add(item("Not read", () -> model.chooseMeaning(index, Optional.empty())));
        // A sheet may have hundreds of columns, each with forty meanings to choose from.
        meaning.setOnShowing(event -> {
            if (meaning.getItems().size() == 1) {
                addMeanings();
            }
        });
        for (Unit each : Unit.values()) {
            unit.getItems().add(item(each.plural(), () -> model.chooseUnit(index, each)));
        }
        getChildren().addAll(Parts.label(label, "note"), meaning, unit);
        update();
    }

    void update() {
        Reading reading = model.reading();
        Optional<Column> column = reading.meaning(index);
        meaning.setText(column.map(Column::title)
                .or(() -> reading.unitColumnOf(index).map(served -> served.title() + " unit"))
                .orElse("Not read"));
        meaning.pseudoClassStateChanged(PseudoClass.getPseudoClass("taken"), column.isPresent());
        meaning.setAccessibleText("Column " + reading.grid().columnLabel(index) + ": " + meaning.getText());
        Optional<Column> times = column.filter(it -> it.kind() == Column.Kind.TIME);
        unit.setVisible(times.isPresent());
        unit.setText(times.map(it -> model.unitText(index, it)).orElse(" "));
    }

    private void addMeanings() {
        Map<Column.Scope, Menu> more = new EnumMap<>(Map.of(
                Column.Scope.STEP, new Menu("More of a step"),
                Column.Scope.CLUSTER, new Menu("More of a cluster"),
                Column.Scope.BUFFER, new Menu("Buffer or load lock"),
                Column.Scope.TOOL, new Menu("The whole tool")));
        meaning.getItems().add(new SeparatorMenuItem());
        for (Column column : Column.values()) {
            (column.isUsual()
                            ? meaning.getItems()
                            : Objects.requireNonNull(more.get(column.scope())).getItems())
                    .add(item(column.title(), () -> model.chooseMeaning(index, Optional.of(column))));
        }
        meaning.getItems().add(new SeparatorMenuItem());
        meaning.getItems().addAll(more.values());
    }

    private static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        return item;
    }
}
