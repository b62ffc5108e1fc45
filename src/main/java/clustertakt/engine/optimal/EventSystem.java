package clustertakt.engine.optimal;

import clustertakt.engine.rhythm.Clock;
import clustertakt.engine.rhythm.Gap;
import clustertakt.engine.rhythm.Route;
import clustertakt.engine.rhythm.Schedule;
import clustertakt.model.ProcessStep;
import clustertakt.model.Seconds;
import java.util.Arrays;

/**
 * The rules of the physics for one {@link SlotPlan}, as a difference system.
 *
 * <p>An unknown is how late a load or unload is against the {@link Clock}, so that weights stay small however long the
 * run. Fixed operations are the origin plus a constant, and all that are back in rhythm share the {@link #endNode}.
 * Nodes are numbered by cycle and then in the robots' order, which makes all arcs but the residency limits lead forward.
 */
final class EventSystem {
    /** Beyond this many operations, about a gigabyte, a case is refused rather than run out of memory. */
    static final long MOST_OPERATIONS = 12_000_000;

    private static final int IDLE = -1;
    /** A cell names an operation: cycle − firstCycle above this many bits, and 2·leg + (1 for the load) in them. */
    private static final int LEG_BITS = 9;

    private static final int NO_CELL = Integer.MIN_VALUE;

    /** A weight this near 0 is a rule that the rhythm meets exactly, and must not drift. */
    private static final double TIGHT = Seconds.TOLERANCE / 4;

    private final Past past;
    private final SlotPlan plan;
    private final Clock clock;
    private final Route route;
    private final int perCycle;
    private final int firstCycle;
    private final int endCycle;
    private final DifferenceSystem system;

    /** The node of each operation, by cycle and then by leg. */
    private final int[] nodes;

    private final int endNode;

    EventSystem(Past past, SlotPlan plan) {
        Cancellation.check();
        this.past = past;
        this.plan = plan;
        clock = past.schedule().clock();
        route = clock.route();
        perCycle = 2 * route.legs();
        firstCycle = past.lastFinished();
        endCycle = plan.endSlot() + route.depth() + 1;
        nodes = new int[(endCycle - firstCycle) * perCycle];
        int free =
                (plan.endSlot() - firstCycle - plan.slots().virtualCountBetween(firstCycle, plan.endSlot())) * perCycle;
        system = new DifferenceSystem(
                free + 1,
                5 * free / 2 + 2 * route.depth() * route.tool().clusterCount() + 16,
                8 * route.mostChambers() * perCycle);
        endNode = numberNodes();
        addArcs();
        for (Gap gap : plan.gaps()) {
            addCleaning(gap);
        }
        // The rhythm never goes on earlier than it would have without any cleaning.
        system.require(DifferenceSystem.ORIGIN, endNode, -virtualTime(), Rule.BOUND.at(0));
    }

    /** The last slot that a system from this past can span. */
    static int slotLimit(Past past) {
        Route route = past.schedule().route();
        return (int) (past.lastFinished() + MOST_OPERATIONS / (2L * route.legs())) - route.depth();
    }

    private int numberNodes() {
        Arrays.fill(nodes, IDLE);
        for (int cycle = firstCycle; cycle < endCycle; cycle++) {
            for (int position = 0; position < route.legs(); position++) {
                int leg = route.legAtPosition(position);
                int slot = cycle - route.lead(leg);
                if (slot < plan.endSlot() && plan.slots().isReal(slot)) {
                    int cell = cell(cycle, leg);
                    nodes[index(cell)] = past.holds(slot, leg, false) ? DifferenceSystem.ORIGIN : system.addNode();
                    nodes[index(cell + 1)] = past.holds(slot, leg, true) ? DifferenceSystem.ORIGIN : system.addNode();
                }
            }
        }
        if (!plan.resumes()) {
            return nodes[index(cell(plan.endSlot() - 1 + route.depth(), route.legs() - 1) + 1)];
        }
        int lastNode = system.addNode();
        for (int leg = 0; leg < route.legs(); leg++) {
            for (int cycle = plan.endSlot() + route.lead(leg); cycle < endCycle; cycle++) {
                nodes[index(cell(cycle, leg))] = lastNode;
                nodes[index(cell(cycle, leg) + 1)] = lastNode;
            }
        }
        return lastNode;
    }

    private void addArcs() {
        int clusters = route.tool().clusterCount();
        int[] robotLoads = new int[clusters + 1];
        int[] bufferUnloads = new int[clusters + 1];
        Arrays.fill(robotLoads, NO_CELL);
        Arrays.fill(bufferUnloads, NO_CELL);
        boolean[] bounded = new boolean[clusters + 1];
        for (int cycle = firstCycle; cycle < endCycle; cycle++) {
            for (int position = 0; position < route.legs(); position++) {
                int leg = route.legAtPosition(position);
                int unload = cell(cycle, leg);
                if (nodes[index(unload)] == IDLE) {
                    continue;
                }
                int cluster = route.cluster(leg);
                if (nodes[index(unload + 1)] != DifferenceSystem.ORIGIN) {
                    if (!bounded[cluster]) {
                        bounded[cluster] = true;
                        boundBySignal(nodes[index(unload)] == DifferenceSystem.ORIGIN ? unload + 1 : unload);
                    }
                    double operation = route.robot(leg).operationTime();
                    require(robotLoads[cluster], unload, operation, Rule.ROBOT.at(leg));
                    require(unload, unload + 1, operation, Rule.ROBOT.at(leg));
                    addStay(cycle, leg);
                    addVacancy(cycle, leg, bufferUnloads);
                }
                robotLoads[cluster] = unload + 1;
                if (leg > 0 && route.processAfter(leg - 1) == null) {
                    bufferUnloads[Math.min(cluster, route.cluster(leg - 1))] = unload;
                }
            }
        }
    }

    private void boundBySignal(int cell) {
        double earliest = past.signal() - clock.time(cycleOf(cell), legOf(cell), isLoad(cell));
        system.require(DifferenceSystem.ORIGIN, nodes[index(cell)], earliest, Rule.BOUND.at(legOf(cell)));
        if (past.isStart() && cell == 0) {
            system.require(nodes[index(cell)], DifferenceSystem.ORIGIN, 0, Rule.BOUND.at(0));
        }
    }

    /** The rules of the stay that this leg ends. */
    private void addStay(int cycle, int leg) {
        if (leg == 0) {
            return;
        }
        int in = leg - 1;
        int load = cell(cycle - route.lead(leg) + route.lead(in), in) + 1;
        int unload = cell(cycle, leg);
        double loading = route.robot(in).load();
        ProcessStep step = route.processAfter(in);
        if (step == null) {
            require(load, unload, loading, Rule.BUFFER.at(in));
            return;
        }
        require(load, unload, loading + step.process(), Rule.PROCESS.at(in));
        if (step.hasResidencyLimit()) {
            require(unload, load, -loading - step.longestStay(), Rule.RESIDENCY.at(in));
        }
    }

    /**
     * The buffer that this leg loads must be empty. A chamber needs no such arc: its robot unloads it, in the same cycle
     * or an earlier one, before it loads it.
     */
    private void addVacancy(int cycle, int leg, int[] bufferUnloads) {
        if (route.processAfter(leg) == null && leg + 1 < route.legs()) {
            int unload = bufferUnloads[Math.min(route.cluster(leg), route.cluster(leg + 1))];
            if (unload != NO_CELL && route.cluster(legOf(unload)) != route.cluster(leg)) {
                require(unload, cell(cycle, leg) + 1, route.robot(legOf(unload)).load(), Rule.BUFFER.at(leg));
            }
        }
    }

    private void addCleaning(Gap gap) {
        int leg = gap.leg();
        int chambers = route.lead(leg + 1) - route.lead(leg);
        int follower = plan.slots().nextReal(gap.slot(), chambers);
        if (follower < plan.endSlot() || plan.resumes()) {
            require(
                    cell(gap.slot() + route.lead(leg + 1), leg + 1),
                    cell(follower + route.lead(leg), leg) + 1,
                    route.robot(leg).load() + gap.duration(),
                    Rule.CLEANING.at(leg));
        }
    }

    /** The operation {@code to} starts at least so long after {@code from}. Cells before the first cycle are fixed. */
    private void require(int from, int to, double seconds, int label) {
        if (from == NO_CELL) {
            return;
        }
        int tail = from < 0 ? DifferenceSystem.ORIGIN : nodes[index(from)];
        int head = to < 0 ? DifferenceSystem.ORIGIN : nodes[index(to)];
        if (tail == head) {
            return;
        }
        int fromCycle = cycleOf(from);
        int toCycle = cycleOf(to);
        double weight = seconds
                - (toCycle - fromCycle) * clock.cycleTime()
                - clock.offset(legOf(to), isLoad(to))
                + clock.offset(legOf(from), isLoad(from));
        weight = Math.abs(weight) < TIGHT ? 0 : weight;
        if (tail == DifferenceSystem.ORIGIN) {
            weight += past.schedule().lateness(fromCycle, legOf(from), isLoad(from));
        } else if (head == DifferenceSystem.ORIGIN) {
            weight -= past.schedule().lateness(toCycle, legOf(to), isLoad(to));
        }
        system.require(tail, head, weight, label);
    }

    private int cell(int cycle, int leg) {
        return ((cycle - firstCycle) << LEG_BITS) + 2 * leg;
    }

    private int index(int cell) {
        return (cell >> LEG_BITS) * perCycle + (cell & ((1 << LEG_BITS) - 1));
    }

    private int cycleOf(int cell) {
        return firstCycle + (cell >> LEG_BITS);
    }

    private static int legOf(int cell) {
        return (cell & ((1 << LEG_BITS) - 1)) >> 1;
    }

    private static boolean isLoad(int cell) {
        return (cell & 1) == 1;
    }

    private double virtualTime() {
        return plan.slots().virtualCount() * clock.cycleTime();
    }

    Past past() {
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
        return values[endNode] + virtualTime();
    }

    /** When a freely timed slot leaves the load lock. */
    double releaseTime(int slot, double[] values) {
        return clock.time(slot, 0, false) + values[nodes[index(cell(slot, 0))]];
    }

    /** Is told the nodes of a transfer. The unload may be the origin. */
    interface TransferVisitor {
        void visit(int cycle, int leg, int unload, int load);
    }

    /** Visits, by cycle, every transfer whose load is timed freely. */
    void forEachTransfer(TransferVisitor visitor) {
        for (int cycle = firstCycle; cycle < endCycle; cycle++) {
            for (int leg = 0; leg < route.legs(); leg++) {
                int cell = cell(cycle, leg);
                if (nodes[index(cell + 1)] > DifferenceSystem.ORIGIN && cycle - route.lead(leg) < plan.endSlot()) {
                    visitor.visit(cycle, leg, nodes[index(cell)], nodes[index(cell + 1)]);
                }
            }
        }
    }

    /** Makes a solution the current schedule, after which this system and its past are out of date. */
    void commit(double[] values) {
        Schedule schedule = past.schedule();
        schedule.setSlots(plan.slots());
        schedule.resumeRhythm(endCycle, plan.resumes() ? values[endNode] : Double.NaN);
        for (int cycle = firstCycle; cycle < endCycle; cycle++) {
            for (int cell = cell(cycle, 0); cell < cell(cycle, route.legs()); cell++) {
                int node = nodes[index(cell)];
                if (node != DifferenceSystem.ORIGIN) {
                    schedule.setLateness(cycle, legOf(cell), isLoad(cell), node == IDLE ? Double.NaN : values[node]);
                }
            }
        }
    }
}
