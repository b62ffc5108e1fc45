package clustertakt.ui.fields;

import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;

/** A line that shows how far background work has come, with a button that cancels it or starts it again. */
public final class Progress extends HBox {
    private final ProgressBar bar = new ProgressBar();
    private final Label status = Parts.paragraph("", "note");
    private final Button cancel;
    private final Button start;

    /** The ids of its parts begin with {@code id}. */
    public Progress(String id, Runnable onStart, Runnable onCancel) {
        super(8);
        cancel = Parts.button("Cancel", onCancel);
        start = Parts.button("", onStart);
        cancel.setId(id + "-cancel");
        start.setId(id + "-start");
        status.setId(id + "-status");
        cancel.setMinWidth(USE_PREF_SIZE);
        start.setMinWidth(USE_PREF_SIZE);
        bar.setPrefWidth(56);
        bar.setAccessibleText("Progress");
        setAlignment(Pos.CENTER_LEFT);
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(bar, status, Parts.spacer(), cancel, start);
    }

    /** An empty {@code startText} means that there is nothing to start. */
    public void show(boolean running, double share, String text, String startText) {
        bar.setProgress(share);
        status.setText(text);
        start.setText(startText);
        Parts.show(bar, running);
        Parts.show(cancel, running);
        Parts.show(start, !running && !startText.isEmpty());
    }
}
