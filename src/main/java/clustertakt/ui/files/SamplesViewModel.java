package clustertakt.ui.files;

import clustertakt.analysis.Results;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.drawing.layout.LayoutPictures;
import clustertakt.io.Samples;
import clustertakt.ui.workspace.LatestJob;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The samples, and their layouts as they are planned. */
public final class SamplesViewModel {
    private final Workspace workspace;

    public SamplesViewModel(Workspace workspace) {
        this.workspace = workspace;
    }

    List<Samples.Sample> samples() {
        return Samples.all();
    }

    /** Empty until the sample is planned in the background. */
    ReadOnlyObjectProperty<Optional<Picture>> thumbnail(Samples.Sample sample) {
        Palette palette = workspace.paletteProperty().get();
        ObjectProperty<Optional<Picture>> picture = new SimpleObjectProperty<>(Optional.empty());
        new LatestJob(workspace)
                .compute(
                        () -> Results.of(sample.document().tool()),
                        results -> picture.set(results.map(it -> LayoutPictures.of(it, palette))));
        return picture;
    }
}
