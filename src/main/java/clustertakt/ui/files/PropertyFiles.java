package clustertakt.ui.files;

import clustertakt.io.SafeFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;

/** The application's own small files. One that is missing or damaged reads as empty. */
final class PropertyFiles {
    private PropertyFiles() {}

    static Properties read(Path file) {
        Properties properties = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            properties.load(in);
            return properties;
        } catch (IOException | IllegalArgumentException e) {
            return new Properties();
        }
    }

    static void write(Path file, Properties properties) throws IOException {
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        SafeFiles.write(file, out -> properties.store(out, null));
    }

    /** Empty where the text is no path on this system. */
    static Optional<Path> path(String text) {
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
