package clustertakt.engine.internal.wholerun;

import clustertakt.model.CleaningRule;
import clustertakt.model.LotCleanings;
import java.util.BitSet;

/** The least time that one step's chambers must still spend on cleanings and seasonings, however they share its wafers. */
final class CleaningsLeft {
    private final NumberedJob numbers;
    private final Bank bank;

    /** The lots and the routes that some chamber is set up for, or that have been counted. */
    private final BitSet knownLots = new BitSet();

    private final BitSet knownRoutes = new BitSet();
    private int newLots;
    private int newRoutes;

    /** Chambers that have had no wafer, and so take one of any lot without a cleaning. */
    private int unused;

    /** The stays to come, and those that the chambers have had since they were cleaned. */
    private int stays;

    /** By slot of the tool. */
    private ChamberUse[] uses = {};

    CleaningsLeft(NumberedJob numbers, Bank bank) {
        this.numbers = numbers;
        this.bank = bank;
    }

    /** Starts afresh, with no stay to come. */
    void reset(State state) {
        uses = state.uses;
        knownLots.clear();
        knownRoutes.clear();
        newLots = 0;
        newRoutes = 0;
        unused = 0;
        stays = 0;
        for (Slot slot : bank.slots()) {
            ChamberUse use = uses[slot.id()];
            stays += use.sinceCleaned();
            if (use.lot() == ChamberUse.UNUSED) {
                unused++;
            } else {
                knownLots.set(use.lot());
                knownRoutes.set(numbers.job.routeIndex(use.lot()));
            }
        }
    }

    void addStay(int lot) {
        stays++;
        if (!knownLots.get(lot)) {
            int route = numbers.job.routeIndex(lot);
            newLots++;
            newRoutes += knownRoutes.get(route) ? 0 : 1;
            knownLots.set(lot);
            knownRoutes.set(route);
        }
    }

    /** How much of it this chamber could have done before its next wafer comes. */
    double headStart(int slot) {
        return uses[slot].lot() == ChamberUse.UNUSED ? bank.lotCleanings().beforeLot() : bank.longestPreparation();
    }

    /**
     * One cleaning can serve several rules, so only the rule that asks for most counts.
     *
     * @param exchange the time for which a chamber stands empty between two wafers anyway, which a cleaning can use
     */
    double seconds(double exchange) {
        CleaningRule rule = bank.rule();
        LotCleanings lots = bank.lotCleanings();
        int periodic = rule == null ? 0 : Math.max(0, (stays - 1) / rule.wafers() + 1 - bank.modules());
        double cleanings = Math.max(
                rule == null ? 0 : periodic * (rule.duration() - exchange),
                Math.max(
                        Math.max(0, newLots - unused) * (lots.afterLot() - exchange),
                        Math.max(0, newRoutes - unused) * (lots.onChange() - exchange)));
        return Math.max(0, cleanings) + newLots * Math.max(0, lots.beforeLot() - exchange);
    }
}
