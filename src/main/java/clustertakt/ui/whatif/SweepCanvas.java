package clustertakt.ui.whatif;

import clustertakt.drawing.Box;
import clustertakt.ui.canvas.PaintedPane;
import clustertakt.ui.fields.Parts;
import java.util.OptionalInt;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;

/** The chart. The pointer or the arrow keys read a point, and a click or Enter applies it. */
final class SweepCanvas extends StackPane {
    private static final double READOUT_WIDTH = 340;

    private final SweepViewModel model;
    private final PaintedPane canvas;
    private final Label readout = Parts.paragraph("", "readout");
    private OptionalInt pointed = OptionalInt.empty();

    SweepCanvas(SweepViewModel model) {
        this.model = model;
        canvas = new PaintedPane((surface, bounds) -> model.chart()
                .paint(surface, bounds, pointed, model.paletteProperty().get()));
        canvas.setId("sweep-chart");
        canvas.setAccessibleText("What-if chart. The arrow keys read a point, and Enter applies it.");
        canvas.setFocusTraversable(true);
        canvas.repaintOn(model.paletteProperty());
        readout.setId("sweep-readout");
        readout.setManaged(false);
        readout.setMouseTransparent(true);
        readout.setVisible(false);
        getChildren().addAll(canvas, readout);
        setMinSize(0, 0);
        model.sweepProperty()
                .addListener(
                        (sweep, before, now) -> point(before.size() == now.size() ? pointed : OptionalInt.empty()));
        model.plannedProperty().addListener((planned, before, now) -> point(pointed));
        model.metricProperty().addListener((metric, before, now) -> point(pointed));
        canvas.setOnMouseMoved(event -> {
            if (!pointAt(event).equals(pointed)) {
                point(pointAt(event));
            }
        });
        canvas.setOnMouseExited(event -> point(OptionalInt.empty()));
        // A press that reached the tab pane would give it the focus.
        canvas.setOnMousePressed(event -> {
            canvas.requestFocus();
            event.consume();
        });
        canvas.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                pointAt(event).ifPresent(model::apply);
            }
        });
        canvas.setOnKeyPressed(this::press);
    }

    private Box area() {
        return new Box(0, 0, canvas.getWidth(), canvas.getHeight());
    }

    Box cell(int point) {
        return model.chart().cell(point, area());
    }

    private OptionalInt pointAt(MouseEvent event) {
        return model.chart().pointAt(event.getX(), event.getY(), area());
    }

    private void press(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> move(-1, 0);
            case RIGHT -> move(1, 0);
            case UP -> move(0, 1);
            case DOWN -> move(0, -1);
            case ENTER -> pointed.ifPresent(model::apply);
            case ESCAPE -> point(OptionalInt.empty());
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void move(int right, int up) {
        int columns = model.sweep().across().size();
        int rows = model.sweep().size() / columns;
        int from = pointed.orElse(0);
        int column = Math.max(0, Math.min(columns - 1, from % columns + right));
        point(OptionalInt.of(Math.max(0, Math.min(rows - 1, from / columns + up)) * columns + column));
    }

    private void point(OptionalInt point) {
        pointed = point;
        canvas.repaint();
        readout.setVisible(point.isPresent());
        if (point.isPresent()) {
            String text = model.chart().describe(point.getAsInt());
            canvas.setAccessibleText(text);
            readout.setText(text + "\nClick to apply.");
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
