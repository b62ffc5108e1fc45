package clustertakt.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Asks where to write. */
final class Destinations {
    private Destinations() {}

    /** A file with this extension. Where that had to be added, the system's dialog has not asked about overwriting. */
    static Optional<Path> choose(Dialogs dialogs, Optional<Path> folder, String stem, String kind, String extension) {
        String ending = "." + extension;
        return dialogs.chooseToWrite(folder, stem + ending, kind, extension).flatMap(chosen -> {
            String name = String.valueOf(chosen.getFileName());
            if (name.toLowerCase(Locale.ROOT).endsWith(ending)) {
                return Optional.of(chosen);
            }
            Path file = chosen.resolveSibling(name + ending);
            if (!Files.exists(file)) {
                return Optional.of(file);
            }
            return switch (dialogs.ask(
                    "Overwrite " + name + ending + "?",
                    "A file of that name exists already.",
                    Dialogs.Answer.ANOTHER_NAME,
                    Dialogs.Answer.OVERWRITE,
                    Dialogs.Answer.CANCEL)) {
                case ANOTHER_NAME -> choose(dialogs, Optional.ofNullable(file.getParent()), name, kind, extension);
                case OVERWRITE -> Optional.of(file);
                default -> Optional.empty();
            };
        });
    }
}
