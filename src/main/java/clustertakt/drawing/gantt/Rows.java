package clustertakt.drawing.gantt;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.internal.run.Track;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which rows a chart has and where they lie. A robot's arms head its cluster, and stay when that is collapsed. */
public final class Rows {
    /** Rows lower than this cannot hold a wafer's number. */
    private static final double LEAST_HEIGHT = 9.25;

    private static final double SCROLLING_HEIGHT = 14;
    private static final double GREATEST_HEIGHT = 26;
    private static final double LEAST_HEAD_HEIGHT = 13;

    /** One row; {@code top} counts from the top of the first. */
    record Row(Track track, int cluster, double top, double height) {
        Place place() {
            return track.place();
        }

        boolean isArm() {
            return place() instanceof Place.OfRobot;
        }

        /** The first row of its cluster. */
        boolean isHead() {
            return isArm() && track.part() != Track.Part.SECOND_ARM;
        }

        double bottom() {
            return top + height;
        }
    }

    private final List<Row> rows = new ArrayList<>();
    private final Map<Track, Row> byTrack = new HashMap<>();
    private final Map<Place, List<Row>> byPlace = new HashMap<>();
    private final Set<Integer> collapsed;
    private final int heads;
    private final double height;

    /** Rows of one height, with the chambers and buffers of the {@code collapsed} clusters left out. */
    public Rows(Tool tool, Set<Integer> collapsed, double rowHeight) {
        this.collapsed = Set.copyOf(collapsed);
        heads = tool.clusters().stream()
                .mapToInt(cluster -> cluster.robot().arms())
                .sum();
        double top = 0;
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            int head = rows.size();
            for (Track track : Track.ofCluster(tool, cluster)) {
                boolean arm = track.place() instanceof Place.OfRobot;
                Row row;
                if (arm || !collapsed.contains(cluster)) {
                    row = new Row(track, cluster, top, arm ? Math.max(LEAST_HEAD_HEIGHT, rowHeight) : rowHeight);
                    rows.add(row);
                    top += row.height;
                } else {
                    row = rows.get(head);
                }
                byTrack.put(track, row);
                byPlace.computeIfAbsent(track.place(), place -> new ArrayList<>())
                        .add(row);
                if (track.place() instanceof Station.Buffer module && module.module() > 0) {
                    byPlace.computeIfAbsent(module.whole(), place -> new ArrayList<>())
                            .add(row);
                }
            }
        }
        height = top;
    }

    /** Rows that fill the room, or rows to be scrolled where they would then be too low to read. */
    public static Rows fitted(Tool tool, Set<Integer> collapsed, double room) {
        double even = new Rows(tool, collapsed, 1).evenHeight(room);
        return new Rows(tool, collapsed, even < LEAST_HEIGHT ? SCROLLING_HEIGHT : Math.min(GREATEST_HEIGHT, even));
    }

    /** Of all rows together. */
    public double height() {
        return height;
    }

    /** The robot or module in the rows below (1) or above (−1) those of the place. */
    public Optional<Place> neighbour(Place place, int direction) {
        return rowOf(place)
                .flatMap(own -> beyond(own, direction)
                        .map(Row::place)
                        .filter(it -> !it.equals(own.place()))
                        .findFirst());
    }

    /** The rows below (1) or above (−1) this one, the nearest first. */
    Stream<Row> beyond(Row row, int direction) {
        return IntStream.iterate(rows.indexOf(row) + direction, at -> at >= 0 && at < rows.size(), at -> at + direction)
                .mapToObj(rows::get);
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

    /** The row that shows the track, which is its cluster's head where that is collapsed. */
    Row rowOf(Track track) {
        return Objects.requireNonNull(byTrack.get(track));
    }

    Optional<Row> rowOf(Place place) {
        return rowsOf(place).stream().findFirst();
    }

    /** The rows that show the place. A step has its first chamber's, a cluster its robot's, and the load port robot 1's. */
    List<Row> rowsOf(Place place) {
        Place shown = place;
        if (place instanceof Place.OfStep step) {
            shown = new Chamber(step.cluster(), step.step(), 1);
        } else if (place instanceof Place.OfCluster cluster) {
            shown = new Place.OfRobot(cluster.cluster());
        } else if (place instanceof Station.LoadLock) {
            shown = new Place.OfRobot(1);
        }
        return byPlace.getOrDefault(shown, List.of());
    }

    /** The rows that touch this range of heights. */
    List<Row> between(double top, double bottom) {
        int first = RunIndex.countUpTo(rows, Row::bottom, top);
        return rows.subList(first, Math.max(first, RunIndex.countUpTo(rows, Row::top, bottom)));
    }

    /** All rows of a place as one. */
    Optional<Row> blockOf(Place place) {
        List<Row> own = rowsOf(place);
        return own.stream()
                .findFirst()
                .map(first -> new Row(
                        first.track,
                        first.cluster,
                        first.top,
                        own.get(own.size() - 1).bottom() - first.top));
    }

    /** The arms that stay at the top while they are scrolled out of their place and more of their cluster is in view. */
    Optional<Row> pinnedAt(double scroll) {
        return between(scroll, scroll).stream()
                .findFirst()
                .flatMap(row -> blockOf(new Place.OfCluster(row.cluster)))
                .filter(head -> head.top < scroll)
                .filter(head ->
                        between(scroll, scroll + head.height).stream().allMatch(row -> row.cluster == head.cluster));
    }

    /** The scroll position that shows the place: the present one if it does, else one with the place in the middle. */
    public double scrollShowing(Place place, double scroll, double room) {
        double wanted = blockOf(place)
                .filter(row ->
                        row.top < scroll + pinnedAt(scroll).map(Row::height).orElse(0.0)
                                || row.top + row.height > scroll + room)
                .map(row -> row.top + Math.min(0, row.height - room) / 2)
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
