package clustertakt.ui.grid;

import java.util.List;
import clustertakt.ui.fields.RefusedTextException;
/** Repeating rows so many times in all. */
public interface Repetition {
    /** What the button says while these rows are selected. */
    String repeatTitle(List<Integer> rows);

    void repeat(List<Integer> rows, int times) throws RefusedTextException;
}
