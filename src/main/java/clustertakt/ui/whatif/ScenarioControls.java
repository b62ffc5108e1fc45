package clustertakt.ui.whatif;

import atlantafx.base.theme.Styles;
import clustertakt.ui.fields.Parts;
import clustertakt.ui.fields.Progress;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Pins the tool under a name. */
final class ScenarioControls extends VBox {
    ScenarioControls(ScenariosViewModel model) {
        super(6);
        TextField name = new TextField();
        name.setId("scenario-name");
        name.setAccessibleText("Name of the scenario to pin");
        HBox.setHgrow(name, Priority.ALWAYS);
        Label error = Parts.paragraph("", "field-error");
        error.setId("scenario-error");
        error.managedProperty().bind(error.textProperty().isNotEmpty());
        Runnable pin = () -> {
            error.setText(model.pin(name.getText()));
            if (error.getText().isEmpty()) {
                name.clear();
            }
        };
        name.setOnAction(event -> pin.run());
        Button button = Parts.button("Pin", pin, Styles.ACCENT);
        button.setId("scenario-pin");
        button.setMinWidth(USE_PREF_SIZE);
        Progress progress = new Progress("scenarios", model::compare, model::cancel);
        ComboBox<String> baseline = new ComboBox<>();
        HBox against = Parts.row(Parts.label("Baseline"), baseline);
        bindBaseline(model, baseline, against);
        Runnable update = () -> {
            boolean running = model.runningProperty().get();
            name.setPromptText(model.suggestedName());
            progress.show(
                    running,
                    -1,
                    running ? "Planning…" : "",
                    model.comparisonProperty().get().isEmpty() ? "Compare" : "");
        };
        Parts.whileShown(this, update, model.runningProperty(), model.comparisonProperty());
        getChildren()
                .addAll(
                        Parts.paragraph(
                                "Pin the tool as it is now, change it, and compare. Pinned scenarios are saved in the file and printed in the report.",
                                "note"),
                        Parts.row(name, button),
                        error,
                        against,
                        progress);
    }

    private void bindBaseline(ScenariosViewModel model, ComboBox<String> baseline, HBox row) {
        baseline.setId("scenario-baseline");
        baseline.setAccessibleText("The scenario that the others are compared with");
        baseline.setMaxWidth(Double.MAX_VALUE);
        baseline.setPrefWidth(100);
        HBox.setHgrow(baseline, Priority.ALWAYS);
        AtomicBoolean refreshing = new AtomicBoolean();
        baseline.getSelectionModel().selectedIndexProperty().addListener((index, before, now) -> {
            if (!refreshing.get() && now.intValue() >= 0) {
                model.chooseBaseline(now.intValue());
            }
        });
        Runnable update = () -> {
            refreshing.set(true);
            if (!baseline.getItems().equals(model.names())) {
                baseline.getItems().setAll(model.names());
            }
            baseline.getSelectionModel().select(model.baseline());
            refreshing.set(false);
            Parts.show(row, model.names().size() > 1);
        };
        Parts.whileShown(this, update, model.documentProperty());
    }
}
