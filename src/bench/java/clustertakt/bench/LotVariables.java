package clustertakt.bench;

import clustertakt.model.Station;
import clustertakt.model.internal.Job;
import clustertakt.model.internal.Operations;
import clustertakt.model.internal.Route;
import clustertakt.model.internal.Visit;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What CP-SAT decides in a {@link LotProgram}: when each operation starts, their order, and the module of each stay. */
final class LotVariables {
    /** CP-SAT counts in integers, and the generated times are multiples of half a second. */
    static final int TICKS = 2;

    /** One load or unload. Wafers and lots count from 0, and the index is that of {@link Operations}. */
    record Operation(int wafer, int lot, Route route, int index) {
        double duration() {
            return route.duration(index);
        }

        int robot() {
            return route.clusterOf(index);
        }

        boolean isLoad() {
            return Operations.isLoad(index);
        }

        Visit visit() {
            return route.visit(Operations.visitOf(index));
        }

        /** The same wafer's operation so many places later. */
        Operation plus(int places) {
            return new Operation(wafer, lot, route, index + places);
        }

        /** The same operation of the wafer so many places earlier, which must be of the same lot. */
        Operation ahead(int places) {
            return new Operation(wafer - places, lot, route, index);
        }

        /** The load that begins the stay which this operation begins or ends. */
        Operation stay() {
            return isLoad() ? this : plus(-1);
        }

        /** Whether it comes first in every plan, as a lot's wafers keep their order. */
        boolean alwaysPrecedes(Operation other) {
            return lot == other.lot && wafer <= other.wafer && index <= other.index;
        }
    }

    private record Pair(Operation first, Operation second) {}

    private final CpModel model;
    private final long horizon;
    private final Map<Operation, IntVar> starts = new LinkedHashMap<>();
    private final Map<Operation, Map<Station, Literal>> modules = new HashMap<>();
    private final Map<Pair, Literal> orders = new LinkedHashMap<>();
    private final Map<Pair, Literal> sharings = new HashMap<>();

    LotVariables(CpModel model, Job job, double horizonSeconds) {
        this.model = model;
        horizon = ticks(horizonSeconds);
        for (int wafer = 0; wafer < job.wafers(); wafer++) {
            for (int index = 0; index < job.routeOf(wafer).operations(); index++) {
                Operation operation = new Operation(wafer, job.lotOf(wafer), job.routeOf(wafer), index);
                starts.put(operation, newTime());
                if (operation.isLoad()) {
                    modules.put(operation, oneOf(operation.visit().stations()));
                }
            }
        }
    }

    private Map<Station, Literal> oneOf(List<Station> stations) {
        Map<Station, Literal> choice = new LinkedHashMap<>();
        stations.forEach(station -> choice.put(station, model.newBoolVar("")));
        model.addExactlyOne(choice.values());
        return choice;
    }

    static long ticks(double seconds) {
        if (seconds * TICKS != Math.rint(seconds * TICKS)) {
            throw new IllegalArgumentException(seconds + " s is no multiple of 1/" + TICKS + " s.");
        }
        return Math.round(seconds * TICKS);
    }

    /** By wafer, and for each in the order of its route. */
    List<Operation> operations() {
        return new ArrayList<>(starts.keySet());
    }

    IntVar newTime() {
        return model.newIntVar(0, horizon, "");
    }

    IntVar start(Operation operation) {
        return starts.get(operation);
    }

    LinearExpr startPlus(Operation operation, double seconds) {
        return LinearExpr.affine(start(operation), 1, ticks(seconds));
    }

    /** Where all the conditions hold, the second starts at least the lag after the start of the first. */
    void after(Operation first, Operation second, double lag, Literal... conditions) {
        if (!List.of(conditions).contains(model.falseLiteral())) {
            model.addGreaterOrEqual(start(second), startPlus(first, lag)).onlyEnforceIf(conditions);
        }
    }

    /** From the start of an operation to some seconds after the end of its wafer's next: a carry, or a stay. */
    IntervalVar untilNext(Operation first, double more, Literal present) {
        double tail = first.plus(1).duration() + more;
        IntVar size = model.newIntVar(ticks(first.route().routeLag(first.index()) + tail), horizon, "");
        return model.newOptionalIntervalVar(start(first), size, startPlus(first.plus(1), tail), present, "");
    }

    /** Whether the first comes before the second. All rules share this choice, and give it its meaning. */
    Literal precedes(Operation first, Operation second) {
        if (first.alwaysPrecedes(second)) {
            return model.trueLiteral();
        } else if (second.alwaysPrecedes(first)) {
            return model.falseLiteral();
        }
        Literal reverse = orders.get(new Pair(second, first));
        return reverse != null
                ? reverse.not()
                : orders.computeIfAbsent(new Pair(first, second), pair -> model.newBoolVar(""));
    }

    /** Suggests that the wafers go one at a time. Without that start the solver may find no plan at all. */
    void hintOneAtATime() {
        orders.forEach((pair, inOrder) ->
                model.addHint(inOrder, pair.first().wafer() < pair.second().wafer()));
    }

    /** Implied: what comes before an operation also comes before all that always follows it. Call this last. */
    void linkOrders(Job job) {
        orders.forEach((pair, inOrder) -> {
            linkOrder(job, pair.first(), pair.second(), inOrder);
            linkOrder(job, pair.second(), pair.first(), inOrder.not());
        });
    }

    private void linkOrder(Job job, Operation first, Operation second, Literal inOrder) {
        if (second.wafer() < job.lastWafer(second.lot()) && isChoice(first, second.ahead(-1))) {
            model.addImplication(inOrder, precedes(first, second.ahead(-1)));
        }
        for (Operation later = second.plus(1); starts.containsKey(later); later = later.plus(1)) {
            if (isChoice(first, later)) {
                model.addImplication(inOrder, precedes(first, later));
                return;
            }
        }
    }

    private boolean isChoice(Operation one, Operation other) {
        return orders.containsKey(new Pair(one, other)) || orders.containsKey(new Pair(other, one));
    }

    /** Whether the operation is at this module. Not for the unload from the port. */
    Literal isAt(Operation operation, Station station) {
        return modules.get(operation.stay()).getOrDefault(station, model.falseLiteral());
    }

    /** Whether two operations at one step or buffer are at the same module. */
    Literal sameModule(Operation one, Operation other) {
        if (one.stay().equals(other.stay())) {
            return model.trueLiteral();
        }
        Literal reverse = sharings.get(new Pair(other.stay(), one.stay()));
        return reverse != null ? reverse : sharings.computeIfAbsent(new Pair(one.stay(), other.stay()), this::sharing);
    }

    private Literal sharing(Pair stays) {
        BoolVar same = model.newBoolVar("");
        for (Station station : stays.first().visit().stations()) {
            Literal one = isAt(stays.first(), station);
            Literal other = isAt(stays.second(), station);
            model.addBoolOr(List.of(one.not(), other.not(), same));
            model.addBoolOr(List.of(one.not(), other, same.not()));
        }
        return same;
    }

    double startIn(CpSolver solution, Operation operation) {
        return (double) solution.value(start(operation)) / TICKS;
    }

    Station stationIn(CpSolver solution, Operation operation) {
        return operation.index() == Operations.RELEASE
                ? Station.LOAD_LOCK
                : operation.visit().stations().stream()
                        .filter(station -> solution.booleanValue(isAt(operation, station)))
                        .findFirst()
                        .orElseThrow();
    }
}
