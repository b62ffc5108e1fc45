package clustertakt.ui.inspector;

import clustertakt.analysis.Results;
import clustertakt.analysis.internal.Names;
import clustertakt.model.Chamber;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Tool;
import clustertakt.ui.fields.FieldViewModel;
import clustertakt.ui.fields.Input;
import clustertakt.ui.fields.RefusedTextException;
import clustertakt.ui.fields.SliderViewModel;
import clustertakt.ui.fields.ToolOption;
import clustertakt.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * The page for the selection. It is made anew only when its shape changes, so that a field keeps the focus and a
 * slider its drag while the values change.
 */
public final class InspectorViewModel {
    private final Workspace workspace;
    private final ReadOnlyObjectWrapper<Page> page = new ReadOnlyObjectWrapper<>();
    private final OptionalFields optional = new OptionalFields();
    private List<Object> shape = List.of();
    private Runnable valuesChanged = () -> {};

    public InspectorViewModel(Workspace workspace) {
        this.workspace = workspace;
        workspace.selectionProperty().addListener((selection, before, now) -> startAfresh());
        workspace.onOpen(this::startAfresh);
        workspace.documentProperty().addListener((document, before, now) -> update());
        update();
    }

    ReadOnlyObjectProperty<Page> pageProperty() {
        return page.getReadOnlyProperty();
    }

    /** The listener runs after each change of the document that keeps the page. */
    void onValuesChanged(Runnable listener) {
        valuesChanged = listener;
    }

    ReadOnlyObjectProperty<Optional<Results>> resultsProperty() {
        return workspace.resultsProperty();
    }

    Tool tool() {
        return workspace.tool();
    }

    /** A text about the latest results; empty while there are none. */
    String read(Function<Results, String> text) {
        return workspace.results().map(text).orElse("");
    }

    FieldViewModel field(Input input) {
        return new FieldViewModel(workspace, input);
    }

    SliderViewModel slider(Page.Slide slide) {
        return new SliderViewModel(workspace, slide.input(), slide.usualMax(), slide.limit());
    }

    void toggle(ToolOption option) {
        try {
            workspace.edit(option.toggling(tool()), option::toggled);
        } catch (InvalidToolException e) {
            workspace.tell(new RefusedTextException(e).sentence());
        }
    }

    void toggleMoreFields() {
        optional.toggle();
        update();
    }

    void follow(Page.Link link) {
        workspace.select(link.target());
    }

    /** Empty for a chamber that an edit has just removed. */
    String nameOf(Chamber chamber) {
        return tool().has(chamber) ? Names.of(tool(), chamber) : "";
    }

    Chamber chamberOf(int cleaning) {
        return tool().cleanings().get(cleaning).chamber();
    }

    List<Chamber> chambers() {
        Tool tool = workspace.tool();
        return tool.processSteps().stream()
                .flatMap(at -> IntStream.rangeClosed(1, tool.step(at).chambers())
                        .mapToObj(number -> new Chamber(at.cluster(), at.step(), number)))
                .toList();
    }

    void moveCleaning(int index, Chamber chamber) {
        workspace.edit(
                "Move cleaning to " + nameOf(chamber), tool -> tool.withCleaning(index, it -> it.withChamber(chamber)));
    }

    private void startAfresh() {
        optional.selectionChanged();
        update();
    }

    private static Object shapeOf(Page.Item item) {
        if (item instanceof Page.Link link) {
            return link.target();
        } else if (item instanceof Page.Entry field) {
            return field.input().name();
        } else if (item instanceof Page.Chambers row) {
            return row.options().size();
        }
        return item instanceof Page.MoreFields ? item : item.getClass();
    }

    private void update() {
        Page next = Pages.of(workspace, optional);
        List<Object> nextShape = new ArrayList<>(List.of(workspace.selection(), tool().hasLots()));
        next.items().forEach(item -> nextShape.add(shapeOf(item)));
        if (nextShape.equals(shape)) {
            valuesChanged.run();
        } else {
            shape = nextShape;
            page.set(next);
        }
    }
}
