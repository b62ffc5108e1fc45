package clustertakt.ui.files;

import clustertakt.io.Samples;
import clustertakt.model.Document;
import clustertakt.ui.layout.ToolPlatform;
import java.util.Locale;
import java.util.function.Supplier;

/** A sample or a platform, as the gallery offers it. */
public record GalleryEntry(String id, String title, String hint, Supplier<Document> document) {
    static GalleryEntry of(Samples.Sample sample) {
        return new GalleryEntry(sample.file().replace(".json", ""), sample.title(), sample.hint(), sample::document);
    }

    static GalleryEntry of(ToolPlatform platform) {
        return new GalleryEntry(
                "new-" + platform.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                platform.title(),
                platform.description(),
                () -> new Document(platform.tool()));
    }
}
