package clustertakt.ui.recipe;

import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Cluster;
import clustertakt.model.Limits;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Station;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import clustertakt.ui.fields.RefusedTextException;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Adds, removes and moves the rows of the recipe table. Triggered cleanings stay with their chambers. */
final class RowEdits {
    /** A step, and its place in the tool as it was; a new step has none. */
    private record Row(Step step, Optional<Place.OfStep> origin) {}

    private final Workspace workspace;
    private final Tool tool;
    private final List<Cluster> clusters;
    private final List<List<Row>> rows = new ArrayList<>();

    RowEdits(Workspace workspace) {
        this.workspace = workspace;
        tool = workspace.tool();
        clusters = new ArrayList<>(tool.clusters());
        for (Cluster cluster : clusters) {
            List<Row> own = new ArrayList<>();
            for (Step step : cluster.steps()) {
                own.add(new Row(step, Optional.of(new Place.OfStep(rows.size() + 1, own.size() + 1))));
            }
            rows.add(own);
        }
    }

    void addStep(Place.OfStep after) throws RefusedTextException {
        Row added = like(after);
        rows.get(after.cluster() - 1).add(after.step(), added);
        finish("Add step", added);
    }

    /** At the end of the line, behind a new buffer. */
    void addCluster() throws RefusedTextException {
        if (clusters.size() == Limits.CLUSTERS) {
            throw new RefusedTextException("A tool can have at most " + Limits.CLUSTERS + " clusters.");
        }
        int last = clusters.size();
        Row added = like(new Place.OfStep(last, tool.cluster(last).stepCount()));
        rows.get(last - 1).add(new Row(new BufferStep(), Optional.empty()));
        rows.add(new ArrayList<>(List.of(added)));
        clusters.add(new Cluster("", tool.cluster(last).robot(), List.of(added.step())));
        finish("Add cluster", added);
    }

    /** A cluster goes with the last of its rows, and so does the buffer that led only to it. */
    void remove(List<Place.OfStep> places) throws RefusedTextException {
        for (int index = rows.size() - 1; index >= 0; index--) {
            List<Row> own = rows.get(index);
            boolean leadsOn = index < rows.size() - 1;
            own.removeIf(row -> row.origin().filter(places::contains).isPresent() || (!leadsOn && isBuffer(row)));
            if (own.isEmpty()) {
                rows.remove(index);
                clusters.remove(index);
            } else if (leadsOn && own.stream().noneMatch(RowEdits::isBuffer)) {
                throw new RefusedTextException(
                        "A buffer joins two clusters. Remove all the rows of one, and it goes too.");
            }
        }
        if (rows.isEmpty()) {
            throw new RefusedTextException("A tool needs a process step.");
        }
        List<Row> near = rows.get(Math.min(places.get(0).cluster(), rows.size()) - 1);
        finish(
                places.size() == 1 ? "Remove step" : "Remove steps",
                near.get(Math.min(places.get(0).step(), near.size()) - 1));
    }

    /** One row up or down. At the edge of its cluster, a step goes over to the neighbour. */
    void move(Place.OfStep place, int by) throws RefusedTextException {
        List<Row> own = rows.get(place.cluster() - 1);
        Row row = own.remove(place.step() - 1);
        int to = place.step() - 1 + by;
        int neighbour = place.cluster() - 1 + by;
        if (to >= 0 && to <= own.size()) {
            own.add(to, row);
        } else if (neighbour < 0 || neighbour == rows.size()) {
            return;
        } else if (isBuffer(row)) {
            throw new RefusedTextException("A buffer moves only within its cluster.");
        } else if (own.isEmpty()) {
            throw new RefusedTextException("A cluster needs a step, and this is its only one.");
        } else {
            rows.get(neighbour).add(by < 0 ? rows.get(neighbour).size() : 0, row);
        }
        finish("Move step", row);
    }

    /** A new step with the times of the nearest one before, which keeps the line in balance. */
    private Row like(Place.OfStep place) {
        ProcessStep model = tool.step(tool.processSteps().stream()
                .filter(at -> at.cluster() < place.cluster()
                        || (at.cluster() == place.cluster() && at.step() <= place.step()))
                .reduce((earlier, later) -> later)
                .orElse(tool.processSteps().get(0)));
        return new Row(new ProcessStep(model.chambers(), model.process(), model.residencyLimit()), Optional.empty());
    }

    private static boolean isBuffer(Row row) {
        return row.step() instanceof BufferStep;
    }

    private void finish(String name, Row selected) throws RefusedTextException {
        Map<Place.OfStep, Place.OfStep> moved = new HashMap<>();
        Selection selection = Selection.none();
        for (int index = 0; index < rows.size(); index++) {
            List<Row> own = rows.get(index);
            if (own.size() > Limits.STEPS) {
                throw new RefusedTextException(
                        "A cluster can have at most " + Limits.STEPS + " steps, its buffer included.");
            }
            for (int step = 0; step < own.size(); step++) {
                Place.OfStep now = new Place.OfStep(index + 1, step + 1);
                own.get(step).origin().ifPresent(origin -> moved.put(origin, now));
                if (own.get(step).equals(selected)) {
                    selection = new Selection.OfPlace(isBuffer(selected) ? new Station.Buffer(index + 1) : now);
                }
            }
            clusters.set(
                    index,
                    clusters.get(index).withSteps(own.stream().map(Row::step).toList()));
        }
        List<Cleaning> cleanings = tool.cleanings().stream()
                .flatMap(cleaning -> Stream.ofNullable(
                                moved.get(cleaning.chamber().ofStep()))
                        .map(now -> cleaning.withChamber(new Chamber(
                                now.cluster(), now.step(), cleaning.chamber().number()))))
                .toList();
        workspace.edit(name, old -> old.withLine(clusters, cleanings), selection);
    }
}
