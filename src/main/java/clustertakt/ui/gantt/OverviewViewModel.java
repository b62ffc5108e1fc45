package clustertakt.ui.gantt;

import clustertakt.analysis.Results;
import clustertakt.analysis.RunIndex;
import clustertakt.drawing.Palette;
import clustertakt.drawing.gantt.Landmarks;
import clustertakt.ui.workspace.Workspace;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.property.ReadOnlyObjectProperty;

/** The landmarks of the whole run, and the playhead among them. */
public final class OverviewViewModel {
    private record Found(RunIndex index, Landmarks landmarks) {}

    private final Workspace workspace;
    private Optional<Found> found = Optional.empty();

    public OverviewViewModel(Workspace workspace) {
        this.workspace = workspace;
    }

    ReadOnlyObjectProperty<Optional<Results>> resultsProperty() {
        return workspace.resultsProperty();
    }

    ReadOnlyObjectProperty<Palette> paletteProperty() {
        return workspace.paletteProperty();
    }

    ReadOnlyObjectProperty<OptionalDouble> playheadProperty() {
        return workspace.playheadProperty();
    }

    /** Empty where there is no run. They are found once for each. */
    Optional<Landmarks> landmarks() {
        Optional<RunIndex> index = index();
        if (!found.map(Found::index).equals(index)) {
            found = index.map(it -> new Found(it, new Landmarks(it)));
        }
        return found.map(Found::landmarks);
    }

    void seek(double time) {
        index().ifPresent(index -> workspace
                .playheadProperty()
                .set(OptionalDouble.of(Math.min(index.run().makespan(), time))));
    }

    private Optional<RunIndex> index() {
        return workspace.results().flatMap(Results::index);
    }
}
