package clustertakt.model;

import java.util.List;
import java.util.Locale;

/** Pieces of the sentences of the planners, the window and the reports. */
public final class Phrases {
    private static final int LONGEST_LIST = 6;

    private Phrases() {}

    /** "1 wafer", "2,000 wafers". */
    public static String count(int count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** "a", "a and b", "a, b and c"; a long list ends in "and 4 more". */
    public static String list(List<String> items) {
        if (items.size() > LONGEST_LIST) {
            return String.join(", ", items.subList(0, 3)) + " and " + (items.size() - 3) + " more";
        }
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** "54.5 wafers/h"; a slow rate keeps more digits. */
    public static String rate(double wafersPerHour) {
        return (wafersPerHour < 10 ? Seconds.number(wafersPerHour) : String.format(Locale.ROOT, "%.1f", wafersPerHour))
                + " wafers/h";
    }

    /** A time for a column whose heading has the unit; rounding noise reads as 0. */
    public static String number(double seconds) {
        return Seconds.number(Seconds.same(seconds, 0) ? 0 : seconds);
    }

    /** A time with its unit, where rounding noise reads as 0 and infinity as "no limit". */
    public static String time(double seconds) {
        return Double.isInfinite(seconds) ? "no limit" : number(seconds) + " s";
    }
}
