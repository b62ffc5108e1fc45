package clustertakt.ui.shell;

import atlantafx.base.theme.Styles;
import clustertakt.model.Phrases;
import clustertakt.model.Tool;
import clustertakt.ui.fields.Parts;
import clustertakt.ui.files.Chores;
import clustertakt.ui.workspace.Workspace;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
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

    StatusBar(Workspace workspace, Chores chores) {
        super(12);
        getStyleClass().add("status-bar");
        setAlignment(Pos.CENTER_LEFT);
        Label size = Parts.label("", "note");
        size.setMinWidth(USE_PREF_SIZE);
        workspace.documentProperty().subscribe(document -> size.setText(size(document.tool())));
        getChildren()
                .addAll(
                        remark(workspace),
                        Parts.spacer(),
                        progress("chore", chores.doingProperty(), chores::cancel),
                        progress(
                                "planning",
                                workspace.planning().busyProperty().map(busy -> busy ? "Planning" : ""),
                                workspace.planning()::cancel),
                        size);
    }

    private static Label remark(Workspace workspace) {
        Label remark = new Label();
        remark.setId("status");
        Tooltip whole = new Tooltip();
        whole.setWrapText(true);
        whole.setMaxWidth(600);
        remark.setTooltip(whole);
        FontIcon icon = new FontIcon(Feather.INFO);
        PauseTransition stale = new PauseTransition(REMARK_TIME);
        Consumer<String> show = text -> {
            remark.setText(text);
            remark.setGraphic(text.isEmpty() ? null : icon);
            whole.setText(text);
        };
        AtomicBoolean justTold = new AtomicBoolean();
        stale.setOnFinished(event -> show.accept(""));
        workspace.messageProperty().addListener((message, before, now) -> {
            show.accept(now);
            stale.playFromStart();
            justTold.set(true);
            Platform.runLater(() -> justTold.set(false));
        });
        // A remark is out of date after the next edit or the start of playback, unless it came with that one.
        ChangeListener<Object> withdraw = (source, before, now) -> {
            if (!justTold.get()) {
                show.accept("");
            }
        };
        workspace.documentProperty().addListener(withdraw);
        workspace.playheadProperty().addListener((playhead, before, now) -> {
            if (before.isEmpty()) {
                withdraw.changed(playhead, before, now);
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

    private static String size(Tool tool) {
        int chambers = tool.chamberCount();
        return Phrases.count(tool.clusterCount(), "cluster") + " · " + Phrases.count(chambers, "chamber") + " · "
                + Phrases.count(tool.wafers(), "wafer");
    }
}
