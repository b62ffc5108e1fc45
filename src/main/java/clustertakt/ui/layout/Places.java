package clustertakt.ui.layout;

import clustertakt.analysis.internal.Load;
import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.ui.workspace.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How the places of a tool belong together, and the order in which the arrow keys visit them. */
final class Places {
    private Places() {}

    /** The process step or the buffer that is this step of a cluster. */
    static Place atStep(Tool tool, int cluster, int step) {
        return tool.cluster(cluster).step(step) instanceof BufferStep
                ? new Station.Buffer(cluster)
                : new Place.OfStep(cluster, step);
    }

    static Place.OfStep stepOf(Tool tool, Station.Buffer buffer) {
        return new Place.OfStep(
                buffer.cluster(), tool.cluster(buffer.cluster()).bufferStep().orElseThrow());
    }

    /** A front end is a first cluster whose buffer is a load lock. */
    static boolean hasFrontEnd(Tool tool) {
        return tool.clusterCount() > 1 && tool.buffer(1).lock().isPresent();
    }

    /** The step of a chamber, the buffer of a module, the cluster of a robot, and any other place itself. */
    static Place whole(Place place) {
        return place instanceof Place.OfRobot robot ? new Place.OfCluster(robot.cluster()) : Load.partOf(place);
    }

    /** The load locks belong to the first cluster. */
    static int clusterOf(Place place) {
        Place whole = whole(place);
        if (whole instanceof Place.OfStep step) {
            return step.cluster();
        } else if (whole instanceof Station.Buffer buffer) {
            return buffer.cluster();
        }
        return whole instanceof Place.OfCluster cluster ? cluster.cluster() : 1;
    }

    static List<Chamber> chambers(Tool tool, Place.OfStep step) {
        return IntStream.rangeClosed(1, tool.step(step).chambers())
                .mapToObj(number -> new Chamber(step.cluster(), step.step(), number))
                .toList();
    }

    /** The one place that commands act on. */
    static Optional<Place> selected(Tool tool, Selection selection) {
        return selection.placesIn(tool).stream().findFirst();
    }

    /** The next or previous of load locks, clusters, robots, steps and buffers, round and round. */
    static Selection along(Tool tool, Selection from, int by) {
        List<Place> order = new ArrayList<>(List.of(Station.LOAD_LOCK));
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            order.add(new Place.OfCluster(cluster));
            order.add(new Place.OfRobot(cluster));
            for (int step = 1; step <= tool.cluster(cluster).stepCount(); step++) {
                order.add(atStep(tool, cluster, step));
            }
        }
        int now = selected(tool, from)
                .map(place -> order.indexOf(place instanceof Station ? whole(place) : place))
                .orElse(0);
        return new Selection.OfPlace(order.get(Math.floorMod(now + by, order.size())));
    }

    /** The next or previous of a step, its chambers and their cleanings; from any other place, {@link #along}. */
    static Selection within(Tool tool, Selection from, int by) {
        if (!(selected(tool, from).map(Places::whole).orElse(Station.LOAD_LOCK) instanceof Place.OfStep step)) {
            return along(tool, from, by);
        }
        List<Selection> order = new ArrayList<>(List.of(new Selection.OfPlace(step)));
        for (Chamber chamber : chambers(tool, step)) {
            order.add(new Selection.OfPlace(chamber));
            for (int index = 0; index < tool.cleanings().size(); index++) {
                if (tool.cleanings().get(index).chamber().equals(chamber)) {
                    order.add(new Selection.OfCleaning(index));
                }
            }
        }
        return order.get(Math.floorMod(order.indexOf(from) + by, order.size()));
    }
}
