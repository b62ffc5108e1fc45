package clustertakt.model.internal;

/** The user's text as a message shows it: on one line, and cut short where it is long. */
public final class Excerpt {
    public static final int LONGEST = 60;

    private Excerpt() {}

    public static String of(String text) {
        String shown = text.codePointCount(0, text.length()) > LONGEST
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "..."
                : text;
        return shown.replaceAll("\\p{Cc}", " ");
    }
}
