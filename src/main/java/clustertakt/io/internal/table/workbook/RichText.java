package clustertakt.io.internal.table.workbook;

import clustertakt.io.internal.table.Cell;
import clustertakt.io.internal.table.CellText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** The text of a cell in its runs, without the phonetic guides that Japanese Excel keeps beside it. */
record RichText(List<Run> runs) {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** A run with no font of its own is struck out where its cell is. */
    record Run(String text, Optional<Boolean> struck) {}

    static RichText of(String text) {
        return new RichText(List.of(new Run(text, Optional.empty())));
    }

    /** Reads the string item at which the part stands. */
    static RichText read(Part part) throws XMLStreamException {
        List<Run> runs = new ArrayList<>();
        Optional<Boolean> struck = Optional.empty();
        boolean phonetic = false;
        long length = 0;
        for (int item = part.depth(); part.nextIn(item); ) {
            if (part.depth() == item + 1) {
                phonetic = part.is("rPh");
                struck = Optional.empty();
            }
            if (part.is("rPr")) {
                struck = Optional.of(false);
            } else if (part.is("strike")) {
                struck = Optional.of(part.flag("val", true));
            } else if (part.is("t") && !phonetic) {
                runs.add(new Run(part.text(), struck));
                length += runs.get(runs.size() - 1).text().length() + 1;
                if (length > 1 << 20) {
                    throw Archive.tooLarge("holds a text of more than a million characters");
                }
            }
        }
        return new RichText(List.copyOf(runs));
    }

    /** About the bytes that it takes to hold. */
    long weight() {
        return runs.stream().mapToLong(run -> 80 + 2L * run.text().length()).sum() + 32;
    }

    /** Where only a part is struck out, as an old value before the new one, that part is left out. */
    Cell cell(boolean struckFont) {
        String all = text(runs.stream());
        String standing = text(runs.stream().filter(run -> !run.struck().orElse(struckFont)));
        if (standing.equals(all)) {
            return Cell.of(all);
        }
        return standing.isEmpty()
                ? Cell.of(all).with(Cell.Mark.STRUCK)
                : Cell.of(standing).with(Cell.Mark.CORRECTED);
    }

    /** Unlike text files, a workbook marks text as text, so an apostrophe in it is the user's own. */
    private static String text(Stream<Run> runs) {
        return CellText.trimmed(runs.map(run -> unescaped(run.text())).collect(Collectors.joining()));
    }

    /** A workbook writes a character that XML cannot hold as _x000D_. */
    static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        code -> Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code.group(1), 16))));
    }
}
