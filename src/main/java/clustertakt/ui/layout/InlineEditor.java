package clustertakt.ui.layout;

import clustertakt.drawing.Box;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.ui.fields.FieldView;
import clustertakt.ui.fields.Input;
import clustertakt.ui.fields.Parts;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** Edits one value where it stands in the picture. Tab goes on to the next, so a whole recipe can be typed in a row. */
final class InlineEditor extends VBox {
    private static final double WIDTH = 196;

    private final InlineEditorViewModel model;
    private final LayoutCanvas canvas;

    InlineEditor(InlineEditorViewModel model, LayoutCanvas canvas) {
        this.model = model;
        this.canvas = canvas;
        setId("inline-editor");
        getStyleClass().add("floating-card");
        setPrefWidth(WIDTH);
        setVisible(false);
        canvas.attach(this, this::anchor);
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        model.openProperty().subscribe(open -> open.ifPresentOrElse(this::show, this::hide));
    }

    /** Opens the name or the time that is at this point of the selected part. */
    void openAt(Point2D point) {
        Viewport viewport = canvas.viewport();
        boolean onName = model.place()
                .filter(place -> place instanceof Place.OfStep step
                        && viewport.camera()
                                .toView(viewport.floorplan().nameOf(step))
                                .contains(point.getX(), point.getY()))
                .isPresent();
        open(onName ? Input.Kind.NAME : Input.Kind.TIME);
    }

    void open(Input.Kind kind) {
        model.open(kind);
    }

    private void show(InlineEditorViewModel.Open open) {
        FieldView field = new FieldView(open.field());
        field.setId("inline-field");
        field.setAlignment(Pos.CENTER_LEFT);
        Label note = Parts.paragraph("", "note");
        note.setId("inline-note");
        open.field().errorProperty().subscribe(error -> {
            note.setText(error.isEmpty() ? "Enter: done  ·  Tab: next value" : error);
            note.getStyleClass().setAll("label", error.isEmpty() ? "note" : "field-error");
            canvas.repaint();
        });
        getChildren().setAll(Parts.paragraph(open.title(), "card-title"), field, note);
        field.focusedProperty().addListener((focus, before, now) -> {
            if (!now && model.openProperty().get().equals(Optional.of(open))) {
                model.leave();
            }
        });
        setVisible(true);
        canvas.revealSelection();
        canvas.repaint();
        field.requestFocus();
        field.selectAll();
    }

    private void pressed(KeyEvent event) {
        switch (event.getCode()) {
            case ESCAPE -> model.close();
            case ENTER -> model.commit();
            case TAB -> model.commitAndMove(event.isShiftDown() ? -1 : 1);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void hide() {
        if (getScene() != null && getChildren().contains(getScene().getFocusOwner())) {
            canvas.requestFocus();
        }
        setVisible(false);
    }

    /** Over the card of a step, and over any other part itself. */
    private Point2D anchor() {
        Viewport viewport = canvas.viewport();
        Place place = model.place().orElse(Station.LOAD_LOCK);
        Box box = place instanceof Place.OfStep step
                ? viewport.camera().toView(viewport.floorplan().cardOf(step))
                : viewport.boxOf(place);
        return new Point2D(box.centreX() - getWidth() / 2, box.centreY() - getHeight() / 2);
    }
}
