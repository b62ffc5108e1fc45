package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a time as people type it: "93", "7.5", "7,5", "93 s", "1.5 min", "4 h", "2:34" or "1:02:30". */
public final class Times {
    private static final int LONGEST = 400;
    private static final Pattern CLOCK =
            Pattern.compile("(?:(\\d{1,4}):(?=[0-5]\\d:))?(\\d{1,6}):([0-5]\\d(?:[.,]\\d+)?)(?: *min)?");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d[.,]?) *([a-z]*)\\.?");
    private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(\\d{1,5}) *m(?:in)? *([0-5]?\\d) *s(?:ec)?");
    private static final Pattern PLAIN = Pattern.compile("[+-]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:e[+-]?\\d{1,3})?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([ '’.,])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private Times() {}

    /**
     * The time in a table's cell.
     *
     * @param unit the seconds that a bare 1 stands for
     * @param decimalCommas whether the table uses them, so that a point may group thousands
     */
    public static double parse(String typed, double unit, boolean decimalCommas) {
        String text = normalised(typed);
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            if (clock.group(1) == null && unit == 3600) {
                throw new NumberFormatException(Spelling.quoted(text) + " is ambiguous in a column of hours. Write "
                        + text + ":00 for hours and minutes, or 0:" + text + " for minutes and seconds.");
            }
            long minutes = 60L * (clock.group(1) == null ? 0 : Integer.parseInt(clock.group(1)))
                    + Integer.parseInt(clock.group(2));
            return new BigDecimal(clock.group(3).replace(',', '.'))
                    .add(BigDecimal.valueOf(60 * minutes))
                    .doubleValue();
        }
        Matcher both = MINUTES_AND_SECONDS.matcher(text);
        if (both.matches()) {
            return 60.0 * Integer.parseInt(both.group(1)) + Integer.parseInt(both.group(2));
        }
        Matcher plain = WITH_UNIT.matcher(text);
        Optional<BigDecimal> number = plain.matches() ? number(plain.group(1), decimalCommas) : Optional.empty();
        if (number.isEmpty()) {
            throw new NumberFormatException(
                    (typed.isBlank() ? "A time is needed." : Spelling.quoted(typed.strip()) + " is not a time.")
                            + " Write seconds (93 or 7,5) or minutes and seconds (2:34).");
        }
        double seconds = plain.group(2).isEmpty()
                ? unit
                : unit(plain.group(2))
                        .orElseThrow(() -> new NumberFormatException(
                                Spelling.quoted(plain.group(2)) + " is not a unit of time. Use s, min or h."));
        // A spreadsheet holds 100 s as 1.66666666666667 min, which rounding turns back into 100 s.
        return (seconds == 1 ? number.get() : number.get().multiply(BigDecimal.valueOf(seconds), new MathContext(13)))
                .doubleValue();
    }

    /** The seconds in a unit, given in lower case. */
    static OptionalDouble unit(String name) {
        return switch (name) {
            case "ms", "msec", "milliseconds" -> OptionalDouble.of(0.001);
            case "s", "sec", "secs", "second", "seconds" -> OptionalDouble.of(1);
            case "min", "mins", "minute", "minutes" -> OptionalDouble.of(60);
            case "h", "hr", "hrs", "hour", "hours" -> OptionalDouble.of(3600);
            default -> OptionalDouble.empty();
        };
    }

    /** In lower case, with full-width digits and every kind of space made plain; empty where it is far too long. */
    static String normalised(String typed) {
        return typed.length() > LONGEST
                ? ""
                : Normalizer.normalize(typed, Normalizer.Form.NFKC)
                        .replace('−', '-')
                        .strip()
                        .toLowerCase(Locale.ROOT);
    }

    /**
     * A number with a decimal point or comma and perhaps grouped thousands; empty where the text is none.
     *
     * @throws NumberFormatException where it can be read in two ways
     */
    static Optional<BigDecimal> number(String digits, boolean decimalCommas) {
        if (AMBIGUOUS.matcher(digits).matches() && (decimalCommas || digits.contains(","))) {
            throw new NumberFormatException("\"" + digits + "\" is ambiguous. Write " + digits.replaceAll("[.,]", "")
                    + " or " + digits.replace(',', '.') + (decimalCommas ? "0." : "."));
        } else if (PLAIN.matcher(digits).matches()) {
            return Optional.of(new BigDecimal(digits.replace(',', '.')));
        }
        Matcher grouped = GROUPED.matcher(digits);
        return grouped.matches()
                ? Optional.of(
                        new BigDecimal(digits.replace(grouped.group(1), "").replace(',', '.')))
                : Optional.empty();
    }
}
