package clustertakt.engine.internal.rejoin;

import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.loadOf;
import static clustertakt.model.internal.Operations.unloadFrom;
import static clustertakt.model.internal.Operations.unloadOf;

import clustertakt.engine.internal.kernel.DifferenceSystem;
import clustertakt.engine.internal.order.Arcs;
import clustertakt.engine.internal.order.Events;
import clustertakt.engine.internal.order.Polish;
import clustertakt.engine.internal.order.Rule;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Extremes;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Times the order of a weave with the {@link Arcs} and the kernel that time a fixed order. An unknown is how much
 * later an operation is than as woven. What is past is the origin, and the steady wafers after the listed ones share
 * one node.
 */
final class ExactTiming {
    /** A weight this near 0 is a rule that the woven times meet exactly. */
    private static final double TIGHT = Seconds.TOLERANCE / 4;

    private final AtSignal atSignal;
    private final Timetable woven;
    private final Itinerary itinerary;
    private final int operations;
    private final int end;
    private final int[] nodes;
    private final DifferenceSystem system;
    private final int endNode;
    private double[] values = new double[0];

    private ExactTiming(AtSignal atSignal, Timetable woven) {
        this.atSignal = atSignal;
        this.woven = woven;
        Clock clock = woven.clock();
        itinerary = clock.itinerary();
        operations = itinerary.operations();
        end = woven.listed() + clock.sequence().depth() + itinerary.mostModules();
        nodes = new int[(end - woven.first()) * operations];
        system = new DifferenceSystem(nodes.length + 1, 3 * nodes.length, 8 * itinerary.mostModules() * operations);
        long[] events = inTimeOrder();
        for (long event : events) {
            boolean free = Events.wafer(event) < woven.listed()
                    && !atSignal.isPast(Events.wafer(event), Events.operation(event));
            nodes[index(event)] = free ? system.addNode() : DifferenceSystem.ORIGIN;
        }
        endNode = system.addNode();
        Arrays.fill(nodes, index(Events.of(woven.listed(), 0)), nodes.length, endNode);
        // The rhythm never goes on earlier than it would have without any cleaning.
        system.require(DifferenceSystem.ORIGIN, endNode, -woven.lateness(), Rule.BOUND.at(0));
        addArcs(events);
    }

    /** About how many arcs a weave follows in the time that this takes. */
    static long effort(Timetable woven) {
        return 60L
                * (woven.listed() - woven.first())
                * woven.clock().itinerary().operations();
    }

    /** Empty where the order has no solution. */
    static Optional<ExactTiming> of(AtSignal atSignal, Timetable woven) {
        ExactTiming timing = new ExactTiming(atSignal, woven);
        if (!(timing.system.earliest() instanceof DifferenceSystem.Solution solution)) {
            return Optional.empty();
        }
        timing.values = solution.values();
        return Optional.of(timing);
    }

    private long[] inTimeOrder() {
        return IntStream.range(0, nodes.length)
                .mapToObj(index -> Events.of(woven.first() + index / operations, index % operations))
                .sorted(Comparator.comparingDouble(this::wovenTime))
                .mapToLong(Long::longValue)
                .toArray();
    }

    private void addArcs(long[] events) {
        Arcs arcs = new Arcs(itinerary, this::require);
        for (long event : events) {
            int module = woven.module(Events.wafer(event), Operations.visitOf(Events.operation(event)));
            int node = nodes[index(event)];
            if (node == DifferenceSystem.ORIGIN) {
                arcs.pass(event, module);
            } else {
                system.require(DifferenceSystem.ORIGIN, node, atSignal.signal() - wovenTime(event), Rule.BOUND.at(0));
                arcs.add(event, module);
            }
        }
        itinerary.tool().processSteps().forEach(step -> addCleanings(arcs, itinerary.visitTo(step)));
    }

    private void addCleanings(Arcs arcs, int visit) {
        AtSignal.Use[] uses = new AtSignal.Use[itinerary.visit(visit).modules()];
        Arrays.setAll(uses, module -> atSignal.use(visit, module));
        for (int wafer = woven.first(); wafer < end; wafer++) {
            int module = woven.module(wafer, visit);
            AtSignal.Use use = uses[module];
            double duration =
                    atSignal.triggeredBefore(wafer, visit, module, use.count()).orElse(0);
            if (duration > 0) {
                arcs.addCleaning(
                        Events.of(use.lastWafer(), unloadFrom(visit)), Events.of(wafer, loadInto(visit)), duration);
            }
            uses[module] = new AtSignal.Use(wafer, use.count() + 1);
        }
    }

    private void require(long from, long to, double lag, int label) {
        int tail = Events.wafer(from) < woven.first() ? DifferenceSystem.ORIGIN : nodes[index(from)];
        double weight = lag + wovenTime(from) - wovenTime(to);
        if (tail != nodes[index(to)]) {
            system.require(tail, nodes[index(to)], Math.abs(weight) < TIGHT ? 0 : weight, label);
        }
    }

    private int index(long event) {
        return (Events.wafer(event) - woven.first()) * operations + Events.operation(event);
    }

    private double wovenTime(long event) {
        return (Events.wafer(event) < woven.first() ? atSignal.timetable() : woven)
                .start(Events.wafer(event), Events.operation(event));
    }

    /** The least lateness of the steady wafers that the order allows. */
    double lateness() {
        return woven.lateness() + values[endNode];
    }

    /** The whole timetable after the second pass, which brings each operation as near to its target as costs nothing. */
    Timetable polished(Extremes.Times targets) {
        Clock clock = woven.clock();
        double margin = clock.rhythm().residencyMargin(itinerary.tool())
                - itinerary.tool().margin();
        Polish polish = new Polish(system, values, endNode, this::forEachTransfer, margin);
        double[] wished = polish.values();
        double[] ceilings = new double[wished.length];
        Arrays.fill(ceilings, Double.POSITIVE_INFINITY);
        for (int wafer = woven.first(); wafer < woven.listed(); wafer++) {
            for (int operation = 0; operation < operations; operation++) {
                int node = nodes[index(Events.of(wafer, operation))];
                wished[node] = node == DifferenceSystem.ORIGIN
                        ? 0
                        : targets.start(wafer, operation) - woven.start(wafer, operation);
            }
        }
        polish.approach(wished, ceilings);
        double[] shifts = polish.finish();
        double lateness = woven.lateness() + shifts[endNode];
        return atSignal.timetable()
                .continuedBy(woven.retimed(
                        (wafer, operation) ->
                                woven.start(wafer, operation) + shifts[nodes[index(Events.of(wafer, operation))]],
                        lateness));
    }

    /** A wafer may be held as long as in the rhythm. */
    private void forEachTransfer(Polish.TransferVisitor visitor) {
        for (int wafer = woven.first(); wafer < woven.listed(); wafer++) {
            for (int leg = 0; leg < itinerary.legs(); leg++) {
                int load = nodes[index(Events.of(wafer, loadOf(leg)))];
                double wovenTime = woven.start(wafer, loadOf(leg)) - woven.start(wafer, unloadOf(leg));
                if (load != DifferenceSystem.ORIGIN) {
                    visitor.visit(
                            leg,
                            nodes[index(Events.of(wafer, unloadOf(leg)))],
                            load,
                            itinerary.carryLag(leg) + woven.clock().hold(leg) - wovenTime);
                }
            }
        }
    }
}
