package clustertakt.ui.grid;

import clustertakt.ui.fields.RefusedTextException;
import clustertakt.ui.workspace.Selection;
import java.util.List;
import java.util.Set;

/** What a grid shows. Rows and columns count from 0. */
public interface Sheet {
    /**
     * The head of a column.
     *
     * @param group the title over this column and its neighbours; may be empty
     */
    record Heading(String group, String title, boolean number) {
        public static Heading text(String title) {
            return new Heading("", title, false);
        }

        public static Heading number(String title) {
            return new Heading("", title, true);
        }
    }

    List<Heading> headings();

    int rowCount();

    Entry entry(int row, int column);

    /** What a click on this cell selects in all views. */
    Selection selection(int row, int column);

    /** Whether the row is about what is selected in all views. */
    boolean marked(int row);

    /** Whether the row has no such value, so that a pasted column may go on in the next row that has. */
    default boolean lacks(int row, int column) {
        return false;
    }

    /** Takes a pasted text that is more than values for cells; false where it is not. */
    default boolean pasteWhole(String text) throws RefusedTextException {
        return false;
    }

    /** Removes these rows for the Delete key; false where that key empties cells instead. */
    default boolean remove(Set<Integer> rows) {
        return false;
    }
}
