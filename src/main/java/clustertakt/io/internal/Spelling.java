package clustertakt.io.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Helps a message to show what the user wrote and what they may have meant. */
public final class Spelling {
    private static final int LONGEST = 60;

    private Spelling() {}

    /** In quotes, on one line, and cut short where it is long. */
    public static String quoted(String text) {
        return "\"" + shortened(text) + "\"";
    }

    public static String shortened(String text) {
        String shown = text.codePointCount(0, text.length()) > LONGEST
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "..."
                : text;
        return shown.replaceAll("\\p{Cc}", " ");
    }

    /** The known word that is most like this one. One that contains it, or that it contains, comes first. */
    public static String nearest(String word, List<String> known) {
        String typed = shortened(word).toLowerCase(Locale.ROOT);
        return Collections.min(known, Comparator.comparingInt(candidate -> {
            String lower = candidate.toLowerCase(Locale.ROOT);
            boolean part = typed.length() > 2 && (lower.contains(typed) || typed.contains(lower));
            return distance(typed, lower) + (part ? 0 : LONGEST);
        }));
    }

    /** Levenshtein's distance. */
    public static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
