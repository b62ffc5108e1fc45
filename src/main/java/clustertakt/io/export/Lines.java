package clustertakt.io.export;

import clustertakt.drawing.TextStyle;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Breaks text into lines. */
final class Lines {
    /** More characters than any line of a page holds. */
    private static final int LONGEST_LINE = 400;

    /** The spaces within "Δ = 6 s". */
    private static final Pattern UNBROKEN = Pattern.compile(" (?==)|(?<==) |(?<=\\d) (?=s\\b)");

    private Lines() {}

    /** At least one line and at most {@code most}; the last ends in "…" where the text is longer. */
    static List<String> of(String text, TextStyle style, double width, int most, Lettering lettering) {
        List<String> lines = new ArrayList<>();
        String rest = UNBROKEN.matcher(text.strip()).replaceAll("\u00a0");
        do {
            String start = rest.substring(0, Math.min(rest.length(), LONGEST_LINE));
            Predicate<String> fits = line -> lettering.width(line.strip(), style) <= width + 0.01;
            if (start.length() == rest.length() && fits.test(rest)) {
                lines.add(rest);
                break;
            } else if (lines.size() == most - 1) {
                lines.add(start.substring(
                                0,
                                end(
                                        start,
                                        BreakIterator.getCharacterInstance(Locale.ROOT),
                                        line -> fits.test(line + "…")))
                        + "…");
                break;
            }
            int end = end(start, BreakIterator.getLineInstance(Locale.ROOT), fits);
            if (end == 0) {
                end = Math.max(
                        Character.charCount(start.codePointAt(0)),
                        end(start, BreakIterator.getCharacterInstance(Locale.ROOT), fits));
            }
            lines.add(start.substring(0, end).strip());
            rest = rest.substring(end).strip();
        } while (!rest.isEmpty());
        return lines;
    }

    /** The last break up to which the text fits; 0 where there is none. */
    private static int end(String text, BreakIterator breaks, Predicate<String> fits) {
        breaks.setText(text);
        int end = 0;
        for (int next = breaks.next();
                next != BreakIterator.DONE && fits.test(text.substring(0, next));
                next = breaks.next()) {
            end = next;
        }
        return end;
    }
}
