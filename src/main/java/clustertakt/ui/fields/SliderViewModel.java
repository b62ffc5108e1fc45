package clustertakt.ui.fields;

import clustertakt.ui.workspace.Workspace;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;

/** A whole-numbered input on a slider. A drag previews each value, and ends as one undo step. */
public final class SliderViewModel {
    private final Workspace workspace;
    private final Input input;
    private final double usualMax;
    private final double limit;
    private final ReadOnlyDoubleWrapper value = new ReadOnlyDoubleWrapper();
    private final ReadOnlyDoubleWrapper max = new ReadOnlyDoubleWrapper();
    private boolean dragging;

    /** The range reaches at least {@code usualMax}, and grows up to {@code limit} when the value nears its end. */
    public SliderViewModel(Workspace workspace, Input input, double usualMax, double limit) {
        this.workspace = workspace;
        this.input = input;
        this.usualMax = usualMax;
        this.limit = limit;
        refresh();
    }

    public Input input() {
        return input;
    }

    public ReadOnlyDoubleProperty valueProperty() {
        return value.getReadOnlyProperty();
    }

    public ReadOnlyDoubleProperty maxProperty() {
        return max.getReadOnlyProperty();
    }

    public double min() {
        return input.kind() == Input.Kind.COUNT ? 1 : 0;
    }

    /** Follows the document. The range holds still during a drag. */
    public void refresh() {
        String text = input.read().apply(workspace.tool());
        double now = text.isEmpty() ? min() : Double.parseDouble(text);
        if (!dragging && (now >= 0.95 * max.get() || now < max.get() / 20)) {
            max.set(Math.min(limit, usualMax * Math.max(1, Math.ceil(1.5 * now / usualMax))));
        }
        value.set(now);
    }

    public void drag(double to) {
        dragging = true;
        String text = String.valueOf(Math.round(Math.max(min(), Math.min(limit, to))));
        workspace.preview(tool -> input.write().apply(tool, text));
    }

    public void release() {
        if (dragging) {
            dragging = false;
            workspace.commitPreview(input.undoName());
            refresh();
        }
    }

    public void cancel() {
        if (dragging) {
            dragging = false;
            workspace.cancelPreview();
        }
    }

    /** Ends a drag without reading the input again, as what it names may be gone. */
    public void close() {
        if (dragging) {
            dragging = false;
            workspace.commitPreview(input.undoName());
        }
    }
}
