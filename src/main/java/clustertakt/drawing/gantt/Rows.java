package clustertakt.drawing.gantt;

import clustertakt.analysis.RunIndex;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Which rows a chart has and where they lie. A robot's row heads its cluster, and stays when that is collapsed. */
public final class Rows {
    /** Rows lower than this cannot hold a wafer's number. */
    private static final double LEAST_HEIGHT = 9.25;

    private static final double SCROLLING_HEIGHT = 14;
    private static final double GREATEST_HEIGHT = 26;
    private static final double LEAST_HEAD_HEIGHT = 13;

    /** One row; {@code top} counts from the top of the first. */
    record Row(Place place, int cluster, double top, double height) {}

    private final List<Row> rows = new ArrayList<>();
    private final Map<Place, Row> byPlace = new HashMap<>();
    private final Set<Integer> collapsed;
    private final int heads;
    private final double height;

    /** Rows of one height, with the chambers and buffers of the {@code collapsed} clusters left out. */
    public Rows(Tool tool, Set<Integer> collapsed, double rowHeight) {
        this.collapsed = Set.copyOf(collapsed);
        heads = tool.clusterCount();
        double top = 0;
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            Row row = null;
            for (Place place : placesOf(tool, cluster)) {
                if (row == null || !collapsed.contains(cluster)) {
                    row = new Row(
                            place, cluster, top, row == null ? Math.max(LEAST_HEAD_HEIGHT, rowHeight) : rowHeight);
                    rows.add(row);
                    top += row.height;
                }
                byPlace.put(place, row);
            }
        }
        height = top;
    }

    /** Rows that fill the room, or rows to be scrolled where they would then be too low to read. */
    public static Rows fitted(Tool tool, Set<Integer> collapsed, double room) {
        double even = new Rows(tool, collapsed, 1).evenHeight(room);
        return new Rows(tool, collapsed, even < LEAST_HEIGHT ? SCROLLING_HEIGHT : Math.min(GREATEST_HEIGHT, even));
    }

    /** The robot, and then the modules in the order of the route. */
    static List<Place> placesOf(Tool tool, int cluster) {
        List<Place> places = new ArrayList<>(List.of(new Place.OfRobot(cluster)));
        for (int step = 1; step <= tool.cluster(cluster).stepCount(); step++) {
            if (tool.cluster(cluster).step(step) instanceof ProcessStep process) {
                for (int number = 1; number <= process.chambers(); number++) {
                    places.add(new Chamber(cluster, step, number));
                }
            } else {
                places.add(new Station.Buffer(cluster));
            }
        }
        return places;
    }

    /** Of all rows together. */
    public double height() {
        return height;
    }

    /** The robot or module in the row below (1) or above (−1) that of the place. */
    public Optional<Place> neighbour(Place place, int direction) {
        return rowOf(place)
                .map(row -> rows.indexOf(row) + direction)
                .filter(index -> index >= 0 && index < rows.size())
                .map(index -> rows.get(index).place);
    }

    /** Whether {@link #fitted} would put these rows into the room with no need to scroll. */
    public boolean fitInto(double room) {
        return evenHeight(room) >= LEAST_HEIGHT && room >= heads * LEAST_HEAD_HEIGHT;
    }

    private double evenHeight(double room) {
        double even = room / count();
        return even < LEAST_HEAD_HEIGHT && count() > heads
                ? (room - heads * LEAST_HEAD_HEIGHT) / (count() - heads)
                : even;
    }

    int count() {
        return rows.size();
    }

    boolean isCollapsed(int cluster) {
        return collapsed.contains(cluster);
    }

    /** The row that shows the place; the first of them for a step or a cluster. The load lock has robot 1's. */
    Optional<Row> rowOf(Place place) {
        Place shown = place;
        if (place instanceof Place.OfStep step) {
            shown = new Chamber(step.cluster(), step.step(), 1);
        } else if (place instanceof Place.OfCluster cluster) {
            shown = new Place.OfRobot(cluster.cluster());
        } else if (place instanceof Station.LoadLock) {
            shown = new Place.OfRobot(1);
        }
        return Optional.ofNullable(byPlace.get(shown));
    }

    /** The rows that touch this range of heights. */
    List<Row> between(double top, double bottom) {
        int first = RunIndex.countUpTo(rows, row -> row.top + row.height, top);
        return rows.subList(first, Math.max(first, RunIndex.countUpTo(rows, Row::top, bottom)));
    }

    /** The head that stays at the top while it is scrolled out of its place and more of its cluster is in view. */
    Optional<Row> pinnedAt(double scroll) {
        return between(scroll, scroll).stream()
                .findFirst()
                .flatMap(row -> rowOf(new Place.OfCluster(row.cluster)))
                .filter(head -> head.top < scroll)
                .filter(head ->
                        between(scroll, scroll + head.height).stream().allMatch(row -> row.cluster == head.cluster));
    }

    /** The scroll position that shows the place: the present one if it does, else one with the place in the middle. */
    public double scrollShowing(Place place, double scroll, double room) {
        double wanted = rowOf(place)
                .filter(row ->
                        row.top < scroll + pinnedAt(scroll).map(Row::height).orElse(0.0)
                                || row.top + row.height > scroll + room)
                .map(row -> row.top + (row.height - room) / 2)
                .orElse(scroll);
        return Math.max(0, Math.min(height - room, wanted));
    }

    /** The cluster whose collapsing hides the place. */
    public OptionalInt hiderOf(Place place) {
        return rowOf(place).filter(row -> isCollapsed(row.cluster)).stream()
                .filter(row ->
                        place instanceof Chamber || place instanceof Place.OfStep || place instanceof Station.Buffer)
                .mapToInt(Row::cluster)
                .findFirst();
    }
}
