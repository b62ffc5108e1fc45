package clustertakt.engine.internal.wholerun;

import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.unloadFrom;

import clustertakt.model.Robot;
import clustertakt.model.internal.Route;
import clustertakt.model.internal.Visit;

/** One visit of one route, with its lags and its places' numbers side by side for the search's inner loops. */
final class Stop {
    final Route route;
    final int visit;
    final Bank bank;

    /** The slots that the wafer may take, in the order of the visit's modules. Empty at the load port. */
    final Slot[] slots;

    /** The first of the bank's slots for this direction, whether or not the wafer may take it. */
    final int firstSlot;

    /** Which of the route's stays in these slots this is, counted from 0. */
    final int pass;

    final int loadedBy;
    final int unloadedBy;
    final double load;
    final double unload;

    /** From the start of the load to the start of the unload, at least and at most. */
    final double stay;

    final double longestStay;

    /** From the start of the unload to the start of the next stop's load, at least and at most. */
    final double carry;

    final double longestCarry;

    /** The least time for which a slot stands empty between two such stays. */
    final double empty;

    /** In a lock, the pump or vent that takes the wafer across, and the one that brings the lock back. */
    final double crossing;

    final double reset;

    /** The robot's time for the leg that begins here, with the move or swap before it. */
    final double robotWork;

    /** For how long the stay keeps one of the bank's modules from other work, cleanings aside. */
    final double bankWork;

    /** From the end of the unload to the end of the route, with no wait. */
    final double toExit;

    Stop(Route route, int visit, Bank bank, Slot[] slots, int firstSlot, int pass) {
        this.route = route;
        this.visit = visit;
        this.bank = bank;
        this.slots = slots;
        this.firstSlot = firstSlot;
        this.pass = pass;
        Visit at = route.visit(visit);
        boolean last = visit == route.legs();
        loadedBy = at.loadedBy();
        unloadedBy = at.unloadedBy();
        load = at.load();
        unload = at.unload();
        crossing = at.crossing();
        reset = at.reset();
        stay = route.stayLag(visit);
        longestStay = visit == 0 ? Double.POSITIVE_INFINITY : route.longestStayLag(visit);
        carry = last ? 0 : route.carryLag(visit);
        longestCarry = last ? 0 : route.longestCarryLag(visit);
        empty = slots.length == 0 ? 0 : route.emptyTime(visit, visit);
        Robot robot = route.tool().cluster(unloadedBy).robot();
        robotWork = last ? 0 : carry + route.duration(loadInto(visit + 1)) + robot.swap();
        double swap = route.tool().cluster(loadedBy).robot().swap();
        if (bank.slots().size() == bank.modules()) {
            bankWork = stay + unload + (bank.isStep() ? empty : swap);
        } else {
            // With two slots, the directions share nothing but a lock's pressure.
            bankWork = route.isLock(visit) ? load + crossing + unload + swap : 0;
        }
        toExit = last ? 0 : route.timeToExit(unloadFrom(visit)) - unload;
    }
}
