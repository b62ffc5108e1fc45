package clustertakt.ui.conditions;

import atlantafx.base.theme.Styles;
import clustertakt.analysis.internal.ConditionWords;
import clustertakt.engine.result.ConditionRule;
import clustertakt.ui.fields.Parts;
import clustertakt.ui.fields.State;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * A chip for each of (19)–(24), with its state and its least slack, or one line where none applies. A click opens the
 * detail.
 */
public final class ConditionStrip extends VBox {
    private final Label caption = Parts.label("", "note");
    private final Hyperlink why = new Hyperlink("Why?");
    private final GridPane grid = new GridPane(4, 3);
    private final List<Chip> chips = new ArrayList<>();

    private record Chip(Button button, FontIcon icon, Label slack) {}

    public ConditionStrip(ConditionsViewModel model, Runnable showDetail) {
        getStyleClass().add("condition-strip");
        setMinHeight(USE_PREF_SIZE);
        ColumnConstraints half = new ColumnConstraints();
        half.setPercentWidth(50);
        grid.getColumnConstraints().addAll(half, half);
        for (ConditionRule rule : ConditionRule.values()) {
            int index = chips.size();
            Button button = Parts.button(
                    "",
                    () -> {
                        showDetail.run();
                        model.selectRule(index);
                    },
                    "chip");
            Chip chip = new Chip(button, new FontIcon(), Parts.label("", Styles.TEXT_BOLD));
            chip.slack().setMinWidth(USE_PREF_SIZE);
            HBox content =
                    new HBox(4, chip.icon(), new Label(ConditionWords.title(rule)), Parts.spacer(), chip.slack());
            content.setAlignment(Pos.CENTER_LEFT);
            button.setId("chip-" + rule.number());
            button.setGraphic(content);
            button.setTooltip(new Tooltip());
            button.setMaxWidth(Double.MAX_VALUE);
            grid.add(button, index % 2, index / 2);
            chips.add(chip);
        }
        why.setId("why");
        why.getStyleClass().add("why");
        why.setMinWidth(USE_PREF_SIZE);
        why.setOnAction(event -> {
            showDetail.run();
            model.selectReason();
        });
        getChildren().addAll(Parts.row(caption, why), grid);
        model.overviewProperty().subscribe(this::show);
    }

    private void show(ConditionsViewModel.Overview overview) {
        caption.setText(overview.caption());
        Parts.show(why, overview.explained());
        Parts.show(grid, overview.rules().stream().anyMatch(it -> !it.rows().isEmpty()));
        for (int index = 0; index < chips.size(); index++) {
            RuleSummary summary = overview.rules().get(index);
            Button chip = chips.get(index).button();
            boolean calm = overview.moot() && summary.state() == State.BAD;
            String state = "Condition " + summary.rule().number() + " "
                    + (calm ? "is not met, which binds only the closed form" : Finding.outcome(summary.state()));
            Parts.mark(chip, chips.get(index).icon(), calm ? State.NEUTRAL : summary.state());
            chips.get(index).slack().setText(summary.slack());
            chip.setAccessibleText(state);
            chip.getTooltip()
                    .setText(summary.rule().meaning() + ".\n" + state
                            + (summary.rows().isEmpty() ? "." : "; its least slack is " + summary.slack() + "."));
        }
    }
}
