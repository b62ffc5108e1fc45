package clustertakt.ui.whatif;

import clustertakt.analysis.internal.whatif.PeriodCurve;
import clustertakt.analysis.internal.whatif.StudyWords;
import clustertakt.drawing.Box;
import clustertakt.drawing.Surface;
import clustertakt.drawing.sweep.internal.StudyChart;
import clustertakt.ui.fields.Parts;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.MouseEvent;

/** Wafers an hour against the cleaning's period. A point's number is its period. */
final class StudyCanvas extends ChartCanvas {
    private final HowOftenViewModel model;

    StudyCanvas(HowOftenViewModel model, ContextMenu menu) {
        super("how-often", model.paletteProperty(), menu);
        this.model = model;
        Parts.whileShown(this, this::refresh, model.studyProperty());
    }

    private StudyChart chart() {
        return new StudyChart(model.study());
    }

    @Override
    void paint(Surface surface, Box bounds, OptionalInt period) {
        chart().paint(surface, bounds, period, model.paletteProperty().get());
    }

    @Override
    Box cell(int period) {
        return chart().column(period, area());
    }

    @Override
    OptionalInt pointAt(MouseEvent event) {
        return chart().periodAt(event.getX(), event.getY(), area());
    }

    @Override
    OptionalInt neighbour(OptionalInt from, int right, int up) {
        int now = from.orElse(model.study().period());
        IntStream periods = model.study().shown().stream().mapToInt(PeriodCurve.Point::period);
        OptionalInt next = right + up > 0
                ? periods.filter(it -> it > now).min()
                : periods.filter(it -> it < now).max();
        return next.isPresent() ? next : from;
    }

    @Override
    Optional<String> describe(int period) {
        return model.study().curve().at(period).map(point -> StudyWords.describe(model.study(), point));
    }

    @Override
    void apply(int period) {
        model.apply(period);
    }
}
