package clustertakt.ui.recipe;

import clustertakt.model.BufferStep;
import clustertakt.model.Cluster;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.internal.LineEdits;
import clustertakt.ui.fields.Rearrangement;
import clustertakt.ui.fields.Rearrangement.TracedStep;
import clustertakt.ui.fields.RefusedTextException;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.List;

/** Adds, removes and moves the rows of the recipe table. An instance makes one edit. */
final class RowEdits {
    private final Workspace workspace;
    private final Tool tool;
    private final Rearrangement line;

    RowEdits(Workspace workspace) {
        this.workspace = workspace;
        tool = workspace.tool();
        line = new Rearrangement(tool);
    }

    void addStep(Place.OfStep after) throws RefusedTextException {
        line.steps(after.cluster()).add(after.step(), new TracedStep(like(after)));
        finish("Add step", after.cluster(), after.step() + 1);
    }

    /** At the end of the line, behind a new buffer. */
    void addCluster() throws RefusedTextException {
        int last = tool.clusterCount();
        ProcessStep step = like(new Place.OfStep(last, tool.cluster(last).stepCount()));
        line.steps(last).add(new TracedStep(new BufferStep()));
        line.insert(last, new Cluster("", tool.cluster(last).robot(), List.of(step)));
        finish("Add cluster", last + 1, 1);
    }

    /** A cluster goes with the last of its rows, and so does the buffer that led only to it. */
    void remove(List<Place.OfStep> places) throws RefusedTextException {
        for (int cluster = clusterCount(); cluster >= 1; cluster--) {
            List<TracedStep> own = line.steps(cluster);
            boolean leadsOn = cluster < clusterCount();
            own.removeIf(row -> row.origin().filter(places::contains).isPresent() || (!leadsOn && row.isBuffer()));
            if (own.isEmpty()) {
                line.drafts().remove(cluster - 1);
            } else if (leadsOn && own.stream().noneMatch(TracedStep::isBuffer)) {
                throw new RefusedTextException(
                        "A buffer joins two clusters. Remove all the rows of one, and it goes too.");
            }
        }
        if (clusterCount() == 0) {
            throw new RefusedTextException("A tool needs a process step.");
        }
        int near = Math.min(places.get(0).cluster(), clusterCount());
        finish(
                places.size() == 1 ? "Remove step" : "Remove steps",
                near,
                Math.min(places.get(0).step(), line.steps(near).size()));
    }

    /** One row up or down. At the edge of its cluster, a step goes over to the neighbour. */
    void move(Place.OfStep place, int by) throws RefusedTextException {
        int cluster = place.cluster();
        int step = place.step() + by;
        List<TracedStep> own = line.steps(cluster);
        TracedStep row = own.remove(place.step() - 1);
        if (step < 1 || step > own.size() + 1) {
            cluster += by;
            if (cluster < 1 || cluster > clusterCount()) {
                return;
            } else if (row.isBuffer()) {
                throw new RefusedTextException("A buffer moves only within its cluster.");
            } else if (own.isEmpty()) {
                throw new RefusedTextException("A cluster needs a step, and this is its only one.");
            }
            step = by < 0 ? line.steps(cluster).size() + 1 : 1;
        }
        line.steps(cluster).add(step - 1, row);
        finish("Move step", cluster, step);
    }

    private int clusterCount() {
        return line.drafts().size();
    }

    /** A new step with the times of the nearest one before, which keeps the line in balance. */
    private ProcessStep like(Place.OfStep place) {
        ProcessStep model = tool.step(tool.processSteps().stream()
                .filter(at -> at.cluster() < place.cluster()
                        || (at.cluster() == place.cluster() && at.step() <= place.step()))
                .reduce((earlier, later) -> later)
                .orElse(tool.processSteps().get(0)));
        return LineEdits.like(model);
    }

    /** Makes the edit, and selects the row that is then at this place. */
    private void finish(String name, int cluster, int step) throws RefusedTextException {
        Tool changed = line.finish();
        Place selected = line.steps(cluster).get(step - 1).isBuffer()
                ? new Station.Buffer(cluster)
                : new Place.OfStep(cluster, step);
        workspace.edit(name, old -> changed, new Selection.OfPlace(selected));
    }
}
