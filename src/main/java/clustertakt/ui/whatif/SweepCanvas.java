package clustertakt.ui.whatif;

import clustertakt.drawing.Box;
import clustertakt.drawing.Surface;
import clustertakt.ui.fields.Parts;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.MouseEvent;

/** The map or the curve of a sweep. */
final class SweepCanvas extends ChartCanvas {
    private final SweepViewModel model;

    SweepCanvas(SweepViewModel model, ContextMenu menu) {
        super("sweep", model.paletteProperty(), menu);
        this.model = model;
        Parts.whileShown(this, this::refresh, model.sweepProperty(), model.countProperty(), model.metricProperty());
    }

    @Override
    void paint(Surface surface, Box bounds, OptionalInt point) {
        model.chart().paint(surface, bounds, point, model.paletteProperty().get());
    }

    @Override
    Box cell(int point) {
        return model.chart().cell(point, area());
    }

    @Override
    OptionalInt pointAt(MouseEvent event) {
        return model.chart().pointAt(event.getX(), event.getY(), area());
    }

    @Override
    OptionalInt neighbour(OptionalInt from, int right, int up) {
        int columns = model.sweep().across().size();
        int rows = model.sweep().size() / columns;
        int column = Math.max(0, Math.min(columns - 1, from.orElse(0) % columns + right));
        return OptionalInt.of(Math.max(0, Math.min(rows - 1, from.orElse(0) / columns + up)) * columns + column);
    }

    @Override
    Optional<String> describe(int point) {
        return point < model.sweep().size() ? Optional.of(model.chart().describe(point)) : Optional.empty();
    }

    @Override
    void apply(int point) {
        model.apply(point);
    }
}
