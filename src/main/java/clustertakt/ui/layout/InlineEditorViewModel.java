package clustertakt.ui.layout;

import clustertakt.model.Place;
import clustertakt.ui.fields.FieldViewModel;
import clustertakt.ui.fields.Input;
import clustertakt.ui.workspace.Workspace;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Which value is being edited on the picture. Selecting something else or opening a document ends the edit. */
final class InlineEditorViewModel {
    /** A value that is being edited, under a title such as "Etch · Process time (s)". */
    record Open(String title, InlineValue value, FieldViewModel field) {}

    private final Workspace workspace;
    private final ReadOnlyObjectWrapper<Optional<Open>> open = new ReadOnlyObjectWrapper<>(Optional.empty());

    InlineEditorViewModel(Workspace workspace) {
        this.workspace = workspace;
        workspace.selectionProperty().addListener((selection, before, now) -> close());
        workspace.onOpen(this::close);
        workspace
                .documentProperty()
                .addListener((document, before, now) ->
                        open.get().ifPresent(it -> it.field().revert()));
    }

    ReadOnlyObjectProperty<Optional<Open>> openProperty() {
        return open.getReadOnlyProperty();
    }

    /** The part over which the editor floats. */
    Optional<Place> place() {
        return Places.selected(workspace.tool(), workspace.selection());
    }

    /** Opens the selection's first value of this kind. */
    void open(Input.Kind kind) {
        InlineValue.first(workspace.tool(), workspace.selection(), kind).ifPresent(this::open);
    }

    private void open(InlineValue value) {
        close();
        workspace.select(value.owner());
        Input input = value.input();
        String title = place().map(workspace.tool()::nameOf).orElse("") + " · " + input.name()
                + (input.kind() == Input.Kind.TIME ? " (s)" : "");
        open.set(Optional.of(new Open(title, value, new FieldViewModel(workspace, input))));
    }

    /** Takes the text and closes. A text that is refused stays, with its error. */
    boolean commit() {
        boolean taken = open.get().filter(it -> it.field().commit()).isPresent();
        if (taken) {
            close();
        }
        return taken;
    }

    /** Takes the text and opens the next (1) or previous (−1) value. */
    void commitAndMove(int by) {
        open.get()
                .filter(it -> commit())
                .flatMap(it -> it.value().next(workspace.tool(), by))
                .ifPresent(this::open);
    }

    /** Closes even where the text is refused, and then says so. */
    void leave() {
        open.get()
                .filter(it -> !it.field().commit())
                .ifPresent(it -> workspace.tell(
                        "Not changed. " + it.field().errorProperty().get()));
        close();
    }

    void close() {
        open.get().ifPresent(it -> it.field().close());
        open.set(Optional.empty());
    }
}
