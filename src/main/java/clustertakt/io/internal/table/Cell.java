package clustertakt.io.internal.table;

import java.util.EnumSet;
import java.util.Set;

/**
 * A cell of a text table or a sheet.
 *
 * @param text as it would be typed, without stray spaces
 * @param fault why it cannot be used; empty where it can
 * @param label words that its number format shows, and that are no known unit
 * @param note why it may not be what the user sees or means, as the rest of a sentence that starts with its name
 */
public record Cell(String text, String fault, String label, String note, Set<Mark> marks) {
    public static final Cell EMPTY = new Cell("", "", "", "", Set.of());

    /** What a workbook knows of a cell beside its text. */
    public enum Mark {
        /** It is held as a number, which leaves no doubt about its decimal mark. */
        NUMERIC,
        /** It only repeats the first cell of a merged range. */
        MERGED,
        STRUCK,
        /** A part of it is struck out, and is not in the text. */
        CORRECTED,
        /** Its formula sums up its own column. */
        SUM
    }

    public static Cell of(String text) {
        return text.isEmpty() ? EMPTY : new Cell(text, "", "", "", Set.of());
    }

    public static Cell number(String text, String label) {
        return new Cell(text, "", label, "", Set.of(Mark.NUMERIC));
    }

    public static Cell faulty(String shown, String fault) {
        return new Cell(shown, fault, "", "", Set.of());
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public boolean is(Mark mark) {
        return marks.contains(mark);
    }

    public Cell with(Mark mark) {
        Set<Mark> more = EnumSet.of(mark);
        more.addAll(marks);
        return isEmpty() ? this : new Cell(text, fault, label, note, more);
    }

    public Cell withText(String other) {
        return new Cell(other, fault, label, note, marks);
    }

    public Cell noted(String other) {
        return new Cell(text, fault, label, other, marks);
    }

    boolean merged() {
        return is(Mark.MERGED);
    }

    /** The text in the form in which words are compared. */
    String plain() {
        return Times.normalised(text);
    }

    boolean startsWithDigit() {
        return !isEmpty() && Character.isDigit(text.charAt(0));
    }
}
