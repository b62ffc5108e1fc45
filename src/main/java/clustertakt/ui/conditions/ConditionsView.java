package clustertakt.ui.conditions;

import clustertakt.ui.fields.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** The conditions panel. Selecting a row, by click or with the arrow keys, highlights its place in the other views. */
public final class ConditionsView extends ScrollPane {
    private final ConditionsViewModel model;
    private final VBox list = new VBox();
    private final List<FindingRow> rows = new ArrayList<>();
    private List<Finding> findings = List.of();
    private boolean revealSelected = true;

    public ConditionsView(ConditionsViewModel model) {
        this.model = model;
        setId("conditions");
        setAccessibleText("Conditions");
        list.getStyleClass().add("findings");
        setContent(list);
        setFitToWidth(true);
        setFocusTraversable(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);

        model.selectionProperty().addListener((selection, before, now) -> {
            revealSelected = true;
            requestLayout();
        });
        Parts.whileShown(this, this::update, model.resultsProperty(), model.selectionProperty());
    }

    private void update() {
        findings = model.findings();
        while (rows.size() < findings.size()) {
            int index = rows.size();
            FindingRow row = new FindingRow();
            row.setOnMouseClicked(event -> {
                requestFocus();
                if (findings.get(index).level() != Finding.Level.HEADING) {
                    model.select(findings.get(index));
                }
            });
            rows.add(row);
            list.getChildren().add(row);
        }
        rows.subList(findings.size(), rows.size()).clear();
        list.getChildren().remove(findings.size(), list.getChildren().size());
        for (int index = 0; index < rows.size(); index++) {
            Finding finding = findings.get(index);
            rows.get(index).show(finding, model.isSelected(finding) || model.isRelated(finding));
        }
    }

    private int selectedIndex() {
        return IntStream.range(0, findings.size())
                .filter(index -> model.isSelected(findings.get(index)))
                .findFirst()
                .orElse(-1);
    }

    private void pressed(KeyEvent event) {
        if (event.getCode() != KeyCode.UP && event.getCode() != KeyCode.DOWN) {
            return;
        }
        event.consume();
        int by = event.getCode() == KeyCode.UP ? -1 : 1;
        for (int index = selectedIndex() + by; index >= 0 && index < findings.size(); index += by) {
            if (findings.get(index).level() != Finding.Level.HEADING) {
                model.select(findings.get(index));
                return;
            }
        }
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (revealSelected) {
            revealSelected = false;
            // The rows have their heights only after this layout pass.
            Platform.runLater(() -> {
                int index = selectedIndex();
                if (index >= 0) {
                    reveal(index);
                }
            });
        }
    }

    /** Scrolls to the row, and to the numbers that follow a condition, unless they are in view. */
    private void reveal(int index) {
        int last = index;
        while (last + 1 < findings.size()
                && findings.get(last + 1).id().startsWith(findings.get(index).id() + "-")) {
            last++;
        }
        double visible = getViewportBounds().getHeight();
        double hidden = list.getHeight() - visible;
        double top = rows.get(index).getLayoutY();
        double bottom = rows.get(last).getLayoutY() + rows.get(last).getHeight();
        if (hidden > 0 && (top < getVvalue() * hidden || bottom > getVvalue() * hidden + visible)) {
            setVvalue(Math.min(1, top / hidden));
        }
    }
}
