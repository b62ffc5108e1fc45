package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a time as people type it: "93", "7.5", "7,5", "93 s", "1.5 min", "4 h", "2:34" or "1:02:30". */
public final class Times {
    private static final int LONGEST = 400;

    /** Far above the error of arithmetic on numbers up to 1,000,000, and far below anything that is typed. */
    private static final double ROUNDING_ERROR = 1e-9;

    private static final Pattern CLOCK =
            Pattern.compile("(?:0 days? )?(?:(\\d{1,4}):(?=[0-5]\\d:))?(\\d{1,6}):([0-5]\\d(?:[.,]\\d+)?)(?: *min)?");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d[.,]?) *((?:\\p{L}[\\p{L}/. ]*)?)");
    private static final Pattern IN_PARTS =
            Pattern.compile("(?:(\\d{1,4}) *(?:" + Unit.HOURS.words() + ")\\.? *)?(\\d{1,5}) *(?:m|"
                    + Unit.MINUTES.words() + ")\\.? *(?:([0-5]?\\d) *(?:" + Unit.SECONDS.words() + ")\\.?)?");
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
            long minutes = 60L * orZero(clock.group(1)) + Integer.parseInt(clock.group(2));
            return new BigDecimal(clock.group(3).replace(',', '.'))
                    .add(BigDecimal.valueOf(60 * minutes))
                    .doubleValue();
        }
        Matcher parts = IN_PARTS.matcher(text);
        if (parts.matches() && (parts.group(1) != null || parts.group(3) != null)) {
            return 3600.0 * orZero(parts.group(1)) + 60.0 * orZero(parts.group(2)) + orZero(parts.group(3));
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
                : Unit.named(plain.group(2))
                        .map(Unit::seconds)
                        .orElseThrow(() -> new NumberFormatException(
                                Spelling.quoted(plain.group(2)) + " is not a unit of time. Use s, min or h."));
        // A spreadsheet holds 100 s as 1.66666666666667 min, which rounding turns back into 100 s.
        return (seconds == 1 ? number.get() : number.get().multiply(BigDecimal.valueOf(seconds), new MathContext(13)))
                .doubleValue();
    }

    /** A formula that should give 2 may give 1.9999999999999998, which a spreadsheet shows as 2. */
    public static double wholeIfNearly(double value) {
        return Math.abs(value - Math.rint(value)) < ROUNDING_ERROR ? Math.rint(value) : value;
    }

    private static int orZero(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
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
