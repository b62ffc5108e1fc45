package clustertakt.engine.internal.rejoin;

import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.unloadFrom;

import clustertakt.model.Limits;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Visit;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Gives each wafer of a {@link PartialRun} its modules, and ties it to the wafer that was in each before it, with a cleaning
 * between them where one is due. A buffer's modules are taken in turn, and chambers by a {@link ChamberChoice}.
 */
final class ModuleUse {
    private final PartialRun run;
    private final AtSignal atSignal;
    private final Itinerary itinerary;
    private final ChamberChoice choice;
    private final Optional<Timetable> template;

    // By wafer and visit: its module, and how many wafers that has had with this one.
    private final UndoLog.Table modules;
    private final UndoLog.Table counts;

    /** By visit and module. */
    private final UndoLog.Table lastUsers;

    /** The wafers that the template lists take the chambers that they have there. */
    ModuleUse(PartialRun run, AtSignal atSignal, ChamberChoice choice, Optional<Timetable> template) {
        this.run = run;
        this.atSignal = atSignal;
        this.itinerary = run.itinerary();
        this.choice = choice;
        this.template = template;
        modules = run.log().newTable();
        counts = run.log().newTable();
        lastUsers = run.log().newTable();
        for (int visit = 1; visit < itinerary.legs(); visit++) {
            for (int module = 0; module < itinerary.visit(visit).modules(); module++) {
                lastUsers.set(
                        visit * Limits.CHAMBERS + module,
                        atSignal.use(visit, module).lastWafer());
            }
        }
    }

    private int cell(int wafer, int visit) {
        return (wafer - run.first()) * itinerary.legs() + visit;
    }

    int module(int wafer, int visit) {
        return visit == 0 || visit == itinerary.legs() ? 0 : modules.get(cell(wafer, visit));
    }

    /** Whether a triggered cleaning is still to come before this wafer or a later one. */
    boolean awaitsCleaning(int fromWafer) {
        for (int visit = 1; visit < itinerary.legs(); visit++) {
            for (int module = 0; module < itinerary.visit(visit).modules(); module++) {
                int count = use(visit, module).count();
                for (int later = fromWafer; later < run.end(); later++) {
                    count -= module(later, visit) == module ? 1 : 0;
                }
                if (atSignal.awaitsCleaning(fromWafer, visit, module, count)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** For the wafer just added; false where the times then have no solution. */
    boolean assign(int wafer) {
        for (int visit = 1; visit < itinerary.legs(); visit++) {
            if (!assign(wafer, visit, choose(wafer, visit))) {
                return false;
            }
        }
        return true;
    }

    private int choose(int wafer, int visit) {
        Visit at = itinerary.visit(visit);
        if (at.isBuffer()) {
            return wafer < Math.max(1, atSignal.released())
                    ? atSignal.timetable().module(wafer, visit)
                    : (module(wafer - 1, visit) + 1) % at.modules();
        } else if (atSignal.isPast(wafer, loadInto(visit))) {
            return atSignal.timetable().module(wafer, visit);
        } else if (template.isPresent() && wafer < template.get().listed()) {
            return template.get().module(wafer, visit);
        } else if (wafer - at.modules() >= choice.steadyFrom()) {
            return module(wafer - at.modules(), visit);
        }
        int best = 0;
        double bestRank = Double.POSITIVE_INFINITY;
        for (int module = 0; module < at.modules(); module++) {
            AtSignal.Use use = use(visit, module);
            // The first steady wafers each need a chamber of their own, to take them in turn from then on.
            double rank = use.lastWafer() < choice.steadyFrom()
                    ? readyAt(wafer, visit, module, use)
                    : Double.POSITIVE_INFINITY;
            if (rank < bestRank) {
                bestRank = rank;
                best = module;
            }
        }
        return best;
    }

    /** With the choice's bias. */
    private double readyAt(int wafer, int visit, int module, AtSignal.Use use) {
        OptionalDouble cleaning = atSignal.triggeredBefore(wafer, visit, module, use.count());
        double ready = use.lastWafer() == AtSignal.NOBODY
                ? -1
                : run.start(use.lastWafer(), unloadFrom(visit))
                        + itinerary.duration(unloadFrom(visit))
                        + Math.max(itinerary.emptyTime(visit, visit), cleaning.orElse(0));
        if (atSignal.awaitsCleaning(wafer, visit, module, use.count())) {
            return ready + (cleaning.isPresent() ? choice.reluctance() : -choice.haste());
        }
        return ready;
    }

    private AtSignal.Use use(int visit, int module) {
        int last = lastUsers.get(visit * Limits.CHAMBERS + module);
        return last < run.first() ? atSignal.use(visit, module) : new AtSignal.Use(last, counts.get(cell(last, visit)));
    }

    private boolean assign(int wafer, int visit, int module) {
        AtSignal.Use use = use(visit, module);
        OptionalDouble cleaning = atSignal.triggeredBefore(wafer, visit, module, use.count());
        modules.set(cell(wafer, visit), module);
        counts.set(cell(wafer, visit), use.count() + 1);
        lastUsers.set(visit * Limits.CHAMBERS + module, wafer);
        return run.require(atSignal.rules().vacancies().get(visit), use.lastWafer(), wafer)
                && (cleaning.isEmpty()
                        || run.require(
                                atSignal.rules().cleaning(visit, cleaning.getAsDouble()), use.lastWafer(), wafer));
    }
}
