package clustertakt.engine.internal.rejoin;

import static clustertakt.model.internal.Operations.loadInto;

import clustertakt.engine.internal.kernel.EarliestTimes;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.steady.CyclicArc;
import clustertakt.model.Cleaning;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import clustertakt.model.internal.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A lost time that no plan without overtaking beats, for one cleaning of a tool that is in its rhythm at the signal. A step or
 * a one-armed robot that sets the pace never makes up a delay. So the bound is the delay that the cleaning must bring to it,
 * under the arcs that hold in every order, whichever wafer is the chamber's last and however many pass the chamber by.
 */
final class LostTimeBound {
    /** Beyond so many wafers that pass a chamber by while it is cleaned, the delay so far stands as the bound. */
    private static final int MOST_PASSING = 100;

    /** For a tool whose wafers have more operations than this among them, the bound would take longer than the search. */
    private static final int MOST_OPERATIONS = 10_000;

    /** Earlier than anything in a run, for operations that only the arcs are to place. */
    private static final double LONG_AGO = -1e7;

    private final Clock clock;
    private final Itinerary itinerary;
    private final WeaveRules rules;
    private final Cleaning cleaning;
    private final int visit;

    /** The visits to steps that set the pace, once all their chambers are at work. */
    private final List<Integer> pacing;

    /** More wafers than can be between the cleaned chamber and any other. */
    private final int reach;

    private LostTimeBound(AtSignal atSignal, Cleaning cleaning) {
        clock = atSignal.clock();
        itinerary = clock.itinerary();
        rules = WeaveRules.of(itinerary, clock.sequence());
        this.cleaning = cleaning;
        visit = itinerary.visitTo(cleaning.chamber().ofStep());
        pacing = itinerary.tool().processSteps().stream()
                .map(itinerary::visitTo)
                .filter(step -> Seconds.same(Workload.ofStep(itinerary, step).least(), clock.cycleTime()))
                .filter(step -> atSignal.isPast(itinerary.visit(step).modules() - 1, loadInto(step)))
                .toList();
        reach = itinerary.tool().chamberCount() + 2 * itinerary.mostModules();
    }

    static double of(AtSignal atSignal, Cleaning cleaning) {
        LostTimeBound bound = new LostTimeBound(atSignal, cleaning);
        int signalling = atSignal.timetable()
                .user(cleaning.chamber(), cleaning.signalWafer(), Integer.MAX_VALUE)
                .orElseThrow();
        return Math.max(0, Math.max(bound.ofSteps(signalling), bound.ofRobots(atSignal)));
    }

    /** A later last wafer has more wafers before it and so at least this delay, which lets the signal's wafer stand for all. */
    private double ofSteps(int signalling) {
        if (pacing.isEmpty() || (long) reach * itinerary.operations() > MOST_OPERATIONS) {
            return 0;
        }
        int last = Math.min(reach, signalling);
        int passing = Math.min(MOST_PASSING, 2 + (int) (cleaning.duration() / clock.cycleTime()));
        int end = last + passing + reach;
        EarliestTimes times = relaxed(end);
        int chambers = itinerary.visit(visit).modules();
        CyclicArc clean = rules.cleaning(visit, cleaning.duration());
        double least = Double.POSITIVE_INFINITY;
        for (int follower = last + 1; follower <= end - reach; follower++) {
            EarliestTimes.Mark mark = times.mark();
            require(times, clean, last, follower);
            least = Math.min(least, delay(times, end));
            times.undoTo(mark);
            if (chambers == 1) {
                return least;
            } else if (follower - (chambers - 1) > last) {
                // This wafer passes by, and shares the other chambers with those that passed before it.
                require(times, rules.vacancies().get(visit), follower - (chambers - 1), follower);
            }
        }
        return Math.min(least, delay(times, end));
    }

    /** So many wafers under the arcs that hold whichever modules they take, with the pacing steps no sooner than in the rhythm. */
    private EarliestTimes relaxed(int wafers) {
        List<CyclicArc> arcs = new ArrayList<>(rules.always());
        for (int each = 1; each < itinerary.legs(); each++) {
            arcs.add(rules.vacancies().get(each).later(itinerary.visit(each).modules()));
        }
        EarliestTimes times = new EarliestTimes();
        for (int wafer = 0; wafer < wafers; wafer++) {
            for (int operation = 0; operation < itinerary.operations(); operation++) {
                times.addNode(LONG_AGO, false, Double.POSITIVE_INFINITY);
            }
            for (CyclicArc arc : arcs) {
                require(times, arc, wafer - arc.wafers(), wafer);
            }
        }
        for (int step : pacing) {
            for (int wafer = wafers - 1; wafer >= 0; wafer--) {
                times.raise(node(wafer, loadInto(step)), clock.start(wafer, loadInto(step)));
            }
        }
        return times;
    }

    /** Of the last wafers at the pacing steps, against the rhythm. */
    private double delay(EarliestTimes times, int end) {
        return pacing.stream()
                .flatMapToDouble(step -> IntStream.range(
                                end - itinerary.visit(step).modules(), end)
                        .mapToDouble(
                                wafer -> times.time(node(wafer, loadInto(step))) - clock.start(wafer, loadInto(step))))
                .max()
                .orElseThrow();
    }

    private void require(EarliestTimes times, CyclicArc arc, int fromWafer, int toWafer) {
        if (fromWafer >= 0) {
            times.require(node(fromWafer, arc.from()), node(toWafer, arc.to()), arc.lag());
        }
    }

    private int node(int wafer, int operation) {
        return wafer * itinerary.operations() + operation;
    }

    /**
     * While a step's only chamber is cleaned, no wafer gets past it. A robot can then only empty the places after it and fill
     * those before it, each wafer by at most the rest of its way. It stands idle for the rest of the cleaning, and if it sets
     * the pace, that time is lost.
     */
    private double ofRobots(AtSignal atSignal) {
        double bound = 0;
        for (int cluster = 1;
                cluster <= itinerary.tool().clusterCount()
                        && itinerary.visit(visit).modules() == 1;
                cluster++) {
            boolean isFull = atSignal.isPast(0, itinerary.lastOperation());
            if (isFull
                    && itinerary.tool().cluster(cluster).robot().arms() == 1
                    && Seconds.same(Workload.ofRobot(itinerary, cluster).least(), clock.cycleTime())) {
                bound = Math.max(bound, cleaning.duration() - workWithoutTheChamber(cluster));
            }
        }
        return bound;
    }

    /** Each leg can be made once for every place between it and the chamber, and for every arm on the way. */
    private double workWithoutTheChamber(int cluster) {
        double work = 0;
        for (int leg = 0; leg < itinerary.legs(); leg++) {
            int wafers = 0;
            for (int between = Math.min(leg, visit - 1) + 1; between <= Math.max(leg, visit); between++) {
                wafers += between == visit
                        ? 1
                        : itinerary.visit(between).modules()
                                + (itinerary.visit(between).isBuffer()
                                        ? itinerary
                                                        .robotOf(Operations.unloadFrom(between))
                                                        .arms()
                                                + itinerary
                                                        .robotOf(loadInto(between))
                                                        .arms()
                                        : 0);
            }
            if (itinerary.clusterOfLeg(leg) == cluster) {
                int load = Operations.loadOf(leg);
                work += wafers * (itinerary.carryLag(leg) + itinerary.robotLag(load, load, false));
            }
        }
        return work;
    }
}
