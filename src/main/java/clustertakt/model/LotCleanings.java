package clustertakt.model;

/**
 * What a step's chambers need between lots, in seconds; 0 is none. These bind only a run with lots.
 *
 * @param beforeLot a seasoning before a chamber's first wafer of each lot. It serves as no cleaning
 * @param afterLot a cleaning after a chamber's last wafer of each lot
 * @param onChange a cleaning between two wafers whose recipes differ
 */
public record LotCleanings(double beforeLot, double afterLot, double onChange) {
    public static final LotCleanings NONE = new LotCleanings(0, 0, 0);

    public LotCleanings {
        Limits.requireTime("cleanBeforeLot", beforeLot);
        Limits.requireTime("cleanAfterLot", afterLot);
        Limits.requireTime("cleanOnChange", onChange);
    }

    public LotCleanings withBeforeLot(double value) {
        return new LotCleanings(value, afterLot, onChange);
    }

    public LotCleanings withAfterLot(double value) {
        return new LotCleanings(beforeLot, value, onChange);
    }

    public LotCleanings withOnChange(double value) {
        return new LotCleanings(beforeLot, afterLot, value);
    }
}
