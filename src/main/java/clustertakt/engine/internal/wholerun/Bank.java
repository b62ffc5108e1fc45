package clustertakt.engine.internal.wholerun;

import clustertakt.model.CleaningRule;
import clustertakt.model.LotCleanings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Modules that work in parallel: the chambers of a step that are up, or the modules of a buffer.
 *
 * @param cluster that of a step's robot, or of the robot on a buffer's side toward the port
 * @param slots in a buffer with two slots a module, all the outgoing ones and then all the returning ones
 * @param lotCleanings those that bind this run
 * @param isCleaned whether anything can make one of its chambers need a cleaning or a seasoning
 * @param isUniform whether every visit may use all its modules
 */
record Bank(
        int id,
        int cluster,
        int modules,
        List<Slot> slots,
        boolean isStep,
        @Nullable CleaningRule rule,
        LotCleanings lotCleanings,
        boolean isCleaned,
        boolean isUniform) {
    static final Bank PORT = new Bank(-1, 1, 0, List.of(), false, null, LotCleanings.NONE, false, true);

    /** Whether its chambers need work between wafers of different lots. */
    boolean mindsLots() {
        return lotCleanings.beforeLot() + lotCleanings.afterLot() + lotCleanings.onChange() > 0;
    }

    /** The most that its rules can ask for between two stays in a chamber. */
    double longestPreparation() {
        double betweenLots = Math.max(lotCleanings.afterLot(), lotCleanings.onChange());
        return Math.max(rule == null ? 0 : rule.duration(), betweenLots) + lotCleanings.beforeLot();
    }
}
