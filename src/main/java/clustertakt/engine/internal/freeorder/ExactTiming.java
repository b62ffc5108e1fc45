package clustertakt.engine.internal.freeorder;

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
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Times the order of a woven draft with the {@link Arcs} and the kernel that time a fixed order. An unknown is how much
 * later an operation is than in the draft. What is past is the origin, and the steady wafers after the listed ones share
 * one node.
 */
final class ExactTiming {
    /** A weight this near 0 is a rule that the draft meets exactly. */
    private static final double TIGHT = Seconds.TOLERANCE / 4;

    private final Situation situation;
    private final Course draft;
    private final Itinerary itinerary;
    private final int operations;
    private final int end;
    private final int[] nodes;
    private final DifferenceSystem system;
    private final int endNode;
    private double[] values = new double[0];

    private ExactTiming(Situation situation, Course draft) {
        this.situation = situation;
        this.draft = draft;
        Clock clock = draft.clock();
        itinerary = clock.itinerary();
        operations = itinerary.operations();
        end = draft.listed() + (draft.lateness().isPresent() ? clock.sequence().depth() + itinerary.mostModules() : 0);
        nodes = new int[(end - draft.first()) * operations];
        system = new DifferenceSystem(nodes.length + 1, 3 * nodes.length, 8 * itinerary.mostModules() * operations);
        long[] events = inTimeOrder();
        for (long event : events) {
            boolean free = Events.wafer(event) < draft.listed()
                    && !situation.isPast(Events.wafer(event), Events.operation(event));
            nodes[index(event)] = free ? system.addNode() : DifferenceSystem.ORIGIN;
        }
        if (draft.lateness().isPresent()) {
            endNode = system.addNode();
            Arrays.fill(nodes, index(Events.of(draft.listed(), 0)), nodes.length, endNode);
            // The rhythm never goes on earlier than it would have without any cleaning.
            system.require(DifferenceSystem.ORIGIN, endNode, -draft.lateness().getAsDouble(), Rule.BOUND.at(0));
        } else {
            endNode = nodes[nodes.length - 1];
        }
        addArcs(events);
    }

    /** About how many arcs a weave follows in the time that this takes. */
    static long effort(Course draft) {
        return 60L
                * (draft.listed() - draft.first())
                * draft.clock().itinerary().operations();
    }

    /** Empty where the order has no solution. */
    static Optional<ExactTiming> of(Situation situation, Course draft) {
        ExactTiming timing = new ExactTiming(situation, draft);
        if (!(timing.system.earliest() instanceof DifferenceSystem.Solution solution)) {
            return Optional.empty();
        }
        timing.values = solution.values();
        return Optional.of(timing);
    }

    private long[] inTimeOrder() {
        return IntStream.range(0, nodes.length)
                .mapToObj(index -> Events.of(draft.first() + index / operations, index % operations))
                .sorted(Comparator.comparingDouble(this::drafted))
                .mapToLong(Long::longValue)
                .toArray();
    }

    private void addArcs(long[] events) {
        Arcs arcs = new Arcs(itinerary, this::require);
        for (long event : events) {
            int module = draft.module(Events.wafer(event), Operations.visitOf(Events.operation(event)));
            int node = nodes[index(event)];
            if (node == DifferenceSystem.ORIGIN) {
                arcs.pass(event, module);
            } else {
                system.require(DifferenceSystem.ORIGIN, node, situation.signal() - drafted(event), Rule.BOUND.at(0));
                arcs.add(event, module);
            }
        }
        if (situation.released() == 0) {
            system.require(nodes[0], DifferenceSystem.ORIGIN, draft.start(0, Operations.RELEASE), Rule.BOUND.at(0));
        }
        itinerary.tool().processSteps().forEach(step -> addCleanings(arcs, itinerary.visitTo(step)));
    }

    private void addCleanings(Arcs arcs, int visit) {
        Situation.Use[] uses = new Situation.Use[itinerary.visit(visit).modules()];
        Arrays.setAll(uses, module -> situation.use(visit, module));
        for (int wafer = draft.first(); wafer < end; wafer++) {
            int module = draft.module(wafer, visit);
            Situation.Use use = uses[module];
            double periodic = draft.cleanedBefore(wafer, visit)
                    ? itinerary.step(visit).cleanEvery().orElseThrow().duration()
                    : 0;
            double duration = Math.max(
                    periodic,
                    situation.triggeredBefore(wafer, visit, module, use.count()).orElse(0));
            if (duration > 0) {
                arcs.addCleaning(
                        Events.of(use.lastWafer(), unloadFrom(visit)), Events.of(wafer, loadInto(visit)), duration);
            }
            uses[module] = new Situation.Use(wafer, use.count() + 1, 0);
        }
    }

    private void require(long from, long to, double lag, int label) {
        int tail = Events.wafer(from) < draft.first() ? DifferenceSystem.ORIGIN : nodes[index(from)];
        double weight = lag + drafted(from) - drafted(to);
        if (tail != nodes[index(to)]) {
            system.require(tail, nodes[index(to)], Math.abs(weight) < TIGHT ? 0 : weight, label);
        }
    }

    private int index(long event) {
        return (Events.wafer(event) - draft.first()) * operations + Events.operation(event);
    }

    private double drafted(long event) {
        return (Events.wafer(event) < draft.first() ? situation.course() : draft)
                .start(Events.wafer(event), Events.operation(event));
    }

    /** The least lateness of the steady wafers that the order allows. */
    double lateness() {
        return draft.lateness().orElseThrow() + values[endNode];
    }

    /** The whole course after the second pass, which brings each operation as near to its target as costs nothing. */
    Course polished(Extremes.Times targets) {
        Clock clock = draft.clock();
        double margin = clock.rhythm().residencyMargin(itinerary.tool())
                - itinerary.tool().margin();
        Polish polish = new Polish(system, values, endNode, this::forEachTransfer, margin);
        double[] wished = polish.values();
        double[] ceilings = new double[wished.length];
        Arrays.fill(ceilings, Double.POSITIVE_INFINITY);
        for (int wafer = draft.first(); wafer < draft.listed(); wafer++) {
            for (int operation = 0; operation < operations; operation++) {
                int node = nodes[index(Events.of(wafer, operation))];
                wished[node] = node == DifferenceSystem.ORIGIN
                        ? 0
                        : targets.start(wafer, operation) - draft.start(wafer, operation);
            }
        }
        polish.approach(wished, ceilings);
        double[] shifts = polish.finish();
        OptionalDouble lateness = draft.lateness().isPresent()
                ? OptionalDouble.of(draft.lateness().getAsDouble() + shifts[endNode])
                : OptionalDouble.empty();
        return situation
                .course()
                .continuedBy(draft.retimed(
                        (wafer, operation) ->
                                draft.start(wafer, operation) + shifts[nodes[index(Events.of(wafer, operation))]],
                        lateness));
    }

    /** A wafer may be held as long as in the rhythm. */
    private void forEachTransfer(Polish.TransferVisitor visitor) {
        for (int wafer = draft.first(); wafer < draft.listed(); wafer++) {
            for (int leg = 0; leg < itinerary.legs(); leg++) {
                int load = nodes[index(Events.of(wafer, loadOf(leg)))];
                double drafted = draft.start(wafer, loadOf(leg)) - draft.start(wafer, unloadOf(leg));
                if (load != DifferenceSystem.ORIGIN) {
                    visitor.visit(
                            leg,
                            nodes[index(Events.of(wafer, unloadOf(leg)))],
                            load,
                            itinerary.carryLag(leg) + draft.clock().hold(leg) - drafted);
                }
            }
        }
    }
}
