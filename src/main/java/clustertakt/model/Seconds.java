package clustertakt.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The one place that decides how times compare and how they are written. */
public final class Seconds {
    /** Times closer than this are equal. Cycle times are often fractions and conditions often exactly tight. */
    public static final double TOLERANCE = 1e-6;

    private Seconds() {}

    /** Whether {@code a ≥ b}, allowing for the tolerance and for the rounding of very large times. */
    public static boolean atLeast(double a, double b) {
        return a >= b || (Double.isFinite(b) && b - a <= TOLERANCE + 8 * Math.ulp(b));
    }

    /** Whether {@code a < b} by more than the tolerance. */
    public static boolean less(double a, double b) {
        return !atLeast(a, b);
    }

    public static boolean same(double a, double b) {
        return atLeast(a, b) && atLeast(b, a);
    }

    /** The smallest of 1, 2 and 5 times a power of ten that is at least {@code least}, which is more than 0. */
    public static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        for (int factor : new int[] {1, 2, 5}) {
            if (factor * power >= least) {
                return factor * power;
            }
        }
        return 10 * power;
    }

    /** For people, with the unit: "66 s", "99.33 s". */
    public static String text(double seconds) {
        return number(seconds) + " s";
    }

    /** For people, to two decimals; a smaller amount keeps its digits, so that no shortfall reads as 0. */
    public static String number(double value) {
        return rounded(value, Math.abs(value) < 0.01 ? 6 : 2);
    }

    /** For fields and files: all the digits that matter, and no exponent. */
    public static String exact(double value) {
        return rounded(value, 9);
    }

    private static String rounded(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "not a number" : value > 0 ? "∞" : "-∞";
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
