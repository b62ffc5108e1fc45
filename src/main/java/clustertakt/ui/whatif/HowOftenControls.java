package clustertakt.ui.whatif;

import atlantafx.base.theme.Styles;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
import clustertakt.ui.fields.Parts;
import clustertakt.ui.fields.Progress;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The step, its cleaning time, a target rate, and how often signals would come instead. */
final class HowOftenControls extends VBox {
    /** An entry of the list of steps. */
    record Choice(Place.OfStep step, String title) {
        @Override
        public String toString() {
            return title;
        }
    }

    private final HowOftenViewModel model;
    private final GridPane form = new GridPane();
    private final ComboBox<Choice> steps = new ComboBox<>();
    private final Map<QuestionField, TextField> fields = new EnumMap<>(QuestionField.class);
    private final Map<QuestionField, String> shown = new EnumMap<>(QuestionField.class);
    private final Label error = Parts.paragraph("", "field-error");
    private final Button applyTarget;
    private final Button keep;
    private final Progress progress;
    private boolean refreshing;

    HowOftenControls(HowOftenViewModel model) {
        super(5);
        this.model = model;
        steps.setId("how-often-step");
        steps.setAccessibleText("The step to clean");
        steps.setMaxWidth(Double.MAX_VALUE);
        steps.setPrefWidth(100);
        steps.valueProperty().addListener((value, before, now) -> {
            if (!refreshing && now != null) {
                model.chooseStep(now.step());
            }
        });
        form.setHgap(6);
        form.setVgap(4);
        form.add(caption("Step"), 0, 0);
        form.add(steps, 1, 0, 2, 1);
        for (QuestionField field : QuestionField.values()) {
            if (field == QuestionField.SIGNAL_EVERY) {
                form.add(Parts.label("Compare with cleaning on a signal", "note"), 0, form.getRowCount(), 3, 1);
            }
            add(field);
        }
        error.setId("how-often-error");
        Parts.show(error, false);
        applyTarget = Parts.button("", model::applyTarget, Styles.ACCENT);
        applyTarget.setId("how-often-apply");
        keep = Parts.button("Keep for the report", model::keep);
        keep.setId("how-often-keep");
        progress = new Progress("how-often", model::start, model::cancel);
        getChildren().addAll(form, error, applyTarget, keep, progress);
        Parts.whileShown(
                this,
                this::refresh,
                model.studyProperty(),
                model.runningProperty(),
                model.questionProperty(),
                model.documentProperty());
    }

    private static Label caption(String text) {
        Label label = Parts.label(text);
        label.setMinWidth(USE_PREF_SIZE);
        return label;
    }

    private void add(QuestionField field) {
        TextField text = new TextField();
        text.setId("how-often-" + field.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        text.setAccessibleText(field.help);
        text.setTooltip(new Tooltip(field.help));
        text.setPrefWidth(66);
        text.setAlignment(Pos.CENTER_RIGHT);
        Parts.selectOnClick(text);
        text.setOnAction(event -> commit(field, text));
        text.focusedProperty().addListener((focused, before, now) -> {
            if (!now) {
                commit(field, text);
            }
        });
        text.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                text.setText(field.text(model.question()));
                commit(field, text);
            }
        });
        fields.put(field, text);
        Label unit = Parts.label(field.unit, "note");
        GridPane.setHgrow(unit, Priority.ALWAYS);
        form.addRow(form.getRowCount(), caption(field.title), text, unit);
    }

    private void commit(QuestionField field, TextField text) {
        error.setText(model.type(field, text.getText()));
        Parts.show(error, !error.getText().isEmpty());
    }

    private void refresh() {
        refreshing = true;
        Tool tool = model.documentProperty().get().tool();
        WhatIf.Question question = model.question();
        List<String> names = tool.processSteps().stream().map(tool::nameOf).toList();
        List<Choice> choices = tool.processSteps().stream()
                .map(step -> new Choice(
                        step,
                        tool.nameOf(step)
                                + (Collections.frequency(names, tool.nameOf(step)) > 1
                                        ? " (C" + step.cluster() + ".S" + step.step() + ")"
                                        : "")))
                .toList();
        if (!choices.equals(steps.getItems())) {
            steps.getItems().setAll(choices);
        }
        choices.stream()
                .filter(it -> it.step().equals(question.step()))
                .findFirst()
                .ifPresent(steps::setValue);
        refreshing = false;
        // What is being typed stays while the plans come in.
        fields.forEach((field, text) -> {
            String value = field.text(question);
            if (!value.equals(shown.put(field, value)) && !value.equals(text.getText())) {
                text.setText(value);
                Parts.show(error, false);
            }
            if (field == QuestionField.WARNING) {
                text.setDisable(question.signalEvery().isEmpty());
                text.setPromptText(model.study()
                        .warnings()
                        .map(it -> String.valueOf(it.warning()))
                        .orElse(""));
            }
        });
        OptionalInt period = model.periodForTarget();
        period.ifPresent(wafers -> applyTarget.setText("Clean every " + Phrases.count(wafers, "wafer")));
        Parts.show(applyTarget, period.isPresent());
        Parts.show(keep, !model.isReported());
        boolean running = model.runningProperty().get();
        boolean done = !model.isStale() && model.study().progress() == 1;
        progress.show(
                running,
                model.isStale() || model.study().reach() == 0
                        ? -1
                        : model.study().progress(),
                running
                        ? model.underWay()
                        : done && model.study().obstacle().isEmpty() ? "Click a point to apply its period." : "",
                done ? "" : "Run");
    }
}
