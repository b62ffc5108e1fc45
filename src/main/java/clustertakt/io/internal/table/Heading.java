package clustertakt.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the text of a heading says.
 *
 * @param unknown what stands in the place of a unit and is none for this column; mostly empty
 * @param exact whether it is the column's name and no more, which outranks one with further words
 */
record Heading(Column column, Optional<Unit> unit, String unknown, boolean exact) {
    private static final int LONGEST = 120;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[【]\\s*([^()\\[\\]【】]*?)\\s*[)\\]】]");
    private static final Pattern LAST_WORD =
            Pattern.compile("(.+?)(?: in)?[\\s_/,]+([\\p{L}#:]+)\\.?\\s*", Pattern.DOTALL);
    private static final String FOREIGN = "[\\p{L}&&[^\\p{IsLatin}\\p{IsGreek}]]";
    private static final Pattern BETWEEN_LANGUAGES = Pattern.compile("[/|\\r\\n]| [-–] |" + FOREIGN + "+");
    private static final Pattern WORDS = Pattern.compile("\\p{IsLatin}+|" + FOREIGN + "+|%");
    private static final Pattern COUNTED =
            Pattern.compile("wafers?|chambers?|count|number|no|pcs|ea|anzahl|stk|stück|шт|пластин|[#nmd枚片个個台매장개-]");
    private static final Pattern CLOCK = Pattern.compile("(?:h+:)?m+(?:in)?:s+(?:ec)?");
    private static final Pattern OTHER_UNIT =
            Pattern.compile("d|days?|tagen?|tag|дн\\p{L}*|сут\\p{L}*|[天日일%批]|lots?|ロット|微秒");
    private static final Pattern TRANSLATION = Pattern.compile(
            "(?s).*(?:[\\p{IsHan}\\p{IsKatakana}\\p{IsHangul}]{2}|\\p{IsCyrillic}{5}|zeit|dauer).*|(?!.*(?:min|se[ckg]))[\\p{L} ]{8,}");

    /** The heading in English, alone or beside the same in another language. */
    static Optional<Heading> of(Cell cell) {
        String text = cell.text().length() > LONGEST
                        || cell.is(Cell.Mark.NUMERIC)
                        || cell.text().length() < 3
                ? ""
                : cell.plain().replace("_x000d_", "");
        if (text.isEmpty() || !Column.mayBeNamedIn(text)) {
            return Optional.empty();
        }
        String outside = BRACKETS.matcher(text).replaceAll(" ");
        Optional<Column> whole = column(outside);
        if (whole.isPresent()) {
            return Optional.of(as(whole.get(), text, brackets(text).count() < 2));
        }
        Optional<Column> english = column(outside.replaceAll(FOREIGN, ""));
        if (english.isPresent()) {
            return Optional.of(as(english.get(), text, false));
        }
        List<Column> named = Stream.concat(BETWEEN_LANGUAGES.splitAsStream(outside), brackets(text))
                .flatMap(part -> column(part).stream())
                .distinct()
                .toList();
        return named.size() == 1 ? Optional.of(as(named.get(0), text, false)) : Optional.empty();
    }

    /** The heading of a column whose meaning is settled, in whatever language. */
    static Heading as(Column column, String text, boolean exact) {
        if (column.kind() == Column.Kind.TEXT) {
            return new Heading(column, Optional.empty(), "", exact);
        }
        List<String> words =
                WORDS.matcher(text).results().map(MatchResult::group).toList();
        List<Unit> units = Stream.of(
                        words.stream()
                                .filter(word -> !Unit.hasTwoMeanings(word))
                                .flatMap(word -> Unit.named(word).stream()),
                        brackets(text)
                                .filter(inside -> inside.startsWith("std"))
                                .flatMap(word -> Unit.named(word).stream()),
                        Mention.in(text).stream().map(Mention::unit))
                .flatMap(Function.identity())
                .distinct()
                .toList();
        boolean time = column.kind() == Column.Kind.TIME;
        if (time && CLOCK.matcher(text).find()) {
            return new Heading(column, Optional.empty(), "", exact);
        }
        Optional<String> unknown = brackets(text)
                .filter(inside -> !(time && units.size() == 1 && brackets(text).count() > 1))
                .filter(inside -> !isHarmless(column, inside, units))
                .findFirst()
                .or(() -> words.stream()
                        .filter(word -> OTHER_UNIT.matcher(word).matches() && !isUnit(column, word))
                        // In "Clean after lot", the lot is part of the name.
                        .filter(word -> !column.title().endsWith(" " + word))
                        .findFirst())
                .or(() -> Optional.of(text).filter(all -> units.size() > (time ? 1 : 0)));
        return new Heading(column, time ? units.stream().findFirst() : Optional.empty(), unknown.orElse(""), exact);
    }

    /** Whether the word may stand as the unit of such a column. */
    static boolean isUnit(Column column, String word) {
        return switch (column.kind()) {
            case TIME -> Unit.named(word).isPresent() || CLOCK.matcher(word).matches();
            case COUNT -> COUNTED.matcher(word.replaceFirst("\\.$", "")).matches();
            case TEXT -> false;
        };
    }

    private static boolean isHarmless(Column column, String inside, List<Unit> units) {
        if (Unit.hasTwoMeanings(inside) && units.isEmpty()) {
            return false;
        }
        return Column.key(inside).isEmpty()
                || isUnit(column, inside)
                || column(inside).isPresent()
                || TRANSLATION.matcher(inside).matches()
                || (column == Column.CHAMBERS && inside.length() > 4)
                || (column.kind() == Column.Kind.TIME
                        && Mention.in(inside).stream().anyMatch(Mention::stated));
    }

    private static Stream<String> brackets(String text) {
        return BRACKETS.matcher(text).results().map(found -> found.group(1));
    }

    private static Optional<Column> column(String name) {
        Matcher last = LAST_WORD.matcher(name);
        return Column.named(name)
                .or(() -> last.matches() && !Unit.hasTwoMeanings(last.group(2))
                        ? Column.named(last.group(1)).filter(column -> isUnit(column, last.group(2)))
                        : Optional.empty());
    }
}
