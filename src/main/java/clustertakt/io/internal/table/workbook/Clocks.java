package clustertakt.io.internal.table.workbook;

import clustertakt.io.internal.table.Cell;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cells that show a date, a time of day or a duration. A spreadsheet counts all of them in days. */
final class Clocks {
    private static final Pattern ISO =
            Pattern.compile("(?:(\\d{4}-\\d\\d-\\d\\d)(?:T|$))?T?([\\d:.]*)(?:Z|[+-]\\d\\d:\\d\\d)?");
    private static final Set<String> DAY_ZERO = Set.of("1899-12-30", "1899-12-31", "1904-01-01");
    private static final BigDecimal DAY = BigDecimal.valueOf(86_400);

    private Clocks() {}

    static Cell cell(FormatSection format, double days) {
        BigDecimal seconds = BigDecimal.valueOf(days).multiply(DAY, new MathContext(12));
        if ((format.has("s") && !format.has("y")) || format.has("[m")) {
            return duration(format, seconds);
        } else if (format.has("d") || format.has("y") || format.has("mmm") || !(format.has("h") || format.has("m"))) {
            return date(days);
        }
        return Cell.faulty(
                hoursAndMinutes(seconds),
                "the cell is ambiguous: the spreadsheet holds it as hours and minutes, but 2:34 means minutes and seconds here. Type it as seconds, or as 0:02:34.");
    }

    /** Reads ISO 8601 text. A time or a duration is handed on in days. */
    static Cell iso(String text, DoubleFunction<Cell> shown) {
        Matcher parts = ISO.matcher(text);
        try {
            boolean timeAlone = parts.matches() && (parts.group(1) == null || DAY_ZERO.contains(parts.group(1)));
            if (!timeAlone && !text.startsWith("P")) {
                return date(text);
            }
            long millis = timeAlone
                    ? LocalTime.parse(parts.group(2).replaceFirst("(\\.\\d{9})\\d+", "$1"))
                                    .plusNanos(500_000)
                                    .toNanoOfDay()
                            / 1_000_000
                    : Duration.parse(text).toMillis();
            return shown.apply(millis / 86_400_000.0);
        } catch (DateTimeParseException | ArithmeticException e) {
            return date(text);
        }
    }

    static Cell date(double days) {
        return date(
                Math.abs(days) < 1e6
                        ? LocalDate.of(1899, 12, 30).plusDays((long) days).toString()
                        : "?");
    }

    private static Cell date(String shown) {
        return Cell.faulty(
                shown, "the spreadsheet has turned this cell into a date. Format it as a number and type it again.");
    }

    /** Whole minutes past an hour are what a spreadsheet makes of a typed 2:34, so they keep the form that gets a note. */
    private static Cell duration(FormatSection format, BigDecimal seconds) {
        long minutes = seconds.longValue() / 60;
        String hidden = hidden(format, minutes);
        if (!hidden.isEmpty()) {
            return Cell.faulty(
                    hoursAndMinutes(seconds),
                    "the cell holds " + minutes + " minutes, but its format hides the " + hidden
                            + ". A spreadsheet takes a typed 2:34 for hours and minutes, and 154 for days. Type it as 0:02:34.");
        }
        return Cell.number(
                minutes >= 60 && seconds.doubleValue() == 60.0 * minutes
                        ? hoursAndMinutes(seconds) + ":00"
                        : seconds.stripTrailingZeros().toPlainString() + " s",
                "");
    }

    /** The unit that is not shown. Without brackets, a format starts again from 0 where its largest unit is full. */
    private static String hidden(FormatSection format, long minutes) {
        if (format.has("[") || format.has("d")) {
            return "";
        } else if (format.has("h")) {
            return minutes >= 24 * 60 ? "days" : "";
        } else if (format.has("m")) {
            return minutes >= 60 ? "hours" : "";
        }
        return minutes >= 1 ? "minutes" : "";
    }

    private static String hoursAndMinutes(BigDecimal seconds) {
        long minutes = seconds.longValue() / 60;
        return String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60);
    }
}
