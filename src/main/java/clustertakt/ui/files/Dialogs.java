package clustertakt.ui.files;

import clustertakt.model.Tool;
import clustertakt.ui.preview.PreviewViewModel;
import java.nio.file.Path;
import java.util.Optional;

/** Everything that is asked of the user about files. Each call returns when the user has answered. */
public interface Dialogs {
    /** An answer to a question. */
    enum Answer {
        SAVE("Save"),
        DONT_SAVE("Don't save"),
        SAVE_AS("Save as…"),
        ANOTHER_NAME("Choose another name…"),
        OVERWRITE("Overwrite"),
        RECOVER("Recover"),
        DISCARD("Discard"),
        LATER("Decide later"),
        CANCEL("Cancel");

        private final String text;

        Answer(String text) {
            this.text = text;
        }

        String text() {
            return text;
        }
    }

    Optional<Path> chooseToOpen(Optional<Path> folder);

    /** The system's dialog asks before it returns a file that exists. */
    Optional<Path> chooseToWrite(Optional<Path> folder, String name, String kind, String extension);

    /** The first answer is the default, and closing the dialog gives the last. */
    Answer ask(String question, String detail, Answer... answers);

    /** Shows how a recipe table is read. Empty where the user does not open it. */
    Optional<Tool> preview(PreviewViewModel table);

    void inform(String headline, String detail);

    void refuse(String headline, String detail);
}
