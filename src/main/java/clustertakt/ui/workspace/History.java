package clustertakt.ui.workspace;

import clustertakt.model.Document;
import java.util.ArrayDeque;
import java.util.Deque;

/** The undo and redo stacks. Documents are immutable and share their parts, so an entry is small. */
final class History {
    private static final int MOST_STEPS = 1_000;

    record State(Document document, Selection selection) {}

    private record Entry(String name, State before, State after) {}

    private final Deque<Entry> done = new ArrayDeque<>();
    private final Deque<Entry> undone = new ArrayDeque<>();

    void push(String name, State before, State after) {
        done.push(new Entry(name, before, after));
        undone.clear();
        if (done.size() > MOST_STEPS) {
            done.removeLast();
        }
    }

    State undo() {
        undone.push(done.pop());
        return undone.element().before();
    }

    State redo() {
        done.push(undone.pop());
        return done.element().after();
    }

    /** Empty where there is nothing to undo. */
    String undoName() {
        return done.isEmpty() ? "" : done.element().name();
    }

    String redoName() {
        return undone.isEmpty() ? "" : undone.element().name();
    }

    void clear() {
        done.clear();
        undone.clear();
    }
}
