package clustertakt.ui.layout;

import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.function.Consumer;

/**
 * What a gesture or a command would do, worked out beforehand so that it can be shown, or why it cannot be done.
 *
 * @param text the name of the undo step, or the reason as a sentence
 */
record Change(String text, boolean refused, Consumer<Workspace> effect) {
    /** A part that is put back where it was. */
    static final Change NONE = new Change("Leave it where it is", false, workspace -> {});

    static Change to(String name, Tool changed, Selection then) {
        return new Change(name, false, workspace -> workspace.edit(name, tool -> changed, then));
    }

    static Change to(String name, Tool changed, Place then) {
        return to(name, changed, new Selection.OfPlace(then));
    }

    static Change refusal(String reason) {
        return new Change(reason, true, workspace -> workspace.tell(reason));
    }

    /** The same change, with words that say where it happens. */
    Change at(String where) {
        return refused || equals(NONE) ? this : new Change(text + " " + where, false, effect);
    }
}
