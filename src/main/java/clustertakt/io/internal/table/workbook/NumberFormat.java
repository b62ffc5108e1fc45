package clustertakt.io.internal.table.workbook;

import clustertakt.io.internal.table.Cell;
import clustertakt.io.internal.table.Unit;
import clustertakt.model.Seconds;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a number format makes of a number.
 *
 * @param words what it shows beside a plain number
 * @param orDate whether the same built-in format is a date in another language's Excel
 */
record NumberFormat(Kind kind, String words, boolean orDate) {
    private static final Pattern LITERAL =
            Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[\\$([^]-]*)[^]]*]|[_*].|([^\\x00-\\x7f]+)");
    private static final Pattern GENERAL = Pattern.compile("general|standard|g/(?:標準|通用格式|표준)|основной|am/pm|上午/下午");
    private static final Pattern ISO =
            Pattern.compile("(?:(\\d{4}-\\d\\d-\\d\\d)(?:T|$))?T?([\\d:.]*)(?:Z|[+-]\\d\\d:\\d\\d)?");
    private static final Set<String> DAY_ZERO = Set.of("1899-12-30", "1899-12-31", "1904-01-01");
    private static final BigDecimal DAY = BigDecimal.valueOf(86_400);

    enum Kind {
        NUMBER,
        PERCENTAGE,
        DATE,
        HOURS_AND_MINUTES,
        MINUTES_AND_SECONDS,
        DURATION
    }

    /** The formats that a workbook names by number alone. From 27 to 36 and 50 to 58 they are East Asian, then Thai. */
    static NumberFormat builtIn(int id) {
        Kind kind = switch (id) {
            case 9, 10, 67, 68 -> Kind.PERCENTAGE;
            case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 77, 81 -> Kind.DATE;
            case 18, 20, 32, 34, 52, 55, 75 -> Kind.HOURS_AND_MINUTES;
            case 45, 47, 78, 80 -> Kind.MINUTES_AND_SECONDS;
            case 19, 21, 33, 35, 46, 53, 56, 76, 79 -> Kind.DURATION;
            default -> Kind.NUMBER;
        };
        return new NumberFormat(kind, "", Set.of(34, 35, 52, 53, 55, 56).contains(id));
    }

    static NumberFormat of(String format) {
        String section = GENERAL.matcher(format.split(";", -1)[0].toLowerCase(Locale.ROOT))
                .replaceAll("0");
        String code = LITERAL.matcher(section).replaceAll("").replaceAll("\\[(?![hms]+])[^]]*]", "");
        String unquoted = code.replaceFirst("^[0#?.,]+ *", "");
        if (unquoted.length() > 2
                && unquoted.length() < code.length()
                && Unit.named(unquoted).isPresent()) {
            return new NumberFormat(Kind.NUMBER, unquoted, false);
        }
        String words = LITERAL.matcher(section.replaceAll("\\[(?!\\$)[^]]*]", ""))
                .results()
                .flatMap(part -> IntStream.rangeClosed(1, 4).mapToObj(part::group))
                .filter(Objects::nonNull)
                .collect(Collectors.joining())
                .strip();
        return new NumberFormat(kind(code), words, false);
    }

    private static Kind kind(String code) {
        if ((code.contains("s") && !code.contains("y")) || code.contains("[m")) {
            return code.contains("h") || code.contains("[") ? Kind.DURATION : Kind.MINUTES_AND_SECONDS;
        } else if (code.matches("(?s).*(?:[dy]|mmm).*")) {
            return Kind.DATE;
        } else if (code.matches("(?s).*[hm].*")) {
            return Kind.HOURS_AND_MINUTES;
        }
        return code.contains("%") ? Kind.PERCENTAGE : Kind.NUMBER;
    }

    /** The cell that shows this number. A spreadsheet counts dates and times in days. */
    Cell cell(double value) {
        BigDecimal number = BigDecimal.valueOf(value);
        BigDecimal seconds = number.multiply(DAY, new MathContext(12));
        return switch (orDate && value >= 1 ? Kind.DATE : kind) {
            case NUMBER -> labelled(number.stripTrailingZeros().toPlainString());
            case PERCENTAGE ->
                Cell.faulty(Seconds.number(100 * value) + "%", "the cell is a percentage. Format it as a number.");
            case DATE ->
                date(
                        Math.abs(value) < 1e6
                                ? LocalDate.of(1899, 12, 30)
                                        .plusDays((long) value)
                                        .toString()
                                : "?");
            case HOURS_AND_MINUTES ->
                Cell.faulty(
                        hoursAndMinutes(seconds),
                        "the cell is ambiguous: the spreadsheet holds it as hours and minutes, but 2:34 means minutes and seconds here. Type it as seconds, or as 0:02:34.");
            case MINUTES_AND_SECONDS, DURATION -> clock(seconds);
        };
    }

    /** The cell that holds a date, a time or a duration as ISO 8601 text. */
    Cell iso(String text) {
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
                    : java.time.Duration.parse(text).toMillis();
            return (kind == Kind.NUMBER ? builtIn(46) : this).cell(millis / 86_400_000.0);
        } catch (DateTimeParseException | ArithmeticException e) {
            return date(text);
        }
    }

    private Cell labelled(String digits) {
        List<Unit> units = Unit.in(words);
        return units.size() == 1
                ? Cell.number(digits + " " + units.get(0).symbol(), "")
                : Cell.number(digits, words.chars().anyMatch(Character::isLetter) || words.contains("'") ? words : "");
    }

    private static Cell date(String shown) {
        return Cell.faulty(
                shown, "the spreadsheet has turned this cell into a date. Format it as a number and type it again.");
    }

    /** Whole minutes past an hour are what a spreadsheet makes of a typed 2:34, so they keep the form that gets a note. */
    private Cell clock(BigDecimal seconds) {
        long minutes = seconds.longValue() / 60;
        if (minutes >= 60 && kind == Kind.MINUTES_AND_SECONDS) {
            return Cell.faulty(
                    hoursAndMinutes(seconds),
                    "the cell holds " + minutes
                            + " minutes, but its format hides the hours. A spreadsheet takes a typed 2:34 for hours and minutes. Type it as 0:02:34.");
        }
        return Cell.number(
                minutes >= 60 && seconds.doubleValue() == 60.0 * minutes
                        ? hoursAndMinutes(seconds) + ":00"
                        : seconds.stripTrailingZeros().toPlainString() + " s",
                "");
    }

    private static String hoursAndMinutes(BigDecimal seconds) {
        long minutes = seconds.longValue() / 60;
        return String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60);
    }
}
