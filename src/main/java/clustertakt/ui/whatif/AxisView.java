package clustertakt.ui.whatif;

import clustertakt.analysis.Axis;
import clustertakt.analysis.Parameter;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.ui.fields.Parts;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.controlsfx.control.SearchableComboBox;

/** The input and the range of one axis. */
final class AxisView extends GridPane {
    /** An entry of the list; the one without a parameter turns the axis off. */
    record Choice(Optional<Parameter> parameter, String title) {
        @Override
        public String toString() {
            return title;
        }
    }

    private static final Choice NOTHING = new Choice(Optional.empty(), "Nothing: draw a curve");

    private final SweepViewModel model;
    private final boolean across;
    private final SearchableComboBox<Choice> inputs = new SearchableComboBox<>();
    private final TextField from = new TextField();
    private final TextField to = new TextField();
    private final Label unit = Parts.label("", "note");
    private final Label error = Parts.paragraph("", "field-error");
    private final HBox range = Parts.row(from, Parts.label("to", "note"), to, unit);
    private Optional<Axis> shown = Optional.empty();

    AxisView(SweepViewModel model, boolean across) {
        this.model = model;
        this.across = across;
        String name = across ? "Across" : "Up";
        String id = "sweep-" + name.toLowerCase(Locale.ROOT);
        inputs.setId(id);
        inputs.setAccessibleText(name + ": the input to vary");
        inputs.setMaxWidth(Double.MAX_VALUE);
        inputs.setPrefWidth(100);
        // While it is open, the list changes its value with every letter typed.
        inputs.showingProperty().addListener((showing, before, now) -> choose());
        inputs.valueProperty().addListener((value, before, now) -> choose());
        prepare(from, id + "-from", name + ": first value");
        prepare(to, id + "-to", name + ": last value");
        Label label = Parts.label(name);
        label.setMinWidth(46);
        GridPane.setHgrow(inputs, Priority.ALWAYS);
        setVgap(3);
        addRow(0, label, inputs);
        add(range, 1, 1);
        add(error, 0, 2, 2, 1);
        model.sweepProperty().addListener((sweep, before, now) -> refresh());
        refresh();
    }

    private void prepare(TextField field, String id, String name) {
        field.setId(id);
        Parts.selectOnClick(field);
        field.setAccessibleText(name);
        field.setPrefWidth(62);
        field.setAlignment(Pos.CENTER_RIGHT);
        field.setOnAction(event -> commit());
        field.focusedProperty().addListener((focused, before, now) -> commit());
    }

    private Optional<Axis> axis() {
        return across ? Optional.of(model.sweep().across()) : model.sweep().up();
    }

    private void choose() {
        Choice choice = inputs.getValue();
        if (inputs.isShowing()
                || inputs.isDisable()
                || choice == null
                || choice.parameter().equals(axis().map(Axis::parameter))) {
            return;
        }
        if (across) {
            choice.parameter().ifPresent(model::chooseAcross);
        } else {
            model.chooseUp(choice.parameter());
        }
        refresh();
    }

    private void commit() {
        axis().ifPresent(axis -> {
            boolean changed = !from.getText().equals(Seconds.exact(axis.first()))
                    || !to.getText().equals(Seconds.exact(axis.last()));
            showError(changed ? model.setRange(axis, from.getText(), to.getText()) : "");
        });
    }

    private void showError(String text) {
        error.setText(text);
        Parts.show(error, !text.isEmpty());
    }

    private void refresh() {
        Tool tool = model.sweep().tool();
        List<Choice> choices = Stream.concat(
                        across ? Stream.empty() : Stream.of(NOTHING),
                        Parameter.possible(tool).stream().map(it -> new Choice(Optional.of(it), it.title(tool))))
                .toList();
        Choice chosen = axis().map(Axis::parameter)
                .map(it -> new Choice(Optional.of(it), it.title(tool)))
                .orElse(NOTHING);
        if (!choices.equals(inputs.getItems()) || !chosen.equals(inputs.getValue())) {
            inputs.setDisable(true);
            if (!choices.equals(inputs.getItems())) {
                // With a value, the box would look it up in its filtered list before that has heard of the change.
                inputs.getSelectionModel().clearSelection();
                inputs.setValue(null);
                inputs.getItems().setAll(choices);
            }
            inputs.setValue(chosen);
            inputs.setDisable(false);
        }
        if (!axis().equals(shown) || shown.isEmpty()) {
            shown = axis();
            from.setText(shown.map(it -> Seconds.exact(it.first())).orElse(""));
            to.setText(shown.map(it -> Seconds.exact(it.last())).orElse(""));
            unit.setText(shown.map(it -> it.parameter().unit()).orElse(""));
            range.setDisable(shown.isEmpty());
            showError("");
        }
    }
}
