package clustertakt.ui.layout;

import clustertakt.analysis.Results;
import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Verdicts;
import clustertakt.analysis.internal.Loads;
import clustertakt.drawing.Palette;
import clustertakt.drawing.layout.Floorplan;
import clustertakt.drawing.layout.LayoutPainter;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.model.BufferStep;
import clustertakt.model.Cleaning;
import clustertakt.model.Cluster;
import clustertakt.model.Document;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import clustertakt.ui.playback.PlaybackViewModel;
import clustertakt.ui.playback.SignalViewModel;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyObjectProperty;

/** What the top view shows: the tool at rest or at the playhead, what is marked on it, and the offer of a signal. */
public final class TopViewModel {
    private final Workspace workspace;
    private final PlaybackViewModel playback;
    private final SignalViewModel signal;

    public TopViewModel(Workspace workspace, PlaybackViewModel playback) {
        this.workspace = workspace;
        this.playback = playback;
        signal = new SignalViewModel(playback);
    }

    PlaybackViewModel playback() {
        return playback;
    }

    SignalViewModel signal() {
        return signal;
    }

    ReadOnlyObjectProperty<Palette> paletteProperty() {
        return workspace.paletteProperty();
    }

    ReadOnlyObjectProperty<Optional<Results>> resultsProperty() {
        return workspace.resultsProperty();
    }

    ReadOnlyObjectProperty<Document> documentProperty() {
        return workspace.documentProperty();
    }

    ReadOnlyObjectProperty<Selection> selectionProperty() {
        return workspace.selectionProperty();
    }

    ReadOnlyObjectProperty<OptionalDouble> playheadProperty() {
        return workspace.playheadProperty();
    }

    Tool tool() {
        return workspace.tool();
    }

    void onOpen(Runnable listener) {
        workspace.onOpen(listener);
    }

    /** The selected part, or the first that the selection is about. */
    Optional<Place> selectedPlace() {
        return Places.selected(tool(), workspace.selection());
    }

    /** The chamber whose signal is offered, while the tool has it. */
    Optional<Place> signalledPlace() {
        return signal.chamber().<Place>map(it -> it).filter(tool()::has);
    }

    /** The run, while a moment of it is shown and not the tool at rest. */
    Optional<RunIndex> animatedRun() {
        return playheadProperty().get().isPresent()
                ? playback.runProperty().get().filter(run -> shape(run.tool()).equals(shape(tool())))
                : Optional.empty();
    }

    /** The part at a point of the floor plan, or the cleaning whose badge is there. A badge of several gives them in turn. */
    Selection selectionAt(Floorplan plan, double x, double y) {
        for (Cleaning cleaning : animatedRun().isPresent() ? List.<Cleaning>of() : tool().cleanings()) {
            if (plan.badgeOf(cleaning.chamber()).contains(x, y)) {
                List<Integer> own = plan.cleaningsOf(cleaning.chamber());
                int now = workspace.selection() instanceof Selection.OfCleaning it ? own.indexOf(it.index()) : -1;
                return new Selection.OfCleaning(own.get((now + 1) % own.size()));
            }
        }
        return plan.placeAt(x, y).<Selection>map(Selection.OfPlace::new).orElse(Selection.none());
    }

    /** An audience sees no selection, only the chamber whose signal is offered. */
    LayoutPainter painter(Floorplan plan, boolean showsSelection) {
        Selection selection = workspace.selection();
        return new LayoutPainter(
                plan,
                paletteProperty().get(),
                results().map(Results::chosen),
                showsSelection
                        ? selection.placesIn(tool())
                        : signalledPlace().stream().toList(),
                selection instanceof Selection.OfWafer it ? OptionalInt.of(it.wafer()) : OptionalInt.empty(),
                showsSelection ? selection.recipeIn(plan.tool()) : Optional.empty());
    }

    Set<Integer> clustersInConflict() {
        return clusters(chosen().filter(it -> !Verdicts.undecided(it))
                .flatMap(Plan::problem)
                .map(Problem::places));
    }

    Set<Integer> bottleneckClusters() {
        return clusters(chosen().map(Loads::of).map(Loads::bottleneck));
    }

    /** One line about a part, with its figures in the chosen plan. */
    String describe(Selection selection) {
        return Descriptions.of(tool(), chosen(), selection);
    }

    private Optional<Plan> chosen() {
        return workspace.results().map(Results::chosen);
    }

    private static Set<Integer> clusters(Optional<List<Place>> places) {
        return places.orElse(List.of()).stream().map(Places::clusterOf).collect(Collectors.toSet());
    }

    /** Results lag behind the document, and can be drawn on it only while both have the same modules. */
    private Optional<Results> results() {
        return workspace.results().filter(it -> shape(it.tool()).equals(shape(tool())));
    }

    /** A tool's arms, chambers and slots, and which buffers are locks. */
    private static List<Object> shape(Tool tool) {
        List<Object> shape = new ArrayList<>();
        for (Cluster cluster : tool.clusters()) {
            shape.add(List.of(cluster.robot().arms()));
            for (Step step : cluster.steps()) {
                shape.add(
                        step instanceof BufferStep buffer
                                ? List.of(
                                        buffer.modules(),
                                        buffer.slots(),
                                        buffer.lock().isPresent())
                                : ((ProcessStep) step).chambers());
            }
        }
        return shape;
    }
}
