package clustertakt.engine.internal.freeorder;

import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.unloadFrom;

import clustertakt.engine.internal.steady.CyclicArc;
import clustertakt.engine.internal.steady.OrderRules;
import clustertakt.model.CleaningRule;
import clustertakt.model.Limits;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Visit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The wafers of a weave so far, with their modules, the arcs that hold in every order, and the earliest times that these and
 * the {@link RobotOrders} allow. Wafers do not overtake, and take a buffer's modules in turn. Every change can be undone.
 */
final class PartialRun implements Course.Source {
    /** A state to {@link #undoTo}. */
    record Mark(EarliestTimes.Mark times, int log) {}

    private final Situation situation;
    private final Itinerary itinerary;
    private final Style style;
    private final EarliestTimes times = new EarliestTimes();
    private final UndoLog log = new UndoLog();
    private final int first;
    private final int operations;
    private final List<CyclicArc> always = new ArrayList<>();
    private final CyclicArc[] vacancies;

    // By wafer and visit.
    private final UndoLog.Table modules = log.newTable();
    private final UndoLog.Table counts = log.newTable();
    private final UndoLog.Table sinceCleaned = log.newTable();
    private final UndoLog.Table previousUsers = log.newTable();

    /** By visit and module. */
    private final UndoLog.Table lastUsers = log.newTable();

    PartialRun(Situation situation, Style style) {
        this.situation = situation;
        this.style = style;
        itinerary = situation.clock().itinerary().withoutInstants();
        first = situation.firstOfNote();
        operations = itinerary.operations();
        for (int operation = 0; operation < operations; operation++) {
            always.add(new CyclicArc(operation, operation, itinerary.robotLag(operation, operation, false), 1, 0));
        }
        always.addAll(OrderRules.ofArms(itinerary));
        always.addAll(OrderRules.ofOneWafer(itinerary));
        vacancies = new CyclicArc[itinerary.legs()];
        for (int visit = 1; visit < itinerary.legs(); visit++) {
            vacancies[visit] = OrderRules.vacancy(itinerary, visit, visit);
            for (int module = 0; module < itinerary.visit(visit).modules(); module++) {
                lastUsers.set(visit * Limits.CHAMBERS + module, situation.use(visit, module).lastWafer());
            }
        }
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
        return situation.signal();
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

    private int cell(int wafer, int visit) {
        return (wafer - first) * (itinerary.legs() + 1) + visit;
    }

    @Override
    public double start(int wafer, int operation) {
        return wafer < first ? situation.course().start(wafer, operation) : times.time(node(wafer, operation));
    }

    @Override
    public int module(int wafer, int visit) {
        return visit == 0 || visit == itinerary.legs() ? 0 : modules.get(cell(wafer, visit));
    }

    @Override
    public boolean cleanedBefore(int wafer, int visit) {
        return sinceCleaned.get(cell(wafer, visit)) == 1 && previousUsers.get(cell(wafer, visit)) != Situation.NOBODY;
    }

    /** Adds the next wafer; false where even the arcs that hold in every order have no solution. */
    boolean addWafer() {
        int wafer = end();
        for (int operation = 0; operation < operations; operation++) {
            boolean past = situation.isPast(wafer, operation);
            times.addNode(past ? situation.course().start(wafer, operation) : situation.signal(), past);
        }
        for (CyclicArc arc : always) {
            if (!require(arc, wafer - arc.wafers(), wafer)) {
                return false;
            }
        }
        for (int visit = 1; visit < itinerary.legs(); visit++) {
            if (!assign(wafer, visit, choose(wafer, visit))) {
                return false;
            }
        }
        for (int visit = itinerary.legs() - 1; style.eagerness() >= 0 && visit > 0; visit--) {
            cleanEarlyIfCheap(wafer, visit);
        }
        return true;
    }

    /** Adds the arc between two wafers, of which the first may be long past or not exist. */
    boolean require(CyclicArc arc, int fromWafer, int toWafer) {
        if (fromWafer < 0) {
            return true;
        }
        int to = node(toWafer, arc.to());
        return fromWafer < first
                ? times.isFixed(to) || times.raise(to, start(fromWafer, arc.from()) + arc.lag())
                : times.require(node(fromWafer, arc.from()), to, arc.lag());
    }

    private int choose(int wafer, int visit) {
        Visit at = itinerary.visit(visit);
        if (at.isBuffer() ? wafer < Math.max(1, situation.released()) : situation.isPast(wafer, loadInto(visit)) || keepsChambers(wafer)) {
            return situation.course().module(wafer, visit);
        } else if (at.isBuffer()) {
            return (module(wafer - 1, visit) + 1) % at.modules();
        }
        double arrival = start(wafer, loadInto(visit));
        int best = 0;
        double bestRank = Double.POSITIVE_INFINITY;
        for (int module = 0; module < at.modules(); module++) {
            Situation.Use use = use(visit, module);
            double ready = use.lastWafer() == Situation.NOBODY
                    ? -1
                    : start(use.lastWafer(), unloadFrom(visit)) + at.unload() + Math.max(itinerary.emptyTime(visit, visit), cleaningDue(wafer, visit, module, use));
            double rank = style.chambers() == Style.Chambers.MOST_USED && ready <= arrival && wafer < situation.wafers() ? -2 - use.count() : ready;
            if (rank < bestRank) {
                bestRank = rank;
                best = module;
            }
        }
        return best;
    }

    private boolean keepsChambers(int wafer) {
        return style.chambers() == Style.Chambers.AS_BEFORE && situation.course().has(wafer);
    }

    Situation.Use use(int visit, int module) {
        int last = lastUsers.get(visit * Limits.CHAMBERS + module);
        return last < first ? situation.use(visit, module) : new Situation.Use(last, counts.get(cell(last, visit)), sinceCleaned.get(cell(last, visit)));
    }

    /** How long the chamber must be cleaned before it takes this wafer; below 0 where not at all. */
    private double cleaningDue(int wafer, int visit, int module, Situation.Use use) {
        double triggered = situation.triggeredBefore(wafer, visit, module, use.count()).orElse(-1);
        CleaningRule rule = rule(wafer, visit);
        if (rule == null) {
            return triggered;
        }
        boolean due;
        if (situation.isPast(wafer, loadInto(visit)) || keepsChambers(wafer)) {
            due = situation.course().cleanedBefore(wafer, visit) || use.sinceCleaned() >= rule.wafers();
        } else {
            int chambers = itinerary.visit(visit).modules();
            boolean headStart = style.chambers() == Style.Chambers.STAGGERED && use.count() == use.sinceCleaned();
            due = use.sinceCleaned() >= (headStart ? Math.max(1, rule.wafers() * (module + 1) / chambers) : rule.wafers());
        }
        return due ? Math.max(triggered, rule.duration()) : triggered;
    }

    /** Rules bind only the wafers of the run. */
    private @Nullable CleaningRule rule(int wafer, int visit) {
        return wafer < situation.wafers() && itinerary.visit(visit).isChamber() ? itinerary.step(visit).cleanEvery().orElse(null) : null;
    }

    private boolean assign(int wafer, int visit, int module) {
        Situation.Use use = use(visit, module);
        double cleaning = use.lastWafer() == Situation.NOBODY ? -1 : cleaningDue(wafer, visit, module, use);
        CleaningRule rule = rule(wafer, visit);
        int cell = cell(wafer, visit);
        modules.set(cell, module);
        counts.set(cell, use.count() + 1);
        sinceCleaned.set(cell, rule != null && cleaning >= rule.duration() ? 1 : use.sinceCleaned() + 1);
        previousUsers.set(cell, use.lastWafer());
        lastUsers.set(visit * Limits.CHAMBERS + module, wafer);
        return require(vacancies[visit], use.lastWafer(), wafer) && (cleaning < 0 || requireCleaning(wafer, visit, cleaning));
    }

    private boolean requireCleaning(int wafer, int visit, double duration) {
        CyclicArc arc = new CyclicArc(unloadFrom(visit), loadInto(visit), itinerary.duration(unloadFrom(visit)) + duration, 0, 0);
        return require(arc, previousUsers.get(cell(wafer, visit)), wafer);
    }

    /** Leaves it where the run's remaining wafers need no more cleaning here. */
    private void cleanEarlyIfCheap(int wafer, int visit) {
        CleaningRule rule = rule(wafer, visit);
        int earned = sinceCleaned.get(cell(wafer, visit)) - 1;
        int chambers = itinerary.visit(visit).modules();
        if (rule == null || keepsChambers(wafer) || situation.isPast(wafer, loadInto(visit)) || earned == 0
                || earned + (situation.wafers() - wafer + chambers - 1) / chambers <= rule.wafers()) {
            return;
        }
        double gap = start(wafer, loadInto(visit)) - start(previousUsers.get(cell(wafer, visit)), unloadFrom(visit)) - itinerary.duration(unloadFrom(visit));
        boolean free = Seconds.atLeast(gap, rule.duration());
        double share = (double) earned / rule.wafers();
        if (!free && share < 0.5) {
            return;
        }
        Mark mark = mark();
        double latest = start(wafer, operations - 1) + style.eagerness() * share * share * rule.duration();
        if (requireCleaning(wafer, visit, rule.duration()) && Seconds.atLeast(latest, start(wafer, operations - 1))) {
            sinceCleaned.set(cell(wafer, visit), 1);
        } else {
            undoTo(mark);
        }
    }

    /** The sum of all delays, in which those of the wafers before this one have the style's weight. */
    double score(int wafer) {
        double recent = 0;
        for (int node = node(wafer, 0); node < times.nodeCount(); node++) {
            recent += times.time(node);
        }
        return style.olderWeight() * times.total() + (1 - style.olderWeight()) * recent;
    }

    Mark mark() {
        return new Mark(times.mark(), log.mark());
    }

    void undoTo(Mark mark) {
        times.undoTo(mark.times());
        log.undoTo(mark.log());
    }
}
