package clustertakt.drawing.gantt;

import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.List;

/**
 * Another run of the same wafers through the same clusters.
 *
 * @param name as it reads in a sentence: "the run without cleaning"
 */
public record Overlay(String name, Chart other) {
    /** Whether the two runs can be compared wafer by wafer. */
    public boolean matches(Chart chart) {
        Tool mine = chart.tool();
        Tool theirs = other.tool();
        return mine.wafers() == theirs.wafers()
                && mine.lots().equals(theirs.lots())
                && mine.recipes().equals(theirs.recipes())
                && mine.withoutCleaning()
                        .clusters()
                        .equals(theirs.withoutCleaning().clusters());
    }

    /** How much later than in the other run a bar starts and ends. */
    record Shift(double start, double end) {
        boolean isNone() {
            return Seconds.same(start, 0) && Seconds.same(end, 0);
        }

        /** "+12 s", or "0 → +12 s" where the two ends differ. */
        String text() {
            return (Seconds.same(start, end) ? "" : signed(start) + " → ") + signed(end) + " s";
        }
    }

    static String signed(double seconds) {
        return Seconds.same(seconds, 0) ? "0" : (seconds > 0 ? "+" : "−") + Seconds.number(Math.abs(seconds));
    }

    /** Compares a stay or transfer with that of the same wafer at the same point of its route. */
    Shift shiftOf(Chart chart, Bar bar) {
        int wafer = bar.wafer().orElseThrow();
        List<Transfer> mine = chart.index().transfersOfWafer(wafer);
        List<Transfer> theirs = other.index().transfersOfWafer(wafer);
        for (int leg = 0; leg < mine.size(); leg++) {
            Transfer transfer = mine.get(leg);
            double loaded = transfer.loadAt() - theirs.get(leg).loadAt();
            if (bar instanceof Bar.OfTransfer it && it.transfer().equals(transfer)) {
                return new Shift(transfer.unloadAt() - theirs.get(leg).unloadAt(), loaded);
            }
            if (bar instanceof Bar.OfStay it
                    && it.stay().loadAt() == transfer.loadAt()
                    && it.place().equals(transfer.to())) {
                return new Shift(
                        loaded,
                        mine.get(leg + 1).unloadAt() - theirs.get(leg + 1).unloadAt());
            }
        }
        throw new IllegalArgumentException(bar + " is not of this chart");
    }

    /** How much later the wafer is back in the load port. */
    double delayOf(Chart chart, int wafer) {
        return chart.journey(wafer).to() - other.journey(wafer).to();
    }
}
