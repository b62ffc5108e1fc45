package clustertakt.ui.shell;

import clustertakt.analysis.Results;
import clustertakt.drawing.Picture;
import clustertakt.drawing.gantt.GanttPictures;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.ui.cleanings.CleaningsViewModel;
import clustertakt.ui.conditions.ConditionsViewModel;
import clustertakt.ui.gantt.GanttViewModel;
import clustertakt.ui.inspector.InspectorViewModel;
import clustertakt.ui.layout.LayoutViewModel;
import clustertakt.ui.layout.TopViewModel;
import clustertakt.ui.lots.LotsViewModel;
import clustertakt.ui.playback.PlaybackViewModel;
import clustertakt.ui.recipe.RecipeViewModel;
import clustertakt.ui.remedies.RemediesViewModel;
import clustertakt.ui.routes.RecipesViewModel;
import clustertakt.ui.verdict.DetailsViewModel;
import clustertakt.ui.verdict.VerdictViewModel;
import clustertakt.ui.waits.WaitsViewModel;
import clustertakt.ui.whatif.WhatIfViewModel;
import clustertakt.ui.workload.WorkloadViewModel;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Makes the view model of each panel when that is first shown, and says when the inspector should come forward. */
final class PanelsViewModel {
    private final Workspace workspace;
    private final PlaybackViewModel playback;
    private boolean justEdited;
    private boolean justTriggered;

    PanelsViewModel(Workspace workspace, PlaybackViewModel playback) {
        this.workspace = workspace;
        this.playback = playback;
        workspace.documentProperty().addListener((document, before, now) -> edited(before.tool(), now.tool()));
    }

    LayoutViewModel newLayout() {
        return new LayoutViewModel(workspace);
    }

    RecipeViewModel newRecipe() {
        return new RecipeViewModel(workspace);
    }

    WorkloadViewModel newWorkload() {
        return new WorkloadViewModel(workspace);
    }

    WhatIfViewModel newWhatIf() {
        return new WhatIfViewModel(workspace);
    }

    void onHowOften(Consumer<Place.OfStep> listener) {
        workspace.onHowOften(listener);
    }

    GanttViewModel newGantt() {
        return new GanttViewModel(workspace, playback);
    }

    WaitsViewModel newWaits() {
        return new WaitsViewModel(workspace);
    }

    CleaningsViewModel newCleanings() {
        return new CleaningsViewModel(workspace);
    }

    LotsViewModel newLots(Runnable showRecipes) {
        return new LotsViewModel(workspace, showRecipes);
    }

    RecipesViewModel newRecipes() {
        return new RecipesViewModel(workspace);
    }

    /** Tells now, and whenever that changes, whether the tool has lots or recipes. */
    void followHasWork(Consumer<Boolean> listener) {
        workspace
                .documentProperty()
                .map(document ->
                        document.tool().hasLots() || !document.tool().recipes().isEmpty())
                .subscribe(listener);
    }

    InspectorViewModel newInspector() {
        return new InspectorViewModel(workspace);
    }

    ConditionsViewModel newConditions() {
        return new ConditionsViewModel(workspace);
    }

    RemediesViewModel newRemedies() {
        return new RemediesViewModel(workspace);
    }

    TopViewModel newTopView() {
        return new TopViewModel(workspace, playback);
    }

    VerdictViewModel newVerdict(Runnable showRemedies) {
        return new VerdictViewModel(workspace, showRemedies);
    }

    DetailsViewModel newDetails() {
        return new DetailsViewModel(workspace);
    }

    /** The Gantt chart around the cleaning, drawn with no view. */
    Optional<Picture> ganttPicture() {
        return workspace
                .results()
                .flatMap(Results::index)
                .map(index -> GanttPictures.aroundCleaning(
                        index, workspace.paletteProperty().get()));
    }

    /**
     * Picking a part or triggering a cleaning brings up the inspector. Undo does not, and neither does picking a
     * cleaning while the conditions, which follow it, are shown.
     */
    void onInspectorWanted(BooleanSupplier conditionsShown, Runnable showInspector) {
        workspace.selectionProperty().addListener((property, before, selection) -> {
            boolean wanted = justEdited
                    ? justTriggered && selection instanceof Selection.OfCleaning
                    : selection instanceof Selection.OfPlace
                            || selection instanceof Selection.OfWafer
                            || selection instanceof Selection.OfStop
                            || (selection instanceof Selection.OfCleaning && !conditionsShown.getAsBoolean());
            if (wanted) {
                showInspector.run();
            }
        });
    }

    private void edited(Tool before, Tool now) {
        justEdited = true;
        justTriggered = now.cleanings().size() > before.cleanings().size();
        workspace.foreground().execute(() -> justEdited = false);
    }
}
