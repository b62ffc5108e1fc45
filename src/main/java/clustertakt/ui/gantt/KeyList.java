package clustertakt.ui.gantt;

import clustertakt.ui.fields.Desktop;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;

/** The pop-up that lists the chart's keys and gestures. */
final class KeyList {
    private static final List<Map.Entry<String, String>> GESTURES = List.of(
            Map.entry(Desktop.current().hint("Ctrl+wheel"), "Zoom at the pointer"),
            Map.entry("Wheel", "Move through the rows, or through time"),
            Map.entry("Page Up, Page Down", "Move through the rows"),
            Map.entry("Shift+drag, Shift+wheel", "Move"),
            Map.entry("Click a bar", "Show its details and its wafer's route"),
            Map.entry("Double-click a bar", "Zoom to it"),
            Map.entry("Drag", "Measure a range and its utilisation"),
            Map.entry("Right-click a stay", "Raise a signal with it, or clean after it"),
            Map.entry("Drag a cleaning's end", "Change its duration"),
            Map.entry("Drag a cleaning", "Change its wafers of warning"),
            Map.entry("Click or drag the ruler", "Move the playhead"),
            Map.entry("Click or drag the overview", "Go to that part of the run"),
            Map.entry("Click a cluster's name", "Collapse or expand it"),
            Map.entry("Shift+click a cluster's name", "Collapse all the others"));

    private KeyList() {}

    static void showAt(Node anchor) {
        GridPane grid = new GridPane();
        grid.setId("gantt-keys");
        grid.getStyleClass().add("gantt-keys");
        addColumn(
                grid,
                0,
                Arrays.stream(Command.values())
                        .map(it -> Map.entry(it.keys(), it.title()))
                        .toList());
        addColumn(grid, 2, GESTURES);
        VBox card = new VBox(grid);
        card.getStyleClass().add("gantt-card");
        card.getStylesheets().add(GanttView.styleSheet());
        Popup popup = new Popup();
        popup.getContent().add(card);

        popup.setAutoHide(true);
        popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_BOTTOM_RIGHT);
        Bounds at = anchor.localToScreen(anchor.getLayoutBounds());
        popup.getScene().addEventHandler(KeyEvent.KEY_TYPED, event -> {
            popup.hide();
            event.consume();
        });
        popup.show(anchor, at.getMaxX(), at.getMinY() - 2);
    }

    private static void addColumn(GridPane grid, int column, List<Map.Entry<String, String>> entries) {
        for (int row = 0; row < entries.size(); row++) {
            Label key = new Label(entries.get(row).getKey());
            key.getStyleClass().add("key");
            GridPane.setMargin(key, new Insets(0, 0, 0, column == 0 ? 0 : 16));
            grid.add(key, column, row);
            grid.add(new Label(entries.get(row).getValue()), column + 1, row);
        }
    }
}
