package clustertakt.ui.verdict;

import atlantafx.base.theme.Styles;
import clustertakt.analysis.internal.summary.Costs;
import clustertakt.ui.fields.Parts;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** The Details tab: what each cleaning costs, the methods side by side, what is proved, and the robots' orders. */
public final class DetailsView extends ScrollPane {
    private final DetailsViewModel model;
    private final VBox costs = new VBox(1);
    private final MethodTable methods;
    private final Label reasons = Parts.paragraph("", "detail-text");
    private final Label ordersHeading = Parts.label("Each robot's order in the steady rhythm", "form-heading");
    private final Label orders = Parts.paragraph("", "detail-text");

    public DetailsView(DetailsViewModel model) {
        this.model = model;
        setId("details");
        costs.setId("costs");
        reasons.setId("reasons");
        orders.setId("orders");
        methods = new MethodTable(model);
        VBox form = new VBox(
                Parts.label("What each costs", "form-heading"),
                costs,
                Parts.label("The three methods", "form-heading"),
                methods,
                reasons,
                ordersHeading,
                orders);
        form.getStyleClass().add("form");
        setContent(form);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        sceneProperty().addListener((scene, before, now) -> model.setShown(now != null));
        Parts.whileShown(
                this, this::refresh, model.resultsProperty(), model.searchingProperty(), model.costsProperty());
    }

    private void refresh() {
        costs.getChildren().clear();
        for (Costs.Cost cost : model.costsProperty().get().map(Costs::lines).orElse(List.of())) {
            Label amount = Parts.label(cost.text(), "detail-text", Styles.TEXT_BOLD);
            amount.setMinWidth(USE_PREF_SIZE);
            costs.getChildren().add(Parts.row(Parts.label(cost.label(), "detail-text"), Parts.spacer(), amount));
        }
        if (costs.getChildren().isEmpty()) {
            costs.getChildren().add(Parts.label(model.costsNote(), "note"));
        }
        methods.refresh();
        reasons.setText(Parts.unbroken(model.explanation()).replace(". ", ".\n"));
        orders.setText(model.orders());
        Parts.show(ordersHeading, !orders.getText().isEmpty());
    }
}
