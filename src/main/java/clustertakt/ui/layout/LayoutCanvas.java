package clustertakt.ui.layout;

import clustertakt.analysis.Results;
import clustertakt.analysis.RunIndex;
import clustertakt.drawing.Box;
import clustertakt.drawing.Surface;
import clustertakt.drawing.layout.LayoutPainter;
import clustertakt.model.ProcessStep;
import clustertakt.model.Tool;
import clustertakt.ui.canvas.PaintedPane;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import javafx.scene.layout.StackPane;

/** The top view of the workspace's tool, at rest or at the playhead. */
final class LayoutCanvas extends StackPane {
    private final Workspace workspace;
    private final Viewport viewport;
    private final PaintedPane pane;

    LayoutCanvas(Workspace workspace, double mostFittedZoom) {
        this.workspace = workspace;
        pane = new PaintedPane(this::paint);
        viewport = new Viewport(workspace.tool(), mostFittedZoom, pane::repaint);
        pane.repaintOn(
                workspace.documentProperty(),
                workspace.resultsProperty(),
                workspace.selectionProperty(),
                workspace.playheadProperty(),
                workspace.paletteProperty());
        workspace.onOpen(viewport::fit);
        setId("layout-canvas");
        getChildren().add(pane);
    }

    Viewport viewport() {
        viewport.show(workspace.tool(), new Box(0, 0, getWidth(), getHeight()));
        return viewport;
    }

    private void paint(Surface surface, Box bounds) {
        Tool tool = workspace.tool();
        Optional<Results> results =
                workspace.results().filter(it -> shape(it.tool()).equals(shape(tool)));
        LayoutPainter painter = new LayoutPainter(
                viewport().floorplan(),
                workspace.paletteProperty().get(),
                results.map(Results::chosen),
                workspace.selection().placesIn(tool),
                workspace.selection() instanceof Selection.OfWafer it
                        ? OptionalInt.of(it.wafer())
                        : OptionalInt.empty());
        Optional<RunIndex> run = results.flatMap(Results::index);
        OptionalDouble playhead = workspace.playheadProperty().get();
        if (run.isPresent() && playhead.isPresent()) {
            painter.paint(surface, viewport.camera(), bounds, run.get(), playhead.getAsDouble());
        } else {
            painter.paint(surface, viewport.camera(), bounds);
        }
    }

    /** Results lag behind the document, and can be drawn on it only while both have the same modules. */
    private static List<List<Integer>> shape(Tool tool) {
        return tool.clusters().stream()
                .map(cluster -> cluster.steps().stream()
                        .map(step -> step instanceof ProcessStep process ? process.chambers() : 0)
                        .toList())
                .toList();
    }
}
