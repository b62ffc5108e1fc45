package clustertakt.drawing.layout;

import clustertakt.drawing.Box;
import clustertakt.model.Chamber;
import clustertakt.model.Cluster;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where every part of a tool stands in the top view. The hubs lie in a row on y = 0, the first about x = 0. */
public final class Floorplan {
    /** Below this zoom the cards are set larger, to keep their size on the screen. */
    private static final double LEAST_TEXT_ZOOM = 0.82;

    private static final double MOST_TEXT_SCALE = 2.4;

    private final Tool tool;
    private final double zoom;
    private final List<Hub> hubs = new ArrayList<>();
    private final Map<Chamber, List<Integer>> cleanings = new HashMap<>();

    /** The plan for a view at this zoom, which changes the size of the labels and nothing else. */
    public Floorplan(Tool tool, double zoom) {
        this.tool = tool;
        this.zoom = zoom;
        double left = 0;
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            Hub hub = Hub.of(tool, cluster, left, textScale());
            hubs.add(hub);
            left = hub.ring().right() + 2 * Sizes.BUFFER_REACH;
        }
        for (int index = 0; index < tool.cleanings().size(); index++) {
            cleanings
                    .computeIfAbsent(tool.cleanings().get(index).chamber(), unused -> new ArrayList<>())
                    .add(index);
        }
    }

    /** How many steps stand on top of the hub: those before the buffer, or about half of the last cluster's chambers. */
    public static int outwardSteps(Cluster cluster) {
        if (cluster.bufferStep().isPresent()) {
            return cluster.bufferStep().getAsInt() - 1;
        }
        int[] widths = cluster.steps().stream()
                .mapToInt(step -> 2 * ((ProcessStep) step).chambers() + 1)
                .toArray();
        int total = Arrays.stream(widths).sum();
        int count = 1;
        for (int top = widths[0]; count < widths.length - 1 && 2 * top + widths[count] <= total; count++) {
            top += widths[count];
        }
        return count;
    }

    public Tool tool() {
        return tool;
    }

    /** The stretch of the line that a cluster takes, from the middle of one buffer to that of the next. */
    public Box stretchOf(int cluster) {
        return hub(cluster).ring().around(Sizes.BUFFER_REACH);
    }

    /** All that is painted. */
    public Box bounds() {
        return hubs.stream().map(Hub::box).reduce(Sizes.LOAD_LOCK, Boxes::union).grown(12 * textScale());
    }

    /** The box round a place; that of a cluster is its hub, and that of a step includes its card. */
    public Box boxOf(Place place) {
        if (place instanceof Place.OfCluster at) {
            return hub(at.cluster()).ring().around(Sizes.HUB);
        } else if (place instanceof Place.OfRobot at) {
            return hub(at.cluster()).parked().withReach(0).around(Sizes.ROBOT_BASE + 4);
        } else if (place instanceof Place.OfStep at) {
            return bay(at).box();
        } else if (place instanceof Chamber at) {
            return seatOf(at).around(Sizes.CHAMBER);
        }
        return place instanceof Station.Buffer at
                ? hub(at.cluster()).nextBuffer().around(Sizes.BUFFER)
                : Sizes.LOAD_LOCK;
    }

    /** The card that shows a step's name, time and load. */
    public Box cardOf(Place.OfStep step) {
        return bay(step).card().box();
    }

    /** The part of the card that shows the name. */
    public Box nameOf(Place.OfStep step) {
        return bay(step).card().name();
    }

    /** The middle of the route's free stretch after this many steps of a cluster: where another step would go. */
    public Seat gapAfter(int cluster, int steps) {
        Hub.Gap gap = hub(cluster).gaps().get(steps);
        return hub(cluster).ring().seat((gap.from() + gap.to()) / 2);
    }

    /** Where another cluster would go after this many: below the load locks or a buffer, or past the end of the line. */
    public Seat jointAfter(int clusters) {
        if (clusters == hubs.size()) {
            return hub(clusters).nextBuffer().withReach(Sizes.RING + 14 + 16 / zoom);
        }
        double x = clusters == 0
                ? Sizes.LOAD_LOCK.centreX()
                : hub(clusters).nextBuffer().x();
        return new Seat(x, 0, Math.PI / 2, Sizes.RING + 4);
    }

    /** The point of the hub's wall that faces the middle of a step. */
    public Seat doorOf(Place.OfStep step) {
        return bay(step).middle().withReach(Sizes.HUB);
    }

    public Optional<Place> placeAt(double x, double y) {
        for (Hub hub : hubs) {
            if (hub.cluster() < hubs.size()
                    && hub.nextBuffer().around(Sizes.BUFFER).contains(x, y)) {
                return Optional.of(new Station.Buffer(hub.cluster()));
            }
            if (hub.ring().distanceFromRail(x, y) <= Sizes.HUB) {
                Place robot = new Place.OfRobot(hub.cluster());
                return Optional.of(boxOf(robot).contains(x, y) ? robot : new Place.OfCluster(hub.cluster()));
            }
            for (Bay bay : hub.bays()) {
                Optional<Place> found = placeIn(bay, x, y);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Sizes.LOAD_LOCK.contains(x, y) ? Optional.of(Station.LOAD_LOCK) : Optional.empty();
    }

    private static Optional<Place> placeIn(Bay bay, double x, double y) {
        if (!bay.box().grown(4).contains(x, y)) {
            return Optional.empty();
        }
        boolean near = bay.card().box().contains(x, y);
        for (int number = 1; number <= bay.chambers(); number++) {
            double distance = bay.seat(number).distanceTo(x, y);
            if (distance <= Sizes.CHAMBER) {
                return Optional.of(bay.chamber(number));
            }
            near |= distance <= Sizes.BAND + 6;
        }
        return near ? Optional.of(bay.place()) : Optional.empty();
    }

    /** The indices in {@link Tool#cleanings()} of the cleanings of a chamber. */
    public List<Integer> cleaningsOf(Chamber chamber) {
        return List.copyOf(cleanings.getOrDefault(chamber, List.of()));
    }

    /** Where a chamber wears its badge: on the edge that faces away from the hub. */
    public Box badgeOf(Chamber chamber) {
        Seat seat = seatOf(chamber);
        return new Box(seat.x() - 24, seat.y() + Math.signum(seat.y()) * 20 - 8, 48, 16);
    }

    /** Where this robot loads or unloads a module. The load lock has one seat for each direction. */
    Seat seat(int robot, Station station, boolean loading) {
        if (station instanceof Chamber chamber) {
            return seatOf(chamber);
        } else if (station instanceof Station.Buffer buffer) {
            return buffer.cluster() == robot
                    ? hub(robot).nextBuffer()
                    : new Seat(hub(robot).ring().left(), 0, Math.PI, Sizes.BUFFER_REACH);
        }
        double x = Sizes.LOAD_LOCK.centreX();
        double y = loading ? 26 : -26;
        return new Seat(0, 0, Math.atan2(y, x), Math.hypot(x, y));
    }

    Seat seatOf(Chamber chamber) {
        return bay(chamber.ofStep()).seat(chamber.number());
    }

    private Bay bay(Place.OfStep step) {
        return hub(step.cluster()).bay(step.step());
    }

    Hub hub(int cluster) {
        return hubs.get(cluster - 1);
    }

    List<Hub> hubs() {
        return hubs;
    }

    public double zoom() {
        return zoom;
    }

    double textScale() {
        return Math.max(1, Math.min(MOST_TEXT_SCALE, LEAST_TEXT_ZOOM / zoom));
    }
}
