package clustertakt.model.internal;

import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.unloadFrom;

import clustertakt.model.CleaningRule;
import clustertakt.model.Place;
import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The time per wafer that one robot, step or buffer needs, taken alone.
 *
 * @param least in a steady rhythm; of a step, the paper's Π_L
 * @param greatest of a step, Π_U: beyond it a chamber must stand idle to keep its residency limit. Otherwise infinite
 * @param leastInAnySchedule less than {@code least} where wafers gain by going in batches: two arms can carry two wafers
 *     in one move, and a shared slot can pass several the same way
 */
public record Workload(Place place, int cluster, double least, double greatest, double leastInAnySchedule) {
    /** For each cluster, its robot and then its steps, the buffer among them. */
    public static List<Workload> of(Itinerary itinerary) {
        List<Workload> loads = new ArrayList<>();
        Tool tool = itinerary.tool();
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            loads.add(ofRobot(itinerary, cluster));
            for (int step = 1; step <= tool.cluster(cluster).stepCount(); step++) {
                int visit = itinerary.leg(cluster, step);
                loads.add(
                        itinerary.visit(visit).isBuffer()
                                ? ofBuffer(itinerary, cluster, visit)
                                : ofStep(itinerary, visit));
            }
        }
        return loads;
    }

    /** The greatest of their least times: no rhythm is faster. */
    public static double bound(List<Workload> loads) {
        return loads.stream().mapToDouble(Workload::least).max().orElseThrow();
    }

    /** The steps, then the robots, then the buffers whose workload is this cycle time. */
    public static List<Place> saturated(List<Workload> loads, double cycleTime) {
        return loads.stream()
                .filter(load -> Seconds.atLeast(load.least, cycleTime))
                .map(Workload::place)
                .sorted(Comparator.comparingInt(
                        it -> it instanceof Place.OfStep ? 0 : it instanceof Place.OfRobot ? 1 : 2))
                .toList();
    }

    public static Workload ofRobot(Itinerary itinerary, int cluster) {
        Robot robot = itinerary.tool().cluster(cluster).robot();
        int legs = itinerary.tool().cluster(cluster).stepCount() + 1;
        double handling = 0;
        for (int step = 0; step < legs; step++) {
            int unload = Operations.unloadOf(itinerary.leg(cluster, step));
            handling += itinerary.duration(unload) + itinerary.duration(unload + 1);
        }
        double moving = handling + 2 * legs * robot.move();
        double saving = robot.move() - robot.swap();
        // A cycle has one swap at each step, and none at the load port.
        int swaps = cluster == 1 ? legs - 1 : legs;
        return new Workload(
                new Place.OfRobot(cluster),
                cluster,
                moving - swaps * saving,
                Double.POSITIVE_INFINITY,
                moving - 1.5 * legs * saving);
    }

    public static Workload ofStep(Itinerary itinerary, int index) {
        Visit visit = itinerary.visit(index);
        double exchange = visit.load() + visit.unload() + itinerary.emptyTime(index, index);
        double least = (visit.shortestStay() + exchange) / visit.modules();
        double greatest = (visit.longestStay() - itinerary.tool().margin() + exchange) / visit.modules();
        return new Workload(visit.place(), visit.loadedBy(), least, greatest, least);
    }

    /** A step's least time per wafer under a periodic rule. A cleaning can use the time that its chamber is empty anyway. */
    public static double withCleaning(Itinerary itinerary, int visit, CleaningRule rule) {
        double beyondEmpty = Math.max(0, rule.duration() - itinerary.emptyTime(visit, visit));
        return ofStep(itinerary, visit).least()
                + beyondEmpty / rule.wafers() / itinerary.visit(visit).modules();
    }

    private static Workload ofBuffer(Itinerary itinerary, int cluster, int backIndex) {
        int outIndex = itinerary.opposite(backIndex);
        Visit out = itinerary.visit(outIndex);
        Visit back = itinerary.visit(backIndex);
        double roundTrip = out.crossing() + out.reset();
        double least;
        double batched;
        if (itinerary.sharesSlot(outIndex)) {
            double turns = itinerary.emptyTime(outIndex, backIndex) + itinerary.emptyTime(backIndex, outIndex);
            least = out.occupancy() + back.occupancy() + turns;
            batched = out.occupancy() + back.occupancy() + Math.min(turns, roundTrip);
        } else {
            double turns = itinerary.robotOf(loadInto(outIndex)).swap()
                    + itinerary.robotOf(unloadFrom(outIndex)).swap();
            double pressure =
                    out.load() + out.unload() + back.load() + back.unload() + roundTrip + Math.min(turns, roundTrip);
            least = Math.max(
                    Math.max(out.occupancy() + out.reset(), back.occupancy() + back.reset()),
                    itinerary.isLock(outIndex) ? pressure : 0);
            batched = least;
        }
        return new Workload(
                out.place(), cluster, least / out.modules(), Double.POSITIVE_INFINITY, batched / out.modules());
    }
}
