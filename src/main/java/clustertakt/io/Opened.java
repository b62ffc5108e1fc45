package clustertakt.io;

import clustertakt.model.Document;
import java.util.List;

/**
 * A file that has been read.
 *
 * @param notes sentences on what was assumed or left out, such as a guessed code page; the user should see them
 * @param table whether it was a recipe table, which a tool file must not be saved over
 */
public record Opened(Document document, List<String> notes, boolean table) {
    public Opened {
        notes = List.copyOf(notes);
    }
}
