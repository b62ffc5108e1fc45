package clustertakt.io.internal.table;

import clustertakt.model.Phrases;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Some of a step's chambers, as a cell holds them: "1, 3". */
public final class ChamberNumbers {
    private static final Pattern PART = Pattern.compile("(\\d{1,2})(?:[-–](\\d{1,2}))?");

    private ChamberNumbers() {}

    public static String text(List<Integer> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    /**
     * Also takes a range, "1-3". A point parts numbers too, as a spreadsheet may have read "1,3" as a fraction.
     *
     * @throws NumberFormatException with a sentence for the user
     */
    public static List<Integer> parse(String text, int chambers) {
        TreeSet<Integer> numbers = new TreeSet<>();
        for (String part : text.replaceAll(" *([-–]) *", "$1").split("[\\s,;.+&]+|and", -1)) {
            Matcher range = PART.matcher(part);
            if (part.isEmpty()) {
                continue;
            } else if (!range.matches()) {
                throw new NumberFormatException("Write the chambers' numbers, such as 1, 3.");
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (first < 1 || last < first || last > chambers) {
                throw new NumberFormatException("The step has " + Phrases.count(chambers, "chamber")
                        + ", so there is no chamber " + part + ".");
            }
            IntStream.rangeClosed(first, last).forEach(numbers::add);
        }
        return List.copyOf(numbers);
    }
}
