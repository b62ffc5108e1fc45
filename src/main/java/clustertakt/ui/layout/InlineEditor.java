package clustertakt.ui.layout;

import clustertakt.drawing.Box;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.ui.fields.FieldView;
import clustertakt.ui.fields.FieldViewModel;
import clustertakt.ui.fields.Input;
import clustertakt.ui.fields.Parts;
import clustertakt.ui.workspace.Workspace;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** Edits one value where it stands in the picture. Tab goes on to the next, so a whole recipe can be typed in a row. */
final class InlineEditor extends VBox {
    private static final double WIDTH = 196;

    private final Workspace workspace;
    private final LayoutCanvas canvas;
    private Optional<Open> open = Optional.empty();

    private record Open(Blank blank, FieldViewModel field) {}

    InlineEditor(Workspace workspace, LayoutCanvas canvas) {
        this.workspace = workspace;
        this.canvas = canvas;
        setId("inline-editor");
        getStyleClass().add("floating-card");
        setPrefWidth(WIDTH);
        setVisible(false);
        canvas.attach(this, this::anchor);
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        workspace.selectionProperty().addListener((selection, before, now) -> close());
        workspace.onOpen(this::close);
        workspace
                .documentProperty()
                .addListener((document, before, now) ->
                        open.ifPresent(it -> it.field().revert()));
    }

    /** Opens the name or the time that is at this point of the selected part. */
    void openAt(Point2D point) {
        Viewport viewport = canvas.viewport();
        boolean onName = Places.selected(workspace.tool(), workspace.selection())
                .filter(place -> place instanceof Place.OfStep step
                        && viewport.camera()
                                .toView(viewport.floorplan().nameOf(step))
                                .contains(point.getX(), point.getY()))
                .isPresent();
        open(onName ? Input.Kind.NAME : Input.Kind.TIME);
    }

    void open(Input.Kind kind) {
        Blank.first(workspace.tool(), workspace.selection(), kind).ifPresent(this::show);
    }

    private void show(Blank blank) {
        close();
        workspace.select(blank.owner());
        Input input = blank.input();
        FieldViewModel model = new FieldViewModel(workspace, input);
        FieldView field = new FieldView(model);
        field.setId("inline-field");
        field.setAlignment(Pos.CENTER_LEFT);
        Label note = Parts.paragraph("", "note");
        note.setId("inline-note");
        model.errorProperty().subscribe(error -> {
            note.setText(error.isEmpty() ? "Enter: done  ·  Tab: next value" : error);
            note.getStyleClass().setAll("label", error.isEmpty() ? "note" : "field-error");
            canvas.repaint();
        });
        String owner = Places.selected(workspace.tool(), blank.owner())
                .map(workspace.tool()::nameOf)
                .orElse("");
        Label title = Parts.paragraph(
                owner + " · " + input.label() + (input.kind() == Input.Kind.TIME ? " (s)" : ""), "card-title");
        getChildren().setAll(title, field, note);
        Open opened = new Open(blank, model);
        open = Optional.of(opened);
        field.focusedProperty().addListener((focus, before, now) -> {
            if (!now && open.equals(Optional.of(opened))) {
                leave(model);
            }
        });
        setVisible(true);
        canvas.revealSelection();
        canvas.repaint();
        field.requestFocus();
        field.selectAll();
    }

    private void leave(FieldViewModel model) {
        if (!model.commit()) {
            workspace.tell("Not changed. " + model.errorProperty().get());
        }
        close();
    }

    private void pressed(KeyEvent event) {
        KeyCode code = event.getCode();
        if (open.isEmpty()
                || !Set.of(KeyCode.ENTER, KeyCode.TAB, KeyCode.ESCAPE).contains(code)) {
            return;
        }
        event.consume();
        Open now = open.get();
        if (code == KeyCode.ESCAPE || now.field().commit()) {
            close();
            if (code == KeyCode.TAB) {
                now.blank().next(workspace.tool(), event.isShiftDown() ? -1 : 1).ifPresent(this::show);
            }
        }
    }

    private void close() {
        open.ifPresent(it -> {
            it.field().close();
            open = Optional.empty();
            if (getScene() != null && getChildren().contains(getScene().getFocusOwner())) {
                canvas.requestFocus();
            }
            setVisible(false);
        });
    }

    /** Over the card of a step, and over any other part itself. */
    private Point2D anchor() {
        Viewport viewport = canvas.viewport();
        Place place = Places.selected(workspace.tool(), workspace.selection()).orElse(Station.LOAD_LOCK);
        Box box = place instanceof Place.OfStep step
                ? viewport.camera().toView(viewport.floorplan().cardOf(step))
                : viewport.boxOf(place);
        return new Point2D(box.centreX() - getWidth() / 2, box.centreY() - getHeight() / 2);
    }
}
