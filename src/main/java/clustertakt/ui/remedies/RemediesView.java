package clustertakt.ui.remedies;

import atlantafx.base.theme.Styles;
import clustertakt.analysis.Advice;
import clustertakt.ui.fields.Parts;
import clustertakt.ui.fields.Progress;
import java.util.IdentityHashMap;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Lists the advice, each change with what it achieves and a button that applies it. */
public final class RemediesView extends BorderPane {
    private final RemediesViewModel model;
    private final Progress progress;
    private final VBox list = new VBox();
    private final IdentityHashMap<Advice, Node> rows = new IdentityHashMap<>();

    public RemediesView(RemediesViewModel model) {
        this.model = model;
        progress = new Progress("remedies", model::search, model::cancel);
        progress.getStyleClass().add("form");
        setId("remedies");
        setMinSize(0, 0);
        setTop(progress);
        setCenter(Parts.scrolling(list));
        sceneProperty().addListener((scene, before, now) -> model.setShown(now != null));
        Parts.whileShown(this, this::refresh, model.stateProperty(), model.runningProperty());
    }

    private void refresh() {
        RemediesViewModel.State state = model.stateProperty().get();
        boolean unfinished = state.plan().isPresent() && state.progress() < 1;
        progress.show(model.runningProperty().get(), state.progress(), model.status(), unfinished ? "Search" : "");
        if (state.advice().isEmpty()) {
            rows.clear();
            list.getChildren().clear();
        }
        for (int index = 0; index < state.advice().size(); index++) {
            Advice advice = state.advice().get(index);
            if (!rows.containsKey(advice)) {
                Node row = row(advice);
                rows.put(advice, row);
                list.getChildren().add(index, row);
            }
        }
    }

    private Node row(Advice advice) {
        VBox texts =
                new VBox(1, Parts.paragraph(advice.subject(), Styles.TEXT_BOLD), Parts.paragraph(advice.finding()));
        HBox.setHgrow(texts, Priority.ALWAYS);
        HBox row = Parts.row(texts);
        row.getStyleClass().add("finding");
        row.setOnMouseClicked(event -> model.highlight(advice));
        advice.offer().ifPresent(offer -> {
            texts.getChildren().add(Parts.paragraph(model.outcome(offer), "note"));
            Button apply = Parts.button("Apply", () -> model.apply(advice), Styles.SMALL, "apply");
            apply.setAccessibleText("Apply " + advice.subject() + ", " + advice.finding());
            apply.setMinWidth(USE_PREF_SIZE);
            row.getChildren().add(apply);
        });
        return row;
    }
}
