package clustertakt.ui.help;

import clustertakt.ui.fields.Desktop;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * A page of the help. Its text is the resource of its name, in which a line is a heading (after "# "), a term and its
 * meaning (around " | "), or a paragraph.
 */
public enum Topic {
    START("Getting started"),
    VERDICT("What the verdict means"),
    TERMS("Terms and symbols"),
    KEYS("Keyboard");

    private final String title;

    Topic(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    List<String> lines() {
        try (InputStream in =
                Objects.requireNonNull(Topic.class.getResourceAsStream(name().toLowerCase(Locale.ROOT) + ".txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .map(Desktop.current()::hint)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
