package clustertakt.io.internal.table.workbook;

import clustertakt.io.internal.Spelling;
import clustertakt.io.internal.table.Cell;
import clustertakt.io.internal.table.CellText;
import clustertakt.io.internal.table.Times;
import clustertakt.io.internal.table.Unit;
import clustertakt.model.Seconds;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;

/** What a number format makes of a cell. Where it shows another number than the cell holds, the cell gets a note. */
final class NumberFormat {
    /** Excel takes 255 characters. A far longer code would only slow the reading, and is taken to show nothing. */
    private static final int LONGEST = 1_000;

    /** Rounding by less than this share of a number is not worth a note. */
    private static final double SLIGHT = 0.01;

    /** Built-in formats that are a time in one language's Excel and a date in another's. */
    private static final Set<Integer> TIME_OR_DATE = Set.of(34, 35, 52, 53, 55, 56);

    // Text before and after the digits that makes another number of them, as in \.0 or 0"%".
    private static final Pattern ALTERING_BEFORE = Pattern.compile("(?s).*\\p{N}.*|\\P{L}*[.:−-]");
    private static final Pattern ALTERING_AFTER = Pattern.compile("(?s).*[\\p{N}%‰].*");

    /** A section with the numbers that it is for. */
    private record Choice(DoublePredicate applies, FormatSection section, DoubleFunction<Cell> reading) {}

    private final List<Choice> choices = new ArrayList<>();
    private final Optional<FormatSection> forText;
    private final boolean orDate;

    /** The formats that a workbook names by number alone. From 27 to 36 and 50 to 58 they are East Asian, then Thai. */
    static NumberFormat builtIn(int id) {
        String alike = switch (id) {
            case 1, 3, 5, 6, 37, 38, 41, 42, 59, 61 -> "0";
            case 2, 4, 7, 8, 39, 40, 43, 44, 60, 62 -> "0.00";
            case 9, 10, 67, 68 -> "0%";
            case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 77, 81 -> "y-m-d";
            case 18, 20, 32, 34, 52, 55, 75 -> "h:mm";
            case 45, 47, 78, 80 -> "mm:ss";
            case 19, 21, 33, 35, 53, 56, 76 -> "h:mm:ss";
            case 46, 79 -> "[h]:mm:ss";
            default -> "General";
        };
        return new NumberFormat(alike, TIME_OR_DATE.contains(id));
    }

    static NumberFormat of(String code) {
        return new NumberFormat(code.isBlank() ? "General" : code, false);
    }

    private NumberFormat(String code, boolean orDate) {
        this.orDate = orDate;
        List<FormatSection> all = FormatSection.split(code.length() > LONGEST ? "" : code);
        forText = Optional.of(all.get(all.size() - 1)).filter(FormatSection::isForText);
        int count = Math.min(3, all.size() - (forText.isPresent() && all.size() > 1 ? 1 : 0));
        for (int index = 0; index < count; index++) {
            // With no conditions, the sections are for positive numbers, negative ones and zero.
            DoublePredicate usual = index == count - 1
                    ? value -> true
                    : index == 1 ? value -> value < 0 : value -> value > 0 || (value == 0 && count == 2);
            choose(all.get(index).condition().orElse(usual), all.get(index));
        }
        choose(value -> true, FormatSection.split("General").get(0));
    }

    private void choose(DoublePredicate applies, FormatSection section) {
        choices.add(new Choice(applies, section, reading(section)));
    }

    /** The cell that shows this number. */
    Cell cell(double value) {
        return orDate && value >= 1
                ? Clocks.date(value)
                : choice(value).reading().apply(value);
    }

    /** The cell that holds a date, a time or a duration as ISO 8601 text. */
    Cell iso(String text) {
        return Clocks.iso(text, days -> (choice(days).section().isClock() ? this : builtIn(46)).cell(days));
    }

    /** A number that is held as text is shown with the words of the section for text, as in @" min". */
    Cell text(Cell cell) {
        return forText.isEmpty()
                        || cell.isEmpty()
                        || !Character.isDigit(cell.text().charAt(0))
                ? cell
                : cell.withText(CellText.trimmed(
                        forText.get().before() + cell.text() + forText.get().after()));
    }

    private Choice choice(double value) {
        return choices.stream()
                .filter(it -> it.applies().test(value))
                .findFirst()
                .orElseThrow();
    }

    /** All that does not depend on the number is worked out here, once, as a sheet may hold 250,000 of them. */
    private static DoubleFunction<Cell> reading(FormatSection section) {
        String before = section.before();
        String after = section.after();
        String words = (before + after).strip();
        if (section.isClock()) {
            return value -> Clocks.cell(section, value);
        } else if (section.has("%")) {
            return value ->
                    Cell.faulty(Seconds.number(100 * value) + "%", "the cell is a percentage. Format it as a number.");
        } else if (section.splitsDigits()) {
            return value -> asShown(section.filled(section.scaled(held(value))), value);
        } else if (!section.hasDigits() || (words.equals("-") && section.has("?"))) {
            // The second is how accountants show a zero: a dash, and blanks for the digits.
            return words.chars().anyMatch(Character::isDigit)
                    ? value -> asShown(words, value)
                    : value -> asHeld(Cell.number(plain(held(value)), ""), words, value);
        } else if (ALTERING_BEFORE.matcher(before).matches()
                || ALTERING_AFTER.matcher(after).matches()) {
            return value -> asShown(
                    before + plain(section.rounded(section.scaled(held(value))).abs()) + after, value);
        }
        List<Unit> units = Unit.in(words);
        String symbol = units.size() == 1 ? " " + units.get(0).symbol() : "";
        String label = symbol.isEmpty() && words.matches("(?s).*[\\p{L}'’′].*") ? words : "";
        if (section.scaled(BigDecimal.ONE).compareTo(BigDecimal.ONE) != 0) {
            // With a word that is no unit, as in 0.0,"k", the shown text is no time and is refused.
            return value -> asShown(plain(section.scaled(held(value))) + (label.isEmpty() ? symbol : label), value);
        }
        return value -> {
            BigDecimal held = held(value);
            Cell cell = Cell.number(plain(held) + symbol, label);
            BigDecimal shown = held.scale() > 0 ? section.rounded(held) : held;
            return Math.abs(shown.doubleValue() - held.doubleValue()) > SLIGHT * Math.abs(value)
                    ? asHeld(cell, plain(shown), value)
                    : cell;
        };
    }

    private static Cell asShown(String shown, double value) {
        String text = CellText.trimmed(shown);
        return Cell.number(text, "")
                .noted("holds " + plain(held(value)) + ", but was read as its format shows it: " + Spelling.quoted(text)
                        + ".");
    }

    private static Cell asHeld(Cell cell, String shown, double value) {
        return cell.noted("was read as the " + plain(held(value)) + " that it holds, but its format shows "
                + (shown.isEmpty() ? "nothing" : Spelling.quoted(shown)) + ".");
    }

    private static BigDecimal held(double value) {
        return BigDecimal.valueOf(Times.wholeIfNearly(value)).stripTrailingZeros();
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
