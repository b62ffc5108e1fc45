package clustertakt.ui.shell;

import atlantafx.base.theme.Styles;
import clustertakt.ui.fields.Parts;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The latest remark, the size of the tool, and the way to stop work that takes long. */
final class StatusBar extends HBox {
    private static final Duration PATIENCE = Duration.millis(300);
    private static final Duration REMARK_TIME = Duration.seconds(20);

    StatusBar(StatusViewModel model) {
        super(12);
        getStyleClass().add("status-bar");
        setAlignment(Pos.CENTER_LEFT);
        Label size = Parts.label("", "note");
        size.setMinWidth(USE_PREF_SIZE);
        model.sizeProperty().subscribe(size::setText);
        getChildren()
                .addAll(
                        remark(model),
                        Parts.spacer(),
                        progress("file-job", model.jobs().doingProperty(), model.jobs()::cancel),
                        progress("planning", model.planningProperty(), model::stopPlanning),
                        size);
    }

    private static Label remark(StatusViewModel model) {
        Label remark = new Label();
        remark.setId("status");
        Tooltip whole = new Tooltip();
        whole.setWrapText(true);
        whole.setMaxWidth(600);
        remark.setTooltip(whole);
        FontIcon icon = new FontIcon(Feather.INFO);
        PauseTransition stale = new PauseTransition(REMARK_TIME);
        stale.setOnFinished(event -> model.withdrawRemark());
        model.remarkProperty().subscribe(text -> {
            remark.setText(text);
            remark.setGraphic(text.isEmpty() ? null : icon);
            whole.setText(text);
            stale.stop();
            if (!text.isEmpty()) {
                stale.playFromStart();
            }
        });
        return remark;
    }

    /** Appears once the work has gone on for a moment. The text is empty while there is none. */
    private static Node progress(String id, ObservableValue<String> doing, Runnable stop) {
        HBox progress = Parts.row();
        progress.setId(id);
        progress.setMinWidth(USE_PREF_SIZE);
        PauseTransition patience = new PauseTransition(PATIENCE);
        patience.setOnFinished(event -> {
            ProgressBar bar = new ProgressBar();
            bar.getStyleClass().add(Styles.SMALL);
            bar.setAccessibleText(doing.getValue());
            progress.getChildren().setAll(new Label(doing.getValue() + "…"), bar, Parts.button("Stop", stop));
        });
        doing.subscribe(text -> {
            patience.stop();
            progress.getChildren().clear();
            if (!text.isEmpty()) {
                patience.playFromStart();
            }
        });
        return progress;
    }
}
