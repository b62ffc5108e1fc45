package clustertakt.ui.gantt;

import clustertakt.drawing.gantt.Bar;
import clustertakt.drawing.gantt.Frame;
import clustertakt.model.Place;
import clustertakt.ui.workspace.Selection;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;

/** Turns the mouse and the touchpad over the chart into clicks, drags, zooming and moving. */
final class ChartMouse {
    private static final double LEAST_DRAG = 3;
    private static final double PIXELS_TO_DOUBLE = 120;

    private final GanttViewModel model;
    private final Node canvas;
    private final ReadOnlyObjectWrapper<Optional<Point2D>> pointer = new ReadOnlyObjectWrapper<>(Optional.empty());
    private @Nullable MouseEvent press;
    private @Nullable Drag drag;

    ChartMouse(GanttViewModel model, Node canvas) {
        this.model = model;
        this.canvas = canvas;
        canvas.setOnMousePressed(this::pressed);
        canvas.setOnMouseDragged(this::dragged);
        canvas.setOnMouseReleased(this::released);
        canvas.setOnMouseMoved(this::moved);
        canvas.setOnMouseExited(event -> pointer.set(Optional.empty()));
        canvas.setOnScroll(event -> model.viewport().frame().ifPresent(frame -> scrolled(frame, event)));
        canvas.setOnZoom(event -> model.viewport()
                .frame()
                .ifPresent(frame -> model.viewport().zoom(event.getZoomFactor(), timeUnder(frame, event.getX()))));
        canvas.sceneProperty().addListener((scene, before, now) -> cancelDrag());
    }

    /** Where the pointer rests over the chart; empty from a press until it moves again. */
    ReadOnlyObjectProperty<Optional<Point2D>> pointerProperty() {
        return pointer.getReadOnlyProperty();
    }

    /** Whether there was a drag to take back. */
    boolean cancelDrag() {
        Drag cancelled = drag;
        drag = null;
        press = null;
        if (cancelled != null) {
            cancelled.cancel();
        }
        return cancelled != null;
    }

    private void pressed(MouseEvent event) {
        pointer.set(Optional.empty());
        cancelDrag();
        if (event.getButton() != MouseButton.SECONDARY && !event.isPopupTrigger()) {
            press = event;
        }
    }

    private void dragged(MouseEvent event) {
        MouseEvent from = press;
        if (drag == null
                && from != null
                && Math.hypot(event.getX() - from.getX(), event.getY() - from.getY()) >= LEAST_DRAG) {
            drag = model.viewport().frame().map(frame -> begin(frame, from)).orElse(null);
        }
        if (drag != null) {
            drag.moveTo(event.getX(), event.getY());
        }
    }

    private Drag begin(Frame frame, MouseEvent from) {
        double x = from.getX();
        double y = from.getY();
        if (from.isShiftDown() || from.getButton() == MouseButton.MIDDLE || x < Frame.LABEL_WIDTH) {
            canvas.setCursor(Cursor.CLOSED_HAND);
            return new Drag.Pan(model.viewport(), frame, x, y);
        } else if (y < frame.plot().y()) {
            return (toX, toY) -> model.seek(timeUnder(frame, toX));
        }
        Optional<Bar.OfCleaning> cleaning = CleaningDrag.targetAt(frame, x, y);
        if (cleaning.isEmpty() || !model.charts().isCurrent()) {
            return new Drag.Measure(model, frame.snappedTimeAt(x, y));
        }
        return model.dragCleaning(frame, cleaning.get(), x);
    }

    private void released(MouseEvent event) {
        MouseEvent from = press;
        Drag done = drag;
        press = null;
        drag = null;
        if (done != null) {
            done.finish();
        } else if (from != null && from.getButton() == MouseButton.PRIMARY) {
            model.viewport().frame().ifPresent(frame -> clicked(frame, from));
        }
        canvas.setCursor(Cursor.DEFAULT);
    }

    private void clicked(Frame frame, MouseEvent event) {
        Optional<Place> label = frame.labelAt(event.getX(), event.getY());
        Optional<Bar> bar = frame.barAt(event.getX(), event.getY());
        if (label.isPresent() && label.get() instanceof Place.OfCluster cluster) {
            if (event.isShiftDown()) {
                model.viewport().showOnly(cluster.cluster());
            } else {
                model.viewport().toggle(cluster.cluster());
            }
        } else if (label.isPresent()) {
            model.marks().select(new Selection.OfPlace(label.get()));
        } else if (bar.isPresent()) {
            model.marks().pick(bar.get());
            if (event.getClickCount() == 2) {
                model.viewport().show(frame.chart().around(bar.get()));
            }
        } else if (event.getY() >= frame.plot().y()) {
            model.marks().clear();
        } else if (event.getX() >= Frame.LABEL_WIDTH) {
            model.seek(frame.rounded(frame.timeAt(event.getX())));
        }
    }

    private void moved(MouseEvent event) {
        pointer.set(Optional.of(new Point2D(event.getX(), event.getY())));
        canvas.setCursor(
                model.viewport().frame().map(frame -> cursorAt(frame, event)).orElse(Cursor.DEFAULT));
    }

    private static Cursor cursorAt(Frame frame, MouseEvent event) {
        double x = event.getX();
        double y = event.getY();
        if (event.isShiftDown()) {
            return Cursor.OPEN_HAND;
        }
        return CleaningDrag.targetAt(frame, x, y)
                .map(bar -> frame.isAtEnd(bar, x) ? Cursor.H_RESIZE : Cursor.MOVE)
                .orElse(frame.labelAt(x, y).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
    }

    /** The wheel moves through the rows where some are out of view, and otherwise, or with Shift, through time. */
    private void scrolled(Frame frame, ScrollEvent event) {
        ViewportViewModel viewport = model.viewport();
        pointer.set(Optional.empty());
        event.consume();
        if (drag != null) {
            return;
        }
        if (event.isShortcutDown() || event.isControlDown()) {
            viewport.zoom(Math.pow(2, event.getDeltaY() / PIXELS_TO_DOUBLE), timeUnder(frame, event.getX()));
        } else if (viewport.hiddenHeight() > 0 && !event.isShiftDown()) {
            viewport.scrollBy(-event.getDeltaY());
            viewport.pan(-event.getDeltaX() / frame.plot().width());
        } else {
            viewport.pan(-(event.getDeltaX() + event.getDeltaY()) / frame.plot().width());
        }
    }

    private static double timeUnder(Frame frame, double x) {
        return frame.timeAt(Math.max(Frame.LABEL_WIDTH, Math.min(frame.width() - 1, x)));
    }
}
