package clustertakt.ui.gantt;

import clustertakt.drawing.Box;
import clustertakt.drawing.gantt.Details;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Shows {@link Details} as a small card that floats over the chart. */
final class DetailsCard extends VBox {
    private static final double NOTE_WIDTH = 230;

    private final Label title = new Label();
    private final HBox head = new HBox(6, title);
    private final GridPane facts = new GridPane(12, 0);
    private final Label note = new Label();

    DetailsCard(String id) {
        setId(id);
        getStyleClass().add("gantt-card");
        setManaged(false);
        setVisible(false);
        title.getStyleClass().add("title");
        title.setMaxWidth(320);
        HBox.setHgrow(title, Priority.ALWAYS);
        head.setAlignment(Pos.CENTER_LEFT);
        note.getStyleClass().add("note");
        note.setWrapText(true);
        note.setPrefWidth(NOTE_WIDTH);
        note.setMaxWidth(Double.MAX_VALUE);
        note.managedProperty().bind(note.visibleProperty());
        getChildren().addAll(head, facts, note);
    }

    void addControls(Node close, Node footer) {
        head.getChildren().add(close);
        getChildren().add(footer);
    }

    void show(Optional<Details> shown) {
        setVisible(shown.isPresent());
        shown.ifPresent(details -> {
            setAccessibleText(details.text());
            title.setText(details.title());
            note.setText(details.note());
            note.setVisible(!details.note().isEmpty());
            facts.getChildren().clear();
            for (Details.Fact fact : details.facts()) {
                Label name = new Label(fact.name());
                name.getStyleClass().add("name");
                facts.addRow(facts.getChildren().size() / 2, name, new Label(fact.value()));
            }
        });
    }

    /** Takes the size that its text needs, and the place nearest to this corner that lies within the room. */
    void place(DoubleUnaryOperator leftForWidth, double top, Box room) {
        applyCss();
        double width = snapSizeX(prefWidth(-1));
        double height = snapSizeY(prefHeight(width));
        resizeRelocate(
                snapPositionX(Math.max(0, Math.min(room.right() - width, leftForWidth.applyAsDouble(width)))),
                snapPositionY(Math.max(0, Math.min(room.bottom() - height, top))),
                width,
                height);
        layout();
    }
}
