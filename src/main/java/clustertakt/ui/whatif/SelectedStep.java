package clustertakt.ui.whatif;

import clustertakt.analysis.internal.Load;
import clustertakt.model.Place;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.Optional;

/** The step that the selection is about. */
final class SelectedStep {
    private SelectedStep() {}

    /** Of a selected step, chamber or cleaning. */
    static Optional<Place.OfStep> of(Workspace workspace) {
        Selection selection = workspace.selection();
        return selection.placesIn(workspace.tool()).stream()
                .filter(place -> selection instanceof Selection.OfPlace || selection instanceof Selection.OfCleaning)
                .map(Load::partOf)
                .filter(Place.OfStep.class::isInstance)
                .map(Place.OfStep.class::cast)
                .findAny();
    }
}
