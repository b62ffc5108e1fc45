package clustertakt.engine.internal.freeorder;

import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.unloadFrom;

import clustertakt.model.CleaningRule;
import clustertakt.model.Lot;
import clustertakt.model.LotCleanings;
import clustertakt.model.Place;
import clustertakt.model.Robot;
import clustertakt.model.Station;
import clustertakt.model.internal.Job;
import clustertakt.model.internal.Operations;
import clustertakt.model.internal.Route;
import clustertakt.model.internal.Visit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A time before which no plan of a job ends, so long as a lot's wafers keep their order. It rests on no choice of any search,
 * and is the greater of two arguments: each lot must get through the tool even with nothing else in it, and each step, buffer
 * and robot must do all its work. Linear in the run.
 */
final class MakespanBound {
    private final Job job;

    /** By lot, the earliest time at which its first wafer can leave the port. */
    private final double[] releases;

    private MakespanBound(Job job) {
        this.job = job;
        releases = new double[job.lots().size()];
    }

    static double of(Job job) {
        MakespanBound bound = new MakespanBound(job);
        return Math.max(bound.ofLots(), bound.ofWork());
    }

    private double ofLots() {
        double bound = 0;
        double earlierGroupsLeft = 0;
        double allLeft = 0;
        for (int index = 0; index < releases.length; index++) {
            Lot lot = job.lots().get(index);
            Route route = job.routeOfLot(index);
            earlierGroupsLeft = lot.alongside() ? earlierGroupsLeft : allLeft;
            releases[index] = Math.max(earlierGroupsLeft, lot.arrives());
            double[] last = lastWaferAlone(route, lot.wafers(), releases[index]);
            allLeft = Math.max(allLeft, last[Operations.RELEASE]);
            bound = Math.max(bound, last[route.lastOperation()] + route.duration(route.lastOperation()));
        }
        return bound;
    }

    /** The earliest starts of a lot's last wafer, from the lags that hold in every order and whichever modules are taken. */
    private double[] lastWaferAlone(Route route, int wafers, double release) {
        double[][] starts = new double[wafers][route.operations()];
        for (int wafer = 0; wafer < wafers; wafer++) {
            double[] own = starts[wafer];
            for (int operation = 0; operation < own.length; operation++) {
                double start = operation == 0 ? release : own[operation - 1] + route.routeLag(operation - 1);
                if (wafer > 0) {
                    start = Math.max(start, starts[wafer - 1][operation] + route.robotLag(operation, operation, false));
                }
                own[operation] = Math.max(
                        start,
                        Operations.isLoad(operation)
                                ? slotReady(route, starts, wafer, Operations.visitOf(operation))
                                : armReady(route, starts, wafer, operation));
            }
        }
        return starts[wafers - 1];
    }

    private static double armReady(Route route, double[][] starts, int wafer, int unload) {
        int earlier = wafer - route.robotOf(unload).arms();
        if (earlier < 0) {
            return 0;
        }
        double ready = starts[earlier][unload + 1] + route.robotLag(unload + 1, unload, false);
        int next = Operations.visitOf(unload + 1);
        int leaver = wafer - route.visit(next).modules();
        if (route.robotOf(unload).arms() == 1 && route.visit(next).isChamber() && leaver >= 0) {
            // One arm must first make room in the chamber that this wafer goes to.
            int putAway = unloadFrom(next) + 1;
            ready = Math.max(ready, starts[leaver][putAway] + route.robotLag(putAway, unload, false));
        }
        return ready;
    }

    /** Of m + 1 wafers in a row two share a module, and of m·d + 1 some chamber has d + 1, with a cleaning among them. */
    private double slotReady(Route route, double[][] starts, int wafer, int visit) {
        if (visit == route.legs()) {
            return 0;
        }
        Visit at = route.visit(visit);
        double empty = route.emptyTime(visit, visit);
        double ready = lotCleanings(route, visit).beforeLot();
        if (wafer >= at.modules()) {
            ready = Math.max(ready, starts[wafer - at.modules()][unloadFrom(visit)] + at.unload() + empty);
        }
        Optional<CleaningRule> rule = rule(route, visit);
        if (rule.isPresent() && wafer >= at.modules() * rule.get().wafers()) {
            int stays = rule.get().wafers();
            double round =
                    stays * (at.occupancy() + empty) + Math.max(0, rule.get().duration() - empty);
            ready = Math.max(ready, starts[wafer - at.modules() * stays][loadInto(visit)] + round);
        }
        return ready;
    }

    private static Optional<CleaningRule> rule(Route route, int visit) {
        return route.visit(visit).isChamber() ? route.step(visit).cleanEvery() : Optional.empty();
    }

    private LotCleanings lotCleanings(Route route, int visit) {
        return job.tool().hasLots() && route.visit(visit).isChamber()
                ? route.step(visit).lotCleanings()
                : LotCleanings.NONE;
    }

    /** The lots are added from the last, so that each late arrival bounds the work of all that come after it. */
    private double ofWork() {
        Map<Place, Work> works = new HashMap<>();
        double bound = 0;
        for (int lot = releases.length - 1; lot >= 0; lot--) {
            Route route = job.routeOfLot(lot);
            int wafers = job.lots().get(lot).wafers();
            double head = releases[lot];
            double tail = route.timeToExit(0);
            for (int operation = 0; operation < route.operations(); operation++) {
                int visit = Operations.visitOf(operation);
                works.computeIfAbsent(new Place.OfRobot(route.clusterOf(operation)), unused -> new Work())
                        .addOperation(route, operation, wafers, head, tail);
                if (Operations.isLoad(operation) && visit < route.legs()) {
                    works.computeIfAbsent(route.visit(visit).place(), unused -> new Work())
                            .addStays(route, visit, wafers, head, tail - route.stayLag(visit));
                }
                double lag = operation < route.lastOperation() ? route.routeLag(operation) : 0;
                head += lag;
                tail -= lag;
            }
            for (Work work : works.values()) {
                bound = Math.max(bound, work.earliestEnd());
            }
        }
        return bound;
    }

    /** All that one robot, step or buffer has to do, with the least time before its first piece and after its last. */
    private final class Work {
        private final Set<Station> modules = new HashSet<>();
        private double head = Double.POSITIVE_INFINITY;
        private double tail = Double.POSITIVE_INFINITY;
        private double total;
        private long stays;
        private double longestGap;
        private Optional<CleaningRule> rule = Optional.empty();

        /** Two arms can swap before every other operation and carry two wafers in one move; one arm always moves. */
        void addOperation(Route route, int operation, int wafers, double earliest, double toExit) {
            Robot robot = route.robotOf(operation);
            double gap = (robot.move() + 3 * robot.swap()) / 4;
            total += wafers * (route.duration(operation) + gap);
            head = Math.min(head, earliest);
            tail = Math.min(tail, toExit - route.duration(operation) - robot.move());
        }

        /** A buffer with two slots a module is left to the lots' own argument. */
        void addStays(Route route, int visit, int wafers, double earliest, double fromUnload) {
            Visit at = route.visit(visit);
            if (at.isChamber() || route.sharesSlot(visit)) {
                double gap = at.isChamber() ? leastGap(route, visit) : 0;
                modules.addAll(at.stations());
                total += wafers * (at.occupancy() + gap);
                stays += wafers;
                longestGap = Math.max(longestGap, gap);
                rule = rule(route, visit);
                head = Math.min(head, earliest);
                tail = Math.min(tail, fromUnload - at.unload() - gap);
            }
        }

        /** After a stay, whatever route the next wafer has: one arm must put this one away and fetch that one. */
        private double leastGap(Route route, int visit) {
            Robot robot = route.robotOf(unloadFrom(visit));
            if (robot.arms() > 1) {
                return robot.swap();
            }
            return route.duration(unloadFrom(visit) + 1) + 3 * robot.move() + leastFetch(route, visit);
        }

        /** The shortest unload before a visit to the same step, on any route. */
        private double leastFetch(Route route, int visit) {
            double least = Double.POSITIVE_INFINITY;
            for (Route other : job.routes()) {
                for (int index = 1; index < other.legs(); index++) {
                    if (other.visit(index).place().equals(route.visit(visit).place())) {
                        least = Math.min(least, other.visit(index - 1).unload());
                    }
                }
            }
            return least;
        }

        double earliestEnd() {
            int count = Math.max(1, modules.size());
            double cleaning = rule.map(it -> Math.max(0, Math.ceil((double) stays / it.wafers()) - count)
                            * Math.max(0, it.duration() - longestGap))
                    .orElse(0.0);
            return Double.isFinite(head) ? head + (total + cleaning) / count + tail : 0;
        }
    }
}
