package clustertakt.analysis.internal;

import clustertakt.model.Phrases;
import java.util.Locale;

/** How costs and long times are written. */
public final class Amounts {
    /** Below this many minutes, seconds read better. */
    private static final int LEAST_MINUTES = 10;

    private Amounts() {}

    /** To one decimal, and to two where that would read as 0. */
    public static String of(double value) {
        return String.format(Locale.ROOT, value > 1e-6 && value < 0.095 ? "%.2f" : "%.1f", value);
    }

    /** "5.3 %". */
    public static String percent(double part, double whole) {
        return of(100 * part / whole) + " %";
    }

    /** "2.9 wafers/h". */
    public static String rate(double wafersPerHour) {
        return of(wafersPerHour) + " wafers/h";
    }

    /** The difference between two rates as they are written, so that the three add up; the true one where both read alike. */
    public static double rateGain(double before, double after) {
        double written = (Math.round(10 * after) - Math.round(10 * before)) / 10.0;
        return written == 0 || Math.min(before, after) < 10 ? after - before : written;
    }

    /** "1 wafer", "1.2 wafers". */
    public static String wafers(double count) {
        String number = of(count).replaceFirst("\\.0$", "");
        return number + (number.equals("1") ? " wafer" : " wafers");
    }

    /** "95 s", "42 min", "1 h 17 min". */
    public static String duration(double seconds) {
        long minutes = Math.round(seconds / 60);
        if (minutes < LEAST_MINUTES) {
            return Phrases.time(seconds);
        }
        return (minutes < 60 ? "" : String.format(Locale.ROOT, "%,d h ", minutes / 60)) + minutes % 60 + " min";
    }
}
