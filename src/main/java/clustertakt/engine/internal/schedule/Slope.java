package clustertakt.engine.internal.schedule;

import java.util.function.IntToDoubleFunction;

/** The time per wafer of a run that does not repeat. */
public final class Slope {
    private Slope() {}

    /** The least-squares slope of the wafers' times, which depends little on where among the cleanings its ends fall. */
    public static double of(int firstWafer, int lastWafer, IntToDoubleFunction time) {
        double middle = (firstWafer + lastWafer) / 2.0;
        double moment = 0;
        double spread = 0;
        for (int wafer = firstWafer; wafer <= lastWafer; wafer++) {
            moment += (wafer - middle) * time.applyAsDouble(wafer);
            spread += (wafer - middle) * (wafer - middle);
        }
        return moment / spread;
    }
}
