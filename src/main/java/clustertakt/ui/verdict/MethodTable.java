package clustertakt.ui.verdict;

import clustertakt.model.Method;
import clustertakt.ui.fields.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** The three methods and the bound, a line each. A click chooses a method, and the last line says when to use it. */
final class MethodTable extends VBox {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");
    private static final double TITLE_WIDTH = 112;

    private final VerdictViewModel model;
    private final List<LineView> methods = new ArrayList<>();
    private final LineView bound = new LineView("Bound");
    private final Label purpose = Parts.label("", "purpose");
    private Optional<Method> pointedAt = Optional.empty();

    MethodTable(VerdictViewModel model) {
        this.model = model;
        for (Method method : Method.values()) {
            LineView line = new LineView(method.title());
            line.setId("tile-" + method.id());
            line.getStyleClass().add("method-tile");
            line.setOnMouseClicked(event -> model.choose(method));
            line.hoverProperty().addListener((hover, before, now) -> {
                pointedAt = now ? Optional.of(method) : Optional.empty();
                showPurpose();
            });
            methods.add(line);
        }
        bound.setId("bound");
        bound.mark.setVisible(false);
        Tooltip.install(
                bound,
                new Tooltip("No plan is better than this. A plan that meets it is proved best; ? has the details."));
        purpose.setId("purpose");
        VBox table = new VBox(methods.toArray(Node[]::new));
        table.getChildren().add(bound);
        table.getStyleClass().add("method-table");
        getChildren().addAll(table, purpose);
    }

    void show(Verdict verdict) {
        for (Method method : Method.values()) {
            LineView line = methods.get(List.of(Method.values()).indexOf(method));
            line.show(verdict.methods().get(methods.indexOf(line)));
            line.pseudoClassStateChanged(CHOSEN, method == model.method());
        }
        bound.show(verdict.bound());
        showPurpose();
    }

    private void showPurpose() {
        purpose.setText(Purposes.line(pointedAt.orElse(model.method())));
    }

    private static final class LineView extends HBox {
        private final FontIcon mark = new FontIcon();
        private final Label first = new Label();
        private final Label second = new Label();

        LineView(String name) {
            getStyleClass().add("method-line");
            Label title = Parts.label(name, "method");
            title.setGraphic(mark);
            title.setMinWidth(TITLE_WIDTH);
            first.setMinWidth(USE_PREF_SIZE);
            getChildren().addAll(title, first, Parts.spacer(), second);
        }

        void show(Verdict.Line line) {
            Parts.mark(this, mark, line.state());
            first.setText(line.first());
            second.setText(line.second());
        }
    }
}
