package clustertakt.io.internal.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A unit of time that a title, a heading or a remark speaks of. A quantity ("a 10 min bake") or a rate ("l/min") is none.
 *
 * @param stated whether it is given as the unit of something: in brackets, after "in", or after "Unit:"
 */
record Mention(Unit unit, boolean stated) {
    static final String UNIT_WORD =
            "units?|uom|(?:zeit|maß)?einheit(?:en)?|единиц[аы]?(?: измерения| времени)?|ед\\.?(?: ?изм\\.?)?|[单単單]位|단위";
    static final String TIME_WORD = "times?|durations?|zeit(?:en)?|dauer|врем(?:я|ена|ени)|длительность|[时時][间間]|时长|시간";

    private static final int LONGEST = 2_000;
    private static final String LETTER = "[\\p{IsLatin}\\p{IsCyrillic}]";
    private static final Pattern WORD =
            Pattern.compile(Stream.of(Unit.MILLISECONDS, Unit.HOURS, Unit.MINUTES, Unit.SECONDS)
                    .map(Unit::words)
                    .collect(Collectors.joining(
                            "|",
                            "(?:(?<!" + LETTER + ")|(?!" + LETTER + "))(?:",
                            ")(?:(?!" + LETTER + ")|(?<!" + LETTER + "))")));
    private static final Pattern QUANTITY = Pattern.compile("\\d[ -]?$");
    private static final Pattern RATE =
            Pattern.compile("(?:(?<!" + LETTER + ")" + LETTER + "{1,4}|wafers?|[^\\p{L}]|[片枚매장])/$");
    private static final Pattern OPENS = Pattern.compile("(?:^|[(\\[<【]) ?$");
    private static final Pattern CLOSES = Pattern.compile("\\.?" + Unit.EACH + "\\.? ?(?:[)\\]>】]|$)");
    private static final Pattern AFTER_LABEL = Pattern.compile("(?:" + UNIT_WORD + ")[\\s:=/,(\\[はが为為是는은-]*$");
    private static final Pattern INTRODUCED =
            Pattern.compile("(?:(?<!\\p{L})(?:in|в|en) |(?:" + TIME_WORD + "|values|all)\\s*[,/:=はが는은-]\\s*)$");
    private static final Pattern BEFORE_LABEL = Pattern.compile(" ?[为為]?(?:[单単單]位|단위)");

    /** Words that mean a unit wherever they stand. The short ones are also initials, syllables and ordinals. */
    private static final Pattern PLAIN =
            Pattern.compile("(?!second$|std$)" + LETTER + "{3,}|[分秒][钟鐘間]|小[时時]|毫秒|ミリ秒|밀리초");

    private static final Pattern ON_TIMES = Pattern.compile(TIME_WORD + "|" + UNIT_WORD + "|values|\\ball\\b");

    static List<Mention> in(String written) {
        String text = Normalizer.normalize(
                        written.substring(0, Math.min(written.length(), LONGEST)), Normalizer.Form.NFKC)
                .strip()
                .toLowerCase(Locale.ROOT);
        return WORD.matcher(text)
                .results()
                .flatMap(word -> of(text.substring(0, word.start()), word.group(), text.substring(word.end())).stream())
                .toList();
    }

    private static Optional<Mention> of(String before, String word, String after) {
        boolean labelled = AFTER_LABEL.matcher(before).find();
        if (QUANTITY.matcher(before).find() || (!labelled && !word.equals("std") && Unit.hasTwoMeanings(word))) {
            return Optional.empty();
        }
        boolean plain = PLAIN.matcher(word).matches();
        boolean enclosed = OPENS.matcher(before).find() && CLOSES.matcher(after).lookingAt();
        boolean stated = labelled
                || INTRODUCED.matcher(before).find()
                || (plain
                        && before.matches("(?s).*[,/–-] ?")
                        && !RATE.matcher(before).find()
                        && after.matches("\\.?"))
                || BEFORE_LABEL.matcher(after).lookingAt()
                || (enclosed
                        && (plain
                                || word.matches("[分秒분초]")
                                || ON_TIMES.matcher(before).find()));
        boolean apart = word.matches("[分분]") && !before.matches("(?s).*\\p{L}") && !after.matches("(?s)\\p{L}.*");
        boolean afterTime = word.matches("[分분]") && before.matches("(?s).*(?:" + TIME_WORD + ")");
        return stated
                        || enclosed
                        || afterTime
                        || ((plain || apart) && !RATE.matcher(before).find())
                ? Unit.named(word).map(unit -> new Mention(unit, stated))
                : Optional.empty();
    }
}
