package clustertakt.engine.internal.rejoin;

import clustertakt.engine.internal.kernel.EarliestTimes;
import clustertakt.engine.internal.steady.CyclicArc;
import clustertakt.model.internal.Itinerary;
import java.util.List;

/**
 * The wafers of a weave so far, with their {@link ModuleUse}, the arcs that hold in every order, and the earliest times that
 * these and the {@link RobotOrders} allow. Wafers do not overtake. Every change can be undone.
 */
final class PartialRun {
    /** A state to {@link #undoTo}. */
    record Mark(EarliestTimes.Mark times, int log) {}

    private final AtSignal atSignal;
    private final Itinerary itinerary;
    private final DueTimes dueTimes;
    private final int steadyFrom;
    private final EarliestTimes times = new EarliestTimes();
    private final UndoLog log = new UndoLog();
    private final int first;
    private final int operations;
    private final ModuleUse modules;

    PartialRun(AtSignal atSignal, ChamberChoice choice, DueTimes dueTimes) {
        this.atSignal = atSignal;
        this.dueTimes = dueTimes;
        steadyFrom = choice.steadyFrom();
        itinerary = atSignal.rules().itinerary();
        first = atSignal.firstOfNote();
        operations = itinerary.operations();
        modules = new ModuleUse(this, atSignal, choice, dueTimes.chambers());
    }

    Itinerary itinerary() {
        return itinerary;
    }

    EarliestTimes times() {
        return times;
    }

    UndoLog log() {
        return log;
    }

    int first() {
        return first;
    }

    double signal() {
        return atSignal.signal();
    }

    /** The wafer after the last one added. */
    int end() {
        return first + times.nodeCount() / operations;
    }

    int node(int wafer, int operation) {
        return (wafer - first) * operations + operation;
    }

    int waferOf(int node) {
        return first + node / operations;
    }

    int operationOf(int node) {
        return node % operations;
    }

    double start(int wafer, int operation) {
        return wafer < first ? atSignal.timetable().start(wafer, operation) : times.time(node(wafer, operation));
    }

    int module(int wafer, int visit) {
        return modules.module(wafer, visit);
    }

    /** Whether a triggered cleaning is still to come before some wafer that has not been added. */
    boolean awaitsCleaning(int fromWafer) {
        return modules.awaitsCleaning(fromWafer);
    }

    /** Adds wafers up to this one; false where even the arcs that hold in every order have no solution. */
    boolean addWafers(int until) {
        for (int wafer = end(); wafer < until; wafer++) {
            for (int operation = 0; operation < operations; operation++) {
                boolean past = atSignal.isPast(wafer, operation);
                times.addNode(
                        past ? atSignal.timetable().start(wafer, operation) : atSignal.signal(),
                        past,
                        dueTimes.dues().start(wafer, operation));
            }
            if (!(requireAll(atSignal.rules().always(), wafer, 0)
                    && modules.assign(wafer)
                    && (wafer <= steadyFrom || requireAll(atSignal.rules().steady(), wafer, steadyFrom)))) {
                return false;
            }
        }
        return true;
    }

    /** Those arcs between this wafer and the earlier ones from {@code lowest} on. */
    private boolean requireAll(List<CyclicArc> arcs, int wafer, int lowest) {
        for (CyclicArc arc : arcs) {
            int other = wafer - Math.abs(arc.wafers());
            if (other >= lowest && !(arc.wafers() >= 0 ? require(arc, other, wafer) : require(arc, wafer, other))) {
                return false;
            }
        }
        return true;
    }

    /** Adds the arc between two wafers, of which the first may be long past or {@link AtSignal#NOBODY}. */
    boolean require(CyclicArc arc, int fromWafer, int toWafer) {
        if (fromWafer == AtSignal.NOBODY) {
            return true;
        }
        int to = node(toWafer, arc.to());
        return fromWafer < first
                ? times.isFixed(to) || times.raise(to, start(fromWafer, arc.from()) + arc.lag())
                : times.require(node(fromWafer, arc.from()), to, arc.lag());
    }

    /** The wafers up to this one as they stand, with the steady ones after them so late. */
    Timetable timetable(int until, double lateness) {
        return new Timetable(atSignal.clock(), first, until, lateness, this::start, this::module);
    }

    Mark mark() {
        return new Mark(times.mark(), log.mark());
    }

    void undoTo(Mark mark) {
        times.undoTo(mark.times());
        log.undoTo(mark.log());
    }
}
