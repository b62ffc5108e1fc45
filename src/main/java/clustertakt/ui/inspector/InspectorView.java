package clustertakt.ui.inspector;

import clustertakt.ui.fields.Parts;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import org.jspecify.annotations.Nullable;

/** The inspector: a form for whatever is selected. */
public final class InspectorView extends ScrollPane {

    private final InspectorViewModel model;
    private @Nullable Form form;

    public InspectorView(InspectorViewModel model) {
        this.model = model;
        setId("inspector");
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);

        model.pageProperty().subscribe(this::show);
        model.onValuesChanged(() -> Objects.requireNonNull(form).showValues());
        Parts.whileShown(this, () -> Objects.requireNonNull(form).showResults(), model.resultsProperty());
    }

    private void show(Page page) {
        Node focused = getScene() != null && isFocusWithin() ? getScene().getFocusOwner() : null;
        if (form != null) {
            form.close();
        }
        form = new Form(model, page);
        setContent(form);
        if (focused != null) {
            Node same = focused.getId() == null ? null : form.lookup("#" + focused.getId());
            (same == null ? this : same).requestFocus();
        }
    }
}
