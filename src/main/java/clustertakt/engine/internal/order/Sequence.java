package clustertakt.engine.internal.order;

import static clustertakt.model.internal.Operations.loadOf;
import static clustertakt.model.internal.Operations.unloadOf;
import static clustertakt.model.internal.Operations.visitOf;

import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Visit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The order of a steady rhythm, with no times.
 *
 * <p>Think of a conveyor with one <em>slot</em> a cycle. Slot s leaves the load port in cycle s, and takes the modules of every
 * visit in turn. It does an operation in cycle s + lead, so the <em>lead</em> is how many cycles into its journey a wafer has
 * that operation. Every cycle then has each operation once, for different slots, and gives it a <em>position</em>. The
 * positions agree with the order of every robot, buffer slot and lock.
 */
public final class Sequence {
    private final Itinerary itinerary;
    private final int[] leads;
    private final int[] byPosition;
    private final int[] shifts;
    private final int depth;
    private final int[] robotsPrevious;
    private final int[][] byRobot;

    private Sequence(Itinerary itinerary, int[] leads, int[] byPosition, int[] shifts, int depth) {
        this.itinerary = itinerary;
        this.leads = leads;
        this.byPosition = byPosition;
        this.shifts = shifts;
        this.depth = depth;
        byRobot = new int[itinerary.tool().clusterCount() + 1][];
        robotsPrevious = new int[leads.length];
        for (int cluster = 1; cluster < byRobot.length; cluster++) {
            int[] own = new int[2 * (itinerary.tool().cluster(cluster).stepCount() + 1)];
            int count = 0;
            for (int operation : byPosition) {
                if (itinerary.clusterOf(operation) == cluster) {
                    own[count++] = operation;
                }
            }
            for (int index = 0; index < count; index++) {
                robotsPrevious[own[(index + 1) % count]] = own[index];
            }
            byRobot[cluster] = own;
        }
    }

    /** Each robot empties step n, then n − 1, down to step 0, and every chamber is kept full. */
    public static Sequence backward(Itinerary itinerary) {
        int[] leads = new int[itinerary.operations()];
        for (int leg = 1; leg < itinerary.legs(); leg++) {
            Visit visit = itinerary.visit(leg);
            leads[unloadOf(leg)] = leads[unloadOf(leg - 1)] + (visit.isChamber() ? visit.modules() : 0);
            leads[loadOf(leg)] = leads[unloadOf(leg)];
        }
        // Returning wafers go first, from the last cluster to the first, and then the outgoing ones.
        Tool tool = itinerary.tool();
        IntStream.Builder legs = IntStream.builder();
        for (int cluster = tool.clusterCount(); cluster >= 1; cluster--) {
            for (int step = tool.cluster(cluster).stepCount(); step >= turningStep(tool, cluster); step--) {
                legs.add(itinerary.leg(cluster, step));
            }
        }
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            for (int step = turningStep(tool, cluster) - 1; step >= 0; step--) {
                legs.add(itinerary.leg(cluster, step));
            }
        }
        int[] byPosition = legs.build()
                .flatMap(leg -> IntStream.of(unloadOf(leg), loadOf(leg)))
                .toArray();
        return new Sequence(itinerary, leads, byPosition, new int[itinerary.legs() + 1], leads[leads.length - 1]);
    }

    /** The first step that is unloaded on the way back. */
    private static int turningStep(Tool tool, int cluster) {
        return tool.cluster(cluster).bufferStep().orElse(1);
    }

    /**
     * The order of a rhythm in which no two operations of a robot or a module start together.
     *
     * @param starts those of one wafer, with its release at 0
     * @param shifts for each visit, the module that slot 0 takes
     */
    public static Sequence of(Itinerary itinerary, double cycleTime, double[] starts, int[] shifts) {
        int[] leads = new int[starts.length];
        Arrays.setAll(leads, operation -> (int) (starts[operation] / cycleTime));
        int[] byPosition = IntStream.range(0, starts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(operation -> starts[operation] - leads[operation] * cycleTime))
                .mapToInt(Integer::intValue)
                .toArray();
        return new Sequence(itinerary, leads, byPosition, shifts.clone(), leads[leads.length - 1] + 1);
    }

    /** The same order on an itinerary with the same operations. */
    public Sequence on(Itinerary other) {
        return new Sequence(other, leads, byPosition, shifts, depth);
    }

    public Itinerary itinerary() {
        return itinerary;
    }

    public boolean isBackward() {
        Sequence backward = backward(itinerary);
        return Arrays.equals(leads, backward.leads) && Arrays.equals(byPosition, backward.byPosition);
    }

    public int lead(int operation) {
        return leads[operation];
    }

    public int operationAt(int position) {
        return byPosition[position];
    }

    /** How many cycles a wafer spends in the tool. */
    public int depth() {
        return depth;
    }

    /** The module, from 0, at which the slot has this operation. */
    public int module(int slot, int operation) {
        int visit = visitOf(operation);
        int modules = itinerary.visit(visit).modules();
        return modules == 1 ? 0 : (slot + shifts[visit]) % modules;
    }

    public Station station(int slot, int operation) {
        return itinerary.station(visitOf(operation), module(slot, operation));
    }

    /** The robot's operations in the order of a cycle. */
    public int[] operationsOf(int cluster) {
        return byRobot[cluster].clone();
    }

    /** The same robot's operation before this one; where this one {@link #opensCycle}, in the cycle before. */
    public int robotsPrevious(int operation) {
        return robotsPrevious[operation];
    }

    public boolean opensCycle(int operation) {
        return byRobot[itinerary.clusterOf(operation)][0] == operation;
    }

    /** From the start of the robot's previous operation to the start of this one, with no wait. */
    public double robotLagBefore(int operation) {
        int previous = robotsPrevious[operation];
        int cycle = depth + 1;
        int previousSlot = cycle - (opensCycle(operation) ? 1 : 0) - leads[previous];
        boolean sameModule = module(previousSlot, previous) == module(cycle - leads[operation], operation);
        return itinerary.robotLag(previous, operation, sameModule);
    }
}
