package clustertakt.io.internal.table.workbook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The part of a number format's code between two semicolons, taken apart as ECMA-376 Part 1, 18.8.31 describes. */
final class FormatSection {
    /** Quoted text, an escaped character, a bracket, padding, a keyword, or any one character. */
    private static final Pattern TOKEN = Pattern.compile(
            "\"[^\"]*\"?|\\\\.|\\[[^]]*]|[_*].|general|standard|g/(?:標準|通用格式|표준)|основной|am/pm|上午/下午|e[+-][0#]+|.",
            Pattern.DOTALL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

    private static final Pattern CONDITION =
            Pattern.compile("\\[(<=|>=|<>|<|>|=) *([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?) *]");

    /** Stands in {@link #shape} for a piece of text that is shown as it is. */
    private static final char LITERAL = '"';

    /** The section in lower case without its colours and padding. General, like the text of a text cell, is an @. */
    private final StringBuilder shape = new StringBuilder();

    /** For each place in the shape, the text that is shown there, if it is a literal. */
    private final List<String> literals = new ArrayList<>();

    private Optional<DoublePredicate> condition = Optional.empty();
    private boolean forText;

    private FormatSection() {}

    static List<FormatSection> split(String code) {
        List<FormatSection> sections = new ArrayList<>(List.of(new FormatSection()));
        for (String token :
                TOKEN.matcher(code).results().map(MatchResult::group).toList()) {
            if (token.equals(";")) {
                sections.add(new FormatSection());
            } else {
                sections.get(sections.size() - 1).add(token);
            }
        }
        return sections;
    }

    private void add(String token) {
        String lower = token.toLowerCase(Locale.ROOT);
        if (token.startsWith("\"")) {
            literal(token.replace("\"", ""));
        } else if (token.startsWith("\\")) {
            literal(token.substring(1));
        } else if (token.startsWith("[$")) {
            literal(token.substring(2).replaceFirst("(?s)[]-].*", ""));
        } else if (lower.matches("\\[[hms]+]")) {
            code(lower);
        } else if (token.startsWith("[")) {
            CONDITION.matcher(token).results().forEach(it -> condition = Optional.of(test(it)));
        } else if (lower.matches("(?s)[_*].|am/pm|上午/下午")) {
            literal("");
        } else if (lower.matches("e[+-].+")) {
            code("^");
        } else if (token.equals("@") || token.codePointCount(0, token.length()) > 1) {
            forText |= token.equals("@");
            code("@");
        } else if (lower.matches("[0#?.,%/]") || (lower.matches("[ymdhsegba]") && (isClock() || !hasDigits()))) {
            code(lower);
        } else {
            // After a digit, a letter can be no part of a date: it is a word without quotes, as in 0.0 min.
            literal(token);
        }
    }

    private void code(String code) {
        shape.append(code);
        code.chars().forEach(each -> literals.add(""));
    }

    private void literal(String text) {
        if (!text.isEmpty()) {
            shape.append(LITERAL);
            literals.add(text);
        }
    }

    private static DoublePredicate test(MatchResult condition) {
        String signs = condition.group(1);
        double limit = Double.parseDouble(condition.group(2));
        return value -> signs.contains(value < limit ? "<" : value > limit ? ">" : "=");
    }

    Optional<DoublePredicate> condition() {
        return condition;
    }

    boolean isForText() {
        return forText;
    }

    /** Whether it shows a date, a time of day or a duration. */
    boolean isClock() {
        return shape.chars().anyMatch(Character::isLetter);
    }

    boolean has(String code) {
        return shape.indexOf(code) >= 0;
    }

    /** Whether it shows the number at all. */
    boolean hasDigits() {
        return first() >= 0;
    }

    /** The text before the number; all of it where there is no number. */
    String before() {
        return text(0, hasDigits() ? first() : shape.length());
    }

    String after() {
        return hasDigits() ? text(last() + 1, shape.length()) : "";
    }

    /** Whether text stands between the digits, as in 0\:00. A space that groups thousands does not count. */
    boolean splitsDigits() {
        return !isFraction()
                && IntStream.range(first() + 1, last())
                        .anyMatch(at -> (shape.charAt(at) == LITERAL || shape.charAt(at) == '/') && !groups(at));
    }

    private boolean groups(int at) {
        return literals.get(at).matches("[\\p{Z}'’]")
                && shape.substring(at + 1, last() + 1).matches("[0#?]{3}(?:\"[0#?]{3})*(?:\\..*)?");
    }

    /** The number after each comma behind its digits has divided it by 1,000. */
    BigDecimal scaled(BigDecimal held) {
        long commas = Pattern.compile("(?<=[0#?.]),+(?![0#?,])")
                .matcher(shape)
                .results()
                .mapToLong(run -> run.group().length())
                .sum();
        return held.movePointLeft(3 * (int) commas);
    }

    /** The number at the decimals that are shown. General, fractions and exponents are taken to show it whole. */
    BigDecimal rounded(BigDecimal number) {
        return has("@") || has("^") || isFraction()
                ? number
                : number.setScale((int) places(point(), shape.length()).count(), RoundingMode.HALF_UP);
    }

    /** What the cell shows where the digits are split: they fill their places outward from the decimal point. */
    String filled(BigDecimal number) {
        List<String> shown = new ArrayList<>(literals);
        String[] halves = (rounded(number).abs().toPlainString() + ".").split("\\.", -1);
        String whole = halves[0].equals("0") ? "" : halves[0];
        int[] places = places(0, point()).toArray();
        for (int index = 0; index < places.length; index++) {
            int digit = whole.length() - places.length + index;
            String padding = shape.charAt(places[index]) == '0' ? "0" : "";
            shown.set(places[index], digit < 0 ? padding : whole.substring(index == 0 ? 0 : digit, digit + 1));
        }
        if (point() < shape.length()) {
            shown.set(point(), (places.length == 0 ? whole : "") + ".");
        }
        int[] decimals = places(point(), shape.length()).toArray();
        for (int index = 0; index < decimals.length && index < halves[1].length(); index++) {
            shown.set(decimals[index], halves[1].substring(index, index + 1));
        }
        IntStream.range(0, shape.length()).filter(at -> shape.charAt(at) == '/').forEach(at -> shown.set(at, "/"));
        return (number.signum() < 0 ? "-" : "") + String.join("", shown);
    }

    /** As in # ?/? or # ?/8. */
    boolean isFraction() {
        int bar = shape.indexOf("/");
        return bar > 0
                && bar + 1 < shape.length()
                && isPlace(bar - 1)
                && (isPlace(bar + 1) || literals.get(bar + 1).matches("\\d"));
    }

    private int point() {
        return has(".") ? shape.indexOf(".") : shape.length();
    }

    private int first() {
        return places(0, shape.length()).min().orElse(-1);
    }

    private int last() {
        int last = places(0, shape.length()).max().orElse(-1);
        while (isFraction()
                && last + 1 < shape.length()
                && text(last + 1, last + 2).matches("[/\\d]")) {
            last++;
        }
        return last;
    }

    private IntStream places(int from, int to) {
        return IntStream.range(from, to).filter(this::isPlace);
    }

    private boolean isPlace(int at) {
        return "0#?@".indexOf(shape.charAt(at)) >= 0;
    }

    private String text(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(at -> shape.charAt(at) == '/' ? "/" : literals.get(at))
                .collect(Collectors.joining());
    }
}
