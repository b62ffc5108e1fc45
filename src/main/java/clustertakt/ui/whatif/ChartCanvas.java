package clustertakt.ui.whatif;

import clustertakt.drawing.Box;
import clustertakt.drawing.Surface;
import clustertakt.ui.canvas.PaintedPane;
import clustertakt.ui.fields.Parts;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.Observable;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;

/** A chart of numbered points. The pointer or the arrow keys read one, and a click or Enter applies it. */
abstract class ChartCanvas extends StackPane {
    private static final double READOUT_WIDTH = 340;

    private final PaintedPane canvas = new PaintedPane(this::paint);
    private final Label readout = Parts.paragraph("", "readout");
    private OptionalInt pointed = OptionalInt.empty();

    /** The ids of its parts begin with {@code id}. */
    ChartCanvas(String id, Observable palette, ContextMenu menu) {
        canvas.setId(id + "-chart");
        canvas.setAccessibleText("What-if chart. The arrow keys read a point, and Enter applies it.");
        canvas.setFocusTraversable(true);
        canvas.repaintOn(palette);
        readout.setId(id + "-readout");
        readout.setManaged(false);
        readout.setMouseTransparent(true);
        readout.setVisible(false);
        getChildren().addAll(canvas, readout);
        setMinSize(0, 0);
        canvas.setOnMouseMoved(event -> {
            if (!pointAt(event).equals(pointed)) {
                point(pointAt(event));
            }
        });
        canvas.setOnMouseExited(event -> point(OptionalInt.empty()));
        // A press that reached the tab pane would give it the focus. One that closes the menu applies nothing.
        AtomicBoolean closedMenu = new AtomicBoolean();
        canvas.setOnMousePressed(event -> {
            closedMenu.set(menu.isShowing());
            menu.hide();
            canvas.requestFocus();
            event.consume();
        });
        canvas.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && !closedMenu.get()) {
                pointAt(event).ifPresent(this::apply);
            }
        });
        canvas.setOnContextMenuRequested(event -> {
            point(OptionalInt.empty());
            menu.show(canvas, event.getScreenX(), event.getScreenY());
            event.consume();
        });
        canvas.setOnKeyPressed(event -> press(event, menu));
    }

    abstract void paint(Surface surface, Box bounds, OptionalInt point);

    abstract Box cell(int point);

    abstract OptionalInt pointAt(MouseEvent event);

    /** The point that an arrow key leads to. */
    abstract OptionalInt neighbour(OptionalInt from, int right, int up);

    /** Empty where the chart no longer has the point. */
    abstract Optional<String> describe(int point);

    abstract void apply(int point);

    private void paint(Surface surface, Box bounds) {
        paint(surface, bounds, pointed);
    }

    final Box area() {
        return new Box(0, 0, canvas.getWidth(), canvas.getHeight());
    }

    /** Repaints, and reads the pointed point anew. */
    final void refresh() {
        point(pointed);
    }

    private void press(KeyEvent event, ContextMenu menu) {
        switch (event.getCode()) {
            case LEFT -> point(neighbour(pointed, -1, 0));
            case RIGHT -> point(neighbour(pointed, 1, 0));
            case UP -> point(neighbour(pointed, 0, 1));
            case DOWN -> point(neighbour(pointed, 0, -1));
            case ENTER -> pointed.ifPresent(this::apply);
            case ESCAPE -> point(OptionalInt.empty());
            default -> {
                // Only Windows turns Shift+F10 into a request for the menu.
                if (event.getCode() != KeyCode.F10 || !event.isShiftDown()) {
                    return;
                }
                Point2D middle = canvas.localToScreen(area().centreX(), area().centreY());
                menu.show(canvas, middle.getX(), middle.getY());
            }
        }
        event.consume();
    }

    private void point(OptionalInt point) {
        Optional<String> text = point.isPresent() ? describe(point.getAsInt()) : Optional.empty();
        pointed = text.isPresent() ? point : OptionalInt.empty();
        canvas.repaint();
        readout.setVisible(text.isPresent());
        if (text.isPresent()) {
            canvas.setAccessibleText(text.get());
            readout.setText(text.get() + "\nClick to apply.");
            readout.applyCss();
            Box cell = cell(point.getAsInt());
            double width = Math.min(READOUT_WIDTH, Math.ceil(readout.prefWidth(-1)));
            double height = readout.prefHeight(width);
            double x = cell.centreX() < getWidth() / 2 ? cell.right() + 14 : cell.x() - 14 - width;
            readout.resizeRelocate(
                    Math.rint(Math.max(0, Math.min(getWidth() - width, x))),
                    Math.rint(Math.max(0, Math.min(getHeight() - height - 2, cell.centreY() - height / 2))),
                    width,
                    height);
        }
    }
}
