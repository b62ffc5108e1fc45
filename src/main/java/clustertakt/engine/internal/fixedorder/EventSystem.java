package clustertakt.engine.internal.fixedorder;

import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.loadOf;
import static clustertakt.model.internal.Operations.unloadFrom;
import static clustertakt.model.internal.Operations.unloadOf;

import clustertakt.engine.internal.kernel.Cancellation;
import clustertakt.engine.internal.kernel.DifferenceSystem;
import clustertakt.engine.internal.order.Arcs;
import clustertakt.engine.internal.order.Events;
import clustertakt.engine.internal.order.Polish;
import clustertakt.engine.internal.order.Rule;
import clustertakt.engine.internal.order.Sequence;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Gap;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.Arrays;

/**
 * The rhythm's order unrolled over one {@link SlotPlan}, as a difference system with a node for each load and unload.
 *
 * <p>An unknown is how late its operation is against the {@link Clock}, so that weights stay small however long the run.
 * Operations in the {@link FixedPast} are the origin plus a constant. All that are back in rhythm are equally late, and so
 * share the {@link #endNode}; its earliest value gives the least lost time. Virtual wafers have no nodes, so the robot skips
 * their work. Nodes are numbered by cycle and position, which makes all arcs but the limits lead forward and the solution
 * about linear in the number of slots.
 */
final class EventSystem {
    /** Beyond this many operations, about a gigabyte, a case is refused rather than run out of memory. */
    static final long MOST_OPERATIONS = 12_000_000;

    /** The node of an operation that no real wafer has. */
    private static final int NO_NODE = -1;

    /** A weight this near 0 is a rule that the rhythm meets exactly, and must not drift. */
    static final double TIGHT = Seconds.TOLERANCE / 4;

    private final FixedPast past;
    private final SlotPlan plan;
    private final Clock clock;
    private final Sequence sequence;
    private final int perCycle;
    private final int firstCycle;
    private final int endCycle;
    private final DifferenceSystem system;

    /** The node of each operation, by cycle and then by operation. */
    private final int[] nodes;

    private final int endNode;

    EventSystem(FixedPast past, SlotPlan plan) {
        Cancellation.check();
        this.past = past;
        this.plan = plan;
        clock = past.schedule().clock();
        sequence = clock.sequence();
        Itinerary itinerary = clock.itinerary();
        perCycle = itinerary.operations();
        firstCycle = past.firstRelevantSlot();
        endCycle = plan.endSlot() + sequence.depth() + itinerary.mostBufferModules();
        nodes = new int[(endCycle - firstCycle) * perCycle];
        int free =
                (plan.endSlot() - firstCycle - plan.slots().virtualCountBetween(firstCycle, plan.endSlot())) * perCycle;
        // An operation has about two and a half arcs. A limit reaches back one turn of a step, and a block spans eight.
        system = new DifferenceSystem(
                free + 1,
                5 * free / 2 + 2 * sequence.depth() * itinerary.tool().clusterCount() + 16,
                8 * itinerary.mostModules() * perCycle);
        endNode = numberNodes();
        addArcs();
        // The rhythm never goes on earlier than it would have without any cleaning.
        system.require(DifferenceSystem.ORIGIN, endNode, -lostOnTime(), Rule.BOUND.at(0));
    }

    /** The last slot that a system from this past can span. */
    static int slotLimit(FixedPast past) {
        Schedule schedule = past.schedule();
        return (int) (past.lastFinished()
                        + MOST_OPERATIONS / schedule.itinerary().operations())
                - schedule.sequence().depth();
    }

    private int numberNodes() {
        Arrays.fill(nodes, NO_NODE);
        for (int cycle = firstCycle; cycle < endCycle; cycle++) {
            for (int position = 0; position < perCycle; position++) {
                int operation = sequence.operationAt(position);
                int slot = cycle - sequence.lead(operation);
                if (slot < plan.endSlot() && plan.slots().isReal(slot)) {
                    nodes[index(cycle, operation)] =
                            past.holds(slot, operation) ? DifferenceSystem.ORIGIN : system.addNode();
                }
            }
        }
        if (!plan.resumes()) {
            return node(plan.endSlot() - 1, perCycle - 1);
        }
        int lastNode = system.addNode();
        for (int operation = 0; operation < perCycle; operation++) {
            for (int cycle = plan.endSlot() + sequence.lead(operation); cycle < endCycle; cycle++) {
                nodes[index(cycle, operation)] = lastNode;
            }
        }
        return lastNode;
    }

    private void addArcs() {
        Itinerary itinerary = clock.itinerary();
        Arcs arcs = new Arcs(itinerary, this::require);
        boolean[] bounded = new boolean[itinerary.tool().clusterCount() + 1];
        for (int cycle = firstCycle; cycle < endCycle; cycle++) {
            for (int position = 0; position < perCycle; position++) {
                int operation = sequence.operationAt(position);
                int slot = cycle - sequence.lead(operation);
                int node = nodes[index(cycle, operation)];
                if (node == DifferenceSystem.ORIGIN) {
                    arcs.pass(Events.of(slot, operation), sequence.module(slot, operation));
                } else if (node != NO_NODE) {
                    if (!bounded[itinerary.clusterOf(operation)]) {
                        bounded[itinerary.clusterOf(operation)] = true;
                        boundBySignal(cycle, operation);
                    }
                    arcs.add(Events.of(slot, operation), sequence.module(slot, operation));
                }
            }
        }
        for (Gap gap : plan.gaps()) {
            int follower = plan.slots()
                    .nextReal(gap.slot(), itinerary.visit(gap.visit()).modules());
            if (follower < plan.endSlot() || plan.resumes()) {
                arcs.addCleaning(
                        Events.of(gap.slot(), unloadFrom(gap.visit())),
                        Events.of(follower, loadInto(gap.visit())),
                        gap.duration());
            }
        }
    }

    /** A robot's first free operation starts no sooner than the signal, and the run's first exactly at 0. */
    private void boundBySignal(int cycle, int operation) {
        int node = nodes[index(cycle, operation)];
        system.require(DifferenceSystem.ORIGIN, node, past.signal() - clock.time(cycle, operation), Rule.BOUND.at(0));
        if (past.isStart() && cycle == 0 && operation == Operations.RELEASE) {
            system.require(node, DifferenceSystem.ORIGIN, 0, Rule.BOUND.at(0));
        }
    }

    private void require(long from, long to, double lag, int label) {
        int first = Events.operation(from);
        int second = Events.operation(to);
        int fromCycle = Events.wafer(from) + sequence.lead(first);
        int toCycle = Events.wafer(to) + sequence.lead(second);
        int tail = fromCycle < firstCycle ? DifferenceSystem.ORIGIN : nodes[index(fromCycle, first)];
        int head = toCycle < firstCycle ? DifferenceSystem.ORIGIN : nodes[index(toCycle, second)];
        if (tail == head) {
            return;
        }
        double weight = lag - (toCycle - fromCycle) * clock.cycleTime() - clock.offset(second) + clock.offset(first);
        weight = Math.abs(weight) < TIGHT ? 0 : weight;
        if (tail == DifferenceSystem.ORIGIN) {
            weight += past.schedule().lateness(fromCycle, first);
        } else if (head == DifferenceSystem.ORIGIN) {
            weight -= past.schedule().lateness(toCycle, second);
        }
        system.require(tail, head, weight, label);
    }

    private int index(int cycle, int operation) {
        return (cycle - firstCycle) * perCycle + operation;
    }

    private int node(int slot, int operation) {
        int cycle = slot + sequence.lead(operation);
        return cycle < firstCycle ? DifferenceSystem.ORIGIN : nodes[index(cycle, operation)];
    }

    /** The time lost where the end node is not late: the virtual slots, and for a run on a slower clock, that clock's. */
    private double lostOnTime() {
        int virtual = plan.slots().virtualCount();
        return virtual * clock.cycleTime()
                + (plan.resumes() ? 0 : past.schedule().behindOwnClock(plan.endSlot() - virtual));
    }

    FixedPast past() {
        return past;
    }

    SlotPlan plan() {
        return plan;
    }

    DifferenceSystem system() {
        return system;
    }

    /** The lateness to minimise: that of the resumed rhythm, or of the run's last load. */
    int endNode() {
        return endNode;
    }

    double lostTime(double[] values) {
        return values[endNode] + lostOnTime();
    }

    /** When a real wafer's operation starts. */
    double start(int slot, int operation, double[] values) {
        int node = node(slot, operation);
        return node == DifferenceSystem.ORIGIN
                ? past.schedule().start(slot, operation)
                : clock.start(slot, operation) + values[node];
    }

    /** Is told the node of an operation. */
    interface NodeVisitor {
        void visit(int cycle, int operation, int node);
    }

    /** Visits, by cycle, every operation that is timed freely. */
    void forEachFree(NodeVisitor visitor) {
        for (int cycle = firstCycle; cycle < endCycle; cycle++) {
            for (int operation = 0; operation < perCycle; operation++) {
                int node = nodes[index(cycle, operation)];
                if (node > DifferenceSystem.ORIGIN && cycle - sequence.lead(operation) < plan.endSlot()) {
                    visitor.visit(cycle, operation, node);
                }
            }
        }
    }

    /** A load that is no later than its unload is held no longer than in the rhythm. */
    void forEachTransfer(Polish.TransferVisitor visitor) {
        forEachFree((cycle, operation, load) -> {
            int leg = Operations.legOf(operation);
            if (operation == loadOf(leg)) {
                int slot = cycle - sequence.lead(operation);
                int unload = node(slot, unloadOf(leg));
                double fixed = unload == DifferenceSystem.ORIGIN
                        ? past.schedule().lateness(slot + sequence.lead(unloadOf(leg)), unloadOf(leg))
                        : 0;
                visitor.visit(leg, unload, load, fixed);
            }
        });
    }

    /** Makes a solution the current schedule, after which this system and its past are out of date. */
    void commit(double[] values) {
        Schedule schedule = past.schedule();
        schedule.setSlots(plan.slots());
        schedule.resumeRhythm(endCycle, plan.resumes() ? values[endNode] : Schedule.UNTIMED);
        for (int cycle = firstCycle; cycle < endCycle; cycle++) {
            for (int operation = 0; operation < perCycle; operation++) {
                int node = nodes[index(cycle, operation)];
                if (node != DifferenceSystem.ORIGIN) {
                    schedule.setLateness(cycle, operation, node == NO_NODE ? Schedule.UNTIMED : values[node]);
                }
            }
        }
    }
}
