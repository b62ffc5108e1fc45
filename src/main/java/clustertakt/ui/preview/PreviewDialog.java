package clustertakt.ui.preview;

import atlantafx.base.theme.Styles;
import clustertakt.model.Tool;
import clustertakt.ui.fields.Modals;
import clustertakt.ui.fields.Parts;
import java.util.List;
import java.util.Objects;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Window;

/** Shows a table as it is, how it is read and the recipe that comes of it. Enter opens the recipe. */
public final class PreviewDialog extends Dialog<Tool> {
    private static final double WIDTH = 1140;
    private static final double HEIGHT = 680;
    private static final double SCREEN_MARGIN = 70;

    private final PreviewViewModel model;

    public PreviewDialog(Window owner, PreviewViewModel model) {
        this.model = model;
        Modals.own(this, owner);
        setTitle("Open " + model.name());
        setResizable(true);
        ButtonType open = new ButtonType("Open", ButtonBar.ButtonData.OK_DONE);
        DialogPane pane = getDialogPane();
        pane.getButtonTypes().addAll(open, new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        pane.getStyleClass().add("preview");
        pane.getStylesheets()
                .add(Objects.requireNonNull(PreviewDialog.class.getResource("preview.css"))
                        .toExternalForm());
        SheetTable sheet = new SheetTable(model);
        VBox.setVgrow(sheet, Priority.ALWAYS);
        SplitPane halves = new SplitPane(new VBox(6, bar(), sheet), new OutcomeView(model));
        halves.setOrientation(Orientation.VERTICAL);
        pane.setContent(halves);
        Rectangle2D screen =
                Screen.getScreensForRectangle(owner.getX(), owner.getY(), owner.getWidth(), owner.getHeight()).stream()
                        .findFirst()
                        .orElse(Screen.getPrimary())
                        .getVisualBounds();
        pane.setPrefSize(
                Math.min(WIDTH, screen.getWidth() - SCREEN_MARGIN),
                Math.min(HEIGHT, screen.getHeight() - SCREEN_MARGIN));
        Node button = pane.lookupButton(open);
        button.setId("preview-open");
        button.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> model.tool().isEmpty() || model.busyProperty().get(),
                        model.readingProperty(),
                        model.busyProperty()));
        setResultConverter(pressed -> open.equals(pressed) ? model.tool().orElse(null) : null);
        setOnShown(event -> Platform.runLater(() -> {
            (button.isDisabled() ? sheet : button).requestFocus();
            halves.setDividerPositions(0.62);
            sheet.reveal();
        }));
    }

    private Node bar() {
        List<String> names = model.sheetNames();
        ComboBox<String> sheets = new ComboBox<>(FXCollections.observableArrayList(names));
        sheets.setId("preview-sheet");
        sheets.setAccessibleText("Sheet");
        sheets.getSelectionModel().select(model.reading().sheet());
        sheets.setOnAction(event -> model.chooseSheet(sheets.getSelectionModel().getSelectedIndex()));
        Parts.show(sheets, names.size() > 1);
        CheckBox turned = new CheckBox("Steps are columns");
        turned.setSelected(model.reading().grid().turned());
        turned.setOnAction(event -> model.turn(turned.isSelected()));
        HBox bar = Parts.row(
                Parts.label(names.size() > 1 ? "Sheet" : "The table", Styles.TEXT_BOLD),
                sheets,
                Parts.label("Correct what a column or a row is taken for with its button.", "note"),
                Parts.spacer(),
                turned,
                Parts.button("Undo corrections", model::startOver));
        bar.getStyleClass().add("table-bar");
        return bar;
    }
}
