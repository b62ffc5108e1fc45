package clustertakt.ui.grid;

import clustertakt.ui.fields.FieldView;
import clustertakt.ui.fields.FieldViewModel;
import clustertakt.ui.fields.Input;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/**
 * The one field in which a cell is typed. The table's own editing is not used, since it drops the text when the focus
 * leaves.
 */
final class CellEditor {
    private record Open(Spot spot, FieldViewModel model, FieldView field) {}

    private final GridViewModel grid;
    private final StringProperty error;
    private final Runnable repaint;
    private @Nullable Open open;
    private List<Object> shape = List.of();

    CellEditor(GridViewModel grid, Runnable repaint) {
        this.grid = grid;
        error = grid.errorProperty();
        this.repaint = repaint;
        grid.onOpen(this::close);
        grid.documentProperty().addListener((document, before, now) -> documentChanged());
    }

    boolean isOpen() {
        return open != null;
    }

    Optional<FieldView> fieldAt(Spot spot) {
        return Optional.ofNullable(open).filter(it -> it.spot().equals(spot)).map(Open::field);
    }

    /** Starts with the typed text, or else with the cell's own, selected. */
    void open(Spot spot, Input input, Optional<String> typed) {
        close();
        FieldViewModel model = grid.field(input);
        FieldView field = new FieldView(model);
        field.setId("cell-editor");
        Open opened = new Open(spot, model, field);
        open = opened;
        shape = grid.shape();
        model.errorProperty().addListener((text, before, now) -> error.set(now));
        repaint.run();
        field.applyCss();
        field.requestFocus();
        field.selectAll();
        typed.ifPresent(field::replaceSelection);
        field.focusedProperty().addListener((focus, before, now) -> {
            if (!now && opened.equals(open)) {
                commit();
            }
        });
    }

    /** False where the text is refused; the field then stays, with its error. */
    boolean commit() {
        if (open != null && !open.model().commit()) {
            return false;
        }
        close();
        return true;
    }

    void close() {
        if (open != null) {
            Open closing = open;
            open = null;
            closing.model().close();
            error.set("");
            if (closing.field().isFocused()) {
                Parent table = closing.field().getParent();
                while (table != null && !(table instanceof TableView)) {
                    table = table.getParent();
                }
                Optional.ofNullable(table).ifPresent(Node::requestFocus);
            }
            repaint.run();
        }
    }

    /** The field names its value by position, which means something else once rows have come or gone. */
    private void documentChanged() {
        if (open != null && shape.equals(grid.shape())) {
            open.model().revert();
        } else {
            close();
        }
    }
}
