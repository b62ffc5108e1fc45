package clustertakt.ui.grid;

import clustertakt.ui.fields.RefusedTextException;
import java.util.List;
import java.util.Optional;
import org.kordamp.ikonli.Ikon;

/**
 * A command on whole rows, with a button in the grid's bar, an entry in its menu and keys.
 *
 * @param icon stands on the button in the place of the text
 */
public record RowCommand(String text, Optional<Ikon> icon, String keys, Action action) {
    /** Is given the selected rows, from the top. */
    public interface Action {
        void run(List<Integer> rows) throws RefusedTextException;
    }
}
