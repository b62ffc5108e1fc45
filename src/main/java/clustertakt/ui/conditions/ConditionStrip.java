package clustertakt.ui.conditions;

import atlantafx.base.theme.Styles;
import clustertakt.engine.result.ConditionRule;
import clustertakt.ui.fields.Parts;
import clustertakt.ui.fields.State;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** Six chips, always in view, with the state and the least slack of (19)–(24). A click opens the detail. */
public final class ConditionStrip extends VBox {
    private final Label caption = Parts.label("", "note");
    private final Hyperlink why = new Hyperlink("Why?");
    private final List<Button> chips = new ArrayList<>();

    public ConditionStrip(ConditionsViewModel model, Runnable showDetail) {
        getStyleClass().add("condition-strip");
        HBox row = new HBox(4);
        for (ConditionRule rule : ConditionRule.values()) {
            int index = chips.size();
            Button chip = Parts.button(
                    "",
                    () -> {
                        showDetail.run();
                        model.selectRule(index);
                    },
                    "chip");
            Label number = Parts.label("(" + rule.number() + ")", Styles.TEXT_BOLD);
            number.setGraphic(new FontIcon());
            number.setMinWidth(USE_PREF_SIZE);
            chip.setId("chip-" + rule.number());
            chip.setGraphic(number);
            chip.setContentDisplay(ContentDisplay.TOP);
            chip.setTooltip(new Tooltip());
            chip.setPrefWidth(0);
            chip.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(chip, Priority.ALWAYS);
            chips.add(chip);
        }
        row.getChildren().addAll(chips);
        why.setId("why");
        why.getStyleClass().add("why");
        why.setMinWidth(USE_PREF_SIZE);
        why.setOnAction(event -> {
            showDetail.run();
            model.selectReason();
        });
        getChildren().addAll(Parts.row(caption, why), row);
        model.overviewProperty().subscribe(this::show);
    }

    private void show(ConditionsViewModel.Overview overview) {
        caption.setText(overview.caption());
        Parts.show(why, overview.explained());
        for (int index = 0; index < chips.size(); index++) {
            RuleSummary summary = overview.rules().get(index);
            Button chip = chips.get(index);
            boolean calm = overview.moot() && summary.state() == State.BAD;
            String state = "Condition " + summary.rule().number() + " "
                    + (calm ? "is not met, which binds only the closed form" : Finding.outcome(summary.state()));
            Parts.mark(
                    chip, (FontIcon) ((Label) chip.getGraphic()).getGraphic(), calm ? State.NEUTRAL : summary.state());
            chip.setText(summary.slack());
            chip.setAccessibleText(state);
            chip.getTooltip()
                    .setText(summary.rule().meaning() + ".\n" + state
                            + (summary.rows().isEmpty() ? "." : "; its least slack is " + summary.slack() + "."));
        }
    }
}
