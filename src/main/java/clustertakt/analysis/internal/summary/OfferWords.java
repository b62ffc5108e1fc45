package clustertakt.analysis.internal.summary;

import clustertakt.analysis.Figures;
import clustertakt.analysis.internal.Amounts;
import clustertakt.model.Phrases;

/** What a change achieves, in the window and the reports. */
public final class OfferWords {
    private OfferWords() {}

    /** "+3.2 wafers/h, to 70.2 wafers/h", and how much sooner a run of lots then ends. */
    public static String gain(Figures before, Figures after) {
        double gain = Amounts.rateGain(before.rate(), after.rate());
        if (gain < 1e-6) {
            return Phrases.rate(after.rate());
        }
        return "+" + Amounts.rate(gain) + ", to " + Phrases.rate(after.rate())
                + (after.oneRun() ? "; ends " + Amounts.duration(before.runEnd() - after.runEnd()) + " sooner" : "");
    }
}
