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
import java.util.stream.Stream;

/** Where every part of a tool stands in the top view. The hubs lie in a row on y = 0, the first about x = 0. */
public final class Floorplan {
    /** Below this zoom the cards are set larger, to keep their size on the screen. */
    private static final double LEAST_TEXT_ZOOM = 0.82;

    private static final double MOST_TEXT_SCALE = 2.5;

    private final Tool tool;
    private final double zoom;
    private final List<Hub> hubs = new ArrayList<>();
    private final List<BufferBay> buffers = new ArrayList<>();
    private final LoadPorts ports;
    /** All but the row of the clusters' names. */
    private final Box machine;

    private final Map<Chamber, List<Integer>> cleanings = new HashMap<>();

    /** The plan for a view at this zoom, which changes the size of the labels and nothing else. */
    public Floorplan(Tool tool, double zoom) {
        this.tool = tool;
        this.zoom = zoom;
        double start = -BufferShape.PLAIN.reach();
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            Hub hub = Hub.of(tool, cluster, start, textScale());
            hubs.add(hub);
            start = hub.stretch().right();
            if (cluster > 1) {
                buffers.add(BufferBay.between(hub(cluster - 1), hub, BufferShape.after(tool, cluster - 1)));
            }
        }
        ports = LoadPorts.of(hub(1));
        machine = Stream.concat(hubs.stream().map(Hub::box), buffers.stream().map(BufferBay::bounds))
                .reduce(ports.box(), Boxes::union);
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
        return hub(cluster).stretch();
    }

    /** All that is painted. */
    public Box bounds() {
        Box tagged = machine.grown(12 * textScale());
        return new Box(tagged.x(), tagged.y(), tagged.width(), nameplate(hub(1)).bottom() + 1 - tagged.y());
    }

    /** Where a cluster's name stands: in a row under the whole line, where no arm can pass over it. */
    Box nameplate(Hub hub) {
        return new Box(
                hub.stretch().x() + 4,
                machine.bottom() + 12 * textScale(),
                hub.stretch().width() - 8,
                14 * textScale());
    }

    /** The box round a place; that of a cluster is its hub, and that of a step includes its card. */
    public Box boxOf(Place place) {
        if (place instanceof Place.OfCluster at) {
            return hub(at.cluster()).body();
        } else if (place instanceof Place.OfRobot at) {
            return hub(at.cluster()).parked().base().around(Sizes.ROBOT_BASE + 4);
        } else if (place instanceof Place.OfStep at) {
            return bay(at).box();
        } else if (place instanceof Chamber at) {
            return seatOf(at).around(Sizes.CHAMBER);
        }
        return place instanceof Station.Buffer at ? buffer(at.cluster()).box(at) : ports.box();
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

    /** Where another cluster would go after this many: below the load ports or a buffer, or past the end of the line. */
    public Seat jointAfter(int clusters) {
        if (clusters == hubs.size()) {
            return new Seat(hub(clusters).ring().right(), 0, 0, Sizes.RING + 14 + 16 / zoom);
        }
        Box above = clusters == 0 ? ports.box() : buffer(clusters).bounds();
        return new Seat(above.centreX(), 0, Math.PI / 2, Math.max(Sizes.RING + 4, above.bottom() + 16));
    }

    /** The point of the hub's wall that faces the middle of a step. */
    public Seat doorOf(Place.OfStep step) {
        return bay(step).door(bay(step).middle());
    }

    /** A buffer is found as a whole, whichever of its modules is at the point. */
    public Optional<Place> placeAt(double x, double y) {
        for (BufferBay buffer : buffers) {
            if (buffer.contains(x, y)) {
                return Optional.of(buffer.place());
            }
        }
        for (Hub hub : hubs) {
            for (StepBay bay : hub.bays()) {
                Optional<Place> found = bay.placeAt(x, y);
                if (found.isPresent()) {
                    return found;
                }
            }
            if (hub.contains(x, y) || nameplate(hub).contains(x, y)) {
                Place robot = new Place.OfRobot(hub.cluster());
                return Optional.of(boxOf(robot).contains(x, y) ? robot : new Place.OfCluster(hub.cluster()));
            }
        }
        return ports.box().contains(x, y) ? Optional.of(Station.LOAD_LOCK) : Optional.empty();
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

    /** Where this robot loads or unloads a module. The load port and a module of two slots have a seat for each way. */
    Seat seat(int robot, Station station, boolean loading) {
        Seat seat = ports.seat(loading);
        if (station instanceof Chamber chamber) {
            seat = seatOf(chamber);
        } else if (station instanceof Station.Buffer module) {
            seat = buffer(module.cluster()).slot(module, (module.cluster() == robot) == loading);
        }
        return hub(robot).reaching(seat);
    }

    /** The point of the hub's wall that faces a chamber. */
    Seat door(Chamber chamber) {
        return bay(chamber.ofStep()).door(seatOf(chamber));
    }

    /** Where a chamber's number stands during a run: on the robot's side, as the step's card is on the other. */
    Seat numberSeat(Chamber chamber) {
        Seat seat = seatOf(chamber);
        return seat.withReach(
                seat.reach() - Sizes.CHAMBER - (hub(chamber.cluster()).frontEnd() ? 11 : 15));
    }

    /** Where a chamber says that it has signalled: clear of its own number and of its neighbours'. */
    Seat signalSeat(Chamber chamber) {
        Seat seat = seatOf(chamber);
        return Seat.at(seat.x(), seat.y() + (seat.y() > 1 ? 1 : -1) * (Sizes.CHAMBER + 19));
    }

    Seat seatOf(Chamber chamber) {
        return bay(chamber.ofStep()).seat(chamber.number());
    }

    private StepBay bay(Place.OfStep step) {
        return hub(step.cluster()).bay(step.step());
    }

    Hub hub(int cluster) {
        return hubs.get(cluster - 1);
    }

    BufferBay buffer(int cluster) {
        return buffers.get(cluster - 1);
    }

    List<BufferBay> buffers() {
        return buffers;
    }

    LoadPorts ports() {
        return ports;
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
