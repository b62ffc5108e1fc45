package clustertakt.ui.help;

import clustertakt.ui.fields.Desktop;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/**
 * A page of the help. Its text is the resource of its name, in which a line is a heading (after "# "), a term and its
 * meaning (around " | "), or a paragraph.
 */
public enum Topic {
    START("Getting started"),
    VERDICT("What the verdict means"),
    TERMS("Terms and symbols"),
    KEYS("Keyboard"),
    /** The build writes its text, which is shown line by line as it is. */
    NOTICES("Third-party notices");

    private final String title;

    Topic(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    List<String> lines() {
        return this == NOTICES
                ? read("/META-INF/THIRD-PARTY-NOTICES.txt")
                : read(name().toLowerCase(Locale.ROOT) + ".txt").stream()
                        .filter(line -> !line.isBlank())
                        .map(Desktop.current()::hint)
                        .toList();
    }

    private static List<String> read(String resource) {
        try (InputStream in = Topic.class.getResourceAsStream(resource)) {
            return in == null
                    ? List.of("This page is missing. Build ClusterTakt with Maven to get it.")
                    : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
