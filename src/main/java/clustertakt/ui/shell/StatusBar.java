package clustertakt.ui.shell;

import atlantafx.base.theme.Styles;
import clustertakt.model.Tool;
import clustertakt.ui.fields.Parts;
import clustertakt.ui.fields.Phrases;
import clustertakt.ui.workspace.Workspace;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The latest remark, the size of the tool, and the way to stop planning that takes long. */
final class StatusBar extends HBox {
    private static final Duration PATIENCE = Duration.millis(300);
    private static final Duration REMARK_TIME = Duration.seconds(20);

    StatusBar(Workspace workspace) {
        super(12);
        getStyleClass().add("status-bar");
        setAlignment(Pos.CENTER_LEFT);
        Label size = Parts.label("", "note");
        size.setMinWidth(USE_PREF_SIZE);
        workspace.documentProperty().subscribe(document -> size.setText(size(document.tool())));
        getChildren().addAll(remark(workspace), Parts.spacer(), progress(workspace), size);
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
        stale.setOnFinished(event -> show.accept(""));
        workspace.messageProperty().addListener((message, before, now) -> {
            show.accept(now);
            stale.playFromStart();
        });
        return remark;
    }

    private static Node progress(Workspace workspace) {
        ProgressBar bar = new ProgressBar(0);
        bar.getStyleClass().add(Styles.SMALL);
        bar.setAccessibleText("Planning");
        HBox progress = Parts.row(new Label("Planning…"), bar, Parts.button("Stop", workspace.planning()::cancel));
        progress.setId("planning");
        progress.setMinWidth(USE_PREF_SIZE);
        // An indeterminate bar animates even while hidden.
        Consumer<Boolean> show = shown -> {
            Parts.show(progress, shown);
            bar.setProgress(shown ? ProgressBar.INDETERMINATE_PROGRESS : 0);
        };
        PauseTransition patience = new PauseTransition(PATIENCE);
        patience.setOnFinished(event -> show.accept(true));
        workspace.planning().busyProperty().subscribe(busy -> {
            patience.stop();
            show.accept(false);
            if (busy) {
                patience.playFromStart();
            }
        });
        return progress;
    }

    private static String size(Tool tool) {
        int chambers = tool.processSteps().stream()
                .mapToInt(at -> tool.step(at).chambers())
                .sum();
        return Phrases.count(tool.clusterCount(), "cluster") + " · " + Phrases.count(chambers, "chamber") + " · "
                + Phrases.count(tool.wafers(), "wafer");
    }
}
