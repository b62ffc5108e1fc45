package clustertakt.ui.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is remembered from one start to the next. Each change is merged into the file as it is then, so that two windows
 * keep each other's. A file that is damaged or cannot be written only means that nothing is remembered.
 */
public final class Settings {
    private static final int MOST_RECENT = 10;
    private static final String RECENT = "recent";

    private static final String LAST = "last";

    private final Path file;
    private final Executor writer;
    private final Properties known;

    /** The writer runs its tasks one after another. */
    public Settings(Path folder, Executor writer) {
        this.file = folder.resolve("settings.properties");
        this.writer = writer;
        known = PropertyFiles.read(file);
    }

    public Optional<String> get(String key) {
        return Optional.ofNullable(known.getProperty(key));
    }

    public void put(String key, String value) {
        change(properties -> properties.setProperty(key, value));
    }

    /** The files opened or saved last, the newest first. */
    public List<Path> recent() {
        return recent(known).flatMap(name -> PropertyFiles.path(name).stream()).toList();
    }

    /** The tool file that was opened or saved last, which the next start opens. */
    public Optional<Path> lastToolFile() {
        return get(LAST).flatMap(PropertyFiles::path);
    }

    void setLastToolFile(Path last) {
        put(LAST, last.toString());
    }

    public void clearRecent() {
        put(RECENT, "");
        put(LAST, "");
    }

    void addRecent(Path added) {
        change(properties -> properties.setProperty(
                RECENT,
                Stream.concat(Stream.of(added.toString()), recent(properties))
                        .distinct()
                        .limit(MOST_RECENT)
                        .collect(Collectors.joining("\n"))));
    }

    private static Stream<String> recent(Properties properties) {
        return properties.getProperty(RECENT, "").lines();
    }

    private void change(Consumer<Properties> change) {
        change.accept(known);
        writer.execute(() -> {
            Properties stored = PropertyFiles.read(file);
            change.accept(stored);
            try {
                PropertyFiles.write(file, stored);
            } catch (IOException e) {
                System.err.println("The settings are not remembered: " + e.getMessage());
            }
        });
    }
}
