package clustertakt.ui.whatif;

import clustertakt.analysis.Metric;
import clustertakt.ui.fields.Parts;
import clustertakt.ui.fields.Progress;
import java.util.Locale;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** The axes, the figure and the progress of the sweep. */
final class SweepControls extends VBox {
    SweepControls(SweepViewModel model) {
        super(6);
        ComboBox<Metric> metric = new ComboBox<>(FXCollections.observableArrayList(Metric.values()));
        metric.setId("sweep-metric");
        metric.setAccessibleText("The figure to show");
        metric.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable Metric value) {
                return value == null ? "" : value.title();
            }

            @Override
            public Metric fromString(String text) {
                return metric.getValue();
            }
        });
        metric.valueProperty().bindBidirectional(model.metricProperty());
        metric.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(metric, Priority.ALWAYS);
        Label show = Parts.label("Show");
        show.setMinWidth(38);
        Progress progress = new Progress("sweep", model::start, model::cancel);
        Runnable update = () -> {
            int planned = model.plannedProperty().get();
            int all = model.sweep().size();
            boolean running = model.runningProperty().get();
            String text = planned == all
                    ? String.format(Locale.ROOT, "%,d points. Click one to apply it.", all)
                    : String.format(Locale.ROOT, "%,d of %,d points", planned, all);
            progress.show(running, planned / (double) all, text, planned < all ? "Run" : "");
        };
        Parts.whileShown(this, update, model.plannedProperty(), model.runningProperty(), model.sweepProperty());
        getChildren().addAll(new AxisView(model, true), new AxisView(model, false), Parts.row(show, metric), progress);
    }
}
