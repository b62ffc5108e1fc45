package clustertakt.io.internal.table;

import java.util.regex.Pattern;

/** What spreadsheets and other programs put around the text of a cell. */
public final class CellText {
    private static final Pattern FORMULA = Pattern.compile("'*[=+@-].+", Pattern.DOTALL);
    private static final Pattern NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200b\\ufeff]");
    private static final Pattern HARD_SPACE = Pattern.compile("[\\u00a0\\u2007\\u202f]");

    private CellText() {}

    /** With an apostrophe in front where a spreadsheet would take the text for a formula. Reading removes it. */
    public static String guarded(String text) {
        return FORMULA.matcher(text).matches() && !NUMBER.matcher(text).matches() ? "'" + text : text;
    }

    /** The text of a cell in a text table, without stray spaces and the marks that keep a spreadsheet from changing it. */
    public static String read(String written) {
        String text = trimmed(written.replace("_x000D_\n", "\r\n"));
        boolean wrapped = text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"");
        return wrapped ? trimmed(text.substring(2, text.length() - 1).replace("\"\"", "\"")) : unguarded(text);
    }

    private static String unguarded(String text) {
        return text.startsWith("'") && FORMULA.matcher(text).matches() ? text.substring(1) : text;
    }

    public static String trimmed(String text) {
        return text.isEmpty()
                ? text
                : HARD_SPACE
                        .matcher(INVISIBLE.matcher(text).replaceAll(""))
                        .replaceAll(" ")
                        .strip();
    }
}
