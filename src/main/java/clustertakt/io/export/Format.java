package clustertakt.io.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A kind of file that can be exported. */
public enum Format {
    PDF("PDF document"),
    HTML("Web page with replay"),
    PNG("PNG image"),
    SVG("SVG drawing"),
    XLSX("Excel workbook"),
    CSV("CSV table"),
    JSON("Chrome trace");

    private final String title;

    Format(String title) {
        this.title = title;
    }

    /** The format that a file's ending names, in any letter case. */
    public static Optional<Format> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.extension()))
                .findFirst();
    }

    public String title() {
        return title;
    }

    /** The file's ending, without the dot. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }
}
