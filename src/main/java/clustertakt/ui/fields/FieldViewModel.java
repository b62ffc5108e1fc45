package clustertakt.ui.fields;

import clustertakt.model.Tool;
import clustertakt.ui.workspace.Workspace;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The text of one input while it is edited. It is checked as it is typed, and becomes an edit when committed. */
public final class FieldViewModel {
    private final Workspace workspace;
    private final Input input;
    private final StringProperty text = new SimpleStringProperty("");
    private final ReadOnlyStringWrapper error = new ReadOnlyStringWrapper("");
    private String stored = "";
    private boolean closed;

    public FieldViewModel(Workspace workspace, Input input) {
        this.workspace = workspace;
        this.input = input;
        revert();
        text.addListener((property, before, now) -> error.set(check(now)));
    }

    public Input input() {
        return input;
    }

    /** What an empty text means. */
    ObservableValue<String> promptProperty() {
        return input.blank().equals(Inputs.UNNAMED_TOOL)
                ? workspace.fileNameProperty().map(name -> name.isEmpty() ? input.blank() : name)
                : new SimpleStringProperty(input.blank());
    }

    public StringProperty textProperty() {
        return text;
    }

    /** Why the text cannot be used; empty where it can. */
    public ReadOnlyStringProperty errorProperty() {
        return error.getReadOnlyProperty();
    }

    /** Whether the text differs from the document. */
    public boolean pending() {
        return !closed && !text.get().equals(stored);
    }

    /** Returns false, and keeps the text and its error, where the text cannot be used. */
    public boolean commit() {
        if (!pending()) {
            return true;
        }
        try {
            Tool changed = input.apply(workspace.tool(), text.get());
            workspace.edit(input.undoName(), tool -> changed);
        } catch (RefusedTextException e) {
            error.set(e.sentence());
            return false;
        }
        revert();
        return true;
    }

    /** Shows the document's value. */
    public void revert() {
        if (!closed) {
            stored = input.read().apply(workspace.tool());
            text.set(stored);
            error.set("");
        }
    }

    public void step(int by) {
        if (!closed) {
            input.stepped(workspace.tool(), text.get(), by).ifPresent(next -> {
                text.set(next);
                commit();
            });
        }
    }

    /** Takes back what is typed, or else the last edit. */
    void undo() {
        if (pending()) {
            revert();
        } else {
            workspace.undo();
        }
    }

    void redo() {
        revert();
        workspace.redo();
    }

    /** For when what the input names may be gone: the field then reads and writes nothing. */
    public void close() {
        closed = true;
    }

    private String check(String typed) {
        try {
            if (!closed) {
                input.apply(workspace.tool(), typed);
            }
            return "";
        } catch (RefusedTextException e) {
            return e.sentence();
        }
    }
}
