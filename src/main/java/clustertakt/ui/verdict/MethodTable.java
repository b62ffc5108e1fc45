package clustertakt.ui.verdict;

import clustertakt.analysis.internal.summary.Methods;
import clustertakt.model.Method;
import clustertakt.ui.fields.Parts;
import clustertakt.ui.fields.State;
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

    private final DetailsViewModel model;
    private final List<LineView> methods = new ArrayList<>();
    private final LineView bound = new LineView("At best");
    private final Label purpose = Parts.label("", "purpose");
    private Optional<Method> pointedAt = Optional.empty();

    MethodTable(DetailsViewModel model) {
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
                new Tooltip("A bound: no plan is better than this. The ? on the card says which plans it covers."));
        purpose.setId("purpose");
        VBox table = new VBox(methods.toArray(Node[]::new));
        table.getChildren().add(bound);
        table.getStyleClass().add("method-table");
        getChildren().addAll(table, purpose);
    }

    void refresh() {
        List<Method> all = List.of(Method.values());
        for (int index = 0; index < all.size(); index++) {
            methods.get(index).show(model.line(all.get(index)));
            methods.get(index).pseudoClassStateChanged(CHOSEN, all.get(index) == model.method());
        }
        model.bound().ifPresent(bound::show);
        Parts.show(bound, model.bound().isPresent());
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

        void show(Methods.Line line) {
            Parts.mark(this, mark, State.of(line.tone()));
            first.setText(line.rate());
            second.setText(line.measure());
        }
    }
}
