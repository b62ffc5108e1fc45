package clustertakt.engine.internal.freeorder;

import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.unloadFrom;

import clustertakt.model.CleaningRule;
import clustertakt.model.Limits;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Visit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives each wafer of a {@link PartialRun} its modules and the cleanings before it. A buffer's modules are taken in turn. */
final class ModuleUse {
    private static final double NO_CLEANING = -1;

    private final PartialRun run;
    private final Situation situation;
    private final Itinerary itinerary;
    private final Dispatch dispatch;
    private final Optional<Course> template;

    // By wafer and visit.
    private final UndoLog.Table modules;
    private final UndoLog.Table counts;
    private final UndoLog.Table sinceCleaned;
    private final UndoLog.Table previousUsers;

    /** By visit and module. */
    private final UndoLog.Table lastUsers;

    /** The wafers that a template has take its chambers and periodic cleanings. */
    ModuleUse(PartialRun run, Situation situation, Dispatch dispatch, Optional<Course> template) {
        this.run = run;
        this.situation = situation;
        this.itinerary = run.itinerary();
        this.dispatch = dispatch;
        this.template = template;
        modules = run.log().newTable();
        counts = run.log().newTable();
        sinceCleaned = run.log().newTable();
        previousUsers = run.log().newTable();
        lastUsers = run.log().newTable();
        for (int visit = 1; visit < itinerary.legs(); visit++) {
            for (int module = 0; module < itinerary.visit(visit).modules(); module++) {
                lastUsers.set(
                        visit * Limits.CHAMBERS + module,
                        situation.use(visit, module).lastWafer());
            }
        }
    }

    private int cell(int wafer, int visit) {
        return (wafer - run.first()) * itinerary.legs() + visit;
    }

    int module(int wafer, int visit) {
        return visit == 0 || visit == itinerary.legs() ? 0 : modules.get(cell(wafer, visit));
    }

    boolean cleanedBefore(int wafer, int visit) {
        return sinceCleaned.get(cell(wafer, visit)) == 1 && previousUsers.get(cell(wafer, visit)) != Situation.NOBODY;
    }

    /** Counts only the wafers before the given one. */
    boolean awaitsCleaning(int fromWafer) {
        for (int visit = 1; visit < itinerary.legs(); visit++) {
            for (int module = 0; module < itinerary.visit(visit).modules(); module++) {
                int count = use(visit, module).count();
                for (int later = fromWafer; later < run.end(); later++) {
                    count -= module(later, visit) == module ? 1 : 0;
                }
                if (situation.awaitsCleaning(fromWafer, visit, module, count)) {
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
        for (int visit = itinerary.legs() - 1; dispatch.eagerness() >= 0 && visit > 0; visit--) {
            cleanEarlyIfCheap(wafer, visit);
        }
        return true;
    }

    private int choose(int wafer, int visit) {
        Visit at = itinerary.visit(visit);
        if (at.isBuffer()) {
            return wafer < Math.max(1, situation.released())
                    ? situation.course().module(wafer, visit)
                    : (module(wafer - 1, visit) + 1) % at.modules();
        }
        Course given = given(wafer, visit);
        if (given != null) {
            return given.module(wafer, visit);
        } else if (wafer - at.modules() >= dispatch.steadyFrom()) {
            return module(wafer - at.modules(), visit);
        }
        int best = 0;
        double bestRank = Double.POSITIVE_INFINITY;
        for (int module = 0; module < at.modules(); module++) {
            Situation.Use use = use(visit, module);
            double rank = use.lastWafer() < dispatch.steadyFrom()
                    ? rank(wafer, visit, module, use)
                    : Double.POSITIVE_INFINITY;
            if (rank < bestRank) {
                bestRank = rank;
                best = module;
            }
        }
        return best;
    }

    /** The chamber with the least gets the wafer. */
    private double rank(int wafer, int visit, int module, Situation.Use use) {
        double ready = use.lastWafer() == Situation.NOBODY
                ? -1
                : vacated(use.lastWafer(), visit)
                        + Math.max(itinerary.emptyTime(visit, visit), cleaningDue(wafer, visit, module, use));
        if (dispatch.chambers() == Dispatch.Chambers.MOST_USED && ready <= needed(wafer, visit)) {
            return -2 - (cleaningDue(wafer, visit, module, use) == NO_CLEANING ? use.sinceCleaned() : 0);
        } else if (situation.awaitsCleaning(wafer, visit, module, use.count())) {
            return ready
                    + (situation
                                    .triggeredBefore(wafer, visit, module, use.count())
                                    .isPresent()
                            ? dispatch.reluctance()
                            : -dispatch.haste());
        }
        return ready;
    }

    /** When the wafer comes, or a cycle after the one before it if that is later. */
    private double needed(int wafer, int visit) {
        double inRhythm = wafer == 0
                ? 0
                : run.start(wafer - 1, loadInto(visit)) + situation.clock().cycleTime();
        return Math.max(run.start(wafer, loadInto(visit)), inRhythm + Seconds.TOLERANCE);
    }

    private double vacated(int wafer, int visit) {
        return run.start(wafer, unloadFrom(visit)) + itinerary.duration(unloadFrom(visit));
    }

    /** The course that says which chamber the wafer takes and whether that is cleaned first; null where it is open. */
    private @Nullable Course given(int wafer, int visit) {
        if (situation.isPast(wafer, loadInto(visit))) {
            return situation.course();
        }
        return template.isPresent() && template.get().has(wafer) ? template.get() : null;
    }

    private Situation.Use use(int visit, int module) {
        int last = lastUsers.get(visit * Limits.CHAMBERS + module);
        return last < run.first()
                ? situation.use(visit, module)
                : new Situation.Use(last, counts.get(cell(last, visit)), sinceCleaned.get(cell(last, visit)));
    }

    /** How long the chamber must be cleaned before it takes this wafer. */
    private double cleaningDue(int wafer, int visit, int module, Situation.Use use) {
        double triggered =
                situation.triggeredBefore(wafer, visit, module, use.count()).orElse(NO_CLEANING);
        CleaningRule rule = rule(wafer, visit);
        if (rule == null) {
            return triggered;
        }
        Course given = given(wafer, visit);
        boolean headStart = given == null
                && dispatch.chambers() == Dispatch.Chambers.STAGGERED
                && use.count() == use.sinceCleaned();
        int period = headStart
                ? Math.max(
                        1, rule.wafers() * (module + 1) / itinerary.visit(visit).modules())
                : rule.wafers();
        boolean due = use.sinceCleaned() >= period || (given != null && given.cleanedBefore(wafer, visit));
        return due ? Math.max(triggered, rule.duration()) : triggered;
    }

    /** Rules bind only the wafers of the run. */
    private @Nullable CleaningRule rule(int wafer, int visit) {
        return wafer < situation.wafers() ? situation.periodicRule(visit) : null;
    }

    private boolean assign(int wafer, int visit, int module) {
        Situation.Use use = use(visit, module);
        double cleaning = use.lastWafer() == Situation.NOBODY ? NO_CLEANING : cleaningDue(wafer, visit, module, use);
        CleaningRule rule = rule(wafer, visit);
        int cell = cell(wafer, visit);
        modules.set(cell, module);
        counts.set(cell, use.count() + 1);
        sinceCleaned.set(cell, rule != null && cleaning >= rule.duration() ? 1 : use.sinceCleaned() + 1);
        previousUsers.set(cell, use.lastWafer());
        lastUsers.set(visit * Limits.CHAMBERS + module, wafer);
        return run.require(situation.rules().vacancies().get(visit), use.lastWafer(), wafer)
                && (cleaning == NO_CLEANING
                        || run.require(situation.rules().cleaning(visit, cleaning), use.lastWafer(), wafer));
    }

    /** Leaves it where the rest of the run needs no cleaning here, or the chamber is still fresh and no gap is free. */
    private void cleanEarlyIfCheap(int wafer, int visit) {
        CleaningRule rule = rule(wafer, visit);
        int earned = sinceCleaned.get(cell(wafer, visit)) - 1;
        int chambers = itinerary.visit(visit).modules();
        if (rule == null
                || given(wafer, visit) != null
                || earned == 0
                || earned + (situation.wafers() - wafer + chambers - 1) / chambers <= rule.wafers()) {
            return;
        }
        int previous = previousUsers.get(cell(wafer, visit));
        double share = (double) earned / rule.wafers();
        if (share < 0.5
                && Seconds.less(run.start(wafer, loadInto(visit)) - vacated(previous, visit), rule.duration())) {
            return;
        }
        PartialRun.Mark mark = run.mark();
        double latest =
                run.start(wafer, itinerary.lastOperation()) + dispatch.eagerness() * share * share * rule.duration();
        if (run.require(situation.rules().cleaning(visit, rule.duration()), previous, wafer)
                && Seconds.atLeast(latest, run.start(wafer, itinerary.lastOperation()))) {
            sinceCleaned.set(cell(wafer, visit), 1);
        } else {
            run.undoTo(mark);
        }
    }
}
