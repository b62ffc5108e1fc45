package clustertakt.ui.files;

import clustertakt.io.BadInputException;
import clustertakt.io.internal.opening.Contents;
import clustertakt.io.internal.opening.Opener;
import clustertakt.model.Document;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A tool file that was read while the window was starting, so that the first frame shows it and not a sample. */
public final class ReadAhead {
    private final Document document;
    private final Origin origin;

    private ReadAhead(Document document, Origin origin) {
        this.document = document;
        this.origin = origin;
    }

    /** The file that the command line names, or else the one that was open last. Empty for a table, a file that cannot be read, and a named file with notes that the user has yet to see. */
    public static Optional<ReadAhead> of(Optional<String> named, Settings settings) {
        return (named.isPresent() ? PropertyFiles.path(named.get()) : settings.lastToolFile())
                .flatMap(file -> of(file.toAbsolutePath().normalize(), named.isEmpty()));
    }

    private static Optional<ReadAhead> of(Path file, boolean seenBefore) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try {
            Origin before = Origin.of(file);
            return Opener.openForPreview(file) instanceof Contents.OfTool it
                            && (seenBefore || it.opened().notes().isEmpty())
                    ? Optional.of(new ReadAhead(it.opened().document(), before))
                    : Optional.empty();
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    public Document document() {
        return document;
    }

    Origin origin() {
        return origin;
    }
}
