package clustertakt.ui.present;

import clustertakt.ui.fields.Parts;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;

/** One centred line of large type, which shrinks rather than lose its end, where the news usually is. */
final class CaptionLine extends Region {
    private static final double LEAST_SCALE = 0.5;

    private final Label label = Parts.label("", "present-caption");

    CaptionLine(ObservableValue<String> text) {
        label.setId("present-caption");
        label.textProperty().bind(text);
        setMinWidth(0);
        getChildren().add(label);
    }

    @Override
    protected void layoutChildren() {
        double width = Math.min(snapSizeX(label.prefWidth(-1)), getWidth() / LEAST_SCALE);
        double scale = width > getWidth() ? getWidth() / width : 1;
        label.resizeRelocate(snapPositionX((getWidth() - width) / 2), 0, width, getHeight());
        label.setScaleX(scale);
        label.setScaleY(scale);
    }

    @Override
    protected double computePrefHeight(double width) {
        return label.prefHeight(-1);
    }
}
