package clustertakt.ui.grid;

import clustertakt.ui.fields.RefusedTextException;
import java.util.List;

/** Repeating rows so many times in all. */
public interface Repetition {
    /** What the button says while these rows are selected. */
    String repeatTitle(List<Integer> rows);

    void repeat(List<Integer> rows, int times) throws RefusedTextException;
}
