package clustertakt.engine.internal.freeorder;

import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.unloadFrom;

import clustertakt.engine.internal.kernel.EarliestTimes;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.steady.CyclicArc;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import clustertakt.model.internal.Visit;
import clustertakt.model.internal.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * Figures that no plan without overtaking beats. They rest on the route, each step's capacity, each robot's work and the
 * cleanings that must come, and on no choice of any search.
 */
final class Bounds {
    /** Beyond so many wafers that pass a chamber by while it is cleaned, the lost time's bound is no longer worked out. */
    private static final int MOST_PASSING = 100;

    private final Itinerary itinerary;
    private final WeaveRules rules;
    private final List<CyclicArc> always = new ArrayList<>();

    /** The start of each operation of a wafer that is alone in the tool. */
    private final double[] alone;

    Bounds(Clock clock) {
        itinerary = clock.itinerary();
        rules = WeaveRules.of(itinerary, clock.sequence());
        always.addAll(rules.always());
        for (int visit = 1; visit < itinerary.legs(); visit++) {
            always.add(rules.vacancies().get(visit).later(itinerary.visit(visit).modules()));
        }
        EarliestTimes one = relaxed(1, 0);
        alone = IntStream.range(0, itinerary.operations())
                .mapToDouble(one::time)
                .toArray();
    }

    /** So many wafers under the arcs that hold whichever modules they take. */
    private EarliestTimes relaxed(int wafers, double floor) {
        EarliestTimes times = new EarliestTimes();
        for (int wafer = 0; wafer < wafers; wafer++) {
            for (int operation = 0; operation < itinerary.operations(); operation++) {
                times.addNode(floor, false, Double.POSITIVE_INFINITY);
            }
            for (CyclicArc arc : always) {
                require(times, arc, wafer - arc.wafers(), wafer);
            }
        }
        return times;
    }

    private void require(EarliestTimes times, CyclicArc arc, int fromWafer, int toWafer) {
        if (fromWafer >= 0) {
            times.require(node(fromWafer, arc.from()), node(toWafer, arc.to()), arc.lag());
        }
    }

    private int node(int wafer, int operation) {
        return wafer * itinerary.operations() + operation;
    }

    /** Each step, buffer and robot must be reached, do its work for every wafer, and be left. */
    double makespan() {
        Tool tool = itinerary.tool();
        int last = itinerary.lastOperation();
        double bound = 0;
        for (int visit = 1; visit < itinerary.legs(); visit++) {
            Visit at = itinerary.visit(visit);
            double empty = itinerary.emptyTime(visit, visit);
            int turns = (tool.wafers() - 1) / at.modules();
            Optional<CleaningRule> rule = at.isChamber() ? itinerary.step(visit).cleanEvery() : Optional.empty();
            double cleanings = rule.map(it -> Math.floorDiv(turns, it.wafers()) * Math.max(0, it.duration() - empty))
                    .orElse(0.0);
            bound = Math.max(
                    bound,
                    alone[loadInto(visit)]
                            + turns * (at.occupancy() + empty)
                            + cleanings
                            + itinerary.stayLag(visit)
                            + routeFrom(unloadFrom(visit)));
        }
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            int first = Operations.unloadOf(itinerary.leg(cluster, 0));
            int closing = Operations.loadOf(
                    itinerary.leg(cluster, tool.cluster(cluster).stepCount()));
            double work = tool.wafers() * Workload.ofRobot(itinerary, cluster).leastInAnySchedule()
                    - itinerary.robotLag(closing, first, false);
            bound = Math.max(bound, alone[first] + work + routeFrom(closing));
        }
        int wafers = (long) tool.wafers() * itinerary.operations() < 100_000 ? tool.wafers() : 1;
        return Math.max(bound, relaxed(wafers, 0).time(node(wafers - 1, last)) + itinerary.duration(last));
    }

    /** From the start of an operation to the end of the route, with no wait. */
    private double routeFrom(int start) {
        double time = itinerary.duration(itinerary.lastOperation());
        for (int operation = start; operation < itinerary.lastOperation(); operation++) {
            time += itinerary.routeLag(operation);
        }
        return time;
    }

    /**
     * For one cleaning of a tool that is in its rhythm at the signal. A step that sets the pace can never make up a delay, so
     * the bound is the delay that the cleaning must bring to such a step, however many wafers pass the chamber by meanwhile.
     */
    double lostTime(Situation situation, Cleaning cleaning) {
        Clock clock = situation.clock();
        List<Integer> pacing = itinerary.tool().processSteps().stream()
                .map(itinerary::visitTo)
                .filter(visit -> Seconds.same(Workload.ofStep(itinerary, visit).least(), clock.cycleTime()))
                .filter(visit -> situation.isPast(itinerary.visit(visit).modules() - 1, loadInto(visit)))
                .toList();
        int visit = itinerary.visitTo(cleaning.chamber().ofStep());
        int chambers = itinerary.visit(visit).modules();
        int reach = itinerary.tool().chamberCount() + 2 * itinerary.mostModules();
        if (pacing.isEmpty() || (long) reach * itinerary.operations() > 10_000) {
            return 0;
        }
        // Only so many wafers are sure to have come before the chamber's last one.
        int last = Math.min(
                reach,
                situation
                                .course()
                                .user(cleaning.chamber(), cleaning.signalWafer(), Integer.MAX_VALUE)
                                .orElseThrow()
                        + cleaning.period()
                        - 1);
        int wafers = last + MOST_PASSING + reach;
        EarliestTimes times =
                relaxed(Math.min(wafers, last + reach + 2 + (int) (cleaning.duration() / clock.cycleTime())), -1e7);
        int end = times.nodeCount() / itinerary.operations();
        for (int step : pacing) {
            for (int wafer = end - 1; wafer >= 0; wafer--) {
                times.raise(node(wafer, loadInto(step)), clock.start(wafer, loadInto(step)));
            }
        }
        DoubleSupplier delay = () -> pacing.stream()
                .flatMapToDouble(step -> IntStream.range(
                                end - itinerary.visit(step).modules(), end)
                        .mapToDouble(
                                wafer -> times.time(node(wafer, loadInto(step))) - clock.start(wafer, loadInto(step))))
                .max()
                .orElseThrow();
        CyclicArc clean = rules.cleaning(visit, cleaning.duration());
        double least = Double.POSITIVE_INFINITY;
        for (int follower = last + 1; follower <= end - reach; follower++) {
            EarliestTimes.Mark mark = times.mark();
            require(times, clean, last, follower);
            least = Math.min(least, delay.getAsDouble());
            times.undoTo(mark);
            if (chambers == 1) {
                return least;
            } else if (follower - (chambers - 1) > last) {
                // This wafer passes by, and shares the other chambers with those that passed before it.
                require(times, rules.vacancies().get(visit), follower - (chambers - 1), follower);
            }
        }
        return Math.min(least, delay.getAsDouble());
    }
}
