package clustertakt.ui.whatif;

import clustertakt.analysis.Metric;
import clustertakt.ui.fields.Parts;
import clustertakt.ui.fields.Progress;
import java.util.Locale;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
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
        Button keep = Parts.button("", model::toggleKept);
        keep.setId("sweep-keep");
        keep.setTooltip(
                new Tooltip(
                        "Axes that you choose or keep are saved in the file and printed in the report. Others follow the selection."));
        Runnable update = () -> {
            SweepPoints.Count count = model.countProperty().get();
            int all = model.sweep().size();
            boolean quick = count.planned() < all;
            int done = quick ? count.planned() : count.complete();
            String text = done == all
                    ? String.format(Locale.ROOT, "%,d points. Click one to apply it.", all)
                    : String.format(Locale.ROOT, "%,d of %,d %s", done, all, quick ? "points" : "in free order");
            progress.show(model.runningProperty().get(), done / (double) all, text, done < all ? "Run" : "");
            keep.setText(model.keptProperty().get() ? "Reset the axes" : "Keep for the report");
        };
        Parts.whileShown(
                this,
                update,
                model.countProperty(),
                model.runningProperty(),
                model.sweepProperty(),
                model.keptProperty());
        getChildren()
                .addAll(new AxisView(model, true), new AxisView(model, false), Parts.row(show, metric), keep, progress);
    }
}
