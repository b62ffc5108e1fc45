package clustertakt.ui.layout;

import clustertakt.ui.workspace.Selection;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** The mouse on the top view: it selects, clicks a "+", starts gestures, and opens the editors. */
final class LayoutMouse {
    /** A press must travel this far to be a drag. */
    private static final double SLACK = 5;

    private final LayoutViewModel model;
    private final LayoutCanvas canvas;
    private final InlineEditor editor;
    private final BooleanSupplier playing;
    private final ReadOnlyObjectWrapper<Selection> hovered = new ReadOnlyObjectWrapper<>(Selection.none());
    private Optional<Point2D> position = Optional.empty();
    private Optional<Press> press = Optional.empty();
    private Optional<Gesture> gesture = Optional.empty();

    /** A button that is down: where it went down, and what it does if it is dragged or else released. */
    private record Press(Point2D at, Supplier<Gesture> drag, Runnable click) {}

    LayoutMouse(LayoutViewModel model, LayoutCanvas canvas, InlineEditor editor, BooleanSupplier playing) {

        this.model = model;
        this.canvas = canvas;
        this.editor = editor;
        this.playing = playing;
        canvas.setOverlay(this::paint);
        canvas.setOnMouseMoved(event -> hover(Optional.of(pointOf(event))));
        canvas.setOnMouseExited(event -> hover(Optional.empty()));
        canvas.setOnMousePressed(this::pressed);
        follow(canvas);
        model.documentProperty().addListener((document, before, now) -> {
            cancel();
            hovered.set(Selection.none());
        });
    }

    /** The part or the cleaning under the pointer. */
    ReadOnlyObjectProperty<Selection> hoveredProperty() {
        return hovered.getReadOnlyProperty();
    }

    /** Makes a drag from a button of the palette carry a new part. */
    void carryFrom(Node source, PartToPlace carried) {
        source.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.isPrimaryButtonDown()) {
                press = Optional.of(
                        new Press(pointOf(event), () -> new PartDrag(model, canvas.viewport(), carried), () -> {}));
            }
        });
        follow(source);
    }

    /** Drops the gesture under way, and says whether there was one. */
    boolean cancel() {
        boolean busy = press.isPresent();
        press = Optional.empty();
        gesture = Optional.empty();
        canvas.setCursor(Cursor.DEFAULT);
        canvas.repaint();
        return busy;
    }

    private void follow(Node node) {
        node.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> dragged(pointOf(event)));
        node.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> {
            // A drag that ends on its own button is a click, which the button answers.
            if (!node.equals(canvas) && node.contains(event.getX(), event.getY())) {
                cancel();
            }
            released();
        });
    }

    private void hover(Optional<Point2D> at) {
        position = at;
        Selection under = at.map(canvas::selectionAt).orElse(Selection.none());
        if (!under.equals(hovered.get()) && !under.equals(Selection.none())) {
            model.clearWarning();
        }
        hovered.set(under);
        if (gesture.isEmpty()) {
            canvas.setCursor(
                    buttonUnderPointer().isPresent() || !under.equals(Selection.none()) ? Cursor.HAND : Cursor.DEFAULT);
        }
        canvas.repaint();
    }

    private void pressed(MouseEvent event) {
        canvas.requestFocus();
        cancel();
        Point2D at = pointOf(event);
        position = Optional.of(at);
        Viewport viewport = canvas.viewport();
        Supplier<Gesture> pan = () -> new Gesture.Pan(viewport, at);
        Optional<Change> button = buttonUnderPointer();
        if (event.getButton() == MouseButton.MIDDLE) {
            press = Optional.of(new Press(at, pan, () -> {}));
        } else if (event.getButton() != MouseButton.PRIMARY || event.isPopupTrigger()) {
            model.select(canvas.selectionAt(at));
        } else if (button.isPresent()) {
            press = Optional.of(new Press(at, pan, () -> model.apply(button.get())));
        } else if (canvas.selectionAt(at).equals(Selection.none())) {
            press = Optional.of(new Press(at, pan, () -> model.select(Selection.none())));
        } else {
            model.select(canvas.selectionAt(at));
            Optional<PartToPlace> carried = model.part().flatMap(PartToPlace.Existing::from);
            boolean twice = event.getClickCount() == 2;
            press = Optional.of(new Press(
                    at,
                    () -> carried.<Gesture>map(it -> new PartDrag(model, viewport, it))
                            .orElseGet(pan),
                    () -> clicked(at, twice)));
        }
    }

    private void clicked(Point2D at, boolean twice) {
        if (!canvas.offerSignalAt(at) && twice) {
            editor.openAt(at);
        }
    }

    private void dragged(Point2D to) {
        position = Optional.of(to);
        if (gesture.isEmpty()) {
            gesture = press.filter(it -> it.at().distance(to) > SLACK)
                    .map(it -> it.drag().get());
        }
        gesture.ifPresent(it -> {
            it.moveTo(to);
            canvas.setCursor(Cursor.CLOSED_HAND);
            canvas.repaint();
        });
    }

    private void released() {
        Optional<Runnable> ending = gesture.<Runnable>map(it -> it::finish).or(() -> press.map(Press::click));
        cancel();
        if (ending.isPresent()) {
            canvas.requestFocus();
            ending.get().run();
        }
    }

    private void paint(Overlay overlay) {
        if (gesture.isPresent()) {
            gesture.get().paint(overlay);
        } else if (showsPluses()) {
            pluses().paint(overlay);
            position.ifPresent(at -> powerSwitch().ifPresent(it -> it.paint(overlay, at)));
        }
    }

    /** What a click on the "+" or the switch under the pointer would do. */
    private Optional<Change> buttonUnderPointer() {
        return plusUnderPointer()
                .map(pluses()::change)
                .or(() -> position.flatMap(at -> powerSwitch().filter(it -> it.isUnder(at)))
                        .map(PowerSwitch::change));
    }

    /** In a moment of the run, a click on a chamber raises its signal instead. */
    private Optional<PowerSwitch> powerSwitch() {
        return position.filter(at -> !canvas.isAnimated() && plusUnderPointer().isEmpty())
                .flatMap(at -> PowerSwitch.near(canvas.viewport(), at));
    }

    private Optional<DropSpot> plusUnderPointer() {
        return showsPluses() ? pluses().hovered() : Optional.empty();
    }

    /** A moment of the run is left clear, unless it is paused and the pointer is over it. */
    private boolean showsPluses() {
        return !canvas.isAnimated() || (position.isPresent() && !playing.getAsBoolean() && !canvas.isOfferingSignal());
    }

    private PlusSigns pluses() {
        Viewport viewport = canvas.viewport();
        return new PlusSigns(viewport, position.filter(at -> viewport.area().contains(at.getX(), at.getY())));
    }

    private Point2D pointOf(MouseEvent event) {
        return canvas.sceneToLocal(event.getSceneX(), event.getSceneY());
    }
}
