package clustertakt.io.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A unit of time, with its names in the languages of the fabs. */
public enum Unit {
    SECONDS(
            1,
            "s",
            "seconds",
            "se[ck]und(?:en?|os?)|second[eis]?s?|segundos?|secs?|sek|s|секунд(?:ах?|ы)?|сек|с|秒[钟鐘間]?|초"),
    MINUTES(60, "min", "minutes", "minut(?:e[nrs]?|os?|[iy])|mins?|mn|минут(?:ах?|ы)?|мин|分[钟鐘間]?|분간?"),
    HOURS(3600, "h", "hours", "hours?|hrs?|heures?|horas?|stunden?|std|h|час(?:ах?|ов|ы)?|ч|小[时時]|時間|시간|[时時시]"),
    MILLISECONDS(
            0.001, "ms", "milliseconds", "millise(?:conds?|kunden?)|msec|ms|миллисекунд(?:ах?|ы)?|мсек|мс|毫秒|ミリ秒|밀리초"),
    /** How spreadsheets hold a duration. Nobody writes a recipe so, and therefore no word means it. */
    DAYS(86_400, "days", "fractions of a day", "(?!)");

    /** The "per wafer" that may follow a unit. */
    static final String EACH =
            "(?: ?(?:/|per |pro |je |на ) ?(?:wafers?|wfr?|w|pcs?|piece|step|cycle|stk|stück|шт|пластину|[枚片回次매장회]|ウェー?ハ|웨이퍼))?";

    private static final Pattern ALONE =
            Pattern.compile("[(\\[<【]? ?(?:in |в )?(\\p{L}+)\\.?" + EACH + "\\.? ?[)\\]>】]?");

    private final double seconds;
    private final String symbol;
    private final String plural;
    private final Pattern words;

    Unit(double seconds, String symbol, String plural, String words) {
        this.seconds = seconds;
        this.symbol = symbol;
        this.plural = plural;
        this.words = Pattern.compile(words);
    }

    /** The unit that a text names and says nothing else, as "min", "[Min.]" and "分/枚" do. */
    public static Optional<Unit> named(String text) {
        Matcher alone = ALONE.matcher(Times.normalised(text));
        return alone.matches()
                ? Arrays.stream(values())
                        .filter(unit -> unit.words.matcher(alone.group(1)).matches())
                        .findFirst()
                : Optional.empty();
    }

    /** The units among the words that a number format shows beside the number, such as "min/wafer" or "Minuten". */
    public static List<Unit> in(String words) {
        return named(words)
                .map(List::of)
                .orElseGet(() -> Stream.concat(
                                Mention.in(words).stream().map(Mention::unit),
                                named(words.strip().replaceFirst("(?s)[ /].*", "")).stream())
                        .distinct()
                        .toList());
    }

    /** Whether a word for hours is as likely to mean "time" or "standard" where no number stands before it. */
    static boolean hasTwoMeanings(String word) {
        return word.matches("std|時間|시간|[时時시]");
    }

    public String symbol() {
        return symbol;
    }

    public String plural() {
        return plural;
    }

    double seconds() {
        return seconds;
    }

    String words() {
        return words.pattern();
    }
}
