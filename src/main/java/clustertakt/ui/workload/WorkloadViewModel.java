package clustertakt.ui.workload;

import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.drawing.workload.WorkloadChart;
import clustertakt.drawing.workload.WorkloadPictures;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;

/** The workload chart of the latest results, and its rows' part in the shared selection. */
public final class WorkloadViewModel {
    private final Workspace workspace;
    private final ObservableValue<Optional<WorkloadChart>> chart;

    public WorkloadViewModel(Workspace workspace) {
        this.workspace = workspace;
        chart = workspace.resultsProperty().map(results -> results.map(it -> new WorkloadChart(it.chosen())));
    }

    ObservableValue<Optional<WorkloadChart>> chartProperty() {
        return chart;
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
                .mapToInt(place -> rows.indexOf(
                        place instanceof Chamber chamber
                                ? chamber.ofStep()
                                : place instanceof Station.Buffer module ? module.whole() : place))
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
