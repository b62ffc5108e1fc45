package clustertakt.ui.files;

import clustertakt.analysis.Results;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.drawing.layout.LayoutPictures;
import clustertakt.io.Samples;
import clustertakt.ui.layout.ToolPlatform;
import clustertakt.ui.workspace.LatestJob;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The samples and the platforms for a new tool, and their layouts as they are planned. */
public final class SamplesViewModel {
    private final Workspace workspace;

    public SamplesViewModel(Workspace workspace) {
        this.workspace = workspace;
    }

    List<GalleryEntry> samples() {
        return Samples.all().stream().map(GalleryEntry::of).toList();
    }

    List<GalleryEntry> platforms() {
        return Stream.of(ToolPlatform.values()).map(GalleryEntry::of).toList();
    }

    /** Empty until the tool is planned in the background. */
    ReadOnlyObjectProperty<Optional<Picture>> thumbnail(GalleryEntry entry) {
        Palette palette = workspace.paletteProperty().get();
        ObjectProperty<Optional<Picture>> picture = new SimpleObjectProperty<>(Optional.empty());
        new LatestJob(workspace)
                .compute(
                        () -> Results.withoutFreeOrder(entry.document().get().tool()),
                        results -> picture.set(results.map(it -> LayoutPictures.of(it, palette))));
        return picture;
    }
}
