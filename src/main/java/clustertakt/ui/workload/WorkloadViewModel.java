package clustertakt.ui.workload;

import clustertakt.analysis.Results;
import clustertakt.analysis.internal.Load;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.drawing.workload.WorkloadChart;
import clustertakt.drawing.workload.WorkloadPictures;
import clustertakt.model.Place;
import clustertakt.ui.workspace.LatestJob;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/** The workload chart of the latest results, and its rows' part in the shared selection. */
public final class WorkloadViewModel {
    private final Workspace workspace;
    private final LatestJob job;
    private final ReadOnlyObjectWrapper<Optional<WorkloadChart>> chart = new ReadOnlyObjectWrapper<>(Optional.empty());

    public WorkloadViewModel(Workspace workspace) {
        this.workspace = workspace;
        job = new LatestJob(workspace);
    }

    ReadOnlyObjectProperty<Optional<Results>> resultsProperty() {
        return workspace.resultsProperty();
    }

    /** Takes up the latest results. */
    void update() {
        job.cancel();
        workspace
                .results()
                .ifPresentOrElse(
                        results -> job.compute(() -> new WorkloadChart(results.chosen()), chart::set),
                        () -> chart.set(Optional.empty()));
    }

    ObservableValue<Optional<WorkloadChart>> chartProperty() {
        return chart.getReadOnlyProperty();
    }

    Optional<WorkloadChart> chart() {
        return chart.getValue();
    }

    ReadOnlyObjectProperty<Palette> paletteProperty() {
        return workspace.paletteProperty();
    }

    ReadOnlyObjectProperty<Selection> selectionProperty() {
        return workspace.selectionProperty();
    }

    Optional<Picture> picture() {
        return workspace
                .results()
                .map(results -> WorkloadPictures.of(results, paletteProperty().get()));
    }

    List<Place> rows() {
        return chart().map(WorkloadChart::places).orElse(List.of());
    }

    List<Place> highlighted() {
        return workspace.selection().placesIn(workspace.tool());
    }

    /** The row of the first selected place that has one. */
    OptionalInt selectedRow() {
        List<Place> rows = rows();
        return highlighted().stream()
                .mapToInt(place -> rows.indexOf(Load.partOf(place)))
                .filter(index -> index >= 0)
                .findFirst();
    }

    void select(OptionalInt row) {
        if (row.isEmpty()) {
            workspace.select(Selection.none());
        } else if (workspace.tool().has(rows().get(row.getAsInt()))) {
            workspace.select(new Selection.OfPlace(rows().get(row.getAsInt())));
        }
    }

    /** Selects the row below (1) or above (−1) the selected one. */
    void step(int by) {
        if (!rows().isEmpty()) {
            int next = selectedRow().isPresent() ? selectedRow().getAsInt() + by : 0;
            select(OptionalInt.of(Math.max(0, Math.min(rows().size() - 1, next))));
        }
    }
}
