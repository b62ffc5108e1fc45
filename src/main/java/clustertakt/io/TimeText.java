package clustertakt.io;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a time as people type it: "93", "7.5", "7,5", "93 s", "1.5 min", "4 h", "2:34" or "1:02:30". */
public final class TimeText {
    private static final Pattern CLOCK =
            Pattern.compile("(?:(\\d{1,4}):(?=[0-5]\\d:))?(\\d{1,6}):([0-5]\\d(?:[.,]\\d+)?)");
    private static final Pattern PLAIN = Pattern.compile("([+-]?(?:\\d+[.,]?\\d*|[.,]\\d+))\\s*([a-z]*)\\.?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

    private TimeText() {}

    /**
     * The time in seconds.
     *
     * @throws NumberFormatException with a sentence for the user
     */
    public static double parse(String typed) {
        String text = typed.replace('\u00a0', ' ').strip().toLowerCase(Locale.ROOT);
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return (clock.group(1) == null ? 0 : 3600 * number(clock.group(1)))
                    + 60 * number(clock.group(2))
                    + number(clock.group(3));
        }
        Matcher plain = PLAIN.matcher(text);
        if (!plain.matches()) {
            throw new NumberFormatException(
                    (text.isEmpty() ? "A time is needed." : "\"" + typed.strip() + "\" is not a time.")
                            + " Write seconds (93 or 7,5) or minutes and seconds (2:34).");
        }
        String digits = plain.group(1);
        if (AMBIGUOUS.matcher(digits).matches()) {
            throw new NumberFormatException("\"" + digits + "\" is ambiguous. Write " + digits.replace(",", "") + " or "
                    + digits.replace(',', '.') + ".");
        }
        return number(digits)
                * switch (plain.group(2)) {
                    case "", "s", "sec", "secs", "second", "seconds" -> 1;
                    case "min", "mins", "minute", "minutes" -> 60;
                    case "h", "hr", "hour", "hours" -> 3600;
                    default ->
                        throw new NumberFormatException(
                                "\"" + plain.group(2) + "\" is not a unit of time. Use s, min or h.");
                };
    }

    private static double number(String digits) {
        return Double.parseDouble(digits.replace(',', '.'));
    }
}
