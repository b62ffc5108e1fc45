package clustertakt.ui.grid;

import clustertakt.ui.fields.RefusedTextException;
import clustertakt.ui.workspace.Selection;
import java.util.List;
import java.util.Optional;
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

    /** An entry of a cell's menu. It is typed into the cell, unless it has a command. */
    record Choice(String text, Optional<RowCommand.Action> command) {
        public Choice(String text) {
            this(text, Optional.empty());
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

    /** What a click on the cell offers; empty where it is only typed in. */
    default List<Choice> choices(int row, int column) {
        return List.of();
    }

    default boolean hasChoices(int row, int column) {
        return false;
    }

    /**
     * Takes a pasted text that is more than values for the cells that are there; false where it is not.
     *
     * @param row of the first selected cell; the number of rows where none is selected
     */
    default boolean pasteWhole(String text, int row, int column) throws RefusedTextException {
        return false;
    }

    /** Removes these rows for the Delete key; false where that key empties cells instead. */
    default boolean remove(Set<Integer> rows) {
        return false;
    }
}
