package clustertakt.ui.workspace;

import clustertakt.analysis.Results;
import clustertakt.drawing.Palette;
import clustertakt.model.Document;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/**
 * The state that all views share, and the one path of every edit. An edit makes a new document, a background worker
 * plans it, and views draw the results. The results can lag behind the document, so a view that draws them takes the
 * tool from them too.
 */
public final class Workspace {
    private final History history = new History();
    private final LivePlanning planning;
    private final Executor background;
    private final Executor foreground;
    private final ReadOnlyObjectWrapper<Document> document;
    private final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.none());
    private final ObjectProperty<OptionalDouble> playhead = new SimpleObjectProperty<>(OptionalDouble.empty());
    private final ObjectProperty<Palette> palette = new SimpleObjectProperty<>(Palette.LIGHT);
    private final ReadOnlyStringWrapper undoName = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper redoName = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper message = new ReadOnlyStringWrapper("");
    private final StringProperty fileName = new SimpleStringProperty("");
    private final List<Runnable> openListeners = new ArrayList<>();
    private Consumer<Place.OfStep> howOften = step -> {};
    private History.@Nullable State beforeGesture;

    /** Tests of view models pass {@code Runnable::run} for both executors. */
    public Workspace(Document first, Executor background, Executor foreground) {
        this.background = background;
        this.foreground = foreground;
        document = new ReadOnlyObjectWrapper<>(first);
        planning = new LivePlanning(background, foreground);
        planning.request(first.tool());
    }

    public ReadOnlyObjectProperty<Document> documentProperty() {
        return document.getReadOnlyProperty();
    }

    public Document document() {
        return document.get();
    }

    public Tool tool() {
        return document.get().tool();
    }

    /** The name of the document's file without its ending; empty for a new tool. */
    public StringProperty fileNameProperty() {
        return fileName;
    }

    /** The tool's name, or its file's where it has none. Empty where it has neither. */
    public String toolName() {
        return tool().name().isBlank() ? fileName.get() : tool().name();
    }

    /** Empty until a newly opened document is planned, and after planning was cancelled. */
    public ReadOnlyObjectProperty<Optional<Results>> resultsProperty() {
        return planning.resultsProperty();
    }

    public Optional<Results> results() {
        return resultsProperty().get();
    }

    public LivePlanning planning() {
        return planning;
    }

    /** Plans the tool again, after planning was cancelled. */
    public void replan() {
        planning.request(tool());
    }

    /** For other slow work. It has as many threads as are asked of it. */
    public Executor background() {
        return background;
    }

    /** Runs on the thread that owns the properties. */
    public Executor foreground() {
        return foreground;
    }

    public ObjectProperty<Selection> selectionProperty() {
        return selection;
    }

    public Selection selection() {
        return selection.get();
    }

    public void select(Selection value) {
        selection.set(value);
    }

    /** The moment of the run that is shown; empty while the layout shows the tool at rest. */
    public ObjectProperty<OptionalDouble> playheadProperty() {
        return playhead;
    }

    public ObjectProperty<Palette> paletteProperty() {
        return palette;
    }

    /** The latest remark for the user. */
    public ReadOnlyStringProperty messageProperty() {
        return message.getReadOnlyProperty();
    }

    public void tell(String text) {
        message.set("");
        message.set(text);
    }

    /** Replaces the document and forgets the history. */
    public void open(Document opened) {
        beforeGesture = null;
        history.clear();
        selection.set(Selection.none());
        playhead.set(OptionalDouble.empty());
        planning.cancel();
        document.set(opened);
        showHistory();
        planning.restart(opened.tool());
        openListeners.forEach(Runnable::run);
    }

    /** The listener runs after each {@link #open}: the time to reset a viewport, which edits must leave alone. */
    public void onOpen(Runnable listener) {
        openListeners.add(listener);
    }

    /** Brings up the answer to "how often should this step be cleaned?". */
    public void askHowOften(Place.OfStep step) {
        howOften.accept(step);
    }

    public void onHowOften(Consumer<Place.OfStep> listener) {
        howOften = listener;
    }

    /**
     * One named undo step. An edit that changes nothing leaves none.
     *
     * @throws InvalidToolException from the change; the document then stays as it was
     */
    public void edit(String name, UnaryOperator<Tool> change) {
        editDocument(name, it -> it.withTool(change.apply(it.tool())));
    }

    /** An edit that also selects something in the changed tool. */
    public void edit(String name, UnaryOperator<Tool> change, Selection then) {
        cancelPreview();
        History.State before = state();
        show(new History.State(document().withTool(change.apply(tool())), then));
        record(name, before);
    }

    public void editDocument(String name, UnaryOperator<Document> change) {
        cancelPreview();
        History.State before = state();
        show(new History.State(change.apply(document()), selection()));
        record(name, before);
    }

    /** Shows and plans a change in the course of a drag. Each call changes the tool as it was before the drag. */
    public void preview(UnaryOperator<Tool> change) {
        History.State before = beforeGesture == null ? state() : beforeGesture;
        Tool changed = change.apply(before.document().tool());
        beforeGesture = before;
        planning.setDragging(true);
        show(new History.State(before.document().withTool(changed), selection()));
    }

    /** Makes the last preview, if there is one, a single undo step. */
    public void commitPreview(String name) {
        History.State before = beforeGesture;
        beforeGesture = null;
        if (before != null) {
            record(name, before);
            planning.setDragging(false);
        }
    }

    public void cancelPreview() {
        History.State before = beforeGesture;
        beforeGesture = null;
        if (before != null) {
            show(before);
            planning.setDragging(false);
        }
    }

    /** What undo would take back; empty where there is nothing. */
    public ReadOnlyStringProperty undoNameProperty() {
        return undoName.getReadOnlyProperty();
    }

    public ReadOnlyStringProperty redoNameProperty() {
        return redoName.getReadOnlyProperty();
    }

    public void undo() {
        cancelPreview();
        if (!history.undoName().isEmpty()) {
            tell("Undone: " + history.undoName());
            show(history.undo());
            showHistory();
        }
    }

    public void redo() {
        cancelPreview();
        if (!history.redoName().isEmpty()) {
            tell("Redone: " + history.redoName());
            show(history.redo());
            showHistory();
        }
    }

    private History.State state() {
        return new History.State(document(), selection());
    }

    private void record(String name, History.State before) {
        if (before.document().equals(document())) {
            return;
        }
        history.push(name, before, state());
        showHistory();
        String effects = SideEffects.of(before.document().tool(), tool());
        if (!effects.isEmpty()) {
            tell(effects);
        }
    }

    /** Listeners never see a selection that the document lacks. */
    private void show(History.State state) {
        Tool before = tool();
        Tool next = state.document().tool();
        if (!selection().fits(next)) {
            selection.set(Selection.none());
        }
        if (!state.document().equals(document())) {
            document.set(state.document());
        }
        selection.set(state.selection().fits(next) ? state.selection() : Selection.none());
        if (!next.equals(before)) {
            planning.request(next);
        }
    }

    private void showHistory() {
        undoName.set(history.undoName());
        redoName.set(history.redoName());
    }
}
