package clustertakt.ui.layout;

import clustertakt.drawing.layout.Floorplan;
import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Cluster;
import clustertakt.model.Limits;
import clustertakt.model.Place;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A line of clusters while it is rearranged. It puts the buffers right when it is finished, and remembers where each
 * step came from, so that cleanings stay with their chambers.
 */
final class Rearrangement {
    /** A step, and its place in the tool as it was; a new step has none. */
    record Item(Step step, Optional<Place.OfStep> origin) {
        Item(Step step) {
            this(step, Optional.empty());
        }
    }

    /** A cluster, whose own steps give way to the items. */
    record Row(Cluster cluster, List<Item> items) {}

    private final Tool tool;
    private final List<Row> rows = new ArrayList<>();

    Rearrangement(Tool tool) {
        this.tool = tool;
        for (int number = 1; number <= tool.clusterCount(); number++) {
            List<Item> items = new ArrayList<>();
            for (Step step : tool.cluster(number).steps()) {
                items.add(new Item(step, Optional.of(new Place.OfStep(number, items.size() + 1))));
            }
            rows.add(new Row(tool.cluster(number), items));
        }
    }

    List<Row> rows() {
        return rows;
    }

    List<Item> items(int cluster) {
        return rows.get(cluster - 1).items();
    }

    void insert(int after, Cluster cluster) {
        rows.add(
                after,
                new Row(
                        cluster,
                        new ArrayList<>(cluster.steps().stream().map(Item::new).toList())));
    }

    /** The change to the rearranged tool, or the reason why there can be no such tool. */
    Change finish(String name, Place then) {
        if (rows.size() > Limits.CLUSTERS) {
            return Change.refusal("A tool can have at most " + Limits.CLUSTERS + " clusters.");
        }
        List<Cluster> clusters = new ArrayList<>();
        Map<Place.OfStep, Place.OfStep> moved = new HashMap<>();
        for (Row row : rows) {
            int number = clusters.size() + 1;
            List<Item> items = withBufferRight(row, number == rows.size());
            if (items.size() > Limits.STEPS) {
                return Change.refusal("A cluster can have at most " + Limits.STEPS + " steps, its buffer included.");
            } else if (items.isEmpty()) {
                return Change.refusal("The last cluster needs a process step.");
            }
            for (int index = 0; index < items.size(); index++) {
                Place.OfStep now = new Place.OfStep(number, index + 1);
                items.get(index).origin().ifPresent(origin -> moved.put(origin, now));
            }
            clusters.add(row.cluster().withSteps(items.stream().map(Item::step).toList()));
        }
        return Change.to(name, tool.withLine(clusters, cleanings(moved)), then);
    }

    /** A new buffer goes where the top view already parts the steps, so that no chamber jumps. */
    private static List<Item> withBufferRight(Row row, boolean last) {
        List<Item> items = new ArrayList<>(row.items());
        if (last) {
            items.removeIf(item -> item.step() instanceof BufferStep);
        } else if (row.cluster().bufferStep().isEmpty()) {
            items.add(Floorplan.outwardSteps(row.cluster()), new Item(new BufferStep()));
        }
        return items;
    }

    private List<Cleaning> cleanings(Map<Place.OfStep, Place.OfStep> moved) {
        List<Cleaning> kept = new ArrayList<>();
        for (Cleaning cleaning : tool.cleanings()) {
            Place.OfStep now = moved.get(cleaning.chamber().ofStep());
            if (now != null) {
                kept.add(cleaning.withChamber(new Chamber(
                        now.cluster(), now.step(), cleaning.chamber().number())));
            }
        }
        return kept;
    }
}
