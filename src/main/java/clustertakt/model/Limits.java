package clustertakt.model;

import java.util.Locale;

/** The largest tool that can be described. */
public final class Limits {
    public static final int CLUSTERS = 12;
    public static final int STEPS = 12;
    public static final int CHAMBERS = 12;
    public static final int ARMS = 2;
    public static final int MODULES = 4;
    public static final int SLOTS = 2;
    public static final int WAFERS = 10_000;
    public static final int CLEANINGS = 1_000;
    public static final double SECONDS = 1_000_000;

    private Limits() {}

    static void requireCount(String field, int value, int greatest) {
        if (value < 1 || value > greatest) {
            throw new InvalidToolException(
                    field, String.format(Locale.ROOT, "must be from 1 to %,d, but is %d", greatest, value));
        }
    }

    static void requireLimit(String field, double value) {
        if (value != ProcessStep.NO_LIMIT) {
            requireTime(field, value);
        }
    }

    static void requireTime(String field, double value) {
        if (!(value >= 0 && value <= SECONDS)) {
            throw new InvalidToolException(field, "must be from 0 to 1,000,000 s, but is " + Seconds.exact(value));
        }
    }
}
